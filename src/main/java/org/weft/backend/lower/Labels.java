package org.weft.backend.lower;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.weft.backend.InexpressibleException;
import org.weft.logic.Binder;
import org.weft.logic.Cell;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Graph;
import org.weft.logic.Variable;
import org.weft.logic.evidence.Acceptor;

/** Reads an acceptor as an automaton whose edges test rows, and no longer bits. */
public final class Labels {
  private static final int PAIRS = 1 << 20;

  private final Diagram diagram;
  private final List<Variable> rows;
  private final boolean relation;
  private final Binder at;
  private final Map<List<Integer>, SortedMap<Integer, Integer>> known = new HashMap<>();

  /** Each label once, so that its number stands for it. */
  private final List<Formula> labels = new ArrayList<>(List.of(Formula.TRUE));

  private final Map<List<Object>, Integer> numbers = new HashMap<>();

  private Labels(Acceptor acceptor, List<Variable> rows, boolean relation, Binder at) {
    this.diagram = new Diagram(acceptor);
    this.rows = diagram.ordered(rows);
    this.relation = relation;
    this.at = at;
  }

  /** The automaton, with its labels at the position; in a relation, primes are the second word. */
  public static Graph graph(Acceptor acceptor, List<Variable> rows, boolean relation, Binder at) {
    return new Labels(acceptor, rows, relation, at).graph();
  }

  private Graph graph() {
    List<Graph.Edge> edges = new ArrayList<>();
    for (int state = 0; state < diagram.states(); state++) {
      for (Map.Entry<Integer, Integer> edge : targets(diagram.root(state), 0).entrySet()) {
        edges.add(new Graph.Edge(state, labels.get(edge.getValue()), edge.getKey()));
      }
    }
    return Words.of(diagram.states(), List.of(0), diagram.accepting(), edges);
  }

  /** For each state, the number of the label on the rows from {@code depth} on that leads there. */
  private SortedMap<Integer, Integer> targets(int reference, int depth) {
    if (reference == Diagram.DEAD) {
      return new TreeMap<>();
    } else if (reference < 0 || depth == rows.size()) {
      return new TreeMap<>(Map.of(diagram.target(reference), 0));
    }
    SortedMap<Integer, Integer> targets = known.get(List.of(reference, depth));
    if (targets == null) {
      targets = split(reference, depth);
      known.put(List.of(reference, depth), targets);
    }
    return targets;
  }

  private SortedMap<Integer, Integer> split(int reference, int depth) {
    Variable row = rows.get(depth);
    int size = row.finite().size();
    int width = relation ? size : 1;
    if ((long) size * width > PAIRS) {
      throw new InexpressibleException(row.name() + " has too many values to spell out in pairs");
    }
    // For each target and each label on the further rows, the codes, or pairs of codes, of this
    // row.
    Map<Integer, Map<Integer, BitSet>> cases = new TreeMap<>();
    for (int now = 0; now < size; now++) {
      int half = diagram.assign(reference, row, 0, now);
      for (int next = 0; next < width; next++) {
        int pair = now * width + next;
        targets(relation ? diagram.assign(half, row, 1, next) : half, depth + 1)
            .forEach(
                (target, label) ->
                    cases
                        .computeIfAbsent(target, unused -> new LinkedHashMap<>())
                        .computeIfAbsent(label, unused -> new BitSet())
                        .set(pair));
      }
    }
    SortedMap<Integer, Integer> targets = new TreeMap<>();
    cases.forEach((target, byRest) -> targets.put(target, number(row, byRest)));
    return targets;
  }

  private int number(Variable row, Map<Integer, BitSet> byRest) {
    return numbers.computeIfAbsent(
        List.of(row, byRest),
        unused -> {
          List<Formula> cases = new ArrayList<>();
          byRest.forEach(
              (rest, codes) -> cases.add(Formulas.and(test(row, codes), labels.get(rest))));
          labels.add(Formulas.or(cases));
          return labels.size() - 1;
        });
  }

  private Formula test(Variable row, BitSet codes) {
    Cell cell = new Cell(row, false, at);
    int size = row.finite().size();
    if (!relation) {
      return in(cell, codes);
    }
    Map<BitSet, BitSet> byNext = new LinkedHashMap<>();
    BitSet kept = new BitSet();
    for (int now = 0; now < size; now++) {
      BitSet next = codes.get(now * size, (now + 1) * size);
      if (next.cardinality() == 1 && next.get(now)) {
        kept.set(now);
      } else if (!next.isEmpty()) {
        byNext.computeIfAbsent(next, unused -> new BitSet()).set(now);
      }
    }
    List<Formula> cases = new ArrayList<>();
    cases.add(Formulas.and(in(cell, kept), new Formula.Same(cell, cell.next())));
    byNext.forEach((next, now) -> cases.add(Formulas.and(in(cell, now), in(cell.next(), next))));
    return Formulas.or(cases);
  }

  private static Formula in(Cell cell, BitSet codes) {
    return codes.isEmpty() || codes.cardinality() == cell.variable().finite().size()
        ? Formulas.constant(!codes.isEmpty())
        : new Formula.In(cell, codes.stream().boxed().toList());
  }
}
