package org.weft.engine.reach;

import java.util.List;
import org.weft.automata.Dfa;
import org.weft.compile.Space;
import org.weft.engine.abstraction.Abstraction;
import org.weft.engine.core.Sizes;
import org.weft.engine.extrapolate.Extrapolation;
import org.weft.engine.extrapolate.Goal;
import org.weft.engine.learn.ClosureLearning;
import org.weft.engine.learn.Teacher;
import org.weft.engine.race.Worker;
import org.weft.engine.unbounded.Acceleration;
import org.weft.engine.unbounded.Predicates;
import org.weft.logic.BuchiSystem;
import org.weft.logic.TransitionSystem;

/** The methods of the portfolio, aimed at a goal's answer where no bad set says what will do. */
public final class Solvers {
  /** A learnt guess must be exact up to this size before it is handed in. */
  private static final int FIRST_SIZES = 3;

  private static final int DEEPEST = 12;

  private Solvers() {}

  public static void iterate(Answers answers, Worker worker) {
    iterate(answers, worker, List.of());
  }

  /** For numeric systems. */
  public static void accelerate(Answers answers, Worker worker, TransitionSystem system) {
    Space space = answers.space(worker);
    iterate(
        answers, worker, Acceleration.leaps(space, BuchiSystem.of(system), answers.goal().step()));
  }

  /** For T*(A) of numeric systems. */
  public static void combineAtoms(Answers answers, Worker worker, TransitionSystem system) {
    Space space = answers.space(worker);
    Goal goal = answers.goal();
    Dfa bound = Predicates.invariant(space, BuchiSystem.of(system), goal.base(), goal.step());
    answers.offer(space, bound, false, worker.method());
  }

  /** Each leap lies within T⁺. */
  private static void iterate(Answers answers, Worker worker, List<Dfa> leaps) {
    Space space = answers.space(worker);
    Goal goal = answers.goal();
    Dfa reached = goal.base();
    for (int rounds = 1; ; rounds++) {
      Dfa more = reached;
      for (Dfa leap : leaps) {
        more = space.kernel().or(more, goal.follow(space, more, leap));
      }
      more = goal.advance(space, more);
      if (more.equals(reached)) {
        answers.offer(space, reached, true, worker.method());
        return;
      }
      reached = more;
      worker.report("no fixed point after " + Worker.count(rounds, "round"));
    }
  }

  public static void extrapolate(Answers answers, Worker worker) {
    Space space = answers.space(worker);
    Extrapolation.search(
        space,
        answers.goal(),
        worker::report,
        bound -> {
          answers.offer(space, bound.automaton(), bound.exact(), worker.method());
          return false;
        });
  }

  /** For arrays. It ends when its guess is right at every size that could be expected to matter. */
  public static void learn(Answers answers, Worker worker) {
    Space space = answers.space(worker);
    Goal goal = answers.goal();
    Teacher teacher = teacher(space, goal);
    for (int size = FIRST_SIZES; ; ) {
      Dfa guess = safeGuess(teacher, goal, worker);
      if (!teacher.tighten(guess, 1, size)) {
        answers.offer(space, guess, false, worker.method());
        do {
          worker.report(
              "a bound of " + Worker.count(guess.states(), "state") + ", exact up to size " + size);
          if (++size > 2 * guess.states() + 30) {
            return;
          }
        } while (!teacher.tighten(guess, size, size));
      }
    }
  }

  /** For arrays. */
  public static void merge(Answers answers, Worker worker) {
    Space space = answers.space(worker);
    Goal goal = answers.goal();
    for (int depth = 0; depth <= DEEPEST; depth++) {
      Dfa bound =
          goal.relation()
              ? Abstraction.closure(space, reflexive(space, goal), depth)
              : Abstraction.reach(space, goal.base(), goal.step(), depth);
      answers.offer(space, bound, false, worker.method());
      worker.report("a bound from words of " + Worker.count(depth, "letter"));
    }
  }

  /** A teacher whose target is the answer to a goal of an array system. */
  static Teacher teacher(Space space, Goal goal) {
    return new Teacher(
        space,
        goal.relation()
            ? ClosureLearning.closures(reflexive(space, goal))
            : Sizes.reachable(goal.base(), goal.step()));
  }

  static Dfa safeGuess(Teacher teacher, Goal goal, Worker worker) {
    return goal.relation()
        ? teacher.closure(reflexive(teacher.space(), goal), worker)
        : teacher.invariant(goal.base(), goal.step(), Dfa.NOTHING, worker).orElseThrow();
  }

  private static Dfa reflexive(Space space, Goal goal) {
    return space.kernel().or(goal.base(), goal.step());
  }
}
