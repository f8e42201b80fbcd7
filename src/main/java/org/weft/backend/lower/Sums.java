package org.weft.backend.lower;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.weft.backend.InexpressibleException;
import org.weft.logic.Binder;
import org.weft.logic.Cell;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Quantity;
import org.weft.logic.Sum;
import org.weft.logic.Syntax;
import org.weft.logic.Type;

/** Takes out of linear constraints what a target cannot add up. */
public final class Sums {
  private static final long CASES = 1L << 22;

  private Sums() {}

  /**
   * The constraint by cases on the finite cells whose type is not to be kept. One that has no such
   * cell comes back as it is, unless it has no quantity at all and so is a constant.
   */
  public static Formula byCases(Formula.Linear linear, Predicate<Type.Finite> kept) {
    List<Cell> cells =
        Syntax.cells(linear).stream()
            .filter(cell -> cell.variable().type() instanceof Type.Finite type && !kept.test(type))
            .distinct()
            .toList();
    long cases = 1;
    for (Cell cell : cells) {
      cases *= cell.variable().finite().size();
      if (cases > CASES) {
        throw new InexpressibleException(
            "a sum with " + cell.variable().name() + " has too many cases to spell out");
      }
    }
    return split(linear, cells);
  }

  private static Formula split(Formula.Linear linear, List<Cell> cells) {
    if (cells.isEmpty()) {
      return linear.sum().leaves().isEmpty() ? decide(linear) : linear;
    }
    Cell cell = cells.get(0);
    Type.Finite type = cell.variable().finite();
    Map<Formula, List<Integer>> codes = new LinkedHashMap<>();
    for (int code = 0; code < type.size(); code++) {
      Sum rest = substitute(linear.sum(), cell, BigInteger.valueOf((long) code + type.offset()));
      Formula outcome =
          split(new Formula.Linear(rest, linear.comparison()), cells.subList(1, cells.size()));
      codes.computeIfAbsent(outcome, unused -> new ArrayList<>()).add(code);
    }
    List<Formula> cases = new ArrayList<>();
    codes.forEach(
        (outcome, some) ->
            cases.add(
                codes.size() == 1 ? outcome : Formulas.and(new Formula.In(cell, some), outcome)));
    return Formulas.or(cases);
  }

  private static Sum substitute(Sum sum, Cell cell, BigInteger value) {
    List<Sum.Summand> left = new ArrayList<>();
    BigInteger constant = sum.constant();
    for (Sum.Summand summand : sum.summands()) {
      if (summand.quantity().equals(cell)) {
        constant = constant.add(summand.coefficient().multiply(value));
      } else if (summand.quantity() instanceof Quantity.Remainder remainder) {
        Sum dividend = substitute(remainder.dividend(), cell, value);
        left.add(
            new Sum.Summand(
                summand.coefficient(), new Quantity.Remainder(dividend, remainder.modulus())));
      } else {
        left.add(summand);
      }
    }
    return new Sum(left, constant);
  }

  private static Formula decide(Formula.Linear linear) {
    int sign = value(linear.sum()).signum();
    return Formulas.constant(
        switch (linear.comparison()) {
          case EQUAL -> sign == 0;
          case AT_MOST -> sign <= 0;
          case LESS -> sign < 0;
        });
  }

  /** The value of a sum without cells and binders. */
  private static BigInteger value(Sum sum) {
    BigInteger value = sum.constant();
    for (Sum.Summand summand : sum.summands()) {
      Quantity.Remainder remainder = (Quantity.Remainder) summand.quantity();
      BigInteger rest = value(remainder.dividend()).mod(remainder.modulus());
      value = value.add(summand.coefficient().multiply(rest));
    }
    return value;
  }

  /** The constraint with its first remainder named by a quantifier; itself if it has none. */
  public static Formula withoutRemainder(Formula.Linear linear) {
    List<Sum.Summand> summands = new ArrayList<>(linear.sum().summands());
    for (int k = 0; k < summands.size(); k++) {
      if (summands.get(k).quantity() instanceof Quantity.Remainder remainder) {
        Binder quotient = new Binder("quotient", Binder.Sort.INT);
        Binder rest = new Binder("rest", Binder.Sort.INT);
        summands.set(k, new Sum.Summand(summands.get(k).coefficient(), rest));
        Sum whole = Sum.of(quotient).times(remainder.modulus()).plus(Sum.of(rest));
        Sum excess = Sum.of(rest).minus(Sum.of(remainder.modulus()));
        return Formulas.exists(
            rest,
            Formulas.and(
                new Formula.Linear(
                    Sum.of(rest).times(BigInteger.ONE.negate()), Formula.Comparison.AT_MOST),
                new Formula.Linear(excess, Formula.Comparison.LESS),
                Formulas.exists(
                    quotient,
                    new Formula.Linear(
                        remainder.dividend().minus(whole), Formula.Comparison.EQUAL)),
                new Formula.Linear(
                    new Sum(summands, linear.sum().constant()), linear.comparison())));
      }
    }
    return linear;
  }

  /** The summands of one sign, made positive; a sum is its side 1 minus its side -1. */
  public static Sum side(Sum sum, int sign) {
    Sum signed = sum.times(BigInteger.valueOf(sign));
    return new Sum(
        signed.summands().stream().filter(each -> each.coefficient().signum() > 0).toList(),
        signed.constant().max(BigInteger.ZERO));
  }
}
