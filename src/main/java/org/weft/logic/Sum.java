package org.weft.logic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A linear sum with integer coefficients. A quantity may occur more than once. */
public record Sum(List<Summand> summands, BigInteger constant) {
  /** A multiple of a quantity. */
  public record Summand(BigInteger coefficient, Quantity quantity) {}

  public Sum {
    summands = List.copyOf(summands);
  }

  public static Sum of(BigInteger constant) {
    return new Sum(List.of(), constant);
  }

  public static Sum of(Quantity quantity) {
    return new Sum(List.of(new Summand(BigInteger.ONE, quantity)), BigInteger.ZERO);
  }

  public Sum plus(Sum other) {
    List<Summand> all = new ArrayList<>(summands);
    all.addAll(other.summands);
    return new Sum(all, constant.add(other.constant));
  }

  public Sum minus(Sum other) {
    return plus(other.times(BigInteger.ONE.negate()));
  }

  public Sum times(BigInteger factor) {
    List<Summand> all = new ArrayList<>();
    for (Summand summand : summands) {
      all.add(new Summand(summand.coefficient().multiply(factor), summand.quantity()));
    }
    return new Sum(all, constant.multiply(factor));
  }

  /** This sum with each cell and binder replaced, also inside remainders. */
  public Sum map(UnaryOperator<Quantity> replace) {
    List<Summand> all = new ArrayList<>();
    for (Summand summand : summands) {
      Quantity replaced =
          summand.quantity() instanceof Quantity.Remainder remainder
              ? new Quantity.Remainder(remainder.dividend().map(replace), remainder.modulus())
              : replace.apply(summand.quantity());
      all.add(new Summand(summand.coefficient(), replaced));
    }
    return new Sum(all, constant);
  }

  /** The cells and binders that occur, also inside remainders. */
  public List<Quantity> leaves() {
    List<Quantity> leaves = new ArrayList<>();
    for (Summand summand : summands) {
      if (summand.quantity() instanceof Quantity.Remainder remainder) {
        leaves.addAll(remainder.dividend().leaves());
      } else {
        leaves.add(summand.quantity());
      }
    }
    return leaves;
  }
}
