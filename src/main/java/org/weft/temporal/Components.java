package org.weft.temporal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;

/** The strongly connected components of an automaton, as far as some of its edges go (Tarjan). */
public final class Components {
  private final Buchi automaton;
  private final Predicate<Buchi.Edge> usable;
  private final int[] component;
  private final int[] visited;
  private final Deque<Integer> stack = new ArrayDeque<>();
  private final BitSet accepting = new BitSet();
  private final BitSet productive = new BitSet();
  private int visits;
  private int count;

  public Components(Buchi automaton, Predicate<Buchi.Edge> usable) {
    this.automaton = automaton;
    this.usable = usable;
    component = new int[automaton.size()];
    visited = new int[automaton.size()];
    for (int state = 0; state < automaton.size(); state++) {
      if (visited[state] == 0) {
        visit(state);
      }
    }
  }

  /** Whether a usable edge lies on a cycle. */
  public boolean onCycle(int from, Buchi.Edge edge) {
    return component[from] == component[edge.to()];
  }

  /** Whether the state lies on an accepting cycle. */
  boolean accepts(int state) {
    return accepting.get(component[state]);
  }

  boolean reachesAcceptance(int state) {
    return productive.get(component[state]);
  }

  boolean anyAccepts() {
    return !accepting.isEmpty();
  }

  private int visit(int state) {
    visited[state] = ++visits;
    int lowest = visited[state];
    stack.push(state);
    for (Buchi.Edge edge : automaton.edges(state)) {
      if (usable.test(edge) && component[edge.to()] == 0) {
        lowest = Math.min(lowest, visited[edge.to()] == 0 ? visit(edge.to()) : visited[edge.to()]);
      }
    }
    if (lowest == visited[state]) {
      close(state);
    }
    return lowest;
  }

  private void close(int root) {
    count++;
    List<Integer> members = new ArrayList<>();
    while (component[root] == 0) {
      int member = stack.pop();
      component[member] = count;
      members.add(member);
    }
    BitSet alwaysMissing = null;
    for (int member : members) {
      for (Buchi.Edge edge : automaton.edges(member)) {
        if (!usable.test(edge)) {
          continue;
        }
        if (!onCycle(member, edge)) {
          productive.set(count, productive.get(count) || reachesAcceptance(edge.to()));
        } else if (alwaysMissing == null) {
          alwaysMissing = (BitSet) edge.missing().clone();
        } else {
          alwaysMissing.and(edge.missing());
        }
      }
    }
    if (alwaysMissing != null && alwaysMissing.isEmpty()) {
      accepting.set(count);
      productive.set(count);
    }
  }
}
