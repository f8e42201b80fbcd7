package org.weft.engine.extrapolate;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.weft.automata.Dfa;
import org.weft.compile.Space;
import org.weft.engine.core.Attempts;
import org.weft.engine.core.Board;
import org.weft.engine.core.Problem;
import org.weft.engine.core.Residue;
import org.weft.engine.race.Worker;

/** Extrapolation as a method of the portfolio. */
public final class Extrapolating {
  private Extrapolating() {}

  /** Hands in every bound on the reachable configurations. */
  public static void forward(Board board, Worker worker) {
    Space space = board.space(worker);
    Problem problem = board.problem();
    Optional<Bound> exact =
        Extrapolation.search(
            space,
            Goal.reach(problem.init(), problem.step()),
            worker::report,
            bound -> {
              board.offer(space, bound.automaton(), worker.method());
              return false;
            });
    if (exact.isPresent()) {
      worker.report("found the reachable configurations");
    }
  }

  /** Hands in what lies outside each bound on the configurations that lead to bad ones. */
  public static void backward(Board board, Worker worker) {
    Space space = board.space(worker);
    Problem reversed = board.problem().reversed(space);
    Optional<Bound> exact =
        Extrapolation.search(
            space,
            Goal.reach(reversed.init(), reversed.step()),
            worker::report,
            bound -> board.offer(space, space.complement(bound.automaton()), worker.method()));
    if (exact.isPresent()) {
      worker.report("found the configurations that lead to bad ones");
    }
  }

  /**
   * The paper's test for emptiness of an array system: under a bound on T*, no accepting step may
   * lie on a cycle. If a bound rules out only some steps, the closure of the others is next.
   */
  public static void cycles(Board board, Worker worker) {
    Attempts.repeat(
        board,
        worker,
        true,
        (space, start) -> {
          Residue residue = start;
          for (Dfa before = Dfa.NOTHING; !residue.live().equals(before); ) {
            before = residue.live();
            residue = before.isEmpty() ? residue : shrink(space, residue, worker);
          }
          return residue;
        });
  }

  private static Residue shrink(Space space, Residue residue, Worker worker) {
    Dfa live = residue.live();
    Dfa ends = space.kernel().or(space.sources(live), space.targets(live));
    Goal goal = Goal.closure(space, ends, live);
    AtomicReference<Residue> reached = new AtomicReference<>(residue);
    Extrapolation.search(
        space,
        goal,
        worker::report,
        bound -> {
          Residue next =
              residue.order(space, goal.transitive(space, bound.automaton())).orElseThrow();
          reached.set(next);
          return !next.live().equals(live);
        });
    return Objects.requireNonNull(reached.get());
  }
}
