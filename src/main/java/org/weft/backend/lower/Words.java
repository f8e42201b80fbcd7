package org.weft.backend.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.weft.backend.InexpressibleException;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Graph;
import org.weft.logic.Regex;

/** Turns regular expressions over finite words into automata that keep the user's labels. */
public final class Words {
  /** A complement may have this many edges; it does not know which labels exclude each other. */
  private static final int COMPLEMENT_EDGES = 1 << 16;

  private Words() {}

  public static Graph graph(Regex regex) {
    if (regex instanceof Regex.Letter r) {
      return of(2, List.of(0), List.of(1), List.of(new Graph.Edge(0, r.label(), 1)));
    } else if (regex instanceof Regex.Concat r) {
      return fold(r.parts(), emptyStretch(), Words::concat);
    } else if (regex instanceof Regex.Union r) {
      return fold(r.choices(), nothing(), Words::union);
    } else if (regex instanceof Regex.Intersection r) {
      return fold(r.operands(), complement(nothing()), Words::product);
    } else if (regex instanceof Regex.Complement r) {
      return complement(graph(r.operand()));
    } else if (regex instanceof Regex.Star r) {
      return union(emptyStretch(), plus(graph(r.operand())));
    } else if (regex instanceof Regex.Plus r) {
      return plus(graph(r.operand()));
    }
    return regex instanceof Regex.Automaton r ? r.graph() : nothing();
  }

  /** The automaton without the states that no accepted word passes, numbered afresh. */
  public static Graph of(
      int count, List<Integer> starts, List<Integer> accepting, Collection<Graph.Edge> edges) {
    List<Graph.Edge> real =
        edges.stream().filter(edge -> !Formulas.isConstant(edge.label(), false)).toList();
    BitSet useful = spread(count, starts, real, true);
    useful.and(spread(count, accepting, real, false));
    int[] number = new int[count];
    List<String> states = new ArrayList<>();
    for (int state : useful.stream().toArray()) {
      number[state] = states.size();
      states.add(Integer.toString(states.size()));
    }
    UnaryOperator<List<Integer>> kept =
        some -> some.stream().filter(useful::get).map(s -> number[s]).distinct().sorted().toList();
    List<Graph.Edge> renumbered =
        real.stream()
            .filter(edge -> useful.get(edge.from()) && useful.get(edge.to()))
            .map(edge -> new Graph.Edge(number[edge.from()], edge.label(), number[edge.to()]))
            .toList();
    return new Graph("word", states, kept.apply(starts), kept.apply(accepting), renumbered);
  }

  private static BitSet spread(
      int count, List<Integer> from, List<Graph.Edge> edges, boolean forwards) {
    List<List<Integer>> neighbours =
        Stream.<List<Integer>>generate(ArrayList::new).limit(count).toList();
    for (Graph.Edge edge : edges) {
      neighbours.get(forwards ? edge.from() : edge.to()).add(forwards ? edge.to() : edge.from());
    }
    BitSet seen = new BitSet();
    Deque<Integer> open = new ArrayDeque<>(from);
    while (!open.isEmpty()) {
      int state = open.remove();
      if (!seen.get(state)) {
        seen.set(state);
        open.addAll(neighbours.get(state));
      }
    }
    return seen;
  }

  private static Graph nothing() {
    return of(0, List.of(), List.of(), List.of());
  }

  private static Graph emptyStretch() {
    return of(1, List.of(0), List.of(0), List.of());
  }

  /** Halves the list, so that a long chain is not copied once for each of its parts. */
  private static Graph fold(List<Regex> parts, Graph neutral, BinaryOperator<Graph> join) {
    if (parts.size() <= 1) {
      return parts.isEmpty() ? neutral : graph(parts.get(0));
    }
    int half = parts.size() / 2;
    return join.apply(
        fold(parts.subList(0, half), neutral, join),
        fold(parts.subList(half, parts.size()), neutral, join));
  }

  private static Graph union(Graph left, Graph right) {
    int offset = left.states().size();
    return of(
        offset + right.states().size(),
        beside(left.starts(), right.starts(), offset),
        beside(left.accepting(), right.accepting(), offset),
        edgesBeside(left, right));
  }

  private static Graph concat(Graph left, Graph right) {
    int offset = left.states().size();
    boolean skippable = !Collections.disjoint(left.starts(), left.accepting());
    Set<Graph.Edge> edges = edgesBeside(left, right);
    edges.addAll(handOver(left, beside(List.of(), right.starts(), offset)));
    return of(
        offset + right.states().size(),
        beside(left.starts(), skippable ? right.starts() : List.of(), offset),
        beside(List.of(), right.accepting(), offset),
        edges);
  }

  private static Graph plus(Graph graph) {
    Set<Graph.Edge> edges = new LinkedHashSet<>(graph.edges());
    edges.addAll(handOver(graph, graph.starts()));
    return of(graph.states().size(), graph.starts(), graph.accepting(), edges);
  }

