package org.weft.front.weft;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.weft.logic.Binder;
import org.weft.logic.Cell;
import org.weft.logic.Quantity;
import org.weft.logic.Sum;
import org.weft.logic.Type;

/** An immutable linear sum with rational coefficients, none of them zero. */
final class LinearForm implements Term {
  record Part(Quantity quantity, BigFraction coefficient) {}

  private final List<Part> parts;
  private final BigFraction constant;

  private LinearForm(List<Part> parts, BigFraction constant) {
    this.parts = parts;
    this.constant = constant;
  }

  static LinearForm of(BigFraction constant) {
    return new LinearForm(List.of(), constant);
  }

  static LinearForm of(Quantity quantity) {
    return new LinearForm(List.of(new Part(quantity, BigFraction.ONE)), BigFraction.ZERO);
  }

  /** The sum, in time linear in the number of parts. Each new number is shown to the check. */
  static LinearForm sum(List<LinearForm> forms, UnaryOperator<BigFraction> check) {
    Map<Object, Part> merged = new LinkedHashMap<>();
    BigFraction constant = BigFraction.ZERO;
    for (LinearForm form : forms) {
      constant = check.apply(constant.add(form.constant));
      for (Part part : form.parts) {
        // Remainders are never merged, since comparing them would cost their whole depth.
        Quantity quantity = part.quantity();
        Object key =
            quantity instanceof Cell cell
                ? key(cell)
                : quantity instanceof Binder ? quantity : new Object();
        Part earlier = merged.get(key);
        merged.put(
            key,
            earlier == null
                ? part
                : new Part(quantity, check.apply(earlier.coefficient().add(part.coefficient()))));
      }
    }
    List<Part> parts = new ArrayList<>();
    for (Part part : merged.values()) {
      if (part.coefficient().signum() != 0) {
        parts.add(part);
      }
    }
    return new LinearForm(parts, constant);
  }

  /** Equal for equal cells; a record's own equality is slow to start. */
  static List<Object> key(Cell cell) {
    Binder at = cell.at();
    return List.of(cell.variable().name(), cell.primed(), at == null ? "" : at);
  }

  @Override
  public String sort() {
    return "a number";
  }

  List<Part> parts() {
    return parts;
  }

  BigFraction constant() {
    return constant;
  }

  boolean isConstant() {
    return parts.isEmpty();
  }

  LinearForm negate() {
    return times(BigFraction.ONE.negate(), number -> number);
  }

  LinearForm times(BigFraction factor, UnaryOperator<BigFraction> check) {
    List<Part> scaled = new ArrayList<>();
    if (factor.signum() != 0) {
      for (Part part : parts) {
        scaled.add(new Part(part.quantity(), check.apply(part.coefficient().multiply(factor))));
      }
    }
    return new LinearForm(scaled, check.apply(constant.multiply(factor)));
  }

  /** The least positive factor that makes all coefficients whole. */
  BigFraction denominator(UnaryOperator<BigFraction> check) {
    BigFraction factor = BigFraction.of(constant.getDenominator().abs());
    for (Part part : parts) {
      factor =
          check.apply(factor.multiply(part.coefficient().multiply(factor).getDenominator().abs()));
    }
    return factor;
  }

  /** Whether the value is whole, whatever the variables hold. */
  boolean isWhole() {
    for (Part part : parts) {
      boolean real =
          part.quantity() instanceof Cell cell
              ? cell.variable().type() == Type.Numeric.REAL
              : part.quantity() instanceof Binder binder && binder.sort() == Binder.Sort.REAL;
      if (real || !isWhole(part.coefficient())) {
        return false;
      }
    }
    return isWhole(constant);
  }

  private static boolean isWhole(BigFraction number) {
    return number.getDenominator().abs().equals(BigInteger.ONE);
  }

  /** The value of a whole number, whose sign may be in its denominator. */
  static BigInteger whole(BigFraction number) {
    return number.getNumerator().divide(number.getDenominator());
  }

  /** This form in the logic; its coefficients must be whole. */
  Sum toSum() {
    List<Sum.Summand> summands = new ArrayList<>();
    for (Part part : parts) {
      summands.add(new Sum.Summand(whole(part.coefficient()), part.quantity()));
    }
    return new Sum(summands, whole(constant));
  }
}
