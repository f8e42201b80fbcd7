package org.weft.engine.unbounded.convex;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.weft.automata.Budget;
import org.weft.engine.core.CompiledSystem;
import org.weft.logic.BuchiSystem;
import org.weft.logic.Formula;

/** The locations of a numeric system, and the convex moves between them, worked out on demand. */
final class Flow {
  private static final int MOST_LOCATIONS = 1000;

  private final Cases cases;
  private final Formula next;
  private final Budget budget;
  private final Map<List<Integer>, List<Cases.Case>> moves = new HashMap<>();

  Flow(BuchiSystem system, Cases cases, Budget budget) {
    this.cases = cases;
    this.budget = budget;
    boolean plain = CompiledSystem.isPlain(system);
    next = plain ? system.base().anyStep() : system.next();
  }

  List<Cases.Case> from(List<Integer> location) {
    if (moves.size() > MOST_LOCATIONS) {
      throw new Budget.Exhausted("too many locations");
    }
    return moves.computeIfAbsent(location, from -> cases.ofSteps(next, from));
  }

  /** The generators of where a move leads from the solutions of some constraints. */
  Optional<Cone> image(Conjunction sources, Conjunction move) {
    int n = cases.unknowns();
    return move.and(sources)
        .solve(2 * n, budget)
        .map(pairs -> pairs.map(row -> row.slice(1 + n, n).reduced()));
  }
}
