package org.weft.engine.core;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.weft.automata.Budget;
import org.weft.automata.Components;
import org.weft.automata.Dfa;
import org.weft.automata.Ints;
import org.weft.automata.Nodes;
import org.weft.automata.PairMap;
import org.weft.compile.Layout;
import org.weft.compile.Space;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/**
 * Decides whether a strict order on vectors of integers has an infinite chain. With the lowest
 * digit first, such a chain can be thinned to a <em>comb</em>: word k is β₁ … βₖ₋₁ αₖ, where αₖ is
 * as long as βₖ and all words have the same signs.
 *
 * <p>Block k is read by three runs of the order at once. The <em>spine</em> reads (βₖ, βₖ). The
 * <em>fork</em> starts where the spine is and reads (αₖ, βₖ). The <em>tooth</em> goes on from the
 * last block's fork, reads (signs, αₖ) and must accept. A comb is a cycle through the end of a
 * block.
 */
final class Combs {
  /** The signs are tried one by one. */
  private static final int MOST_NUMBERS = 12;

  private final Space space;
  private final Dfa order;
  private final Nodes nodes;
  private final int[] spine;
  private final int[] fork;
  private final int[] tooth;
  // Leaf 1 where α's letter is the signs, and otherwise leaf 0.
  private final int signs;
  // In place of a state: the first block has no tooth.
  private final int free;
  private final PairMap numbers;
  private final PairMap pairs;
  private final List<int[]> triples = new ArrayList<>();

  private Combs(Space space, Dfa order, BitSet negative) {
    this.space = space;
    this.order = order;
    nodes = new Nodes(space.budget());
    numbers = new PairMap(space.budget());
    pairs = new PairMap(space.budget());
    free = order.states();
    spine = nodes.copy(order, track -> track - Layout.copyOf(track) + 1, state -> ~state);
    fork = nodes.copy(order, track -> track, state -> ~state);
    tooth = new int[free + 1];
    Map<Integer, Integer> memo = new HashMap<>();
    for (int state = 0; state < free; state++) {
      tooth[state] = against(negative, order.root(state), memo);
    }
    tooth[free] = ~free;
    int diagram = ~1;
    for (int slot = space.layout().slots() - 1; slot >= 0; slot--) {
      int track = Layout.track(slot, 0);
      diagram =
          negative.get(track) ? nodes.make(track, ~0, diagram) : nodes.make(track, diagram, ~0);
    }
    signs = diagram;
  }

  /** Whether there is a comb. The order must be transitive and ignore padding. */
  static boolean exist(Space space, Dfa order) {
    List<Integer> signed = new ArrayList<>();
    for (Variable variable : space.signature().variables()) {
      if (variable.type() == Type.Numeric.INT) {
        signed.add(space.layout().track(variable, 0, 0));
      }
    }
    if (signed.size() > MOST_NUMBERS) {
      throw new Budget.Exhausted("too many signed numbers for the test for infinite chains");
    }
    for (int choice = 0; choice < 1 << signed.size(); choice++) {
      BitSet negative = new BitSet();
      for (int k = 0; k < signed.size(); k++) {
        negative.set(signed.get(k), (choice >> k & 1) == 1);
      }
      if (new Combs(space, order, negative).hasCycle()) {
        return true;
      }
    }
    return false;
  }

  /** The diagram with the signs for its first word, and its second word on copy 0. */
  private int against(BitSet negative, int reference, Map<Integer, Integer> memo) {
    Integer known = reference < 0 ? Integer.valueOf(reference) : memo.get(reference);
    if (known == null) {
      int track = order.track(reference);
      int low = against(negative, order.low(reference), memo);
      int high = against(negative, order.high(reference), memo);
      if (Layout.copyOf(track) == 1) {
        known = nodes.make(track - 1, low, high);
      } else {
        known = negative.get(track) ? high : low;
      }
      memo.put(reference, known);
    }
    return known;
  }

  private boolean hasCycle() {
    List<int[]> edges = new ArrayList<>();
    List<int[]> blockEnds = new ArrayList<>();
    vertex(0, 0, free);
    for (int from = 0; from < triples.size(); from++) {
      space.budget().reserve(200L * from);
      int[] at = triples.get(from);
      Ints successors = new Ints();
      Ints ends = new Ints();
      follow(spine[at[0]], fork[at[1]], tooth[at[2]], signs, new HashSet<>(), successors, ends);
      edges.add(successors.toArray());
      blockEnds.add(ends.toArray());
    }
    Components components =
        new Components(edges.size(), (v, k) -> k < edges.get(v).length ? edges.get(v)[k] : -1);
    for (int from = 0; from < edges.size(); from++) {
      for (int to : blockEnds.get(from)) {
        if (components.of(from) == components.of(to)) {
          return true;
        }
      }
    }
    return false;
  }

  private void follow(
      int p, int q, int r, int s, Set<List<Integer>> seen, Ints successors, Ints ends) {
    int dead = ~order.dead();
    if (p == dead || q == dead || r == dead || !seen.add(List.of(p, q, r, s))) {
      return;
    }
    int top =
        Math.min(
            Math.min(nodes.track(p), nodes.track(q)), Math.min(nodes.track(r), nodes.track(s)));
    if (top != Nodes.LEAF) {
      follow(
          nodes.low(p, top),
          nodes.low(q, top),
          nodes.low(r, top),
          nodes.low(s, top),
          seen,
          successors,
          ends);
      follow(
          nodes.high(p, top),
          nodes.high(q, top),
          nodes.high(r, top),
          nodes.high(s, top),
          seen,
          successors,
          ends);
      return;
    }
    successors.add(vertex(~p, ~q, ~r));
    if (s == ~1 && (~r == free || order.accepting(~r))) {
      int next = vertex(~p, ~p, ~q);
      successors.add(next);
      ends.add(next);
    }
  }

  private int vertex(int p, int q, int r) {
    int number = numbers.number(pairs.number(p, q), r);
    if (number == triples.size()) {
      triples.add(new int[] {p, q, r});
    }
    return number;
  }
}
