package org.weft.augment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.weft.logic.Binder;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Syntax;

/**
 * Pushes negations in, so that each temporal subformula is wanted true. Above a temporal operator,
 * a negation is left only on a Büchi modality, on a count or a word, and on those operands of the
 * last two that hinder them. There is no equivalence, and every binder is bound once.
 */
final class NormalForm {
  private final Scopes scopes;
  private final Runnable poll;

  NormalForm(Rigidity rigidity, Runnable poll) {
    this.scopes = new Scopes(rigidity);
    this.poll = poll;
  }

  Formula of(Formula formula) {
    return of(formula, true);
  }

  private Formula of(Formula formula, boolean positive) {
    poll.run();
    if (!Syntax.isTemporal(formula) || formula instanceof Formula.Accepts) {
      return positive ? formula : Formulas.not(formula);
    } else if (formula instanceof Formula.Not not) {
      return of(not.operand(), !positive);
    } else if (formula instanceof Formula.Iff iff) {
      return Formulas.or(
          Formulas.and(of(iff.left(), true), of(iff.right(), positive)),
          Formulas.and(of(iff.left(), false), of(iff.right(), !positive)));
    }
    Binder bound = Syntax.bound(formula);
    if (bound != null) {
      return binding(formula, bound, positive);
    }
    List<Formula> operands = new ArrayList<>();
    for (Formula operand : Syntax.children(formula)) {
      operands.add(of(operand, positive));
    }
    if (formula instanceof Formula.And || formula instanceof Formula.Or) {
      return formula instanceof Formula.And == positive ? Formulas.and(operands) : any(operands);
    }
    Formula first = operands.get(0);
    if (formula instanceof Formula.Next) {
      return new Formula.Next(first);
    } else if (operands.size() == 1) {
      return formula instanceof Formula.Always == positive
          ? new Formula.Always(first)
          : new Formula.Eventually(first);
    }
    return formula instanceof Formula.Until == positive
        ? new Formula.Until(first, operands.get(1))
        : new Formula.Release(first, operands.get(1));
  }

  private Formula binding(Formula formula, Binder bound, boolean positive) {
    Binder fresh = bound.fresh();
    Map<Binder, Binder> renaming = Map.of(bound, fresh);
    boolean exists =
        formula instanceof Formula.Exists
            || (formula instanceof Formula.AtLeast some && some.count() == 1);
    if (exists || formula instanceof Formula.Forall) {
      Formula body = Syntax.rename(Syntax.children(formula).get(0), renaming);
      return scopes.quantify(exists == positive, fresh, of(body, positive));
    }
    Formula mapped =
        Polarity.mapOperands(
            formula,
            positive,
            (operand, helps) -> {
              Formula renamed = Syntax.rename(operand, renaming);
              if (!Syntax.isTemporal(renamed)) {
                return renamed;
              }
              return helps ? of(renamed, true) : new Formula.Not(of(renamed, false));
            });
    Formula rebound =
        mapped instanceof Formula.AtLeast count
            ? new Formula.AtLeast(count.count(), fresh, count.body())
            : new Formula.Word(fresh, ((Formula.Word) mapped).regex());
    return positive ? rebound : new Formula.Not(rebound);
  }

  /** A disjunction in which the goals {@code eventually p} with the same free binders are one. */
  static Formula any(List<Formula> operands) {
    Formula flat = Formulas.or(operands);
    if (!(flat instanceof Formula.Or or)) {
      return flat;
    }
    List<Formula> kept = new ArrayList<>();
    Map<Set<Binder>, List<Formula>> goals = new LinkedHashMap<>();
    for (Formula operand : or.operands()) {
      if (operand instanceof Formula.Eventually goal && !Syntax.isTemporal(goal.operand())) {
        goals.computeIfAbsent(Syntax.free(goal), key -> new ArrayList<>()).add(goal.operand());
      } else {
        kept.add(operand);
      }
    }
    for (List<Formula> goal : goals.values()) {
      kept.add(new Formula.Eventually(Formulas.or(goal)));
    }
    return Formulas.or(kept);
  }
}
