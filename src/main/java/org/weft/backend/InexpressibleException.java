package org.weft.backend;

/** The target cannot say what was asked; the message is the reason, in the user's terms. */
public final class InexpressibleException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InexpressibleException(String reason) {
    super(reason);
  }
}
