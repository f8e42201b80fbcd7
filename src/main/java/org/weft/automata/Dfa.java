package org.weft.automata;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A complete deterministic automaton: one root for each state, into one decision diagram whose
 * leaves are states. State 0 is initial. It owns its arrays and never changes them, so threads can
 * share it and no collector of nodes is needed.
 *
 * <p>A {@link Kernel} says whether it reads finite or infinite words, and returns only minimal,
 * canonically numbered automata. Those are {@link #equals equal} exactly if their languages are.
 */
public final class Dfa {
  public static final Dfa NOTHING = constant(false);
  public static final Dfa EVERYTHING = constant(true);

  // Triples of track, low and high; a node comes after its children.
  final int[] cells;
  final int[] roots;
  private final int nodes;
  private final BitSet accepting;
  private final int dead;
  private final int full;

  Dfa(int[] cells, int nodes, int[] roots, BitSet accepting) {
    this.cells = cells;
    this.nodes = nodes;
    this.roots = roots;
    this.accepting = accepting;
    int rejectingSink = -1;
    int acceptingSink = -1;
    for (int state = 0; state < roots.length; state++) {
      if (roots[state] == ~state && accepting.get(state)) {
        acceptingSink = state;
      } else if (roots[state] == ~state) {
        rejectingSink = state;
      }
    }
    dead = rejectingSink;
    full = acceptingSink;
  }

  private static Dfa constant(boolean value) {
    BitSet accepting = new BitSet();
    accepting.set(0, value);
    return new Dfa(new int[0], 0, new int[] {~0}, accepting);
  }

  public int states() {
    return roots.length;
  }

  public int nodes() {
    return nodes;
  }

  public int root(int state) {
    return roots[state];
  }

  public boolean accepting(int state) {
    return accepting.get(state);
  }

  /** The track that a reference tests; {@link Nodes#LEAF} for a leaf. */
  public int track(int reference) {
    return reference < 0 ? Nodes.LEAF : cells[3 * reference];
  }

  public int low(int node) {
    return cells[3 * node + 1];
  }

  public int high(int node) {
    return cells[3 * node + 2];
  }

  /** A rejecting state that no letter leaves, or -1. */
  public int dead() {
    return dead;
  }

  /** An accepting state that no letter leaves, or -1. */
  public int full() {
    return full;
  }

  /** Whether this minimal automaton accepts nothing. */
  public boolean isEmpty() {
    return dead == 0;
  }

  public int next(int state, BitSet letter) {
    int reference = roots[state];
    while (reference >= 0) {
      reference = cells[3 * reference + (letter.get(cells[3 * reference]) ? 2 : 1)];
    }
    return ~reference;
  }

  /** The states that some letter leads to from a state. */
  public BitSet successors(int state) {
    BitSet found = new BitSet();
    collect(roots[state], new BitSet(), found);
    return found;
  }

  /** Adds the states below a reference to {@code found}, passing over the nodes in {@code seen}. */
  public void collect(int reference, BitSet seen, BitSet found) {
    if (reference < 0) {
      found.set(~reference);
    } else if (!seen.get(reference)) {
      seen.set(reference);
      collect(low(reference), seen, found);
      collect(high(reference), seen, found);
    }
  }

  /** Whether the word is accepted; for an infinite word the automaton must be weak. */
  public boolean accepts(Word word) {
    int state = 0;
    for (BitSet letter : word.letters()) {
      state = next(state, letter);
    }
    List<BitSet> period = word.letters().subList(word.length() - word.period(), word.length());
    BitSet seen = new BitSet();
    while (!seen.get(state)) {
      seen.set(state);
      for (BitSet letter : period) {
        state = next(state, letter);
      }
    }
    return accepting(state);
  }

  /** The tracks that some transition tests. */
  public BitSet tracks() {
    BitSet tracks = new BitSet();
    for (int node = 0; node < nodes; node++) {
      tracks.set(cells[3 * node]);
    }
    return tracks;
  }

  /** The same transitions with other accepting states; not minimal in general. */
  public Dfa withAccepting(IntPredicate accepts) {
    BitSet chosen = new BitSet(roots.length);
    for (int state = 0; state < roots.length; state++) {
      if (accepts.test(state)) {
        chosen.set(state);
      }
    }
    return new Dfa(cells, nodes, roots, chosen);
  }

  BitSet acceptingStates() {
    return accepting;
  }

  Dfa flipped() {
    BitSet flipped = (BitSet) accepting.clone();
    flipped.flip(0, roots.length);
    return new Dfa(cells, nodes, roots, flipped);
  }

  Dfa withCells(int[] renamed) {
    return new Dfa(renamed, nodes, roots, accepting);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Dfa that
        && Arrays.equals(roots, that.roots)
        && accepting.equals(that.accepting)
        && Arrays.equals(cells, 0, 3 * nodes, that.cells, 0, 3 * that.nodes);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(roots) + nodes;
  }

  @Override
  public String toString() {
    return states() + " states, " + nodes + " nodes";
  }
}
