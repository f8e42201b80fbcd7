package org.weft.engine.unbounded;

import java.util.ArrayList;
import java.util.List;
import org.weft.automata.Budget;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.compile.Space;
import org.weft.engine.core.Board;
import org.weft.engine.core.Problem;
import org.weft.engine.race.Worker;
import org.weft.logic.BuchiSystem;
import org.weft.logic.Variable;

/**
 * Predicate abstraction: the least invariant that is a Boolean combination of the locations and the
 * model's own atoms. Only the cells that are reached are ever built.
 */
public final class Predicates {
  private static final int MOST_CELLS = 4000;

  private final Space space;
  private final List<Dfa> predicates;
  private int cells;

  private Predicates(Space space, List<Dfa> predicates) {
    this.space = space;
    this.predicates = predicates;
  }

  public static void run(Board board, Worker worker) {
    Space space = board.space(worker);
    Problem problem = board.problem();
    Dfa reached = invariant(space, board.query().system(), problem.init(), problem.step());
    board.offer(space, reached, worker.method());
    worker.report("the model's atoms give an invariant, but no proof");
  }

  /** A set that holds {@code init} and is closed under the step. */
  public static Dfa invariant(Space space, BuchiSystem system, Dfa init, Dfa step) {
    Kernel kernel = space.kernel();
    Vocabulary vocabulary = new Vocabulary(system);
    List<Dfa> predicates = new ArrayList<>(vocabulary.controlBits(space));
    predicates.addAll(vocabulary.predicates(space));
    for (Variable number : vocabulary.numbers()) {
      predicates.add(space.compile(Terms.negative(Terms.of(number))));
    }
    Predicates abstraction = new Predicates(space, predicates);
    Dfa reached = Dfa.NOTHING;
    for (Dfa fresh = init; !fresh.isEmpty(); ) {
      Dfa widened = abstraction.widen(fresh, space.all(), 0);
      reached = kernel.or(reached, widened);
      fresh = kernel.minus(space.image(widened, step), reached);
    }
    return reached;
  }

  /** The cells that meet a set, which lies in one cell of the predicates before the given one. */
  private Dfa widen(Dfa set, Dfa cell, int predicate) {
    if (predicate == predicates.size()) {
      if (++cells > MOST_CELLS) {
        throw new Budget.Exhausted("too many combinations of the model's atoms");
      }
      return cell;
    }
    Kernel kernel = space.kernel();
    Dfa test = predicates.get(predicate);
    Dfa widened = Dfa.NOTHING;
    for (Dfa half : Cells.halves(kernel, set, test)) {
      Dfa part = kernel.disjoint(half, test) ? kernel.minus(cell, test) : kernel.and(cell, test);
      widened = kernel.or(widened, part.equals(half) ? part : widen(half, part, predicate + 1));
    }
    return widened;
  }
}
