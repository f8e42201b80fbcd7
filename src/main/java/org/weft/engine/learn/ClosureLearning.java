package org.weft.engine.learn;

import org.weft.automata.Dfa;
import org.weft.engine.core.Attempts;
import org.weft.engine.core.Board;
import org.weft.engine.core.Paths;
import org.weft.engine.core.Residue;
import org.weft.engine.core.Sizes;
import org.weft.engine.race.Worker;

/**
 * The paper's test for emptiness, with a learnt over-approximation of T⁺: no accepting
 * configuration may come back to itself. It goes on from what other methods have left.
 */
public final class ClosureLearning {
  private ClosureLearning() {}

  /** T⁺ of each size. */
  public static Sizes closures(Dfa step) {
    return new Sizes(
        (space, size) -> Paths.transitive(space, space.kernel().and(step, space.ofSize(size))));
  }

  public static void run(Board board, Worker worker) {
    Attempts.repeat(
        board,
        worker,
        true,
        (space, start) -> {
          Residue residue = start;
          for (int size = 2; !residue.live().isEmpty(); size = 2) {
            Teacher teacher = new Teacher(space, closures(residue.live()));
            Residue before = residue;
            while (residue.live().equals(before.live())) {
              Dfa guess = teacher.closure(residue.live(), worker);
              residue = residue.order(space, guess).orElseThrow();
              while (residue.live().equals(before.live()) && !teacher.tighten(guess, 1, size)) {
                worker.report("cycles are left in a closure that is exact up to size " + size);
                if (++size > 2 * guess.states() + 30) {
                  return residue;
                }
              }
            }
          }
          return residue;
        });
  }
}
