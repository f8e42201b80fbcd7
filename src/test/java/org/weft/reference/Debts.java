package org.weft.reference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.weft.logic.Graph;

/**
 * What a term still asks of an execution, step by step: an alternating automaton, made
 * nondeterministic by a breakpoint. That a Büchi automaton rejects is shown by Kupferman and
 * Vardi's ranks: they never rise, only even ones visit accepting states, and every run ends in an
 * odd one.
 */
final class Debts {
  /** A term must have this value; inside a Büchi automaton, from a state and with a rank. */
  record Debt(Term term, boolean value, int state, int rank) {
    Debt(Term term, boolean value) {
      this(term, value, -1, 0);
    }
  }

  /** All debts, and those that have been put off ever since the last breakpoint. */
  record Owed(Set<Debt> all, Set<Debt> overdue) {
    static final Owed NOTHING = new Owed(Set.of(), Set.of());

    boolean within(Owed other) {
      return other.all.containsAll(all) && other.overdue.containsAll(overdue);
    }
  }

  private static final List<Owed> MET = List.of(Owed.NOTHING);

  private final Cells cells;
  private final int[] now;
  private final int[] next;
  private final Effort effort;
  private final Map<Debt, List<Owed>> known = new HashMap<>();

  /** For one step; if {@code next} is open, only what is sure counts as met. */
  Debts(Cells cells, int[] now, int[] next, Effort effort) {
    this.cells = cells;
    this.now = now;
    this.next = next;
    this.effort = effort;
  }

  /** The least ways to be in debt after the step. */
  List<Owed> after(Owed owed) {
    List<Owed> ways = MET;
    for (Debt debt : owed.all()) {
      ways = both(ways, pay(debt, owed.overdue().isEmpty() || owed.overdue().contains(debt)));
    }
    return ways;
  }

  private List<Owed> pay(Term term, boolean value) {
    Debt debt = new Debt(term, value);
    if (!known.containsKey(debt)) {
      known.put(debt, pay(debt, false));
    }
    return known.get(debt);
  }

  private List<Owed> pay(Debt debt, boolean watched) {
    Term term = debt.term();
    boolean value = debt.value();
    if (!term.temporal) {
      return cells.rest(term, now, next) == Term.constant(value) ? MET : List.of();
    }
    return switch (term.op) {
      case NOT -> pay(term.first(), !value);
      case AND, OR ->
          join(
              (term.op == Term.Op.AND) == value,
              term.operands.stream().map(part -> pay(part, value)).toList());
      case NEXT -> later(new Debt(term.first(), value), false);
      case UNTIL -> {
        List<Owed> again = later(debt, watched && value);
        List<Owed> waiting = join(value, List.of(pay(term.first(), value), again));
        yield join(!value, List.of(pay(term.operands.get(1), value), waiting));
      }
      default -> run(debt, watched);
    };
  }

  private List<Owed> run(Debt debt, boolean watched) {
    Term term = debt.term();
    Graph graph = term.graph;
    boolean value = debt.value();
    List<Integer> sources = debt.state() < 0 ? graph.starts() : List.of(debt.state());
    int rank =
        debt.state() < 0 ? 2 * (graph.states().size() - graph.accepting().size()) : debt.rank();
    List<List<Owed>> edges = new ArrayList<>();
    for (int k = 0; k < graph.edges().size(); k++) {
      int to = graph.edges().get(k).to();
      if (sources.contains(graph.edges().get(k).from())) {
        boolean accepting = graph.accepting().contains(to);
        List<Owed> onward =
            value
                ? later(new Debt(term, true, to, 0), watched && !accepting)
                : ranked(new Debt(term, false, to, rank), accepting, watched);
        edges.add(join(value, List.of(pay(term.operands.get(k), value), onward)));
      }
    }
    return join(!value, edges);
  }

  /** A rank need never drop by more than one at a time. */
  private List<Owed> ranked(Debt same, boolean accepting, boolean watched) {
    Debt lower = new Debt(same.term(), false, same.state(), same.rank() - 1);
    if (same.rank() % 2 == 1) {
      return later(accepting ? lower : same, false);
    }
    List<Owed> staying = later(same, watched);
    return accepting || same.rank() == 0
        ? staying
        : join(false, List.of(staying, later(lower, false)));
  }

  private static List<Owed> later(Debt debt, boolean overdue) {
    return List.of(new Owed(Set.of(debt), overdue ? Set.of(debt) : Set.of()));
  }

  private List<Owed> join(boolean all, List<List<Owed>> parts) {
    List<Owed> ways = all ? MET : new ArrayList<>();
    for (List<Owed> part : parts) {
      if (all) {
        ways = both(ways, part);
      } else {
        for (Owed way : part) {
          addLeast(ways, way);
        }
      }
    }
    return ways;
  }

  private List<Owed> both(List<Owed> lefts, List<Owed> rights) {
    List<Owed> ways = new ArrayList<>();
    for (Owed left : lefts) {
      for (Owed right : rights) {
        addLeast(
            ways, new Owed(union(left.all(), right.all()), union(left.overdue(), right.overdue())));
      }
    }
    return ways;
  }

  private void addLeast(List<Owed> ways, Owed way) {
    for (Owed other : ways) {
      effort.spend();
      if (other.within(way)) {
        return;
      }
    }
    ways.removeIf(way::within);
    ways.add(way);
  }

  private static Set<Debt> union(Set<Debt> left, Set<Debt> right) {
    if (left.isEmpty() || right.isEmpty()) {
      return left.isEmpty() ? right : left;
    }
    Set<Debt> union = new LinkedHashSet<>(left);
    union.addAll(right);
    return union;
  }
}
