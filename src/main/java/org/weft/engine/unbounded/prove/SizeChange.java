package org.weft.engine.unbounded.prove;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.compile.Space;
import org.weft.engine.unbounded.Cells;
import org.weft.engine.unbounded.Terms;
import org.weft.engine.unbounded.Vocabulary;
import org.weft.logic.Sum;

/**
 * Guesses a transitive relation round T⁺ from size-change graphs, after Lee, Jones and Ben-Amram.
 * It serves where values move from one number to another, so that no single term falls at each
 * step.
 */
final class SizeChange {
  private static final int MOST_TERMS = 6;
  private static final int MOST_GRAPHS = 200;

  /** Differences are told apart up to this size. */
  private static final int REACH = 2;

  private static final int ANY = REACH + 1;

  private final Space space;
  private final List<Sum> terms = new ArrayList<>();
  private final Map<Integer, Dfa> arcs = new HashMap<>();

  /**
   * Between two cells, term j afterwards is at most term i before plus entry n·i + j, if not ANY.
   */
  private record Graph(int from, int to, List<Integer> entries) {}

  private SizeChange(Space space, Vocabulary vocabulary, Dfa steps) {
    this.space = space;
    List<Sum> candidates = new ArrayList<>();
    vocabulary.numbers().forEach(number -> candidates.add(Terms.of(number)));
    vocabulary
        .terms()
        .forEach(term -> candidates.addAll(term.summands().size() > 1 ? List.of(term) : List.of()));
    Sum depth = Sum.of(vocabulary.largest().add(BigInteger.ONE));
    for (Sum candidate : candidates) {
      for (Sum term : List.of(candidate, Terms.negated(candidate))) {
        if (terms.size() < MOST_TERMS
            && space.kernel().disjoint(steps, space.compile(Terms.negative(term.plus(depth))))) {
          terms.add(term);
        }
      }
    }
  }

  /** A relation that holds the steps, if every cycle of graphs lowers a term that has a floor. */
  static Optional<Dfa> order(Space space, Vocabulary vocabulary, Cells cells, Dfa steps) {
    return new SizeChange(space, vocabulary, steps)
        .order(vocabulary.byStep(space, steps), cells, space.sources(steps));
  }

  private Optional<Dfa> order(List<Dfa> pieces, Cells cells, Dfa sources) {
    Kernel kernel = space.kernel();
    Set<Graph> known = new LinkedHashSet<>();
    for (Dfa piece : pieces) {
      for (int from : cells.meeting(space, piece)) {
        Dfa leaving = kernel.and(cells.cells().get(from), piece);
        for (int to : cells.meeting(space, space.targets(leaving))) {
          known.add(graph(from, to, kernel.and(leaving, space.move(cells.cells().get(to), 1))));
        }
      }
    }
    List<Graph> graphs = new ArrayList<>(known);
    for (int k = 0; k < graphs.size(); k++) {
      Graph graph = graphs.get(k);
      if (graphs.size() > MOST_GRAPHS || isEndless(graph)) {
        return Optional.empty();
      }
      for (Graph other : List.copyOf(graphs.subList(0, k + 1))) {
        join(graph, other).filter(known::add).ifPresent(graphs::add);
        join(other, graph).filter(known::add).ifPresent(graphs::add);
      }
    }
    List<Dfa> relations = new ArrayList<>();
    for (Graph graph : graphs) {
      Dfa from = kernel.and(sources, cells.cells().get(graph.from()));
      Dfa pairs = space.between(from, Dfa.EVERYTHING, cells.cells().get(graph.to()));
      for (int entry = 0; entry < graph.entries().size(); entry++) {
        pairs = kernel.and(pairs, arc(entry, graph.entries().get(entry)));
      }
      relations.add(pairs);
    }
    return Optional.of(space.union(relations));
  }

  private Dfa arc(int entry, int most) {
    Sum rise = Terms.next(terms.get(entry % terms.size())).minus(terms.get(entry / terms.size()));
    return most == ANY
        ? Dfa.EVERYTHING
        : arcs.computeIfAbsent(
            2 * ANY * entry + most,
            unused ->
                space.compile(Terms.notPositive(rise.minus(Sum.of(BigInteger.valueOf(most))))));
  }

  private Graph graph(int from, int to, Dfa steps) {
    List<Integer> entries = new ArrayList<>();
    while (entries.size() < terms.size() * terms.size()) {
      int most = ANY;
      while (most > -REACH && space.kernel().subset(steps, arc(entries.size(), most - 1))) {
        most--;
      }
      entries.add(most);
    }
    return new Graph(from, to, entries);
  }

  private Optional<Graph> join(Graph first, Graph second) {
    int n = terms.size();
    List<Integer> entries = new ArrayList<>();
    for (int entry = 0; entry < n * n; entry++) {
      int most = ANY;
      for (int middle = 0; middle < n; middle++) {
        int before = first.entries().get(entry / n * n + middle);
        int after = second.entries().get(middle * n + entry % n);
        most = before == ANY || after == ANY ? most : Math.min(most, before + after);
      }
      entries.add(Math.max(most, -REACH));
    }
    return first.to() == second.from()
        ? Optional.of(new Graph(first.from(), second.to(), entries))
        : Optional.empty();
  }

  /** Whether the graph is its own square, and lowers no term. */
  private boolean isEndless(Graph graph) {
    boolean endless = join(graph, graph).equals(Optional.of(graph));
    for (int term = 0; term < terms.size(); term++) {
      endless &= graph.entries().get(term * terms.size() + term) >= 0;
    }
    return endless;
  }
}
