package org.weft.compile;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weft.automata.Budget;
import org.weft.logic.Binder;
import org.weft.logic.Cell;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Quantity;
import org.weft.logic.Sum;
import org.weft.logic.Type;

/** Rewrites linear atoms into ones that have a direct construction. */
final class Sums {
  private Sums() {}

  static boolean compares(BigInteger value, Formula.Comparison comparison) {
    return switch (comparison) {
      case EQUAL -> value.signum() == 0;
      case AT_MOST -> value.signum() <= 0;
      case LESS -> value.signum() < 0;
    };
  }

  /** The atom split by the value of a cell of finite type, which then occurs in no sum. */
  static Formula cases(Formula.Linear linear, Cell cell, Budget budget) {
    Type.Finite type = cell.variable().finite();
    List<Formula> cases = new ArrayList<>();
    for (int code = 0; code < type.size(); code++) {
      budget.poll();
      Sum sum = substitute(linear.sum(), cell, BigInteger.valueOf((long) code + type.offset()));
      cases.add(Formulas.and(Formulas.is(cell, code), atom(sum, linear.comparison())));
    }
    return Formulas.or(cases);
  }

  /** The atom with the remainders of constants worked out. */
  static Formula folded(Formula.Linear linear) {
    return atom(substitute(linear.sum(), null, BigInteger.ZERO), linear.comparison());
  }

  private static Formula atom(Sum sum, Formula.Comparison comparison) {
    return sum.summands().isEmpty()
        ? Formulas.constant(compares(sum.constant(), comparison))
        : new Formula.Linear(sum, comparison);
  }

  private static Sum substitute(Sum sum, @Nullable Cell cell, BigInteger value) {
    List<Sum.Summand> kept = new ArrayList<>();
    BigInteger constant = sum.constant();
    for (Sum.Summand summand : sum.summands()) {
      if (summand.quantity() instanceof Quantity.Remainder remainder) {
        Sum dividend = substitute(remainder.dividend(), cell, value);
        if (dividend.summands().isEmpty()) {
          BigInteger rest = dividend.constant().mod(remainder.modulus());
          constant = constant.add(summand.coefficient().multiply(rest));
        } else {
          Quantity rest = new Quantity.Remainder(dividend, remainder.modulus());
          kept.add(new Sum.Summand(summand.coefficient(), rest));
        }
      } else if (summand.quantity().equals(cell)) {
        constant = constant.add(summand.coefficient().multiply(value));
      } else {
        kept.add(summand);
      }
    }
    return new Sum(kept, constant);
  }

  /** The atom with the remainder in one summand spelt out, through its quotient. */
  static Formula withQuotient(Formula.Linear linear, int index) {
    List<Sum.Summand> others = new ArrayList<>(linear.sum().summands());
    Sum.Summand summand = others.remove(index);
    Quantity.Remainder remainder = (Quantity.Remainder) summand.quantity();
    Binder quotient = new Binder("quotient", Binder.Sort.INT);
    Binder rest = new Binder("remainder", Binder.Sort.INT);
    Sum excess = reduced(remainder).minus(Sum.of(quotient).times(remainder.modulus()));
    others.add(new Sum.Summand(summand.coefficient(), rest));
    Formula conditions =
        Formulas.and(
            new Formula.Linear(
                Sum.of(BigInteger.ZERO).minus(Sum.of(rest)), Formula.Comparison.AT_MOST),
            new Formula.Linear(
                Sum.of(rest).minus(Sum.of(remainder.modulus())), Formula.Comparison.LESS),
            new Formula.Linear(new Sum(others, linear.sum().constant()), linear.comparison()),
            new Formula.Linear(excess.minus(Sum.of(rest)), Formula.Comparison.EQUAL));
    return new Formula.Exists(quotient, new Formula.Exists(rest, conditions));
  }

  /** A dividend with the same remainder and small numbers; projecting large ones is exponential. */
  private static Sum reduced(Quantity.Remainder remainder) {
    BigInteger modulus = remainder.modulus();
    List<Sum.Summand> summands = new ArrayList<>();
    for (Sum.Summand summand : remainder.dividend().summands()) {
      summands.add(new Sum.Summand(summand.coefficient().remainder(modulus), summand.quantity()));
    }
    return new Sum(summands, remainder.dividend().constant().remainder(modulus));
  }
}
