package org.weft.report;

import java.util.ArrayList;
import java.util.List;
import org.weft.logic.Diagnostic;

/** All that checking one file gave. A file with errors has no findings. */
public record FileReport(
    String file, List<Diagnostic> errors, List<Diagnostic> warnings, List<Finding> findings) {
  public FileReport {
    errors = List.copyOf(errors);
    warnings = List.copyOf(warnings);
    findings = List.copyOf(findings);
  }

  /** A line such as "7 properties: 4 hold, 3 violated". */
  public String tally() {
    List<String> parts = new ArrayList<>();
    for (String word : List.of("holds", "violated", "unknown")) {
      int count = 0;
      for (Finding finding : findings) {
        count += finding.word().equals(word) ? 1 : 0;
      }
      if (count > 0) {
        parts.add(count + " " + (count > 1 && word.equals("holds") ? "hold" : word));
      }
    }
    String total = findings.size() + (findings.size() == 1 ? " property" : " properties");
    return parts.isEmpty() ? total : total + ": " + Text.list(parts);
  }
}
