package org.weft.engine.unbounded.refute;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.compile.Space;
import org.weft.engine.core.Board;
import org.weft.engine.core.Problem;
import org.weft.engine.extrapolate.Fuel;
import org.weft.engine.race.Worker;
import org.weft.logic.Configuration;

/**
 * Breadth-first search from the initial configurations, and in a safety problem from the bad ones
 * too. It gives a shortest prefix, or an invariant if either side runs out of configurations.
 */
public final class Prefixes {
  private static final long FIRST_POLLS = 1000;

  private final Board board;
  private final Worker worker;
  private final Layers forward;
  private final Layers backward;
  private long forwardPolls;
  private long backwardPolls;
  private boolean ended;

  Prefixes(Board board, Worker worker) {
    this.board = board;
    this.worker = worker;
    Problem problem = board.problem();
    forward = new Layers(problem.init(), problem.step());
    backward = new Layers(problem.bad(), board.space(worker).inverse(problem.step()));
  }

  /** Searches until there is a verdict, or nothing more to find. */
  public static void run(Board board, Worker worker) {
    Prefixes prefixes = new Prefixes(board, worker);
    Space space = board.space(worker);
    while (!prefixes.ended) {
      prefixes.advance(space);
    }
  }

  Layers forward() {
    return forward;
  }

  boolean ended() {
    return ended;
  }

  /** Looks at the paths of one more length. */
  void advance(Space space) {
    Kernel kernel = space.kernel();
    Dfa within = board.invariant().set();
    boolean safety = board.problem().safety();
    Dfa meeting = kernel.and(forward.front(), backward.front());
    if (!meeting.isEmpty()) {
      Dfa middle = space.singleton(Members.simple(space, meeting));
      List<Configuration> path = forward.pathTo(space, middle);
      List<Configuration> rest = backward.pathTo(space, middle);
      Collections.reverse(rest);
      path.addAll(rest.subList(1, rest.size()));
      board.refuteByPrefix(space, path, worker.method());
      ended = true;
    } else if (forward.front().isEmpty()) {
      board.offer(space, forward.reached(), worker.method());
      worker.report("found the reachable configurations");
      ended = true;
    } else if (safety && backward.front().isEmpty()) {
      board.offer(space, kernel.minus(within, backward.reached()), worker.method());
      ended = true;
    } else {
      worker.report(
          "no violation within " + Worker.count(forward.depth() + backward.depth(), "step"));
      if (safety) {
        advanceCheaper(space, within);
      } else {
        forward.advance(space, Dfa.EVERYTHING);
      }
    }
  }

  /**
   * The side that has spent less moves. One layer can cost more than all else, so it has a limit.
   */
  private void advanceCheaper(Space space, Dfa within) {
    boolean back = backwardPolls <= forwardPolls;
    Layers side = back ? backward : forward;
    Fuel fuel = new Fuel(space, FIRST_POLLS + 2 * (forwardPolls + backwardPolls));
    Optional<Dfa> unused =
        fuel.run(
            inner -> {
              side.advance(inner, back ? within : Dfa.EVERYTHING);
              return side.front();
            });
    backwardPolls += back ? fuel.spent() : 0;
    forwardPolls += back ? 0 : fuel.spent();
  }
}
