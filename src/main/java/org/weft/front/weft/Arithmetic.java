package org.weft.front.weft;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.antlr.v4.runtime.Token;
import org.apache.commons.numbers.fraction.BigFraction;
import org.weft.front.Limits;
import org.weft.front.weft.syntax.WeftParser;
import org.weft.logic.Cell;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Quantity;
import org.weft.logic.Sum;
import org.weft.logic.Type;

/** Exact linear arithmetic at one place in the file, and the atoms that compare numbers. */
final class Arithmetic implements UnaryOperator<BigFraction> {
  private static final int BITS = Limits.DIGITS * 10 / 3;

  /** A test of one finite cell lists its values up to this many, and is a sum beyond. */
  private static final int LISTED = 256;

  private final Ledger ledger;
  private final Token at;

  Arithmetic(Ledger ledger, Token at) {
    this.ledger = ledger;
    this.at = at;
  }

  /** Checks a new number against the limit, and pays for the time that a long one takes. */
  @Override
  public BigFraction apply(BigFraction number) {
    int bits = Math.max(number.getNumerator().bitLength(), number.getDenominator().bitLength());
    if (bits > BITS) {
      throw tooLong();
    }
    ledger.spend(at, bits / 64);
    return number;
  }

  private Refusal tooLong() {
    return new Refusal(at, "a number here has more than the limit of " + Limits.DIGITS + " digits");
  }

  /** The value of the token, a whole or a decimal number. */
  LinearForm literal() {
    String text = at.getText();
    String digits = text.replace(".", "");
    if (digits.length() > Limits.DIGITS) {
      throw tooLong();
    }
    int decimals = digits.length() == text.length() ? 0 : digits.length() - text.indexOf('.');
    return LinearForm.of(
        apply(BigFraction.of(new BigInteger(digits), BigInteger.TEN.pow(decimals))));
  }

  /** The product, quotient or remainder that the token asks for. */
  LinearForm multiply(LinearForm left, LinearForm right) {
    ledger.spend(at, left.parts().size() + (long) right.parts().size());
    if (at.getType() == WeftParser.STAR) {
      if (!left.isConstant() && !right.isConstant()) {
        throw new Refusal(at, "arithmetic must be linear: one side of '*' has to be a constant");
      }
      return left.isConstant()
          ? right.times(left.constant(), this)
          : left.times(right.constant(), this);
    } else if (!right.isConstant()) {
      throw new Refusal(
          at,
          "arithmetic must be linear: the right side of "
              + Ledger.quote(at)
              + " has to be a constant");
    } else if (right.constant().signum() == 0) {
      throw new Refusal(at, "this divides by zero");
    } else if (at.getType() == WeftParser.SLASH) {
      return left.times(right.constant().reciprocal(), this);
    } else if (!left.isWhole() || !right.isWhole()) {
      throw new Refusal(at, "'%' is for integers, but a side of it may be a fraction");
    }
    BigInteger modulus = LinearForm.whole(right.constant()).abs();
    return left.isConstant()
        ? LinearForm.of(BigFraction.of(LinearForm.whole(left.constant()).mod(modulus)))
        : LinearForm.of(new Quantity.Remainder(left.toSum(), modulus));
  }

  Formula compare(LinearForm left, Formula.Comparison comparison, LinearForm right) {
    Sum sum = difference(left, right);
    List<Sum.Summand> summands = sum.summands();
    if (summands.isEmpty()) {
      return Formulas.constant(Comparisons.holds(sum.constant().signum(), comparison));
    } else if (summands.get(0).quantity() instanceof Cell cell
        && cell.variable().type() instanceof Type.Range range) {
      if (summands.size() == 1) {
        return test(cell, range, sum, comparison);
      } else if (summands.size() == 2
          && comparison == Formula.Comparison.EQUAL
          && sum.constant().signum() == 0
          && summands.get(0).coefficient().equals(summands.get(1).coefficient().negate())
          && summands.get(1).quantity() instanceof Cell other
          && Symbols.sameType(range, other.variable().type())) {
        return new Formula.Same(cell, other);
      }
    }
    return new Formula.Linear(sum, comparison);
  }

