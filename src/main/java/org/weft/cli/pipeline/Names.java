package org.weft.cli.pipeline;

import java.util.List;
import org.weft.front.Suggestions;
import org.weft.report.Text;

/** Messages about names that the user chose from a list. */
public final class Names {
  private static final int MAX_LISTED = 20;

  private Names() {}

  /** Says that there is no such thing, and suggests the nearest name or else lists them. */
  public static String unknown(String noun, String name, List<String> known) {
    String head = "unknown " + noun + " '" + name + "'";
    String suggestion = Suggestions.didYouMean(name, known);
    if (!suggestion.isEmpty()) {
      return head + suggestion;
    } else if (known.isEmpty()) {
      return head + "; there is none";
    }
    List<String> listed = known.subList(0, Math.min(known.size(), MAX_LISTED));
    return head + "; choose from " + Text.list(listed) + (known.size() > MAX_LISTED ? ", …" : "");
  }
}
