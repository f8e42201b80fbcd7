package org.weft.engine.unbounded.convex;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.weft.automata.Budget;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/** Picks solutions of linear constraints that are easy to read. */
record Points(List<Variable> numbers, Budget budget) {
  /** Values for the n unknowns after the first few; nothing if an integer finds no whole value. */
  Optional<List<BigFraction>> pick(Conjunction constraints, int skipped) {
    List<BigFraction> values = new ArrayList<>();
    Conjunction rest = constraints;
    for (Variable number : numbers) {
      int unknown = 1 + skipped + values.size();
      Conjunction interval = rest.project(List.of(unknown), budget).orElse(null);
      BigFraction value = interval == null ? null : simplest(interval);
      if (value == null || (number.type() != Type.Numeric.REAL && !isWhole(value))) {
        return Optional.empty();
      }
      rest = rest.and(equal(List.of(value), unknown - 1));
      values.add(value);
    }
    return Optional.of(values);
  }

  /** The unknowns after the first few have these values. */
  static Conjunction equal(List<BigFraction> values, int skipped) {
    List<Row> equations = new ArrayList<>();
    for (BigFraction value : values) {
      Row scaled = Row.unit(1 + skipped + equations.size()).times(value.getDenominator());
      equations.add(scaled.plus(value.getNumerator().negate(), Row.unit(0)));
    }
    return Conjunction.of(new Cone(equations, List.of()));
  }

  private static boolean isWhole(BigFraction value) {
    return value.getDenominator().abs().equals(BigInteger.ONE);
  }

  /** Of a non-empty interval, its one member, or the nearest to 0 with the fewest binary places. */
  private static BigFraction simplest(Conjunction interval) {
    List<Row> ends = interval.closed().directions();
    ends.addAll(interval.strict());
    ends.removeIf(end -> end.length() < 2);
    if (!interval.closed().lines().isEmpty()) {
      Row equation = interval.closed().lines().get(0);
      return BigFraction.of(equation.at(0).negate(), equation.at(1));
    }
    for (BigInteger scale = BigInteger.ONE; ; scale = scale.shiftLeft(1)) {
      List<BigInteger> near = new ArrayList<>(List.of(BigInteger.ZERO));
      for (Row end : ends) {
        BigInteger root = end.at(0).negate().multiply(scale).divide(end.at(1));
        near.addAll(List.of(root, root.add(BigInteger.ONE), root.subtract(BigInteger.ONE)));
      }
      near.sort(Comparator.comparing(BigInteger::abs));
      for (BigInteger numerator : near) {
        Row point = Row.unit(0).times(scale).plus(numerator, Row.unit(1));
        if (interval.holdsThroughout(new Cone(List.of(), List.of(point)))) {
          return BigFraction.of(numerator, scale);
        }
      }
    }
  }
}
