package org.weft.engine.extrapolate;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.weft.automata.Budget;
import org.weft.automata.Dfa;
import org.weft.automata.NotWeakException;
import org.weft.compile.Space;
import org.weft.logic.Kind;

/**
 * Samples a goal's answer at linear and at exponential points, and tests the guesses from both.
 *
 * <p>Nothing tells beforehand which sampling suits a system, and one squaring may cost more than
 * all else. So the two samplings and the tests for preciseness are <em>lanes</em> of jobs. The lane
 * that has spent least goes next; a job that costs too much is broken off, and tried again later
 * with more fuel.
 */
public final class Extrapolation {
  private static final long FIRST_POLLS = 1000;
  private static final int SLACKS = 2;

  /** How many samples that suggest one limit are tested for preciseness; early ones often fail. */
  private static final int TRIALS = 4;

  private final Space space;
  private final Goal goal;
  private final Lane linear = new Lane();
  private final Lane exponential = new Lane();
  private final Lane preciseness = new Lane();
  private final Deque<Bound> found = new ArrayDeque<>();
  private final Samples steps;
  private final Samples powers = new Samples(true);
  private final Samples images = new Samples(false);
  private final Map<Dfa, Integer> trials = new HashMap<>();
  private final Map<Dfa, Boolean> safeSets = new HashMap<>();
  private final Map<Dfa, Boolean> safeRelations = new HashMap<>();

  /** A job may be broken off at any poll, so it changes nothing that it cannot do again. */
  private static final class Lane {
    final Deque<Consumer<Space>> jobs = new ArrayDeque<>();
    // Those that were broken off wait until there is nothing new to do.
    final Deque<Consumer<Space>> retries = new ArrayDeque<>();
    long spent;
  }

  private Extrapolation(Space space, Goal goal) {
    this.space = space;
    this.goal = goal;
    steps = new Samples(goal.relation());
  }

  /**
   * Hands each bound that it finds to {@code enough}, and returns the first that is enough or
   * exact. It goes on for as long as the budget lets it, and returns nothing if every sampling
   * outgrows the memory or leaves the weak automata.
   *
   * @param report hears how far the sampling is
   */
  public static Optional<Bound> search(
      Space space, Goal goal, Consumer<String> report, Predicate<Bound> enough) {
    return new Extrapolation(space, goal).run(report, enough);
  }

  private Optional<Bound> run(Consumer<String> report, Predicate<Bound> enough) {
    // Each job has a space of its own, which inherits these.
    space.all();
    space.identity();
    linear.jobs.add(inner -> stepFrom(inner, goal.base()));
    exponential.jobs.add(this::startSquaring);
    while (true) {
      Lane next = null;
      long total = 0;
      for (Lane lane : List.of(preciseness, linear, exponential)) {
        total += lane.spent;
        boolean busy = !lane.jobs.isEmpty() || !lane.retries.isEmpty();
        if (busy && (next == null || charge(lane) < charge(next))) {
          next = lane;
        }
      }
      if (next == null) {
        return Optional.empty();
      }
      work(next, FIRST_POLLS + total);
      while (!found.isEmpty()) {
        Bound bound = found.remove();
        if (enough.test(bound) || bound.exact()) {
          return Optional.of(bound);
        }
      }
      report.accept(
          "no limit that will do after "
              + steps.count()
              + " steps and "
              + powers.count()
              + " squarings");
    }
  }

  /**
   * In arrays, squaring rarely pays for T*(A), since it works on unreachable configurations too.
   */
  private long charge(Lane lane) {
    boolean unlikely = lane.equals(exponential) && !goal.relation() && space.kind() == Kind.ARRAY;
    return unlikely ? 4 * lane.spent : lane.spent;
  }

