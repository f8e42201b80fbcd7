package org.weft.automata;

import java.util.Arrays;

/** A hash map from pairs of ints to ints, with open addressing. */
public final class PairMap {
  /** What {@link #get} gives for a pair without a value; never a value itself. */
  public static final int ABSENT = Integer.MIN_VALUE;

  private final Budget budget;
  // Triples of key, key and value ^ ABSENT, so that a fresh array is empty.
  private int[] cells = new int[3 * 32];
  private int mask = 31;
  private int size;

  public PairMap(Budget budget) {
    this.budget = budget;
  }

  static int mix(int a, int b) {
    long h = (a * 0x9E3779B97F4A7C15L + b) * 0xD6E8FEB86659FD93L;
    return (int) (h >>> 32);
  }

  public int size() {
    return size;
  }

  public int get(int a, int b) {
    int[] c = cells;
    for (int slot = mix(a, b) & mask; ; slot = (slot + 1) & mask) {
      int at = 3 * slot;
      if (c[at + 2] == 0 || (c[at] == a && c[at + 1] == b)) {
        return c[at + 2] ^ ABSENT;
      }
    }
  }

  /** Gives a value to a pair that has none, and returns it. */
  public int put(int a, int b, int value) {
    if ((++size & 1023) == 0) {
      budget.poll();
    }
    if (size > (mask >> 1) + (mask >> 3)) {
      grow();
    }
    insert(a, b, value ^ ABSENT);
    return value;
  }

  /** Numbers pairs from 0 in the order in which they are first seen. */
  public int number(int a, int b) {
    int known = get(a, b);
    return known != ABSENT ? known : put(a, b, size);
  }

  void clear() {
    Arrays.fill(cells, 0);
    size = 0;
  }

  private void insert(int a, int b, int stored) {
    int[] c = cells;
    int slot = mix(a, b) & mask;
    while (c[3 * slot + 2] != 0) {
      slot = (slot + 1) & mask;
    }
    c[3 * slot] = a;
    c[3 * slot + 1] = b;
    c[3 * slot + 2] = stored;
  }

  private void grow() {
    int[] old = cells;
    int factor = mask < 1 << 14 ? 4 : 2;
    budget.reserve(4L * factor * old.length);
    cells = new int[factor * old.length];
    mask = factor * (mask + 1) - 1;
    for (int at = 0; at < old.length; at += 3) {
      if (old[at + 2] != 0) {
        insert(old[at], old[at + 1], old[at + 2]);
      }
    }
  }
}
