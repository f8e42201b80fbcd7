package org.weft.engine.refine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.compile.Space;
import org.weft.engine.core.Attempts;
import org.weft.engine.core.Board;
import org.weft.engine.core.Residue;
import org.weft.engine.race.Worker;
import org.weft.logic.Formulas;
import org.weft.logic.Variable;

/**
 * Class refinement. It keeps an equivalence, "may lie on one cycle", and splits its classes with
 * preorders that every live step respects. Each split drops the steps between classes, and those
 * whose class cannot meet a condition.
 */
public final class Refinement {
  /** Where the rounds grow with the size, more of them only make the automata larger. */
  private static final int ROUNDS = 10;

  private final Space space;
  private final Board board;
  private final Worker worker;
  private Residue residue;
  private Dfa classes = Dfa.EVERYTHING;

  private Refinement(Space space, Board board, Worker worker, Residue start) {
    this.space = space;
    this.board = board;
    this.worker = worker;
    residue = start;
  }

  public static void run(Board board, Worker worker) {
    Attempts.repeat(
        board,
        worker,
        false,
        (space, start) -> new Refinement(space, board, worker, start).refine());
  }

  private Residue refine() {
    Kernel kernel = space.kernel();
    List<Variable> frozen = new ArrayList<>();
    for (Variable variable : space.signature().variables()) {
      if (kernel.subset(residue.live(), space.compile(Formulas.unchanged(List.of(variable))))) {
        frozen.add(variable);
      }
    }
    narrow(space.compile(Formulas.unchanged(frozen)));
    Lexicographic orders = new Lexicographic(space, frozen);
    for (int round = 1; round <= ROUNDS && !residue.live().isEmpty(); round++) {
      Dfa live = residue.live();
      Dfa coarser = classes;
      narrow(LocalOrder.of(space, classes, live));
      while (!residue.live().isEmpty()) {
        Optional<Dfa> order = orders.find(residue.live());
        if (order.isEmpty()) {
          break;
        }
        narrow(kernel.and(classes, order.get()));
      }
      if (residue.live().equals(live) && classes.equals(coarser)) {
        break;
      }
      worker.report("cycles may be left after " + round + " rounds");
      board.offer(space, residue, worker.method());
    }
    return residue;
  }

  /** Splits the classes by a preorder that lies within them. */
  private void narrow(Dfa order) {
    residue = residue.order(space, order).orElseThrow();
    Dfa left = space.sources(residue.live());
    classes = space.between(left, space.kernel().and(order, space.inverse(order)), left);
    if (!space.kernel().subset(residue.live(), classes)) {
      // Some steps lead to configurations that have no live step any more.
      Dfa ends = space.complement(left);
      residue = residue.split(space, ends).orElseThrow();
    }
  }
}
