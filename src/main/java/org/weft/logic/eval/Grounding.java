package org.weft.logic.eval;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.weft.logic.Binder;
import org.weft.logic.Cell;
import org.weft.logic.Configuration;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Quantity;
import org.weft.logic.Regex;
import org.weft.logic.Sum;
import org.weft.logic.Syntax;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/** Writes the values of one step into a non-temporal formula, so that it holds at any time. */
final class Grounding {
  private final Configuration now;
  private final @Nullable Configuration next;

  /** Without a next configuration, primed cells stay as they are. */
  Grounding(Configuration now, @Nullable Configuration next) {
    this.now = now;
    this.next = next;
  }

  Formula apply(Formula formula) {
    if (formula instanceof Formula.Call call) {
      return apply(Syntax.expand(call));
    } else if (formula instanceof Formula.Enabled enabled) {
      return new Formula.Enabled(new Grounding(now, null).apply(enabled.action()));
    }
    for (Cell cell : Syntax.cells(formula)) {
      Configuration values = cell.primed() ? next : now;
      if (values != null) {
        return without(formula, cell, values);
      }
    }
    return Syntax.mapChildren(formula, this::apply);
  }

  private Formula without(Formula atom, Cell cell, Configuration values) {
    Variable variable = cell.variable();
    Binder at = cell.at();
    if (variable.type() instanceof Type.Numeric) {
      Formula.Linear linear =
          atom instanceof Formula.Same same
              ? new Formula.Linear(
                  Sum.of(same.left()).minus(Sum.of(same.right())), Formula.Comparison.EQUAL)
              : (Formula.Linear) atom;
      return apply(put(linear, cell, values.number(variable)));
    } else if (at == null) {
      return apply(withCode(atom, cell, values.code(variable)));
    }
    List<Formula> cases = new ArrayList<>();
    for (int code : new TreeSet<>(Objects.requireNonNull(values.locals().get(variable.name())))) {
      cases.add(Formulas.and(where(values, variable, code, at), apply(withCode(atom, cell, code))));
    }
    return Formulas.or(cases);
  }

  private static Formula withCode(Formula atom, Cell cell, int code) {
    if (atom instanceof Formula.In in) {
      return Formulas.constant(in.codes().contains(code));
    } else if (atom instanceof Formula.Points points) {
      return new Formula.Index(points.position(), code);
    } else if (atom instanceof Formula.Linear linear) {
      return put(linear, cell, BigFraction.of(code + cell.variable().finite().offset()));
    }
    Formula.Same same = (Formula.Same) atom;
    Cell other = alike(same.left(), cell) ? same.right() : same.left();
    if (other.variable().type() instanceof Type.Finite) {
      return Formulas.is(other, code);
    }
    Binder at = Binder.position("k");
    return Formulas.exists(
        at, Formulas.and(new Formula.Index(at, code), new Formula.Points(other, at)));
  }

  /** The positions of a stream at which the variable has the code. */
  private static Formula where(Configuration stream, Variable variable, int code, Binder at) {
    int start = stream.length() - stream.period();
    Regex any = new Regex.Letter(Formula.TRUE);
    Regex rounds = new Regex.Star(new Regex.Concat(Collections.nCopies(stream.period(), any)));
    List<Regex> before = new ArrayList<>();
    for (int position = 0; position < stream.length(); position++) {
      if (stream.code(variable, position) == code) {
        Regex skip = new Regex.Concat(Collections.nCopies(position, any));
        before.add(position < start ? skip : new Regex.Concat(List.of(skip, rounds)));
      }
    }
    Binder read = Binder.position("k");
    Regex here = new Regex.Letter(new Formula.Shift(read, 0, at));
    return new Formula.Word(
        read, new Regex.Concat(List.of(new Regex.Union(before), here, new Regex.Omega(any))));
  }

  /** The comparison with a number in place of the cell. */
  static Formula.Linear put(Formula.Linear atom, Cell cell, BigFraction value) {
    return new Formula.Linear(put(atom.sum(), cell, value), atom.comparison());
  }

  /** The sum times the value's denominator, which is 1 wherever a remainder holds the cell. */
  private static Sum put(Sum sum, Cell cell, BigFraction value) {
    BigInteger scale = value.getDenominator().abs();
    BigInteger scaled = value.getNumerator().multiply(scale).divide(value.getDenominator());
    BigInteger constant = sum.constant().multiply(scale);
    List<Sum.Summand> rest = new ArrayList<>();
    for (Sum.Summand summand : sum.summands()) {
      Quantity quantity = summand.quantity();
      if (quantity instanceof Cell other && alike(other, cell)) {
        constant = constant.add(summand.coefficient().multiply(scaled));
        continue;
      } else if (quantity instanceof Quantity.Remainder r && scale.equals(BigInteger.ONE)) {
        quantity = new Quantity.Remainder(put(r.dividend(), cell, value), r.modulus());
      }
      rest.add(new Sum.Summand(summand.coefficient().multiply(scale), quantity));
    }
    return new Sum(rest, constant);
  }

  private static boolean alike(Cell one, Cell other) {
    return one.variable().equals(other.variable())
        && one.primed() == other.primed()
        && one.at() == other.at();
  }
}
