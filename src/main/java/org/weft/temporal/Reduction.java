package org.weft.temporal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.weft.temporal.Buchi.Edge;

/**
 * Makes an automaton smaller and keeps its language. An empty one ends as a state without edges.
 */
final class Reduction {
  /** Simulation compares all pairs of edges, so larger automata go without. */
  private static final int MOST_EDGES = 3000;

  private final Guards guards;

  Reduction(Guards guards) {
    this.guards = guards;
  }

  Buchi reduce(Buchi automaton) {
    Buchi current = tidy(automaton);
    while (edges(current) <= MOST_EDGES) {
      Buchi next = tidy(bySimulation(current));
      if (next.size() == current.size() && edges(next) >= edges(current)) {
        return next;
      }
      current = next;
    }
    return current;
  }

  private static int edges(Buchi automaton) {
    int edges = 0;
    for (int state = 0; state < automaton.size(); state++) {
      edges += automaton.edges(state).size();
    }
    return edges;
  }

  private Buchi tidy(Buchi automaton) {
    return withFewerMarks(trimmed(automaton));
  }

  /**
   * Drops the states that accept nothing. In a component that cannot accept, edges miss every mark;
   * elsewhere an edge misses a mark only if it lies on a cycle that misses it.
   */
  private Buchi trimmed(Buchi automaton) {
    Components all = new Components(automaton, edge -> true);
    List<Components> missing = new ArrayList<>();
    for (int mark = 0; mark < automaton.marks(); mark++) {
      int wanted = mark;
      guards.poll();
      missing.add(new Components(automaton, edge -> edge.missing().get(wanted)));
    }
    return Buchi.explore(
        guards,
        0,
        (state, sink) -> {
          for (Edge edge : automaton.edges(state)) {
            boolean rejecting = all.onCycle(state, edge) && !all.accepts(state);
            BitSet missed = new BitSet();
            for (int mark = 0; mark < automaton.marks(); mark++) {
              boolean needed = edge.missing().get(mark) && missing.get(mark).onCycle(state, edge);
              missed.set(mark, rejecting || needed);
            }
            if (all.reachesAcceptance(edge.to())) {
              sink.edge(edge.guard(), missed, edge.to());
            }
          }
        });
  }

  /** Drops each mark that is missed only where another one is missed too. */
  private Buchi withFewerMarks(Buchi automaton) {
    List<BitSet> missedBy = new ArrayList<>();
    for (int mark = 0; mark < automaton.marks(); mark++) {
      BitSet edges = new BitSet();
      int number = 0;
      for (int state = 0; state < automaton.size(); state++) {
        for (Edge edge : automaton.edges(state)) {
          edges.set(number++, edge.missing().get(mark));
        }
      }
      missedBy.add(edges);
    }
    List<Integer> kept = new ArrayList<>();
    for (int mark = 0; mark < missedBy.size(); mark++) {
      boolean needless = missedBy.get(mark).isEmpty();
      for (int other = 0; other < missedBy.size() && !needless; other++) {
        needless = other != mark && Buchi.isSubset(missedBy.get(mark), missedBy.get(other));
      }
      if (needless) {
        missedBy.get(mark).clear();
      } else {
        kept.add(mark);
      }
    }
    return Buchi.explore(
        guards,
        0,
        (state, sink) -> {
          for (Edge edge : automaton.edges(state)) {
            BitSet missed = new BitSet();
            for (int k = 0; k < kept.size(); k++) {
              missed.set(k, edge.missing().get(kept.get(k)));
            }
            sink.edge(edge.guard(), missed, edge.to());
          }
        });
  }

  /** Merges states that simulate each other, and takes an edge only where no better one leaves. */
  private Buchi bySimulation(Buchi automaton) {
    List<BitSet> above = simulation(automaton);
    int[] chosen = new int[automaton.size()];
    for (int state = 0; state < chosen.length; state++) {
      while (!(above.get(state).get(chosen[state]) && above.get(chosen[state]).get(state))) {
        chosen[state]++;
      }
    }
    return Buchi.explore(
        guards,
        0,
        (state, sink) -> {
          for (Edge edge : automaton.edges(state)) {
            int guard = edge.guard();
            for (Edge other : automaton.edges(state)) {
              if (matches(other, edge, above) && !matches(edge, other, above)) {
                guard = guards.minus(guard, other.guard());
              }
            }
            sink.edge(guard, edge.missing(), chosen[edge.to()]);
          }
        });
  }

  /** For each state, those that simulate it directly: edge by edge, with at least its marks. */
  private List<BitSet> simulation(Buchi automaton) {
    List<BitSet> above = new ArrayList<>();
    for (int state = 0; state < automaton.size(); state++) {
      above.add(new BitSet());
      above.get(state).set(0, automaton.size());
    }
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int state = automaton.size() - 1; state >= 0; state--) {
        guards.poll();
        BitSet others = above.get(state);
        for (int other = others.nextSetBit(0); other >= 0; other = others.nextSetBit(other + 1)) {
          if (other != state && !answers(automaton.edges(other), automaton.edges(state), above)) {
            others.clear(other);
            changed = true;
          }
        }
      }
    }
    return above;
  }

  private boolean answers(List<Edge> answers, List<Edge> challenges, List<BitSet> above) {
    for (Edge challenge : challenges) {
      int open = challenge.guard();
      for (Edge answer : answers) {
        if (matches(answer, challenge, above)) {
          open = guards.minus(open, answer.guard());
        }
      }
      if (open != Guards.FALSE) {
        return false;
      }
    }
    return true;
  }

  private static boolean matches(Edge answer, Edge challenge, List<BitSet> above) {
    return above.get(challenge.to()).get(answer.to())
        && Buchi.isSubset(answer.missing(), challenge.missing());
  }
}
