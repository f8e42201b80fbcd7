package org.weft.backend.weft;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.weft.logic.Binder;
import org.weft.logic.Definition;
import org.weft.logic.Formula;
import org.weft.logic.Regex;
import org.weft.logic.Syntax;

/**
 * In a label of a word, the position being read has no name: it can only be that of a cell, or the
 * one argument of a macro. This moves every other use of it into a macro.
 */
final class Implicit {
  private final Binder at;
  private boolean stuck;

  private Implicit(Binder at) {
    this.at = at;
  }

  /** The expression, over a position that no scope binds; empty if it cannot be written so. */
  static Optional<Regex> regex(Formula.Word word) {
    Implicit labels = new Implicit(word.at().fresh());
    Regex regex =
        word.regex()
            .mapLabels(label -> labels.of(Syntax.rename(label, Map.of(word.at(), labels.at))));
    boolean open = !Syntax.free(word).isEmpty();
    return labels.stuck || (open && hasAutomaton(regex)) ? Optional.empty() : Optional.of(regex);
  }

  private Formula of(Formula label) {
    Set<Binder> free = Syntax.free(label);
    if (!free.contains(at)
        || label instanceof Formula.In
        || label instanceof Formula.Same
        || label instanceof Formula.Linear
        || (label instanceof Formula.Call call && call.arguments().size() == 1)) {
      return label;
    }
    boolean opaque =
        label instanceof Formula.Word
            || label instanceof Formula.Accepts
            || Syntax.children(label).isEmpty();
    if (free.size() == 1 && (opaque || Syntax.bound(label) != null)) {
      return new Definition("label", List.of(at), label).call(List.of(at));
    }
    stuck |= opaque;
    return opaque ? label : Syntax.mapChildren(label, this::of);
  }

  /** An automaton is declared apart, so it cannot see the binders around its use. */
  private static boolean hasAutomaton(Regex regex) {
    if (regex instanceof Regex.Concat r) {
      return r.parts().stream().anyMatch(Implicit::hasAutomaton);
    } else if (regex instanceof Regex.Union r) {
      return r.choices().stream().anyMatch(Implicit::hasAutomaton);
    } else if (regex instanceof Regex.Intersection r) {
      return r.operands().stream().anyMatch(Implicit::hasAutomaton);
    } else if (regex instanceof Regex.Complement r) {
      return hasAutomaton(r.operand());
    } else if (regex instanceof Regex.Star r) {
      return hasAutomaton(r.operand());
    } else if (regex instanceof Regex.Plus r) {
      return hasAutomaton(r.operand());
    } else if (regex instanceof Regex.Omega r) {
      return hasAutomaton(r.operand());
    }
    return regex instanceof Regex.Automaton;
  }
}
