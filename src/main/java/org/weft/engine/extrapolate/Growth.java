package org.weft.engine.extrapolate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.weft.automata.Budget;
import org.weft.automata.Dfa;
import org.weft.automata.Ints;
import org.weft.automata.Nodes;
import org.weft.automata.PairMap;
import org.weft.automata.Partition;

/**
 * How a sample has grown out of an earlier one. Two states are <em>forward</em> partners if they
 * accept the same words, and <em>backward</em> partners if the same words lead to them. Both
 * relations are one-to-one, since samples are minimal.
 *
 * <p>The <em>tail</em> of the later sample is the forward partners of the earlier one's states, the
 * <em>head</em> is the backward partners of the others, and the <em>increment</em> is the rest.
 */
final class Growth {
  private static final int NONE = -1;
  private static final int MANY = -2;

  private final Dfa later;
  // The partners, in the later sample, of the earlier one's states.
  private final int[] forward;
  private final int[] backward;
  private final BitSet head = new BitSet();
  private final BitSet increment = new BitSet();

  private Growth(Dfa earlier, Dfa later, Budget budget) {
    this.later = later;
    forward = forwardPartners(earlier, later, budget);
    backward = backwardPartners(earlier, later, budget);
  }

  /** Nothing unless every state of the earlier sample has a partner. */
  static Optional<Growth> between(Dfa earlier, Dfa later, Budget budget) {
    Growth growth = new Growth(earlier, later, budget);
    growth.increment.set(0, later.states());
    for (int state = 0; state < earlier.states(); state++) {
      if (growth.forward[state] != NONE) {
        growth.increment.clear(growth.forward[state]);
      } else if (growth.backward[state] != NONE) {
        growth.head.set(growth.backward[state]);
      } else {
        return Optional.empty();
      }
    }
    growth.increment.andNot(growth.head);
    return Optional.of(growth);
  }

  /** Whether the increment sits where that of the growth before it did. */
  boolean repeats(Growth before) {
    BitSet image = new BitSet();
    BitSet old = before.increment;
    for (int state = old.nextSetBit(0); state >= 0; state = old.nextSetBit(state + 1)) {
      if (backward[state] == NONE) {
        return false;
      }
      image.set(backward[state]);
    }
    return image.equals(increment);
  }

  /**
   * The later sample with its increment repeated at will. The next copy of a state, on the way to
   * the tail's end, is the forward partner of its backward partner.
   */
  Weighted extrapolate(int stride) {
    int[] next = none(later.states());
    for (int state = 0; state < backward.length; state++) {
      if (backward[state] != NONE) {
        next[backward[state]] = forward[state];
      }
    }
    BitSet front = (BitSet) head.clone();
    front.or(increment);
    int[] previous = none(later.states());
    for (int first = increment.nextSetBit(0); first >= 0; first = increment.nextSetBit(first + 1)) {
      // This ends, since `next` is one-to-one and never leads into the increment.
      for (int copy = first; next[copy] != NONE && !front.get(next[copy]); copy = next[copy]) {
        previous[next[copy]] = copy;
      }
    }
    level(front, previous);
    return new Weighted(later, front, previous, stride);
  }

  /**
   * Moves into the front the copies that lie no deeper than its deepest state. An increment often
   * lies askew, and the runs then gather their weight at all sorts of places. With a level edge
   * they gather it in step, which the test for preciseness needs.
   */
  private void level(BitSet front, int[] previous) {
    BitSet waiting = (BitSet) front.clone();
    BitSet reached = new BitSet();
    BitSet seen = new BitSet();
    BitSet layer = new BitSet();
    layer.set(0);
    while (!waiting.isEmpty() && !layer.isEmpty()) {
      reached.or(layer);
      waiting.andNot(layer);
      BitSet next = new BitSet();
      for (int state = layer.nextSetBit(0); state >= 0; state = layer.nextSetBit(state + 1)) {
        if (previous[state] != NONE) {
          front.set(state);
          previous[state] = NONE;
        }
        later.collect(later.root(state), seen, next);
      }
      next.andNot(reached);
      layer = next;
    }
  }

  private static int[] forwardPartners(Dfa earlier, Dfa later, Budget budget) {
    int offset = earlier.states();
    Nodes nodes = new Nodes(budget);
    int[] roots =
        Arrays.copyOf(nodes.copy(earlier, t -> t, state -> ~state), offset + later.states());
    int[] others = nodes.copy(later, t -> t, state -> ~(offset + state));
    System.arraycopy(others, 0, roots, offset, others.length);
    Partition partition =
        new Partition(
            nodes.automaton(roots, new BitSet()),
            state ->
                (state < offset ? earlier.accepting(state) : later.accepting(state - offset))
                    ? 1
                    : 0,
            budget);
    for (boolean split = true; split; ) {
      split = partition.refine();
    }
    int[] members = none(partition.count());
    for (int state = 0; state < later.states(); state++) {
      members[partition.classOf(offset + state)] = state;
    }
    int[] partners = new int[offset];
    Arrays.setAll(partners, state -> members[partition.classOf(state)]);
    return partners;
  }

  private static int[] backwardPartners(Dfa earlier, Dfa later, Budget budget) {
    int[] partners = none(earlier.states());
    int[] meetings = new int[later.states()];
    PairMap seen = new PairMap(budget);
    Ints stack = new Ints();
    stack.add(~0);
    stack.add(~0);
    while (stack.size() > 0) {
      int b = stack.pop();
      int a = stack.pop();
      if (seen.size() != seen.number(a, b)) {
        continue;
      } else if (a < 0 && b < 0) {
        partners[~a] = partners[~a] == NONE ? ~b : MANY;
        meetings[~b]++;
        stack.add(earlier.root(~a));
        stack.add(later.root(~b));
        continue;
      }
      int top = Math.min(earlier.track(a), later.track(b));
      stack.add(earlier.track(a) == top ? earlier.low(a) : a);
      stack.add(later.track(b) == top ? later.low(b) : b);
      stack.add(earlier.track(a) == top ? earlier.high(a) : a);
      stack.add(later.track(b) == top ? later.high(b) : b);
    }
    for (int state = 0; state < partners.length; state++) {
      if (partners[state] == MANY || meetings[partners[state]] > 1) {
        partners[state] = NONE;
      }
    }
    return partners;
  }

  private static int[] none(int states) {
    int[] map = new int[states];
    Arrays.fill(map, NONE);
    return map;
  }
}
