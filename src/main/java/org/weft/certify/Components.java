package org.weft.certify;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** The strongly connected components of a graph. No edge leads to a higher number. */
final class Components {
  private final int[][] edges;
  private final int[] component;
  private final BitSet cyclic = new BitSet();
  private final int[] byComponent;
  private int count;

  /** The edges are the successors of each vertex; negative entries are left out. */
  Components(int[][] edges) {
    this.edges = edges;
    this.component = new int[edges.length];
    this.byComponent = new int[edges.length];
    search();
    for (int vertex = 0; vertex < edges.length; vertex++) {
      for (int target : edges[vertex]) {
        if (target >= 0 && component[target] == component[vertex]) {
          cyclic.set(component[vertex]);
        }
      }
    }
  }

  int count() {
    return count;
  }

  int of(int vertex) {
    return component[vertex];
  }

  boolean onCycle(int vertex) {
    return cyclic.get(component[vertex]);
  }

  /** The vertices, by ascending component. */
  int[] vertices() {
    return byComponent;
  }

  /** The components in which some cycle passes a marked vertex. */
  BitSet meeting(IntPredicate marked) {
    BitSet meeting = new BitSet();
    for (int vertex = 0; vertex < edges.length; vertex++) {
      if (onCycle(vertex) && marked.test(vertex)) {
        meeting.set(component[vertex]);
      }
    }
    return meeting;
  }

  /** The components in which some cycle passes no marked vertex. */
  BitSet avoiding(IntPredicate marked) {
    int[][] rest = new int[edges.length][];
    Arrays.setAll(rest, vertex -> marked.test(vertex) ? new int[0] : edges[vertex]);
    return meeting(new Components(rest)::onCycle);
  }

  /** Tarjan's search, with its own stack because paths can be as long as the graph. */
  private void search() {
    int size = edges.length;
    int[] low = new int[size];
    int[] entered = new int[size];
    int[] tried = new int[size];
    int[] path = new int[size];
    int[] open = new int[size];
    int time = 0;
    int opened = 0;
    int closed = 0;
    for (int root = 0; root < size; root++) {
      path[0] = root;
      for (int depth = entered[root] == 0 ? 0 : -1; depth >= 0; ) {
        int vertex = path[depth];
        if (entered[vertex] == 0) {
          entered[vertex] = ++time;
          low[vertex] = time;
          open[opened++] = vertex;
        }
        if (tried[vertex] < edges[vertex].length) {
          int target = edges[vertex][tried[vertex]];
          if (target >= 0 && entered[target] == 0) {
            path[++depth] = target;
          } else {
            low[vertex] = target < 0 ? low[vertex] : Math.min(low[vertex], low[target]);
            tried[vertex]++;
          }
          continue;
        }
        if (low[vertex] == entered[vertex]) {
          int member;
          do {
            member = open[--opened];
            component[member] = count;
            low[member] = Integer.MAX_VALUE;
            byComponent[closed++] = member;
          } while (member != vertex);
          count++;
        }
        depth--;
      }
    }
  }
}
