package org.weft.engine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.compile.Space;
import org.weft.engine.core.Board;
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
  /** Up to this size, learning is likely to want the reachable configurations as well. */
  private static final int SHARED = 5;

  /** A long search would otherwise keep every size. */
  private static final int KEPT = 64;

  private final Board board;
  private final Worker worker;
  private final Space space;
  private final Kernel kernel;
  private final Problem problem;
  private final int largest;
  // What a proof will be made of; collected only if the sizes come to an end.
  private final List<Dfa> reachable = new ArrayList<>();
  private final List<Dfa> splits = new ArrayList<>();

  private SizeSearch(Board board, Worker worker) {
    this.board = board;
    this.worker = worker;
    space = board.space(worker);
    kernel = space.kernel();
    problem = board.problem();
    largest = Lengths.longest(problem.init());
  }

  public static void run(Board board, Worker worker) {
    new SizeSearch(board, worker).search();
  }

  private void search() {
    Lengths lengths = new Lengths(problem.init());
    for (int size = 1; size <= largest; size++) {
      worker.poll();
      long start = System.nanoTime();
      if (lengths.next()) {
        if (refutes(size)) {
          return;
        }
        worker.report("holds up to size " + size);
      }
      board.cover(size);
      // Most faults show at small sizes; after those, the provers come first.
      worker.rest((System.nanoTime() - start) * Math.min(size - 1, 3));
    }
    prove();
  }

  private boolean refutes(int size) {
    Dfa init = kernel.and(problem.init(), space.ofSize(size));
    boolean proving = largest < Lengths.UNBOUNDED;
    if (problem.safety() && !proving && size > SHARED && !board.sizes().isKnown(size)) {
      return refutesByPrefix(init, kernel.and(board.invariant().set(), space.ofSize(size)));
    }
    Dfa reached = board.sizes().of(space, size);
    if (size > KEPT) {
      board.sizes().forget(size);
    }
    if (proving) {
      reachable.add(reached);
    }
    if (refutesByPrefix(init, reached)) {
      return true;
    } else if (problem.safety()) {
      return false;
    }
    Dfa steps = kernel.and(reached, problem.step());
    Cycles cycles = new Cycles(space, steps, owed(size));
    if (!cycles.isEmpty()) {
      Cycles.Lasso lasso = cycles.lasso(init, steps);
      board.refuteByLoop(space, lasso.states(), lasso.loop(), worker.method());
    } else if (proving) {
      splits.addAll(cycles.splits());
    }
    return !cycles.isEmpty();
  }

  /** The second set holds all that is reachable from the first. */
  private boolean refutesByPrefix(Dfa init, Dfa within) {
    Dfa bad = kernel.and(within, problem.bad());
    if (bad.isEmpty()) {
      return false;
    }
    Optional<List<Configuration>> path = Bridge.shortest(space, init, problem.step(), bad);
    if (path.isPresent()) {
      board.refuteByPrefix(space, path.get(), worker.method());
    }
    return path.isPresent();
  }

  private List<Streett> owed(int size) {
    List<Streett> owed = new ArrayList<>();
    for (Streett condition : problem.conditions()) {
      for (int position = 0; position < (condition.each() ? size : 1); position++) {
        owed.add(condition.each() ? condition.at(space, position) : condition);
      }
    }
    return owed;
  }

  private void prove() {
    board.offer(space, space.union(reachable), worker.method());
    if (!problem.safety()) {
      Residue residue = Residue.of(space, problem, board.invariant());
      for (Dfa set : splits) {
        residue = residue.live().isEmpty() ? residue : residue.split(space, set).orElseThrow();
      }
      board.offer(space, residue, worker.method());
    }
  }
}
