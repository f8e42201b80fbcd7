package org.weft.automata;

/** A set of infinite words could not be given a deterministic weak automaton. */
public final class NotWeakException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public NotWeakException() {
    super("met a set that no deterministic weak automaton accepts", null, false, false);
  }
}
