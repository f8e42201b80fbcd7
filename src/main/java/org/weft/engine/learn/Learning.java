package org.weft.engine.learn;

import java.util.Optional;
import org.weft.automata.Dfa;
import org.weft.compile.Space;
import org.weft.engine.core.Board;
import org.weft.engine.core.Problem;
import org.weft.engine.core.Sizes;
import org.weft.engine.race.Worker;

/**
 * Learns invariants, after Chen, Hong, Lin and Rümmer (2017). The learner aims at the reachable
 * configurations, and stops at the first guess that is good enough. It ends whenever those are
 * regular, and often when they are not.
 */
public final class Learning {
  /** A guess that nothing guides must be exact up to this size before it is handed in. */
  private static final int FIRST_SIZES = 3;

  private Learning() {}

  public static void forward(Board board, Worker worker) {
    Space space = board.space(worker);
    Problem problem = board.problem();
    Teacher teacher = new Teacher(space, board.sizes());
    if (problem.safety()) {
      Optional<Dfa> found =
          teacher.invariant(problem.init(), problem.step(), problem.bad(), worker);
      if (found.isPresent()) {
        board.offer(space, found.get(), worker.method());
      }
      worker.report("a bad configuration is reachable");
      return;
    }
    // No bad set says what is good enough for liveness, so hand in tighter and tighter invariants.
    for (int size = FIRST_SIZES; ; ) {
      Dfa guess =
          teacher.invariant(problem.init(), problem.step(), Dfa.NOTHING, worker).orElseThrow();
      if (!teacher.tighten(guess, 1, size)) {
        board.offer(space, guess, worker.method());
        long start = System.nanoTime();
        do {
          worker.report(
              "an invariant of "
                  + Worker.count(guess.states(), "state")
                  + ", exact up to size "
                  + size);
          if (++size > 2 * guess.states() + 30) {
            return;
          }
          worker.rest(System.nanoTime() - start);
        } while (!teacher.tighten(guess, size, size));
      }
    }
  }

  /**
   * Aims at the configurations that lead to bad ones, which may be regular where the others are
   * not.
   */
  public static void backward(Board board, Worker worker) {
    Space space = board.space(worker);
    Optional<Problem> guide = board.guide(space);
    if (guide.isEmpty()) {
      worker.report("no set to go back from");
      return;
    }
    Problem reversed = guide.get().reversed(space);
    Teacher teacher = new Teacher(space, Sizes.reachable(reversed.init(), reversed.step()));
    Optional<Dfa> found =
        teacher.invariant(reversed.init(), reversed.step(), reversed.bad(), worker);
    if (found.isPresent()) {
      board.offer(space, space.complement(found.get()), worker.method());
    }
    worker.report("a bad configuration is reachable");
  }
}
