package org.weft;

import java.io.Serializable;
import java.util.List;
import org.weft.logic.Diagnostic;
import org.weft.logic.Place;
import org.weft.report.Messages;

/** A model cannot be read, or a request about it cannot be met. The message has every problem. */
public final class WeftException extends Exception {
  private static final long serialVersionUID = 1L;

  /**
   * One thing that is wrong. Lines and columns count from 1. A problem that has no place has an
   * empty file name, and line and column 0.
   */
  public record Problem(String file, int line, int column, String message)
      implements Serializable {}

  private final Problem[] problems;

  WeftException(List<Diagnostic> errors) {
    super(String.join("\n", errors.stream().map(Messages::oneLine).toList()));
    problems = errors.stream().map(WeftException::problem).toArray(Problem[]::new);
  }

  /** At least one. */
  public List<Problem> problems() {
    return List.of(problems);
  }

  private static Problem problem(Diagnostic error) {
    Place place = error.place();
    return place == null
        ? new Problem("", 0, 0, error.message())
        : new Problem(place.file(), place.line(), place.column(), error.message());
  }
}
