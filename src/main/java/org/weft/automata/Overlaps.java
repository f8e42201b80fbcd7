package org.weft.automata;

import java.util.BitSet;

/** Which states of one automaton on finite words share an accepted word with which of another. */
public final class Overlaps {
  private final Dfa left;
  private final Dfa right;
  private final PairMap vertices;
  private final Ints lefts = new Ints();
  private final Ints rights = new Ints();
  // The edges into each vertex of the product, as linked lists that end in -1.
  private final Ints heads = new Ints();
  private final Ints sources = new Ints();
  private final Ints links = new Ints();
  private final BitSet shared = new BitSet();

  /** Costs the product from every pair of states. */
  public Overlaps(Dfa left, Dfa right, Budget budget) {
    this.left = left;
    this.right = right;
    vertices = new PairMap(budget);
    for (int p = 0; p < left.states(); p++) {
      for (int q = 0; q < right.states(); q++) {
        vertex(~p, ~q);
      }
    }
    Ints queue = new Ints();
    for (int vertex = 0; vertex < lefts.size(); vertex++) {
      int a = lefts.get(vertex);
      int b = rights.get(vertex);
      if (a < 0 && b < 0) {
        edge(vertex, left.root(~a), right.root(~b));
        if (left.accepting(~a) && right.accepting(~b)) {
          queue.add(vertex);
          shared.set(vertex);
        }
      } else {
        int top = Math.min(left.track(a), right.track(b));
        boolean inLeft = left.track(a) == top;
        boolean inRight = right.track(b) == top;
        edge(vertex, inLeft ? left.low(a) : a, inRight ? right.low(b) : b);
        edge(vertex, inLeft ? left.high(a) : a, inRight ? right.high(b) : b);
      }
    }
    while (queue.size() > 0) {
      for (int edge = heads.get(queue.pop()); edge >= 0; edge = links.get(edge)) {
        if (!shared.get(sources.get(edge))) {
          shared.set(sources.get(edge));
          queue.add(sources.get(edge));
        }
      }
    }
  }

  /** The states of the right automaton that share a word with a state of the left one. */
  public BitSet of(int state) {
    return shared.get(state * right.states(), (state + 1) * right.states());
  }

  private int vertex(int a, int b) {
    int vertex = vertices.number(a, b);
    if (vertex == lefts.size()) {
      lefts.add(a);
      rights.add(b);
      heads.add(-1);
    }
    return vertex;
  }

  private void edge(int from, int a, int b) {
    if ((a >= 0 || ~a != left.dead()) && (b >= 0 || ~b != right.dead())) {
      int to = vertex(a, b);
      sources.add(from);
      links.add(heads.get(to));
      heads.set(to, links.size() - 1);
    }
  }
}
