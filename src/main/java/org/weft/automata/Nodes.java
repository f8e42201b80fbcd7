package org.weft.automata;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A store of reduced, shared decision diagrams under construction. Equal functions have equal
 * references, and a node comes after its children. It belongs to one thread.
 */
public final class Nodes {
  /** The track of a leaf, which is after all others. */
  public static final int LEAF = Integer.MAX_VALUE;

  private final Budget budget;
  // Triples of track, low and high.
  private int[] cells;
  // Node + 1 in each used slot; at most half are used.
  private int[] table;
  private int size;
  private @Nullable PairMap lastPairs;
  private @Nullable PairMap choices;

  public Nodes(Budget budget) {
    this(budget, 16);
  }

  Nodes(Budget budget, int expected) {
    this.budget = budget;
    int capacity = Integer.highestOneBit(Math.max(expected, 8) - 1) << 1;
    budget.reserve(12L * capacity);
    cells = new int[3 * capacity];
    table = new int[2 * capacity];
  }

  public int size() {
    return size;
  }

  public int track(int reference) {
    return reference < 0 ? LEAF : cells[3 * reference];
  }

  public int low(int node) {
    return cells[3 * node + 1];
  }

  public int high(int node) {
    return cells[3 * node + 2];
  }

  /** The diagram with a track, which is not after its top one, set to 0. */
  public int low(int reference, int track) {
    return reference >= 0 && cells[3 * reference] == track ? cells[3 * reference + 1] : reference;
  }

  /** The diagram with a track, which is not after its top one, set to 1. */
  public int high(int reference, int track) {
    return reference >= 0 && cells[3 * reference] == track ? cells[3 * reference + 2] : reference;
  }

  /** The diagram that tests a track before all those of its two branches. */
  public int make(int track, int low, int high) {
    if (low == high) {
      return low;
    }
    int[] c = cells;
    int[] t = table;
    int mask = t.length - 1;
    int slot = hash(track, low, high) & mask;
    for (int entry = t[slot]; entry != 0; entry = t[slot]) {
      int at = 3 * entry;
      if (c[at - 2] == low && c[at - 1] == high && c[at - 3] == track) {
        return entry - 1;
      }
      slot = (slot + 1) & mask;
    }
    int at = 3 * size;
    if (at == c.length) {
      grow();
      return make(track, low, high);
    }
    c[at] = track;
    c[at + 1] = low;
    c[at + 2] = high;
    t[slot] = ++size;
    return size - 1;
  }

  /** Like {@link #make}, but the track may be anywhere in the order, and in the branches too. */
  public int choose(int track, int low, int high) {
    int top = Math.min(track(low), track(high));
    if (track <= top || low == high) {
      return make(track, low(low, track), high(high, track));
    }
    if (lastPairs == null || choices == null) {
      lastPairs = new PairMap(budget);
      choices = new PairMap(budget);
    }
    PairMap memo = choices;
    int pair = lastPairs.number(low, high);
    int known = memo.get(track, pair);
    if (known != PairMap.ABSENT) {
      return known;
    }
    int zero = choose(track, low(low, top), low(high, top));
    int one = choose(track, high(low, top), high(high, top));
    return memo.put(track, pair, make(top, zero, one));
  }

  /**
   * Copies all of an automaton's transitions into this store and returns the root of each state.
   *
   * @param track the new track for an old one
   * @param leaf the diagram, in this store, to put in place of a state
   */
  public int[] copy(Dfa from, IntUnaryOperator track, IntUnaryOperator leaf) {
    budget.poll();
    int[] leaves = new int[from.states()];
    for (int state = 0; state < leaves.length; state++) {
      leaves[state] = leaf.applyAsInt(state);
    }
    int[] copied = new int[from.nodes()];
    for (int node = 0; node < copied.length; node++) {
      int low = from.low(node);
      int high = from.high(node);
      copied[node] =
          choose(
              track.applyAsInt(from.track(node)),
              low < 0 ? leaves[~low] : copied[low],
              high < 0 ? leaves[~high] : copied[high]);
    }
    int[] roots = new int[leaves.length];
    for (int state = 0; state < roots.length; state++) {
      int root = from.root(state);
      roots[state] = root < 0 ? leaves[~root] : copied[root];
    }
    return roots;
  }

  /** An automaton over these nodes, as they are; the store must not change afterwards. */
  public Dfa automaton(int[] roots, BitSet accepting) {
    return new Dfa(cells, size, roots, accepting);
  }

  void clear() {
    Arrays.fill(table, 0);
    size = 0;
  }

  private static int hash(int track, int low, int high) {
    return PairMap.mix(low + track * 0x61C88647, high);
  }

  private void grow() {
    budget.poll();
    int factor = size < 1 << 13 ? 4 : 2;
    budget.reserve(4L * factor * cells.length);
    cells = Arrays.copyOf(cells, factor * cells.length);
    table = new int[factor * table.length];
    int mask = table.length - 1;
    for (int node = 0; node < size; node++) {
      int slot = hash(cells[3 * node], cells[3 * node + 1], cells[3 * node + 2]) & mask;
      while (table[slot] != 0) {
        slot = (slot + 1) & mask;
      }
      table[slot] = node + 1;
    }
  }
}
