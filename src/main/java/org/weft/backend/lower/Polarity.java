package org.weft.backend.lower;

import java.util.ArrayList;
import java.util.List;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Property;
import org.weft.logic.Syntax;

/** Negation normal form, as far as time is concerned. */
public final class Polarity {
  private Polarity() {}

  /**
   * The formula, or its negation, with no temporal operator under a negation, an equivalence, a
   * count or a word; only a Büchi automaton may stay negated. For finite words only.
   */
  public static Formula normal(Formula formula, boolean positive) {
    if (!Syntax.isTemporal(formula) || formula instanceof Formula.Accepts) {
      return positive ? formula : Formulas.not(formula);
    } else if (formula instanceof Formula.Not f) {
      return normal(f.operand(), !positive);
    } else if (formula instanceof Formula.Iff f) {
      return Formulas.or(
          Formulas.and(normal(f.left(), true), normal(f.right(), positive)),
          Formulas.and(normal(f.left(), false), normal(f.right(), !positive)));
    } else if (formula instanceof Formula.Word f) {
      return normal(Runs.of(f), positive);
    } else if (formula instanceof Formula.AtLeast f) {
      return normal(Runs.of(f), positive);
    }
    Formula mapped = Syntax.mapChildren(formula, child -> normal(child, positive));
    return positive ? mapped : dual(mapped);
  }

  private static Formula dual(Formula formula) {
    if (formula instanceof Formula.And f) {
      return Formulas.or(f.operands());
    } else if (formula instanceof Formula.Or f) {
      return Formulas.and(f.operands());
    } else if (formula instanceof Formula.Exists f) {
      return Formulas.forall(f.binder(), f.body());
    } else if (formula instanceof Formula.Forall f) {
      return Formulas.exists(f.binder(), f.body());
    } else if (formula instanceof Formula.Always f) {
      return new Formula.Eventually(f.operand());
    } else if (formula instanceof Formula.Eventually f) {
      return new Formula.Always(f.operand());
    } else if (formula instanceof Formula.Until f) {
      return new Formula.Release(f.left(), f.right());
    }
    return formula instanceof Formula.Release f ? new Formula.Until(f.left(), f.right()) : formula;
  }

  /** What an execution satisfies if it counts and violates the property, in normal form. */
  public static Formula counterexample(Property property) {
    List<Formula> parts = new ArrayList<>();
    property.system().fairness().forEach(condition -> parts.add(condition.formula()));
    parts.addAll(property.system().assumptions());
    parts.add(Formulas.not(property.formula()));
    return Formulas.and(parts.stream().map(part -> normal(part, true)).toList());
  }
}
