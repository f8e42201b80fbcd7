package org.weft.engine.extrapolate;

import org.weft.automata.Dfa;

/** A set or relation that has passed the test for safety, and so includes a goal's answer. */
public record Bound(Dfa automaton, Exactness exactness) {
  /** What shows that a bound holds nothing but the answer. */
  public enum Exactness {
    NOT_KNOWN,
    /** It is a sample. */
    FIXED_POINT,
    /** The paper's test for preciseness. */
    PRECISENESS
  }

  public boolean exact() {
    return exactness != Exactness.NOT_KNOWN;
  }
}
