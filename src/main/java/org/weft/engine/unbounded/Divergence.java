package org.weft.engine.unbounded;

import org.weft.automata.Dfa;

/**
 * When to give up an iteration that is only one guess among others. Under an update such as {@code
 * x := x + y} each round adds a steeper constraint, and soon costs more than all other guesses.
 */
public final class Divergence {
  private static final int FACTOR = 4;
  private static final int SLACK = 1000;

  private Divergence() {}

  /** Whether a set has far outgrown the steps that it is iterated with. */
  public static boolean shows(Dfa set, Dfa steps) {
    return set.nodes() > SLACK + (long) FACTOR * steps.nodes();
  }
}