  private void work(Lane lane, long polls) {
    Consumer<Space> job = (lane.jobs.isEmpty() ? lane.retries : lane.jobs).remove();
    Fuel fuel = new Fuel(space, polls);
    try {
      Optional<Lane> done =
          fuel.run(
              inner -> {
                job.accept(inner);
                return lane;
              });
      if (done.isEmpty()) {
        lane.retries.add(job);
      }
    } catch (NotWeakException | Budget.Exhausted e) {
      // Only this job is lost, unless it is the time that has run out.
      space.budget().poll();
    }
    lane.spent += fuel.spent();
  }

  private void stepFrom(Space inner, Dfa sample) {
    Dfa next = goal.advance(inner, sample);
    if (next.equals(sample)) {
      found.add(new Bound(sample, Bound.Exactness.FIXED_POINT));
      return;
    }
    steps.add(next);
    guessFrom(linear, steps, goal);
    linear.jobs.add(later -> stepFrom(later, next));
  }

  private void startSquaring(Space inner) {
    Goal closure = goal.relation() ? goal : Goal.closure(inner, inner.all(), goal.step());
    Dfa reflexive = inner.kernel().or(closure.base(), closure.step());
    Dfa moving = inner.kernel().minus(closure.step(), closure.base());
    exponential.jobs.add(later -> square(later, closure, reflexive, moving));
  }

  /**
   * Doubles n in "at most n steps". The rim is a part of that which holds the pairs at distance
   * exactly n. It is often a function, and then far cheaper to compose with than the whole.
   */
  private void square(Space inner, Goal closure, Dfa power, Dfa rim) {
    Dfa next = inner.kernel().or(power, inner.compose(rim, power));
    if (next.equals(power)) {
      offer(inner, closure, power, Bound.Exactness.FIXED_POINT);
      return;
    }
    Dfa nextRim = inner.kernel().minus(inner.compose(rim, rim), power);
    if (!goal.relation()) {
      Dfa image = inner.image(goal.base(), next);
      if (goal.isSafe(inner, image)) {
        found.add(new Bound(image, Bound.Exactness.FIXED_POINT));
        return;
      }
      images.add(image);
      guessFrom(exponential, images, goal);
    }
    powers.add(next);
    guessFrom(exponential, powers, closure);
    exponential.jobs.add(later -> square(later, closure, next, nextRim));
  }

  private void guessFrom(Lane lane, Samples samples, Goal aim) {
    lane.jobs.add(
        inner -> {
          Samples.Repetition guess = samples.repetition(inner).orElse(null);
          if (guess != null
              && offerIfSafe(inner, aim, guess.limit())
              && trials.merge(guess.limit(), 1, Integer::sum) <= TRIALS) {
            preciseness.jobs.add(later -> testPreciseness(later, aim, guess, 0));
          }
        });
    lane.jobs.add(
        inner -> {
          for (Dfa guess : samples.foldings(inner)) {
            offerIfSafe(inner, aim, guess);
          }
        });
  }

  private void testPreciseness(Space inner, Goal aim, Samples.Repetition guess, int slack) {
    if (guess.runs().isPrecise(inner, aim, slack)) {
      offer(inner, aim, guess.limit(), Bound.Exactness.PRECISENESS);
    } else if (slack < SLACKS) {
      preciseness.jobs.add(later -> testPreciseness(later, aim, guess, slack + 1));
    }
  }

  /** Says whether the guess is safe; it is offered only the first time. */
  private boolean offerIfSafe(Space inner, Goal aim, Dfa guess) {
    Map<Dfa, Boolean> tested = aim.relation() ? safeRelations : safeSets;
    Boolean safe = tested.get(guess);
    if (safe == null) {
      safe = aim.isSafe(inner, guess);
      if (safe) {
        offer(inner, aim, guess, Bound.Exactness.NOT_KNOWN);
      }
      tested.put(guess, safe);
    }
    return safe;
  }

  /** A bound on T* gives one on T*(A), which is exact if the first is. */
  private void offer(Space inner, Goal aim, Dfa limit, Bound.Exactness exactness) {
    boolean own = aim.relation() == goal.relation();
    found.add(new Bound(own ? limit : inner.image(goal.base(), limit), exactness));
  }
}
