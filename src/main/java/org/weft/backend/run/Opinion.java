package org.weft.backend.run;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.weft.backend.Conclusion;
import org.weft.backend.Target;

/**
 * What one tool made of one property.
 *
 * @param detail why there is no answer, or what the tool objected to; may be empty
 * @param files the folder with the tool's input and output, which is kept after a contradiction
 */
public record Opinion(
    Target tool,
    Standing standing,
    Conclusion conclusion,
    String detail,
    Duration time,
    Optional<Path> files) {
  /** How the tool's answer stands to ours. */
  public enum Standing {
    CONFIRMED,
    CONTRADICTED,
    /** The tool gave a verdict, and we have none to compare it with. */
    ANSWERED,
    NO_ANSWER,
    NOT_APPLICABLE,
    NOT_INSTALLED;

    public String words() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  static Opinion none(Target tool, Standing standing, String reason) {
    return new Opinion(tool, standing, Conclusion.OPEN, reason, Duration.ZERO, Optional.empty());
  }

  /** Whether the tool gave a verdict of its own, and did not just check our evidence. */
  public boolean alone() {
    return conclusion == Conclusion.HOLDS || conclusion == Conclusion.VIOLATED;
  }
}
