package org.weft.automata;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The intersection of two automata with some tracks hidden, built only as far as it is asked. */
final class Projection implements Nondeterministic {
  private final Dfa left;
  private final Dfa right;
  private final IntPredicate hidden;
  private final Choices choices;
  private final PairMap memo;
  private final Ints lefts = new Ints();
  private final Ints rights = new Ints();
  private final Ints moves = new Ints();
  // No reference equals ABSENT, so it stands for a sink that is not there.
  private final int leftDead;
  private final int rightDead;
  private @Nullable Order order;

  Projection(Dfa left, Dfa right, IntPredicate hidden, Budget budget) {
    this.left = left;
    this.right = right;
    this.hidden = hidden;
    choices = new Choices(budget);
    memo = new PairMap(budget);
    leftDead = left.dead() < 0 ? PairMap.ABSENT : ~left.dead();
    rightDead = right.dead() < 0 ? PairMap.ABSENT : ~right.dead();
  }

  /** Makes the subset construction drop each pair of states that another dominates in both. */
  Projection pruned() {
    Dominance first = new Dominance(left, choices.budget);
    Dominance second = right.equals(left) ? first : new Dominance(right, choices.budget);
    order =
        (p, q) ->
            first.dominates(lefts.get(p), lefts.get(q))
                && second.dominates(rights.get(p), rights.get(q));
    return this;
  }

  @Override
  public Optional<Order> dominance() {
    return Optional.ofNullable(order);
  }

  @Override
  public Choices choices() {
    return choices;
  }

  @Override
  public int start() {
    return join(~0, ~0);
  }

  @Override
  public int moves(int state) {
    if (moves.get(state) == PairMap.ABSENT) {
      int diagram = join(left.root(lefts.get(state)), right.root(rights.get(state)));
      moves.set(state, diagram);
    }
    return moves.get(state);
  }

  @Override
  public boolean accepting(int state) {
    return left.accepting(lefts.get(state)) && right.accepting(rights.get(state));
  }

  private int join(int a, int b) {
    if (a == leftDead || b == rightDead) {
      return Choices.NONE;
    }
    int known = memo.get(a, b);
    if (known != PairMap.ABSENT) {
      return known;
    } else if ((a & b) < 0) {
      return memo.put(a, b, pair(~a, ~b));
    }
    int[] x = left.cells;
    int[] y = right.cells;
    int trackA = a < 0 ? Nodes.LEAF : x[3 * a];
    int trackB = b < 0 ? Nodes.LEAF : y[3 * b];
    int top = Math.min(trackA, trackB);
    int low = join(trackA == top ? x[3 * a + 1] : a, trackB == top ? y[3 * b + 1] : b);
    int high = join(trackA == top ? x[3 * a + 2] : a, trackB == top ? y[3 * b + 2] : b);
    return memo.put(
        a, b, hidden.test(top) ? choices.or(low, high) : choices.nodes.make(top, low, high));
  }

  private int pair(int p, int q) {
    if (p == left.full() && q == right.full()) {
      return Choices.ALL;
    }
    lefts.add(p);
    rights.add(q);
    moves.add(PairMap.ABSENT);
    return choices.to(moves.size() - 1);
  }
}
