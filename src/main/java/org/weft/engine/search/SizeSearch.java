package org.weft.engine.search;

import java.util.ArrayList;
import java.util.List;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.compile.Space;
import org.weft.engine.core.Board;
import org.weft.engine.core.Paths;
import org.weft.engine.core.Problem;
import org.weft.engine.core.Residue;
import org.weft.engine.core.Streett;
import org.weft.engine.race.Worker;
import org.weft.logic.Configuration;

/**
 * Decides size 1, 2, 3, … exactly, so that a counterexample has the smallest size. It proves a
 * property only if the initial configurations have finitely many sizes.
 */
public final class SizeSearch {
  // Learning asks for small sizes only, and a long search would otherwise keep every size.
  private static final int KEPT = 64;

  private SizeSearch() {}

  public static void run(Board board, Worker worker) {
    Space space = board.space(worker);
    Kernel kernel = space.kernel();
    Problem problem = board.problem();
    int largest = Lengths.longest(problem.init());
    List<Dfa> reachable = new ArrayList<>();
    List<Dfa> splits = new ArrayList<>();
    Lengths lengths = new Lengths(problem.init());
    for (int size = 1; size <= largest; size++) {
      worker.poll();
      long start = System.nanoTime();
      if (lengths.next()) {
        Dfa reached = board.sizes().of(space, size);
        Dfa init = kernel.and(problem.init(), space.ofSize(size));
        if (!kernel.disjoint(reached, problem.bad())) {
          List<Configuration> path =
              Paths.shortest(space, init, problem.step(), problem.bad()).orElseThrow();
          board.refuteByPrefix(space, path, worker.method());
          return;
        } else if (!problem.safety()) {
          Dfa steps = kernel.and(reached, problem.step());
          Cycles cycles = new Cycles(space, steps, owed(space, problem, size));
          if (!cycles.isEmpty()) {
            Cycles.Lasso lasso = cycles.lasso(init, steps);
            board.refuteByLoop(space, lasso.states(), lasso.loop(), worker.method());
            return;
          }
          splits.addAll(largest < Lengths.UNBOUNDED ? cycles.splits() : List.of());
        }
        if (largest < Lengths.UNBOUNDED) {
          reachable.add(reached);
        }
        if (size > KEPT) {
          board.sizes().forget(size);
        }
        worker.report("holds up to size " + size);
      }
      board.cover(size);
      // Most faults show at small sizes; after those, the provers come first.
      worker.rest((System.nanoTime() - start) * Math.min(size / 3, 3));
    }
    prove(board, space, space.union(reachable), splits, worker.method());
  }

  private static List<Streett> owed(Space space, Problem problem, int size) {
    List<Streett> owed = new ArrayList<>();
    for (Streett condition : problem.conditions()) {
      for (int position = 0; position < (condition.each() ? size : 1); position++) {
        owed.add(condition.each() ? condition.at(space, position) : condition);
      }
    }
    return owed;
  }

  private static void prove(
      Board board, Space space, Dfa reachable, List<Dfa> splits, String method) {
    Problem problem = board.problem();
    board.offer(space, reachable, method);
    if (!problem.safety()) {
      Residue residue = Residue.of(space, problem, board.invariant());
      for (Dfa set : splits) {
        residue = residue.live().isEmpty() ? residue : residue.split(space, set).orElseThrow();
      }
      board.offer(space, residue, method);
    }
  }
}
