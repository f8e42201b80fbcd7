package org.weft.reference;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.weft.logic.Graph;

/**
 * An execution whose last configuration leads back to the one numbered {@code loop}. With a
 * negative {@code loop} it is only a beginning, which anything may follow.
 */
record Lasso(List<int[]> states, int loop) {
  /** Fixes nothing. */
  static final Lasso ANY = new Lasso(List.of(), -1);

  /** The time after this one; once past a beginning, time stands still. */
  int after(int time) {
    return time + 1 == states.size() && loop >= 0 ? loop : Math.min(time + 1, states.size());
  }

  /** The slots that are fixed at this time. */
  int[] at(int time) {
    return time < states.size() ? states.get(time) : new int[0];
  }

  /** Evaluates a term at the start, by the definition of each operator. */
  boolean satisfies(Cells cells, Term term) {
    return truth(cells, term, new IdentityHashMap<>()).get(0);
  }

  private BitSet truth(Cells cells, Term term, Map<Term, BitSet> known) {
    if (known.containsKey(term)) {
      return known.get(term);
    }
    List<BitSet> operands = new ArrayList<>();
    if (term.temporal) {
      term.operands.forEach(operand -> operands.add(truth(cells, operand, known)));
    }
    BitSet truth = new BitSet();
    for (int time = 0; time < states.size(); time++) {
      truth.set(
          time,
          term.temporal
              ? holds(term, operands, time)
              : cells.holds(term, at(time), at(after(time))));
    }
    known.put(term, truth);
    return truth;
  }

  private boolean holds(Term term, List<BitSet> operands, int time) {
    return switch (term.op) {
      case NOT -> !operands.get(0).get(time);
      case AND -> operands.stream().allMatch(operand -> operand.get(time));
      case OR -> operands.stream().anyMatch(operand -> operand.get(time));
      case NEXT -> operands.get(0).get(after(time));
      case UNTIL -> until(operands.get(0), operands.get(1), time);
      default -> accepts(term.graph, operands, time);
    };
  }

  private boolean until(BitSet left, BitSet right, int from) {
    int time = from;
    for (int k = 0; k < states.size() && left.get(time) && !right.get(time); k++) {
      time = after(time);
    }
    return right.get(time);
  }

  private boolean accepts(Graph graph, List<BitSet> labels, int time) {
    BitSet pair = BitSet.valueOf(new long[] {1});
    return new Arena<List<Integer>>(
            graph.starts().stream().map(start -> List.of(start, time)).toList(),
            node -> {
              List<Arena.Edge<List<Integer>>> edges = new ArrayList<>();
              BitSet grants = graph.accepting().contains(node.get(0)) ? pair : new BitSet();
              for (int k = 0; k < labels.size(); k++) {
                Graph.Edge edge = graph.edges().get(k);
                if (edge.from() == node.get(0) && labels.get(k).get(node.get(1))) {
                  edges.add(new Arena.Edge<>(List.of(edge.to(), after(node.get(1))), pair, grants));
                }
              }
              return edges;
            })
        .hasFairCycle();
  }
}
