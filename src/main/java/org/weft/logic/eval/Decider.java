package org.weft.logic.eval;

import org.weft.logic.Configuration;
import org.weft.logic.Formula;

/** Decides what cannot be found out by looking at finitely many values. */
@FunctionalInterface
public interface Decider {
  /**
   * Whether a closed, non-temporal formula is true of a step. It is asked in numeric systems and
   * streams only, and a formula that is asked again is the same object. The configurations may lack
   * variables that the formula does not mention. If it has no primes, {@code next} means nothing.
   */
  boolean holds(Formula nonTemporal, Configuration now, Configuration next);
}
