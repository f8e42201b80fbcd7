package org.weft.augment;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;
import org.weft.logic.Formula;
import org.weft.logic.Regex;
import org.weft.logic.Syntax;

/** Whether an operand of a count or a word helps it to hold, or hinders it. */
final class Polarity {
  private Polarity() {}

  /**
   * Replaces the operands of a count or a word. The function is told whether an operand's truth
   * helps the whole, which is itself wanted true if {@code positive}.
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
