package org.weft.engine.reach;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.weft.automata.Budget;
import org.weft.automata.Dfa;
import org.weft.compile.Space;
import org.weft.engine.extrapolate.Goal;
import org.weft.engine.race.Race;

/**
 * Where the methods that race on one goal meet. Each bound is tested for safety here; that it is
 * exact is its finder's word, which only a proof may give.
 */
public final class Answers {
  /** A safe bound, and the method that last made it tighter. */
  public record Answer(Dfa automaton, boolean exact, String method) {}

  private final Space prototype;
  private final Goal goal;
  private final Race race;
  private final AtomicReference<@Nullable Answer> best = new AtomicReference<>();

  public Answers(Space prototype, Goal goal, Race race) {
    this.prototype = prototype;
    this.goal = goal;
    this.race = race;
  }

  public Space space(Budget budget) {
    return prototype.with(budget);
  }

  public Goal goal() {
    return goal;
  }

  /** An exact answer if there is one, and otherwise the intersection of all bounds so far. */
  public Optional<Answer> best() {
    return Optional.ofNullable(best.get());
  }

  public boolean isExact() {
    return best().filter(Answer::exact).isPresent();
  }

  /** Hands in a bound, which must be safe. */
  public void offer(Space space, Dfa bound, boolean exact, String method) {
    if (!goal.isSafe(space, bound)) {
      throw new IllegalStateException(method + " found a bound that is too small");
    }
    Answer before;
    Answer after;
    do {
      before = best.get();
      if (before == null) {
        after = new Answer(bound, exact, method);
      } else {
        Dfa both = space.kernel().and(before.automaton(), bound);
        if ((exact && !both.equals(bound))
            || (before.exact() && !both.equals(before.automaton()))) {
          throw new IllegalStateException("an answer that was called exact is too large");
        } else if (before.exact() || (!exact && both.equals(before.automaton()))) {
          return;
        }
        after = new Answer(both, exact, method);
      }
    } while (!best.compareAndSet(before, after));
    race.announce();
  }
}
