package org.weft.engine.extrapolate;

import java.util.function.IntPredicate;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.compile.Layout;
import org.weft.compile.Space;

/**
 * One of the paper's two reachability problems. Its answer is the least set, or relation, that
 * includes the base and is closed under the step.
 */
public record Goal(boolean relation, Dfa base, Dfa step) {
  /** T*(A). */
  public static Goal reach(Dfa init, Dfa step) {
    return new Goal(false, init, step);
  }

  /** T*, of the steps with both ends in a set, and reflexive on that set. */
  public static Goal closure(Space space, Dfa within, Dfa step) {
    return new Goal(
        true, space.kernel().and(within, space.identity()), space.between(within, step, within));
  }

  /** What a relation makes of a part of the answer: its image, or the composition. */
  public Dfa follow(Space space, Dfa part, Dfa by) {
    return relation ? space.compose(part, by) : space.image(part, by);
  }

  /**
   * As {@link #follow}, but a number on the way may not take more digits than the word has.
   *
   * @param pruned see {@link Kernel#projectPruned}
   */
  public Dfa followInPlace(Space space, Dfa part, Dfa by, boolean pruned) {
    int middle = relation ? 1 : 0;
    IntPredicate hidden = track -> Layout.copyOf(track) == middle;
    Dfa second = shifted(space, by);
    Dfa joined =
        pruned
            ? space.kernel().projectPruned(part, second, hidden)
            : space.kernel().project(part, second, hidden);
    return space.move(joined, 0, middle, 1);
  }

  /** A part of the answer, with what one more step adds. */
  public Dfa advance(Space space, Dfa part) {
    return space.kernel().or(part, follow(space, part, step));
  }

  /** The test for safety: a guess that passes it includes the answer. */
  public boolean isSafe(Space space, Dfa guess) {
    Kernel kernel = space.kernel();
    Dfa missing = kernel.not(guess);
    Dfa after = relation ? space.move(missing, 0, 2) : space.move(missing, 1);
    return kernel.subset(base, guess)
        && kernel.common(guess, shifted(space, step), after).isEmpty()
        && Encodings.areRight(space, guess, relation);
  }

  /**
   * A transitive relation between a safe guess at T* and the answer. It holds (v, w) if whatever
   * the guess relates to v it also relates to w.
   */
  public Dfa transitive(Space space, Dfa safe) {
    Kernel kernel = space.kernel();
    Dfa missing = space.move(kernel.not(safe), 0, 2);
    if (kernel.common(safe, space.move(safe, 1, 2), missing).isEmpty()) {
      return safe;
    }
    Dfa within = space.sources(base);
    Dfa lacking = space.between(within, kernel.not(safe), within);
    Dfa broken = space.compose(space.inverse(safe), lacking);
    return space.between(within, kernel.not(broken), within);
  }

  private Dfa shifted(Space space, Dfa by) {
    return relation ? space.move(by, 1, 2) : by;
  }
}
