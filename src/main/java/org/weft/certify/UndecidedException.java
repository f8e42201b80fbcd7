package org.weft.certify;

/** The checker met one of its own limits. Nothing follows about the evidence. */
final class UndecidedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UndecidedException(String reason) {
    super(reason);
  }
}
