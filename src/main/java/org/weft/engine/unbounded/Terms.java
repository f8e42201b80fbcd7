package org.weft.engine.unbounded;

import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;
import org.weft.logic.Cell;
import org.weft.logic.Configuration;
import org.weft.logic.Formula;
import org.weft.logic.Sum;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/** Linear terms over the cells of the current configuration, and formulas made of them. */
public final class Terms {
  private Terms() {}

  public static Sum of(Variable variable) {
    return Sum.of(new Cell(variable, false, null));
  }

  public static Sum negated(Sum term) {
    return term.times(BigInteger.ONE.negate());
  }

  /** The same term in the next configuration. */
  public static Sum next(Sum term) {
    return term.map(leaf -> leaf instanceof Cell cell ? cell.next() : leaf);
  }

  /** By how much a step raises the term. */
  public static Sum change(Sum term) {
    return next(term).minus(term);
  }

  /** The value of a term without remainders. */
  public static BigFraction value(Sum term, Configuration at) {
    BigFraction total = BigFraction.of(term.constant());
    for (Sum.Summand summand : term.summands()) {
      Variable variable = ((Cell) summand.quantity()).variable();
      BigFraction value =
          variable.type() instanceof Type.Finite finite
              ? BigFraction.of((long) at.code(variable) + finite.offset())
              : at.number(variable);
      total = total.add(value.multiply(summand.coefficient()));
    }
    return total;
  }

  public static Formula compare(Sum term, Formula.Comparison comparison, BigFraction with) {
    BigInteger sign = BigInteger.valueOf(with.getDenominator().signum());
    Sum difference = term.times(with.getDenominator()).minus(Sum.of(with.getNumerator()));
    return new Formula.Linear(difference.times(sign), comparison);
  }

  public static Formula zero(Sum term) {
    return new Formula.Linear(term, Formula.Comparison.EQUAL);
  }

  public static Formula negative(Sum term) {
    return new Formula.Linear(term, Formula.Comparison.LESS);
  }

  public static Formula notPositive(Sum term) {
    return new Formula.Linear(term, Formula.Comparison.AT_MOST);
  }
}
