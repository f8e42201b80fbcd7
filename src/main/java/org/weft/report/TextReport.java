package org.weft.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weft.logic.evidence.Trace;
import org.weft.logic.evidence.Verdict;

/** A finding for a terminal: one line for the verdict, then what explains it. */
public final class TextReport {
  private TextReport() {}

  /** The lines; unless {@code wholeTrace} is set, the middle of a long trace is left out. */
  public static List<String> lines(Finding finding, Style style, boolean wholeTrace) {
    List<String> lines = new ArrayList<>();
    lines.add(headline(finding, style));
    Optional<Trace> trace = finding.trace();
    if (trace.isPresent()) {
      for (String line : TraceText.lines(finding.signature(), trace.get(), style, wholeTrace)) {
        lines.add("  " + line);
      }
      finding.blame().ifPresent(blame -> lines.add("     " + Text.safe(blame)));
    } else if (finding.verdict() instanceof Verdict.Unknown unknown) {
      lines.add("  " + Text.safe(unknown.reason()));
      for (Verdict.Attempt attempt : unknown.attempts()) {
        lines.add("  tried " + Text.safe(attempt.method() + ": " + attempt.outcome()));
      }
      finding.advice().ifPresent(advice -> lines.add("  " + advice));
    }
    return lines;
  }

  private static String headline(Finding finding, Style style) {
    String word =
        switch (finding.word()) {
          case "holds" -> style.good(finding.word());
          case "violated" -> style.bad(finding.word());
          default -> style.notice(finding.word());
        };
    String by = finding.method().isPresent() ? finding.method().get() + ", " : "";
    return style.strong(Text.safe(finding.name()))
        + ": "
        + word
        + finding.scope()
        + " "
        + style.faint("(" + by + Text.seconds(finding.time()) + ")");
  }
}
