package org.weft.engine.unbounded;

import org.weft.automata.Dfa;

/**
 * When to give up an iteration that is only one guess among others. Under an update such as {@code
 * x := x + y} each round adds a steeper constraint, and soon costs more than all other guesses.
 */
public final class Divergence {
  private static final int FACTOR = 4;
  private static final int NODES_FOR_A_ROUND = 100;

  private Divergence() {}

  /** Whether a set has far outgrown its steps; an iteration allowed more rounds gets more room. */
  public static boolean shows(Dfa set, Dfa steps, int rounds) {
    return set.nodes() > (long) NODES_FOR_A_ROUND * rounds + (long) FACTOR * steps.nodes();
  }
}
