package org.weft.engine.unbounded;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.weft.logic.Binder;
import org.weft.logic.Cell;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Signature;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/** Something that a position of a stream can hold: a value of a local variable, or a position. */
public record Letter(Variable variable, int code) {
  /** More values than this are not tried one by one. */
  private static final int MOST_VALUES = 16;

  public static List<Letter> all(Signature signature) {
    List<Letter> letters = new ArrayList<>();
    for (Variable variable : signature.variables()) {
      int values = variable.type() instanceof Type.Position ? 1 : 0;
      values = variable.local() ? Math.min(variable.finite().size(), MOST_VALUES) : values;
      for (int code = 0; code < values; code++) {
        letters.add(new Letter(variable, code));
      }
    }
    return letters;
  }

  public Formula at(Binder position, boolean primed) {
    return variable.local()
        ? Formulas.is(new Cell(variable, primed, position), code)
        : new Formula.Points(new Cell(variable, primed, null), position);
  }

  /** The letter is at this position or before it. */
  public Formula upTo(Binder position, boolean primed) {
    Binder there = Binder.position("j");
    Formula early = Formulas.not(new Formula.Before(position, there));
    return Formulas.exists(there, Formulas.and(early, at(there, primed)));
  }

  /** The letter is at this position, and at none before it or at none after it. */
  public Formula isEnd(Binder position, boolean first, boolean primed) {
    Binder there = Binder.position("j");
    Formula beyond =
        first ? new Formula.Before(there, position) : new Formula.Before(position, there);
    return Formulas.and(
        at(position, primed),
        Formulas.not(Formulas.exists(there, Formulas.and(beyond, at(there, primed)))));
  }

  /** The letter is at this position or after it. */
  public Formula from(Binder position, boolean primed) {
    Binder there = Binder.position("j");
    Formula late = Formulas.not(new Formula.Before(there, position));
    return Formulas.exists(there, Formulas.and(late, at(there, primed)));
  }

  /**
   * A strict lexicographic order: the letter goes from the first of the counted positions at which
   * it comes or goes, or from the last.
   */
  public Formula falls(boolean first, Function<Binder, Formula> counted) {
    Binder here = Binder.position("i");
    Binder other = Binder.position("j");
    Formula earlier = first ? new Formula.Before(other, here) : new Formula.Before(here, other);
    Formula kept =
        Formulas.implies(
            Formulas.and(earlier, counted.apply(other)),
            Formulas.iff(at(other, false), at(other, true)));
    return Formulas.exists(
        here,
        Formulas.and(
            at(here, false),
            Formulas.not(at(here, true)),
            counted.apply(here),
            Formulas.forall(other, kept)));
  }
}
