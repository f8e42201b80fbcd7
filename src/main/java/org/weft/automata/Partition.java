package org.weft.automata;

import java.util.BitSet;
import java.util.function.IntUnaryOperator;

/**
 * Moore's refinement of the states of an automaton. A round is one pass over the nodes; after k
 * rounds, two states are in one class if no word of up to k letters leads them to different initial
 * classes.
 */
public final class Partition {
  private final Dfa automaton;
  private final Budget budget;
  private final Nodes nodes;
  private final PairMap signatures;
  private final int[] mapped;
  private int[] classes;
  private int[] spare;
  private int count;

  /** Starts from the classes of the states with equal colours. */
  public Partition(Dfa automaton, IntUnaryOperator colour, Budget budget) {
    this.automaton = automaton;
    this.budget = budget;
    nodes = new Nodes(budget, automaton.nodes());
    signatures = new PairMap(budget);
    mapped = new int[automaton.nodes()];
    classes = new int[automaton.states()];
    spare = new int[classes.length];
    for (int state = 0; state < classes.length; state++) {
      classes[state] = signatures.number(colour.applyAsInt(state), 0);
    }
    count = signatures.size();
  }

  public int count() {
    return count;
  }

  /** Classes are numbered from 0 in the order of their first states. */
  public int classOf(int state) {
    return classes[state];
  }

  /** Runs one round, and says whether it split a class. */
  public boolean refine() {
    budget.poll();
    nodes.clear();
    signatures.clear();
    int[] cells = automaton.cells;
    int[] old = classes;
    int[] map = mapped;
    for (int node = 0; node < map.length; node++) {
      int low = cells[3 * node + 1];
      int high = cells[3 * node + 2];
      map[node] =
          nodes.make(
              cells[3 * node], low < 0 ? ~old[~low] : map[low], high < 0 ? ~old[~high] : map[high]);
    }
    for (int state = 0; state < old.length; state++) {
      int root = automaton.roots[state];
      spare[state] = signatures.number(old[state], root < 0 ? ~old[~root] : map[root]);
    }
    classes = spare;
    spare = old;
    boolean split = signatures.size() > count;
    count = signatures.size();
    return split;
  }

  /** The automaton on the classes, once a round has split none. */
  Dfa quotient() {
    int[] roots = new int[count];
    BitSet accepting = new BitSet();
    for (int state = 0; state < classes.length; state++) {
      int root = automaton.roots[state];
      roots[classes[state]] = root < 0 ? ~classes[~root] : mapped[root];
      if (automaton.accepting(state)) {
        accepting.set(classes[state]);
      }
    }
    return nodes.automaton(roots, accepting);
  }
}
