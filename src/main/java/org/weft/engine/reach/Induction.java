package org.weft.engine.reach;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.automata.Word;
import org.weft.compile.Space;
import org.weft.engine.extrapolate.Bound;
import org.weft.engine.extrapolate.Extrapolation;
import org.weft.engine.extrapolate.Fuel;
import org.weft.engine.extrapolate.Goal;
import org.weft.engine.learn.Teacher;
import org.weft.engine.race.Worker;
import org.weft.logic.Kind;

/**
 * Proves an answer exact from below, in a system of finite words.
 *
 * <p>There are finitely many words of one length, so the steps that rise in a strict order form no
 * infinite chain among them. Suppose that each word of a guess is known to be in the answer, or
 * follows by a rising step from a word of the guess. By induction on the order, all of them are in
 * the answer. Order after order this makes what is known larger, until no step leads out of it.
 */
public final class Induction {
  private static final int ROUNDS = 6;

  private final Answers answers;
  private final Worker worker;
  private final Goal goal;
  // The exact closure of the rising steps of each order, once it is found.
  private final Map<Dfa, Dfa> closures = new HashMap<>();
  // Always a part of the answer.
  private Dfa known;
  private long polls = 1000;

  private Induction(Answers answers, Worker worker) {
    this.answers = answers;
    this.worker = worker;
    goal = answers.goal();
    known = goal.base();
  }

  public static void run(Answers answers, Worker worker) {
    new Induction(answers, worker).prove(answers.space(worker));
  }

  private void prove(Space space) {
    Set<Dfa> parts = new LinkedHashSet<>();
    for (Dfa order : Orders.of(space)) {
      parts.add(space.kernel().and(goal.step(), order));
    }
    while (true) {
      Dfa before = known;
      Optional<Answers.Answer> bound = answers.best();
      long given = polls;
      for (Dfa rising : parts) {
        if (extend(space, given, inner -> fromAbove(inner, rising))
            || extend(space, given, inner -> fromBelow(inner, rising))) {
          String method =
              answers
                  .best()
                  .filter(best -> best.automaton().equals(known))
                  .map(Answers.Answer::method)
                  .orElse(worker.method());
          answers.offer(space, known, true, method);
          return;
        }
      }
      worker.report(
          "a part of " + Worker.count(known.states(), "state") + " is known to be in the answer");
      boolean stuck = polls == given && known.equals(before);
      if (stuck && !worker.awaitNews(() -> !answers.best().equals(bound), Long.MAX_VALUE)) {
        return;
      }
    }
  }

  /** Says whether all of the answer is known. If the fuel runs out, the next round has more. */
  private boolean extend(Space space, long given, Function<Space, Dfa> larger) {
    Optional<Dfa> more = new Fuel(space, given).run(larger);
    if (more.isEmpty()) {
      polls = 2 * given;
      return false;
    }
    known = more.get();
    return goal.isSafe(space, known);
  }

  /** Drops from the best bound what has no support, in the hope that a few rounds drop it all. */
  private Dfa fromAbove(Space space, Dfa rising) {
    Dfa guess = answers.best().map(Answers.Answer::automaton).orElse(known);
    for (int round = 0; round < ROUNDS; round++) {
      Dfa supported = supported(space, new Goal(goal.relation(), known, rising), guess);
      if (supported.equals(guess)) {
        return space.kernel().or(known, goal.follow(space, guess, space.identity()));
      }
      guess = supported;
    }
    return known;
  }

  private Dfa fromBelow(Space space, Dfa rising) {
    if (!goal.relation()) {
      return solve(space, Goal.reach(known, rising)).orElse(known);
    } else if (!closures.containsKey(rising)) {
      solve(space, new Goal(true, goal.base(), rising))
          .ifPresent(closure -> closures.put(rising, closure));
    }
    return space.compose(known, closures.getOrDefault(rising, goal.base()));
  }

  /** The exact answer to a goal whose steps all rise in one order. */
  private Optional<Dfa> solve(Space space, Goal part) {
    if (space.kind() != Kind.ARRAY) {
      return Extrapolation.search(
              space,
              part,
              worker::report,
              bound -> supported(space, part, bound.automaton()).equals(bound.automaton()))
          .map(Bound::automaton);
    }
    Teacher teacher = Solvers.teacher(space, part);
    while (true) {
      Dfa guess = Solvers.safeGuess(teacher, part, worker);
      Optional<Word> stray = space.kernel().outside(guess, supported(space, part, guess));
      if (stray.isEmpty()) {
        return Optional.of(guess);
      }
      // The guess includes the answer, so a word without support in it is not in the answer.
      teacher.learner().learn(stray.get());
    }
  }

  /** The words of a guess that are in the base, or follow from one of the guess that is as long. */
  private static Dfa supported(Space space, Goal part, Dfa guess) {
    Kernel kernel = space.kernel();
    Dfa following = part.followInPlace(space, guess, part.step(), false);
    return kernel.and(guess, kernel.or(part.base(), following));
  }
}
