package org.weft.temporal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.weft.temporal.Ltl.Operator;

/**
 * From a formula to an automaton. A state is the set of formulas that must hold from now on. Each
 * "until" has a mark, missed while it is put off. The runs of Büchi modalities share one more mark
 * by Miyano and Hayashi's breakpoint: it is missed until every watched run has accepted once.
 */
final class Tableau {
  /** One way to meet formulas: the guard holds now, and the rest are sets of formulas by id. */
  private record Move(int guard, BitSet next, BitSet putOff, BitSet watched) {
    List<BitSet> debts() {
      return List.of(next, putOff, watched);
    }

    int weight() {
      return next.cardinality() + putOff.cardinality() + watched.cardinality();
    }

    boolean owesNoMoreThan(Move other) {
      return Buchi.isSubset(next, other.next)
          && Buchi.isSubset(putOff, other.putOff)
          && Buchi.isSubset(watched, other.watched);
    }

    Move on(int letters) {
      return new Move(letters, next, putOff, watched);
    }
  }

  /** Comparing all pairs of moves is quadratic, and only saves states. */
  private static final int MOST_COMPARED = 512;

  private final Guards guards;
  private final LtlFactory factory;
  private final Move free = new Move(Guards.TRUE, new BitSet(), new BitSet(), new BitSet());
  private final Map<Ltl, List<Move>> expansions = new HashMap<>();
  private final Map<Integer, Integer> marks = new HashMap<>();

  private Tableau(Guards guards, LtlFactory factory) {
    this.guards = guards;
    this.factory = factory;
  }

  static Buchi of(Guards guards, LtlFactory factory, Ltl formula) {
    Tableau tableau = new Tableau(guards, factory);
    return Buchi.explore(
        guards, tableau.state(conjuncts(formula), new BitSet()), tableau::successors);
  }

  private void successors(List<BitSet> state, Buchi.Sink<List<BitSet>> sink) {
    BitSet formulas = state.get(0);
    List<Move> moves = List.of(free);
    for (int id = formulas.nextSetBit(0); id >= 0; id = formulas.nextSetBit(id + 1)) {
      Ltl formula = factory.byId(id);
      moves = both(moves, state.get(1).get(id) ? run(formula, true) : expand(formula));
    }
    for (Move move : moves) {
      BitSet missing = Buchi.missingUnless(move.watched().isEmpty());
      BitSet putOff = move.putOff();
      for (int id = putOff.nextSetBit(0); id >= 0; id = putOff.nextSetBit(id + 1)) {
        missing.set(marks.computeIfAbsent(id, key -> marks.size() + 1));
      }
      sink.edge(move.guard(), missing, state(move.next(), move.watched()));
    }
  }

  /** The formulas and the watched runs; when none is left to watch, all are watched anew. */
  private List<BitSet> state(BitSet formulas, BitSet watched) {
    BitSet kept = (BitSet) formulas.clone();
    BitSet runs = new BitSet();
    for (int id = formulas.nextSetBit(0); id >= 0; id = formulas.nextSetBit(id + 1)) {
      Ltl formula = factory.byId(id);
      runs.set(id, formula.operator == Operator.RUN);
      if (formula.operator == Operator.RELEASE) {
        // Expanding a release expands these anyway.
        kept.andNot(conjuncts(formula.right()));
      }
    }
    kept.or(runs);
    return List.of(kept, watched.isEmpty() ? runs : watched);
  }

  private List<Move> expand(Ltl formula) {
    List<Move> moves = expansions.get(formula);
    if (moves == null) {
      moves =
          switch (formula.operator) {
            case GUARD -> either(List.of(free.on(formula.value)), List.of());
            case AND, OR -> chain(formula);
            case NEXT -> later(formula.right(), false);
            case UNTIL ->
                either(expand(formula.right()), both(expand(formula.left()), later(formula, true)));
            case RELEASE ->
                both(
                    expand(formula.right()), either(expand(formula.left()), later(formula, false)));
            case RUN -> run(formula, false);
          };
      expansions.put(formula, moves);
    }
    return moves;
  }

  private List<Move> chain(Ltl formula) {
    boolean all = formula.operator == Operator.AND;
    List<Move> moves = all ? List.of(free) : new ArrayList<>();
    for (Ltl operand : formula.operands) {
      if (all) {
        moves = both(moves, expand(operand));
      } else {
        moves.addAll(expand(operand));
      }
    }
    return either(moves, List.of());
  }

  private List<Move> later(Ltl formula, boolean putOff) {
    BitSet next = conjuncts(formula);
    return List.of(new Move(Guards.TRUE, next, putOff ? next : free.putOff(), free.watched()));
  }

  private List<Move> run(Ltl run, boolean watched) {
    List<Move> moves = new ArrayList<>();
    for (Buchi.Edge edge : factory.edges(run)) {
      BitSet next = conjuncts(factory.after(run, edge));
      boolean stillWatched = watched && !edge.missing().isEmpty();
      moves.add(new Move(edge.guard(), next, free.putOff(), stillWatched ? next : free.watched()));
    }
    return moves;
  }

  private List<Move> both(List<Move> lefts, List<Move> rights) {
    List<Move> moves = new ArrayList<>();
    for (Move left : lefts) {
      guards.poll();
      for (Move right : rights) {
        int guard = guards.and(left.guard(), right.guard());
        if (guard != Guards.FALSE) {
          moves.add(
              new Move(
                  guard,
                  union(left.next(), right.next()),
                  union(left.putOff(), right.putOff()),
                  union(left.watched(), right.watched())));
        }
      }
    }
    return either(moves, List.of());
  }

  /** The moves of both lists, each only on the letters where no other owes less. */
  private List<Move> either(List<Move> lefts, List<Move> rights) {
    Map<List<BitSet>, Move> merged = new LinkedHashMap<>();
    for (List<Move> moves : List.of(lefts, rights)) {
      for (Move move : moves) {
        merged.merge(move.debts(), move, (a, b) -> a.on(guards.or(a.guard(), b.guard())));
      }
    }
    List<Move> sorted = new ArrayList<>(merged.values());
    sorted.sort((a, b) -> a.weight() - b.weight());
    List<Move> kept = new ArrayList<>();
    for (Move move : sorted) {
      int guard = move.guard();
      for (Move lighter : kept.subList(0, Math.min(kept.size(), MOST_COMPARED))) {
        if (lighter.owesNoMoreThan(move)) {
          guard = guards.minus(guard, lighter.guard());
        }
      }
      if (guard != Guards.FALSE) {
        kept.add(move.on(guard));
      }
    }
    return kept;
  }

  private static BitSet conjuncts(Ltl formula) {
    BitSet ids = new BitSet();
    for (Ltl conjunct : formula.split(Operator.AND)) {
      ids.set(conjunct.id, !conjunct.is(true));
    }
    return ids;
  }

  private static BitSet union(BitSet left, BitSet right) {
    BitSet union = (BitSet) left.clone();
    union.or(right);
    return union;
  }
}
