package org.weft.augment;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Regex;
import org.weft.logic.Syntax;

/** Whether an operand helps a formula to hold, or hinders it. */
final class Polarity {
  private Polarity() {}

  /**
   * Replaces the operands of anything but a negation or an equivalence. The function is told
   * whether an operand's truth helps the whole, which is itself wanted true if {@code positive}.
   */
  static Formula mapOperands(
      Formula formula, boolean positive, BiFunction<Formula, Boolean, Formula> replace) {
    if (formula instanceof Formula.Word word) {
      Deque<Boolean> polarities = new ArrayDeque<>();
      collect(word.regex(), positive, polarities);
      return Syntax.mapChildren(word, label -> replace.apply(label, polarities.remove()));
    }
    return Syntax.mapChildren(formula, body -> replace.apply(body, positive));
  }

  /** A formula without primes that implies that a non-temporal one has this value. */
  static Formula surely(Formula formula, boolean value) {
    Formula bound = unprimed(formula, value);
    return value ? bound : Formulas.not(bound);
  }

  /** Gives each part with primes the value that is worst for one who wants the formula so. */
  private static Formula unprimed(Formula formula, boolean wanted) {
    if (!Syntax.isPrimed(formula)) {
      return formula;
    } else if (formula instanceof Formula.Not not) {
      return Formulas.not(unprimed(not.operand(), !wanted));
    } else if (formula instanceof Formula.Iff || Syntax.children(formula).isEmpty()) {
      return Formulas.constant(!wanted);
    }
    Formula mapped = mapOperands(formula, wanted, Polarity::unprimed);
    if (mapped instanceof Formula.And and) {
      return Formulas.and(and.operands());
    } else if (mapped instanceof Formula.Or or) {
      return Formulas.or(or.operands());
    } else if (mapped instanceof Formula.Exists some) {
      return Formulas.exists(some.binder(), some.body());
    }
    return mapped instanceof Formula.Forall all
        ? Formulas.forall(all.binder(), all.body())
        : mapped;
  }

  private static void collect(Regex regex, boolean positive, Deque<Boolean> polarities) {
    List<Regex> operands = regex.subexpressions();
    if (operands.isEmpty()) {
      polarities.addAll(Collections.nCopies(regex.labels().size(), positive));
    }
    for (Regex operand : operands) {
      collect(operand, positive != (regex instanceof Regex.Complement), polarities);
    }
  }
}
