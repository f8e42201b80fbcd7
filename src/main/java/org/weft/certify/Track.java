package org.weft.certify;

/**
 * One row of a word: a variable in one copy of the configuration, or a bound variable.
 *
 * @param order where the track stands in a letter; the copies of a variable share it
 * @param size how many values it can have in one letter
 */
record Track(int order, int copy, Role role, int size) {
  /** What a track encodes, and so which rows are well formed. */
  enum Role {
    /** In every word, so that a letter is never empty. With reals it marks the binary point. */
    FRAME,
    /** Any value in every letter: a local variable or a set. */
    EVERYWHERE,
    /** A value in the first letter, and then zeros. */
    FIRST,
    POSITION,
    INT,
    NAT,
    REAL
  }

  Track inCopy(int other) {
    return new Track(order, other, role, size);
  }

  boolean isNumber() {
    return role == Role.INT || role == Role.NAT || role == Role.REAL;
  }
}
