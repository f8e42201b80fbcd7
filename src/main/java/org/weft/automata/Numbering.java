package org.weft.automata;

import java.util.Arrays;
import java.util.BitSet;

/** Renumbers the reachable part of an automaton in an order that depends on its shape alone. */
final class Numbering {
  private final int[] source;
  private final int[] cells;
  // New number + 1 of each old node and state.
  private final int[] nodeNumbers;
  private final int[] stateNumbers;
  private final int[] queue;
  private int nodes;
  private int states;

  private Numbering(Dfa automaton) {
    source = automaton.cells;
    cells = new int[3 * automaton.nodes()];
    nodeNumbers = new int[automaton.nodes()];
    stateNumbers = new int[automaton.states()];
    queue = new int[automaton.states()];
  }

  /** States are numbered breadth first from {@code start}, and nodes depth first. */
  static Dfa canonical(Dfa automaton, int start) {
    Numbering numbering = new Numbering(automaton);
    numbering.visit(~start);
    int[] roots = new int[automaton.states()];
    BitSet accepting = new BitSet();
    for (int state = 0; state < numbering.states; state++) {
      int old = numbering.queue[state];
      roots[state] = numbering.visit(automaton.root(old));
      if (automaton.accepting(old)) {
        accepting.set(state);
      }
    }
    return new Dfa(
        numbering.cells, numbering.nodes, Arrays.copyOf(roots, numbering.states), accepting);
  }

  private int visit(int reference) {
    if (reference < 0) {
      if (stateNumbers[~reference] == 0) {
        queue[states++] = ~reference;
        stateNumbers[~reference] = states;
      }
      return -stateNumbers[~reference];
    }
    if (nodeNumbers[reference] == 0) {
      int low = visit(source[3 * reference + 1]);
      int high = visit(source[3 * reference + 2]);
      cells[3 * nodes] = source[3 * reference];
      cells[3 * nodes + 1] = low;
      cells[3 * nodes + 2] = high;
      nodeNumbers[reference] = ++nodes;
    }
    return nodeNumbers[reference] - 1;
  }
}
