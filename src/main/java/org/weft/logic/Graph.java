package org.weft.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A nondeterministic automaton whose edges carry formulas. It reads time in {@link Formula.Accepts}
 * and positions in {@link Regex.Automaton}. States are indices into the names.
 */
public record Graph(
    String name,
    List<String> states,
    List<Integer> starts,
    List<Integer> accepting,
    List<Edge> edges) {
  /** An edge, which can be taken where its label holds. */
  public record Edge(int from, Formula label, int to) {}

  public Graph {
    states = List.copyOf(states);
    starts = List.copyOf(starts);
    accepting = List.copyOf(accepting);
    edges = List.copyOf(edges);
  }

  public Graph mapLabels(UnaryOperator<Formula> replace) {
    List<Edge> mapped = new ArrayList<>();
    for (Edge edge : edges) {
      mapped.add(new Edge(edge.from(), replace.apply(edge.label()), edge.to()));
    }
    return new Graph(name, states, starts, accepting, mapped);
  }

  public List<Formula> labels() {
    List<Formula> labels = new ArrayList<>();
    for (Edge edge : edges) {
      labels.add(edge.label());
    }
    return labels;
  }
}
