package org.weft.automata;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * The strongly connected components of a graph, by Tarjan's method without recursion. They are
 * numbered so that no edge leads to a higher number.
 */
public final class Components {
  /** A directed graph on the vertices from 0. */
  public interface Edges {
    /** The successor with this index, or -1 past the last. */
    int successor(int vertex, int index);
  }

  private final int[] component;
  private final int[] order;
  private final BitSet cyclic = new BitSet();
  private int count;

  public Components(int vertices, Edges edges) {
    component = new int[vertices];
    order = new int[vertices];
    int[] reach = new int[vertices];
    int[] tried = new int[vertices];
    int[] found = new int[vertices];
    Arrays.fill(component, -1);
    Ints path = new Ints();
    Ints open = new Ints();
    BitSet looping = new BitSet();
    int time = 0;
    int closed = 0;
    for (int first = 0; first < vertices; first++) {
      if (found[first] == 0) {
        path.add(first);
      }
      while (path.size() > 0) {
        int vertex = path.get(path.size() - 1);
        if (found[vertex] == 0) {
          found[vertex] = ++time;
          reach[vertex] = time;
          open.add(vertex);
        }
        int next = edges.successor(vertex, tried[vertex]);
        if (next >= 0 && found[next] == 0) {
          path.add(next);
        } else if (next >= 0) {
          tried[vertex]++;
          if (component[next] < 0) {
            reach[vertex] = Math.min(reach[vertex], reach[next]);
            looping.set(vertex);
          }
        } else if (reach[path.pop()] == found[vertex]) {
          cyclic.set(count, looping.get(vertex));
          while (component[vertex] < 0) {
            order[closed] = open.pop();
            component[order[closed++]] = count;
          }
          count++;
        }
      }
    }
  }

  /**
   * The graph whose vertices are an automaton's states and, after them, its nodes. The states in
   * {@code cut} have no edges.
   */
  public static Edges graphOf(Dfa automaton, IntPredicate cut) {
    int states = automaton.states();
    return (vertex, index) -> {
      int reference;
      if (vertex < states) {
        if (index > 0 || cut.test(vertex)) {
          return -1;
        }
        reference = automaton.root(vertex);
      } else if (index > 1) {
        return -1;
      } else {
        reference = automaton.cells[3 * (vertex - states) + 1 + index];
      }
      return reference < 0 ? ~reference : states + reference;
    };
  }

  /** The components of {@link #graphOf the graph} of an automaton. */
  public static Components of(Dfa automaton, IntPredicate cut) {
    return new Components(automaton.states() + automaton.nodes(), graphOf(automaton, cut));
  }

  public int count() {
    return count;
  }

  public int of(int vertex) {
    return component[vertex];
  }

  /** Whether a cycle goes through the vertex. */
  public boolean onCycle(int vertex) {
    return cyclic.get(component[vertex]);
  }

  /** The vertex with this rank when they are sorted by component. */
  int inOrder(int rank) {
    return order[rank];
  }
}
