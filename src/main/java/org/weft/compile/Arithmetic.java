package org.weft.compile;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.weft.automata.Dfa;
import org.weft.automata.Ints;
import org.weft.automata.Kernel;
import org.weft.automata.Nodes;
import org.weft.logic.Formula;

/**
 * Automata for linear constraints on tracks that hold numbers. They accept every encoding, ignore
 * the first letter, and have a number of states linear in the coefficients and in the length of the
 * constant.
 */
final class Arithmetic {
  private final Kernel kernel;
  private final Nodes nodes;
  private final Digits digits;
  private final Map<List<Object>, Integer> numbers = new HashMap<>();
  private final List<State> states = new ArrayList<>();

  private enum Phase {
    HEADER,
    SIGN,
    WHOLE,
    FRACTION,
    SINK
  }

  private record State(Phase phase, BigInteger value, boolean accepting) {}

  private Arithmetic(NavigableMap<Integer, BigInteger> weights, Kernel kernel) {
    this.kernel = kernel;
    nodes = new Nodes(kernel.budget());
    digits = new Digits(weights, nodes, kernel.budget());
  }

  /** The weighted sum of the tracks' numbers, plus the constant, compares so with zero. */
  static Dfa linear(
      NavigableMap<Integer, BigInteger> weights,
      BigInteger constant,
      Formula.Comparison comparison,
      Kernel kernel) {
    if (comparison == Formula.Comparison.LESS) {
      NavigableMap<Integer, BigInteger> negated = new TreeMap<>(weights);
      negated.replaceAll((track, weight) -> weight.negate());
      return kernel.not(linear(negated, constant.negate(), Formula.Comparison.AT_MOST, kernel));
    }
    Arithmetic arithmetic = new Arithmetic(weights, kernel);
    boolean equation = comparison == Formula.Comparison.EQUAL;
    return arithmetic.explore(
        kernel.infiniteWords()
            ? state -> arithmetic.realMoves(state, constant, equation)
            : state -> arithmetic.integerMoves(state, constant, equation));
  }

  private Dfa explore(ToIntFunction<State> moves) {
    leaf(Phase.HEADER, BigInteger.ZERO, false);
    Ints roots = new Ints();
    BitSet accepting = new BitSet();
    for (int number = 0; number < states.size(); number++) {
      kernel.budget().reserve(200L * number);
      State state = states.get(number);
      roots.add(state.phase() == Phase.SINK ? ~number : moves.applyAsInt(state));
      accepting.set(number, state.accepting());
    }
    return kernel.minimize(nodes.automaton(roots.toArray(), accepting));
  }

  private int leaf(Phase phase, BigInteger value, boolean accepting) {
    return leaf(List.of(phase, value, accepting), new State(phase, value, accepting));
  }

  private int leaf(List<Object> key, State state) {
    Integer known = numbers.putIfAbsent(key, states.size());
    if (known == null) {
      states.add(state);
    }
    return ~(known == null ? states.size() - 1 : known);
  }

  private int sink(boolean accepting) {
    return leaf(Phase.SINK, BigInteger.ZERO, accepting);
  }

  /**
   * Lowest digit first: the value is the constant of the constraint on the digits to come, and a
   * state accepts if the constraint holds with the last letter read as the signs.
   */
  private int integerMoves(State state, BigInteger constant, boolean equation) {
    if (state.phase() == Phase.HEADER) {
      return leaf(Phase.WHOLE, constant, false);
    }
    return digits.bySum(
        sum -> {
          BigInteger total = state.value().add(sum);
          if (equation && total.testBit(0)) {
            return sink(false);
          }
          int asSigns = state.value().compareTo(sum);
          return leaf(
              Phase.WHOLE,
              total.add(BigInteger.ONE).shiftRight(1),
              equation ? asSigns == 0 : asSigns <= 0);
        });
  }

  /**
   * Sign first: the value is the sum over the digits read, and in the fraction what is left over.
   */
  private int realMoves(State state, BigInteger constant, boolean equation) {
    BigInteger twice = state.value().shiftLeft(1);
    return switch (state.phase()) {
      case HEADER -> leaf(Phase.SIGN, BigInteger.ZERO, false);
      case SIGN -> digits.bySum(sum -> whole(sum.negate(), constant, equation));
      case WHOLE ->
          nodes.make(
              Layout.POINT,
              digits.bySum(sum -> whole(twice.add(sum), constant, equation)),
              fraction(state.value().add(constant), equation));
      case FRACTION, SINK -> digits.bySum(sum -> fraction(twice.add(sum), equation));
    };
  }

  /** The rest of the sum lies between the least and the greatest sum of one letter. */
  private int fraction(BigInteger value, boolean equation) {
    int side = side(value.add(digits.least()), value.add(digits.greatest()));
    return side == 0 ? leaf(Phase.FRACTION, value, true) : sink(side < 0 && !equation);
  }

  /**
   * If only the number of digits before the point still matters, states are told apart by the
   * outcome for each such number. That keeps a large constant from costing a state for each value.
   */
  private int whole(BigInteger value, BigInteger constant, boolean equation) {
    BigInteger low = value.add(digits.least());
    BigInteger high = value.add(digits.greatest());
    BitSet below = new BitSet();
    boolean open = side(low, high) == 0;
    for (int more = 0; !open && more <= constant.bitLength() + 1; more++) {
      int side = side(low.shiftLeft(more).add(constant), high.shiftLeft(more).add(constant));
      open = side == 0;
      below.set(more, side < 0 && !equation);
    }
    State state = new State(Phase.WHOLE, value, false);
    return leaf(List.of(open ? value : below), state);
  }

  /** The sign of all numbers in an interval; 0 if it holds zero. */
  private static int side(BigInteger low, BigInteger high) {
    return Math.max(low.signum(), 0) + Math.min(high.signum(), 0);
  }
}
