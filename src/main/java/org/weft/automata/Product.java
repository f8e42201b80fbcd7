package org.weft.automata;

import java.util.BitSet;

/** The reachable part of the product of two automata, under a Boolean operator. */
final class Product {
  // Truth tables: bit 2 * left + right is the result.
  static final int AND = 0b1000;
  static final int OR = 0b1110;
  static final int MINUS = 0b0100;
  static final int IFF = 0b1001;

  private final int[] x;
  private final int[] y;
  private final Nodes nodes;
  private final PairMap memo;
  private final Ints lefts = new Ints();
  private final Ints rights = new Ints();
  // A leaf of each operand that settles the result whatever the other does, or ABSENT.
  private final int leftSettles;
  private final int rightSettles;
  private int sink = -1;

  private Product(Dfa left, Dfa right, int operator, Budget budget) {
    x = left.cells;
    y = right.cells;
    nodes = new Nodes(budget, Math.max(left.nodes(), right.nodes()));
    memo = new PairMap(budget);
    int leftSink = operator == OR ? left.full() : left.dead();
    int rightSink = operator == AND ? right.dead() : right.full();
    leftSettles = operator == IFF || leftSink < 0 ? PairMap.ABSENT : ~leftSink;
    rightSettles = operator == IFF || rightSink < 0 ? PairMap.ABSENT : ~rightSink;
  }

  /** The result is not minimal. */
  static Dfa of(Dfa left, Dfa right, int operator, Budget budget) {
    budget.poll();
    Product product = new Product(left, right, operator, budget);
    product.join(~0, ~0);
    Ints roots = new Ints();
    BitSet accepting = new BitSet();
    for (int state = 0; state < product.lefts.size(); state++) {
      if (state == product.sink) {
        roots.add(~state);
        accepting.set(state, operator == OR);
        continue;
      }
      int p = product.lefts.get(state);
      int q = product.rights.get(state);
      roots.add(product.join(left.root(p), right.root(q)));
      if ((operator >> ((left.accepting(p) ? 2 : 0) + (right.accepting(q) ? 1 : 0)) & 1) != 0) {
        accepting.set(state);
      }
    }
    return product.nodes.automaton(roots.toArray(), accepting);
  }

  private int join(int a, int b) {
    if (a == leftSettles || b == rightSettles) {
      if (sink < 0) {
        sink = pair(0, 0);
      }
      return ~sink;
    }
    int known = memo.get(a, b);
    if (known != PairMap.ABSENT) {
      return known;
    } else if ((a & b) < 0) {
      return memo.put(a, b, ~pair(~a, ~b));
    }
    int trackA = a < 0 ? Nodes.LEAF : x[3 * a];
    int trackB = b < 0 ? Nodes.LEAF : y[3 * b];
    int top = Math.min(trackA, trackB);
    int low = join(trackA == top ? x[3 * a + 1] : a, trackB == top ? y[3 * b + 1] : b);
    int high = join(trackA == top ? x[3 * a + 2] : a, trackB == top ? y[3 * b + 2] : b);
    return memo.put(a, b, nodes.make(top, low, high));
  }

  private int pair(int p, int q) {
    lefts.add(p);
    rights.add(q);
    return lefts.size() - 1;
  }
}
