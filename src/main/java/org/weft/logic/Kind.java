package org.weft.logic;

/** What a configuration is. */
public enum Kind {
  /** A finite word of one or more letters, whose length never changes. */
  ARRAY,
  /** An infinite word. */
  STREAM,
  /** A vector of integers and finite values. */
  INTEGER,
  /** A vector with at least one real. */
  REAL;

  public boolean numeric() {
    return this == INTEGER || this == REAL;
  }

  /** Whether configurations are encoded as infinite words, and sets as weak automata. */
  public boolean infiniteWords() {
    return this == STREAM || this == REAL;
  }
}
