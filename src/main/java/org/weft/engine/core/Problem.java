package org.weft.engine.core;

import java.util.List;
import org.weft.automata.Dfa;
import org.weft.compile.Space;
import org.weft.logic.Kind;

/**
 * A Büchi regular system, compiled. It is immutable, and any {@link Space} of its signature can
 * work on it.
 *
 * @param step the paper's T; without the repetition of deadlocks where that cannot matter
 * @param safety see {@link BuchiSystem#safety}
 */
public record Problem(
    Kind kind, Dfa init, Dfa step, Dfa bad, boolean safety, List<Streett> conditions) {
  public Problem {
    conditions = List.copyOf(conditions);
  }

  /**
   * The safety problem with time running backwards; the complement of its invariant is one here.
   */
  public Problem reversed(Space space) {
    return new Problem(kind, bad, space.inverse(step), init, true, List.of());
  }
}
