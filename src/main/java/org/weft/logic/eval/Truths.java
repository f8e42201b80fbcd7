package org.weft.logic.eval;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Truth values that may depend on bits not yet chosen, as ordered decision diagrams over Kleene's
 * three constants. Choices that leave the same question open share a node, so a search over the
 * next configuration or over a set never tries the same remainder twice.
 */
final class Truths {
  static final int FALSE = 0;
  static final int TRUE = 1;
  static final int OPEN = 2;

  private static final int MAX_NODES = 1 << 22;
  private static final int AND = 0;
  private static final int OR = 1;
  private static final int IFF = 2;

  private final Runnable poll;
  private long[] levels = new long[64];
  private int[] lows = new int[64];
  private int[] highs = new int[64];
  private int[] unique = new int[128];
  private long[] askedKeys = new long[128];
  private int[] answers = new int[128];
  private int size = 3;

  Truths(Runnable poll) {
    this.poll = poll;
    Arrays.fill(levels, 0, size, Long.MAX_VALUE);
  }

  static int of(boolean value) {
    return value ? TRUE : FALSE;
  }

  static boolean isConstant(int truth) {
    return truth <= OPEN;
  }

  int size() {
    return size;
  }

  /** Invalidates every truth value but the constants. */
  void clear() {
    size = 3;
    Arrays.fill(unique, 0);
    Arrays.fill(askedKeys, 0);
  }

  /** A bit not yet chosen. Bits are ordered by position, and then by slot. */
  int bit(int position, int slot) {
    return node(((long) position << 32) + slot, FALSE, TRUE);
  }

  int slot(int truth) {
    return (int) levels[truth];
  }

  int low(int truth) {
    return lows[truth];
  }

  int high(int truth) {
    return highs[truth];
  }

  int not(int a) {
    return apply(IFF, FALSE, a);
  }

  int and(int a, int b) {
    return apply(AND, a, b);
  }

  int or(int a, int b) {
    return apply(OR, a, b);
  }

  int iff(int a, int b) {
    return apply(IFF, a, b);
  }

  int join(boolean conjunction, int a, int b) {
    return apply(conjunction ? AND : OR, a, b);
  }

  /** Quantifies all bits whose slot is from {@code from} up to, but not including, {@code to}. */
  int quantify(boolean universal, int truth, int from, int to) {
    return isConstant(truth) ? truth : quantify(universal, truth, from, to, new HashMap<>());
  }

  private int quantify(boolean all, int truth, int from, int to, Map<Integer, Integer> done) {
    if (isConstant(truth)) {
      return truth;
    }
    Integer known = done.get(truth);
    if (known != null) {
      return known;
    }
    int low = quantify(all, lows[truth], from, to, done);
    int high = quantify(all, highs[truth], from, to, done);
    boolean bound = from <= slot(truth) && slot(truth) < to;
    int result = bound ? join(all, low, high) : node(levels[truth], low, high);
    done.put(truth, result);
    return result;
  }

  private int apply(int operator, int first, int second) {
    int a = Math.min(first, second);
    int b = Math.max(first, second);
    if (operator != IFF) {
      int decisive = of(operator == OR);
      if (a == decisive || b == decisive) {
        return decisive;
      } else if (a == b || a < OPEN) {
        return b;
      }
    } else if (a == TRUE || b == OPEN) {
      return b;
    } else if (isConstant(b)) {
      return of(a == b);
    }
    long key = ((long) operator << 60) | ((long) a << 30) | b;
    int place = spread(key) & (answers.length - 1);
    if (askedKeys[place] == key) {
      return answers[place];
    }
    long level = Math.min(levels[a], levels[b]);
    boolean splitA = levels[a] == level;
    boolean splitB = levels[b] == level;
    int low = apply(operator, splitA ? lows[a] : a, splitB ? lows[b] : b);
    int high = apply(operator, splitA ? highs[a] : a, splitB ? highs[b] : b);
    int result = node(level, low, high);
    place = spread(key) & (answers.length - 1);
    askedKeys[place] = key;
    answers[place] = result;
    return result;
  }

  private int node(long level, int low, int high) {
    if (low == high) {
      return low;
    }
    if (size == lows.length) {
      grow();
    }
    int place = find(level, low, high);
    if (unique[place] == 0) {
      levels[size] = level;
      lows[size] = low;
      highs[size] = high;
      unique[place] = size++;
    }
    return unique[place];
  }

  private int find(long level, int low, int high) {
    int mask = unique.length - 1;
    int place = spread((level * 1_000_003 + low) * 1_000_003 + high) & mask;
    for (int n = unique[place]; n != 0; n = unique[place]) {
      if (levels[n] == level && lows[n] == low && highs[n] == high) {
        break;
      }
      place = (place + 1) & mask;
    }
    return place;
  }

  private void grow() {
    poll.run();
    if (size >= MAX_NODES) {
      throw new TooCostlyException();
    }
    levels = Arrays.copyOf(levels, 2 * size);
    lows = Arrays.copyOf(lows, 2 * size);
    highs = Arrays.copyOf(highs, 2 * size);
    unique = new int[4 * size];
    askedKeys = new long[Math.min(4 * size, 1 << 20)];
    answers = new int[askedKeys.length];
    for (int n = 3; n < size; n++) {
      unique[find(levels[n], lows[n], highs[n])] = n;
    }
  }

  private static int spread(long key) {
    return (int) (((key ^ (key >>> 29)) * 0x9E3779B97F4A7C15L) >>> 33);
  }
}
