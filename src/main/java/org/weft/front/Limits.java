package org.weft.front;

/** The largest inputs that the readers accept. The manual of the language lists them. */
public final class Limits {
  /** Bytes in one file. */
  public static final int FILE_BYTES = 16 << 20;

  /** Names, numbers and symbols in one file. */
  public static final int TOKENS = 500_000;

  /** Brackets, prefix operators, quantifiers and macros inside one another. */
  public static final int NESTING = 2_000;

  /** Operators and atoms that expanding macros and quantifiers may add to a model. */
  public static final int EXPANSION = 1_000_000;

  /** Values of one finite type. */
  public static final int VALUES = 65_536;

  /** A position, a distance between positions, a size or a count. */
  public static final int POSITION = 100_000;

  /** Decimal digits of a number. */
  public static final int DIGITS = 10_000;

  /** Errors reported in one run. */
  public static final int ERRORS = 20;

  private Limits() {}
}
