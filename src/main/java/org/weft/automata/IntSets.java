package org.weft.automata;

import java.util.Arrays;

/**
 * Numbers sets of non-negative ints. A set is collected with {@link #begin} and {@link #add}, and
 * named by {@link #end}. The hash ignores order and equality is tested by stamps, so nothing is
 * ever sorted.
 */
final class IntSets {
  private final Budget budget;
  private int[] pool = new int[64];
  // Set k is the pool from starts[k] to starts[k + 1]; the one being collected follows the last.
  private int[] starts = new int[17];
  private int[] hashes = new int[16];
  private int[] table = new int[32];
  private int[] stamps = new int[32];
  private int count;
  private int top;
  private int stamp;
  private int hash;

  IntSets(Budget budget) {
    this.budget = budget;
  }

  int count() {
    return count;
  }

  int from(int set) {
    return starts[set];
  }

  int to(int set) {
    return starts[set + 1];
  }

  /** The member at an index between {@link #from} and {@link #to}. */
  int at(int index) {
    return pool[index];
  }

  void begin() {
    top = starts[count];
    hash = 0;
    if ((++stamp & 255) == 0) {
      budget.poll();
    }
  }

  void add(int member) {
    if (member >= stamps.length) {
      stamps = Arrays.copyOf(stamps, 2 * member);
    }
    if (stamps[member] != stamp) {
      stamps[member] = stamp;
      if (top == pool.length) {
        budget.reserve(8L * top);
        pool = Arrays.copyOf(pool, 2 * top);
      }
      pool[top++] = member;
      int mixed = (member + 1) * 0x9E3779B1;
      mixed = (mixed ^ (mixed >>> 15)) * 0x85EBCA6B;
      hash += mixed ^ (mixed >>> 13);
    }
  }

  void addAll(IntSets from, int set) {
    for (int index = from.starts[set], end = from.starts[set + 1]; index < end; index++) {
      add(from.pool[index]);
    }
  }

  /** The number of the collected set; new sets are numbered from 0. */
  int end() {
    int mask = table.length - 1;
    int slot = hash & mask;
    for (; table[slot] != 0; slot = (slot + 1) & mask) {
      int set = table[slot] - 1;
      if (hashes[set] == hash && isCollected(set)) {
        return set;
      }
    }
    hashes[count++] = hash;
    starts[count] = top;
    table[slot] = count;
    if (count == hashes.length) {
      grow();
    }
    return count - 1;
  }

  private boolean isCollected(int set) {
    int end = starts[set + 1];
    if (end - starts[set] != top - starts[count]) {
      return false;
    }
    for (int index = starts[set]; index < end; index++) {
      if (stamps[pool[index]] != stamp) {
        return false;
      }
    }
    return true;
  }

  private void grow() {
    budget.reserve(32L * count);
    hashes = Arrays.copyOf(hashes, 2 * count);
    starts = Arrays.copyOf(starts, 2 * count + 1);
    table = new int[4 * count];
    int mask = table.length - 1;
    for (int set = 0; set < count; set++) {
      int slot = hashes[set] & mask;
      while (table[slot] != 0) {
        slot = (slot + 1) & mask;
      }
      table[slot] = set + 1;
    }
  }
}
