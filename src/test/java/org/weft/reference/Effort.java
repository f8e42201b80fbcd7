package org.weft.reference;

/** A bound on explicit work, counted and not timed so that every run skips the same cases. */
final class Effort {
  /** The question needs more work than was allowed. */
  static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private long left;

  Effort(long units) {
    left = units;
  }

  void spend() {
    if (--left < 0) {
      throw new Exceeded();
    }
  }
}
