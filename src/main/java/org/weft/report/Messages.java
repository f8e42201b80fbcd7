package org.weft.report;

import java.util.List;
import org.weft.logic.Diagnostic;
import org.weft.logic.Place;

/** Errors and warnings as a compiler prints them: place, cause, line and caret. */
public final class Messages {
  /** How many characters of a long line are shown on each side of the caret. */
  private static final int CONTEXT = 70;

  private Messages() {}

  /** The lines of an error; {@code origin} stands in for a missing place. */
  public static List<String> error(String origin, Diagnostic error, Style style) {
    return lines(origin, style.bad("error:"), error);
  }

  public static List<String> warning(String origin, Diagnostic warning, Style style) {
    return lines(origin, style.notice("warning:"), warning);
  }

  /** The message after its place, if it has one. */
  public static String oneLine(Diagnostic diagnostic) {
    Place place = diagnostic.place();
    return (place == null ? "" : place + ": ") + diagnostic.message();
  }

  private static List<String> lines(String origin, String severity, Diagnostic diagnostic) {
    Place place = diagnostic.place();
    String head =
        Text.safe(place == null ? origin : place.toString())
            + ": "
            + severity
            + " "
            + Text.safe(diagnostic.message());
    if (place == null || place.text().isBlank()) {
      return List.of(head);
    }
    String line = place.text().replace('\t', ' ');
    int length = line.codePointCount(0, line.length());
    int caret = Math.max(0, Math.min(place.column() - 1, length));
    int from = length <= 2 * CONTEXT ? 0 : Math.max(0, caret - CONTEXT);
    int at = line.offsetByCodePoints(0, caret);
    String before =
        (from > 0 ? "…" : "") + Text.safe(line.substring(line.offsetByCodePoints(0, from), at));
    String after = Text.safe(Text.cut(line.substring(at), 2 * CONTEXT - (caret - from) + 1));
    return List.of(head, "  " + before + after, " ".repeat(2 + Text.width(before)) + "^");
  }
}