  /** A positive multiple of the difference, with whole coefficients. */
  private Sum difference(LinearForm left, LinearForm right) {
    LinearForm difference = LinearForm.sum(List.of(left, right.negate()), this);
    return difference.times(difference.denominator(this), this).toSum();
  }

  private Formula test(Cell cell, Type.Range range, Sum sum, Formula.Comparison comparison) {
    Interval values = Interval.solve(sum, comparison, range.low(), range.high());
    int count = values.high() - values.low() + 1;
    if (count <= 0 || count == range.size()) {
      return Formulas.constant(count > 0);
    } else if (count > LISTED) {
      return new Formula.Linear(sum, comparison);
    }
    List<Integer> codes = new ArrayList<>();
    for (int value = values.low(); value <= values.high(); value++) {
      codes.add(value - range.low());
    }
    ledger.spend(at, count / 16);
    return new Formula.In(cell, codes);
  }

  /** Compares a size or a count, on the left or the right, with a constant. */
  Formula compare(
      Term.Tally tally, boolean onLeft, Formula.Comparison comparison, LinearForm bound) {
    if (!bound.isConstant()) {
      throw new Refusal(at, "a size or count can only be compared with a constant");
    } else if (bound.constant().subtract(Limits.POSITION).signum() > 0) {
      throw new Refusal(
          at, "a size or count can be compared with no more than the limit of " + Limits.POSITION);
    }
    LinearForm unknown = LinearForm.of(tally.binder());
    Sum sum = onLeft ? difference(unknown, bound) : difference(bound, unknown);
    Interval counts = Interval.solve(sum, comparison, 0, Integer.MAX_VALUE - 1);
    if (counts.low() > counts.high()) {
      return Formula.FALSE;
    } else if (counts.high() == Integer.MAX_VALUE - 1) {
      return atLeast(tally, counts.low());
    } else if (counts.low() == counts.high()
        && counts.low() > 0
        && Formulas.isConstant(tally.body(), true)) {
      return Formulas.hasSize(counts.low());
    }
    ledger.spend(at, counts.low() > 0 ? tally.cost() : 0);
    return Formulas.and(
        atLeast(tally, counts.low()), Formulas.not(atLeast(tally, counts.high() + 1)));
  }

  private static Formula atLeast(Term.Tally tally, int count) {
    if (count == 0) {
      return Formula.TRUE;
    } else if (Formulas.isConstant(tally.body(), true)) {
      return count == 1
          ? Formula.TRUE
          : Formulas.exists(tally.binder(), new Formula.Index(tally.binder(), count - 1));
    }
    return new Formula.AtLeast(count, tally.binder(), tally.body());
  }

  /** The integers from low to high; none if low is the greater. */
  private record Interval(int low, int high) {
    /** The whole solutions, between two bounds, of a comparison with one unknown. */
    static Interval solve(Sum sum, Formula.Comparison comparison, int low, int high) {
      BigInteger a = sum.summands().get(0).coefficient();
      BigInteger c =
          comparison == Formula.Comparison.LESS
              ? sum.constant().add(BigInteger.ONE)
              : sum.constant();
      // The root -c/a, rounded towards the side where a*x + c is negative.
      BigInteger excess = c.negate().mod(a.abs());
      BigInteger root = c.negate().subtract(excess).divide(a);
      int x = root.max(BigInteger.valueOf(low - 1L)).min(BigInteger.valueOf(high + 1L)).intValue();
      if (comparison == Formula.Comparison.EQUAL) {
        return excess.signum() == 0
            ? new Interval(Math.max(x, low), Math.min(x, high))
            : new Interval(1, 0);
      }
      return a.signum() > 0
          ? new Interval(low, Math.min(x, high))
          : new Interval(Math.max(x, low), high);
    }
  }
}
