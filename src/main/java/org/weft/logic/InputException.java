package org.weft.logic;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The input cannot be used, for the reasons given. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Diagnostic> errors;

  public InputException(List<Diagnostic> errors) {
    super(errors.get(0).message());
    this.errors = List.copyOf(errors);
  }

  public InputException(@Nullable Place place, String message) {
    this(List.of(new Diagnostic(place, message)));
  }

  /** At least one. */
  public List<Diagnostic> errors() {
    return errors;
  }
}