  /** For each edge that ends a word, a copy to each of the targets. */
  private static List<Graph.Edge> handOver(Graph graph, List<Integer> targets) {
    List<Graph.Edge> edges = new ArrayList<>();
    for (Graph.Edge edge : graph.edges()) {
      if (graph.accepting().contains(edge.to())) {
        targets.forEach(target -> edges.add(new Graph.Edge(edge.from(), edge.label(), target)));
      }
    }
    return edges;
  }

  private static List<Integer> beside(List<Integer> left, List<Integer> right, int offset) {
    return Stream.concat(left.stream(), right.stream().map(state -> state + offset)).toList();
  }

  private static Set<Graph.Edge> edgesBeside(Graph left, Graph right) {
    int offset = left.states().size();
    Set<Graph.Edge> edges = new LinkedHashSet<>(left.edges());
    for (Graph.Edge edge : right.edges()) {
      edges.add(new Graph.Edge(edge.from() + offset, edge.label(), edge.to() + offset));
    }
    return edges;
  }

  private static Graph product(Graph left, Graph right) {
    int width = right.states().size();
    if ((long) left.states().size() * width > COMPLEMENT_EDGES
        || (long) left.edges().size() * right.edges().size() > 16L * COMPLEMENT_EDGES) {
      throw new InexpressibleException("an intersection of words is too large to spell out");
    }
    BinaryOperator<List<Integer>> pairs =
        (ones, others) ->
            ones.stream().flatMap(p -> others.stream().map(q -> p * width + q)).toList();
    List<Graph.Edge> edges = new ArrayList<>();
    for (Graph.Edge one : left.edges()) {
      for (Graph.Edge other : right.edges()) {
        Formula both = Formulas.and(one.label(), other.label());
        edges.add(
            new Graph.Edge(one.from() * width + other.from(), both, one.to() * width + other.to()));
      }
    }
    return of(
        left.states().size() * width,
        pairs.apply(left.starts(), right.starts()),
        pairs.apply(left.accepting(), right.accepting()),
        edges);
  }

  private static Graph complement(Graph graph) {
    List<Set<Integer>> subsets = new ArrayList<>(List.of(Set.copyOf(graph.starts())));
    Map<Set<Integer>, Integer> numbers = new HashMap<>(Map.of(subsets.get(0), 0));
    List<Graph.Edge> edges = new ArrayList<>();
    List<Integer> accepting = new ArrayList<>();
    for (int from = 0; from < subsets.size(); from++) {
      if (Collections.disjoint(subsets.get(from), graph.accepting())) {
        accepting.add(from);
      }
      for (Outcome outcome : outcomes(graph, subsets.get(from), COMPLEMENT_EDGES - edges.size())) {
        int to = numbers.computeIfAbsent(outcome.targets(), unused -> subsets.size());
        if (to == subsets.size()) {
          subsets.add(outcome.targets());
        }
        edges.add(new Graph.Edge(from, outcome.label(), to));
      }
    }
    return of(subsets.size(), List.of(0), accepting, edges);
  }

  private record Outcome(Formula label, Set<Integer> targets) {}

  /** One outcome for each way in which the labels that leave the states can be true or false. */
  private static List<Outcome> outcomes(Graph graph, Set<Integer> states, int most) {
    Map<Integer, Set<Formula>> labels = new TreeMap<>();
    for (Graph.Edge edge : graph.edges()) {
      if (states.contains(edge.from())) {
        labels.computeIfAbsent(edge.to(), unused -> new LinkedHashSet<>()).add(edge.label());
      }
    }
    Map<Formula, Set<Integer>> targets = new LinkedHashMap<>();
    labels.forEach(
        (to, any) ->
            targets
                .computeIfAbsent(Formulas.or(List.copyOf(any)), unused -> new HashSet<>())
                .add(to));
    List<Outcome> outcomes = List.of(new Outcome(Formula.TRUE, Set.of()));
    for (Map.Entry<Formula, Set<Integer>> test : targets.entrySet()) {
      List<Outcome> finer = new ArrayList<>();
      for (Outcome outcome : outcomes) {
        Set<Integer> more = new HashSet<>(outcome.targets());
        more.addAll(test.getValue());
        Formula fails = Formulas.not(test.getKey());
        finer.add(new Outcome(Formulas.and(outcome.label(), test.getKey()), more));
        finer.add(new Outcome(Formulas.and(outcome.label(), fails), outcome.targets()));
      }
      finer.removeIf(outcome -> Formulas.isConstant(outcome.label(), false));
      if (finer.size() > most) {
        throw new InexpressibleException("a complement of words is too large to spell out");
      }
      outcomes = finer;
    }
    return outcomes;
  }
}
