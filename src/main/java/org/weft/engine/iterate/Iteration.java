package org.weft.engine.iterate;

import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.compile.Space;
import org.weft.engine.core.Board;
import org.weft.engine.core.Problem;
import org.weft.engine.race.Worker;

/**
 * Exact iteration, forwards from the initial configurations and backwards from the bad ones, for
 * all sizes at once. It ends where finitely many steps reach everything; backwards with no step at
 * all if the property is itself inductive. The side with the smaller automaton moves next.
 */
public final class Iteration {
  private Iteration() {}

  public static void run(Board board, Worker worker) {
    Space space = board.space(worker);
    Kernel kernel = space.kernel();
    Problem problem = board.guide(space).orElse(board.problem());
    Dfa forward = problem.init();
    Dfa backward = problem.bad();
    long forwardCost = 1;
    long backwardCost = problem.safety() ? 0 : Long.MAX_VALUE;
    for (int rounds = 1; !problem.safety() || kernel.disjoint(forward, backward); rounds++) {
      if (forwardCost < backwardCost) {
        Dfa more = kernel.or(forward, space.image(forward, problem.step()));
        if (more.equals(forward)) {
          board.offer(space, forward, worker.method());
          worker.report("found the reachable configurations");
          return;
        }
        forward = more;
        forwardCost += more.nodes();
      } else {
        // What is known to be unreachable need not be followed back.
        Dfa within = board.invariant().set();
        Dfa more =
            kernel.or(backward, kernel.and(within, space.preimage(problem.step(), backward)));
        if (more.equals(backward)) {
          board.offer(space, kernel.minus(within, backward), worker.method());
          return;
        }
        backward = more;
        backwardCost += more.nodes() + 1;
      }
      worker.report("no fixed point after " + Worker.count(rounds, "round"));
    }
    worker.report("a bad configuration is reachable");
  }
}
