package org.weft.compile;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.ToIntFunction;
import org.weft.automata.Budget;
import org.weft.automata.Choices;
import org.weft.automata.Nodes;
import org.weft.automata.PairMap;
import org.weft.logic.Formula;

/** Diagrams that depend on a weighted sum of the bits of one letter. */
final class Digits {
  private final int[] tracks;
  private final BigInteger[] weights;
  // The least and greatest sums of the weights from each index on.
  private final BigInteger[] least;
  private final BigInteger[] greatest;
  private final Nodes nodes;
  private final Budget budget;

  Digits(NavigableMap<Integer, BigInteger> weighted, Nodes nodes, Budget budget) {
    this.nodes = nodes;
    this.budget = budget;
    int count = weighted.size();
    tracks = new int[count];
    weights = weighted.values().toArray(new BigInteger[0]);
    least = new BigInteger[count + 1];
    greatest = new BigInteger[count + 1];
    least[count] = BigInteger.ZERO;
    greatest[count] = BigInteger.ZERO;
    for (int track : weighted.descendingKeySet()) {
      tracks[--count] = track;
      least[count] = least[count + 1].add(weights[count].min(BigInteger.ZERO));
      greatest[count] = greatest[count + 1].add(weights[count].max(BigInteger.ZERO));
    }
  }

  BigInteger least() {
    return least[0];
  }

  BigInteger greatest() {
    return greatest[0];
  }

  /** The guard that the sum plus a constant compares so with zero. */
  int compare(BigInteger constant, Formula.Comparison comparison) {
    Leaves leaves =
        (index, sum) -> {
          boolean low = Sums.compares(sum.add(least[index]), comparison);
          boolean high = Sums.compares(sum.add(greatest[index]), comparison);
          boolean straddles =
              sum.add(least[index]).signum() < 0 && sum.add(greatest[index]).signum() > 0;
          if (low != high || straddles) {
            return PairMap.ABSENT;
          }
          return low ? Choices.ALL : Choices.NONE;
        };
    return build(0, constant, leaves, new HashMap<>());
  }

  /** The diagram that gives each letter the diagram for its sum, which must be a leaf. */
  int bySum(ToIntFunction<BigInteger> leaf) {
    return build(
        0,
        BigInteger.ZERO,
        (index, sum) -> index < tracks.length ? PairMap.ABSENT : leaf.applyAsInt(sum),
        new HashMap<>());
  }

  private interface Leaves {
    /** The leaf if the sum so far settles it, as it must after the last bit; else ABSENT. */
    int at(int index, BigInteger sum);
  }

  private int build(int index, BigInteger sum, Leaves leaves, Map<List<Object>, Integer> memo) {
    int leaf = leaves.at(index, sum);
    if (leaf != PairMap.ABSENT) {
      return leaf;
    }
    List<Object> key = List.of(index, sum);
    Integer known = memo.get(key);
    if (known == null) {
      budget.poll();
      int low = build(index + 1, sum, leaves, memo);
      int high = build(index + 1, sum.add(weights[index]), leaves, memo);
      known = nodes.make(tracks[index], low, high);
      memo.put(key, known);
    }
    return known;
  }
}
