package org.weft.certify;

/** The evidence fails an obligation, which the message names. */
final class RejectedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  RejectedException(String reason) {
    super(reason);
  }

  static void unless(boolean condition, String reason) {
    if (!condition) {
      throw new RejectedException(reason);
    }
  }
}
