package org.weft.temporal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.weft.temporal.Ltl.Operator;

/** Interns formulas, and simplifies them by equivalences that make their automata smaller. */
final class LtlFactory {
  private final Guards guards;
  private final Map<List<Integer>, Ltl> interned = new HashMap<>();
  private final List<Ltl> formulas = new ArrayList<>();
  private final List<Buchi> automata = new ArrayList<>();

  LtlFactory(Guards guards) {
    this.guards = guards;
  }

  Ltl byId(int id) {
    return formulas.get(id);
  }

  Ltl guard(int guard) {
    return intern(Operator.GUARD, List.of(), guard, 0);
  }

  Ltl constant(boolean value) {
    return guard(value ? Guards.TRUE : Guards.FALSE);
  }

  /** The automaton, which has at most one mark, accepts. */
  Ltl accepts(Buchi automaton) {
    if (automaton.edges(0).isEmpty()) {
      return constant(false);
    }
    automata.add(automaton);
    return intern(Operator.RUN, List.of(), 0, automata.size() - 1);
  }

  List<Buchi.Edge> edges(Ltl run) {
    return automata.get(run.automaton).edges(run.value);
  }

  Ltl after(Ltl run, Buchi.Edge edge) {
    return intern(Operator.RUN, List.of(), edge.to(), run.automaton);
  }

  Ltl next(Ltl operand) {
    return operand.eventual && operand.universal
        ? operand
        : intern(Operator.NEXT, List.of(operand), 0, 0);
  }

  /** {@code left U right} if strong, and otherwise its dual {@code left R right}. */
  Ltl binary(boolean strong, Ltl left, Ltl right) {
    Operator operator = strong ? Operator.UNTIL : Operator.RELEASE;
    boolean absorbs = strong ? right.eventual : right.universal;
    if (absorbs || left.is(!strong) || (strong ? implies(left, right) : implies(right, left))) {
      return right;
    } else if (right.operator == operator && (left.is(strong) || left == right.left())) {
      return binary(strong, left, right.right());
    } else if (right.operator == Operator.NEXT && left.is(strong)) {
      return next(binary(strong, left, right.right()));
    } else if (right.operator == Operator.NEXT && left.operator == Operator.NEXT) {
      return next(binary(strong, left.right(), right.right()));
    }
    return intern(operator, List.of(left, right), 0, 0);
  }

  /** The conjunction if {@code all}, and otherwise the disjunction. */
  Ltl chain(boolean all, List<Ltl> operands) {
    Operator operator = all ? Operator.AND : Operator.OR;
    int guard = all ? Guards.TRUE : Guards.FALSE;
    List<Ltl> nexts = new ArrayList<>();
    List<Ltl> limits = new ArrayList<>();
    List<Ltl> unary = new ArrayList<>();
    SortedMap<Integer, Ltl> kept = new TreeMap<>();
    for (Ltl operand : operands) {
      for (Ltl part : operand.split(operator)) {
        if (part.operator == Operator.GUARD) {
          guard = all ? guards.and(guard, part.value) : guards.or(guard, part.value);
        } else if (part.operator == Operator.NEXT) {
          nexts.add(part.right());
        } else if (all ? part.isPersistence() : part.isRecurrence()) {
          limits.add(part.right().right());
        } else if (!all && part.isEventually()) {
          unary.add(part.right());
        } else {
          kept.put(part.id, part);
        }
      }
    }
    List<Ltl> merged = new ArrayList<>(List.of(guard(guard)));
    if (!nexts.isEmpty()) {
      merged.add(next(join(all, nexts)));
    }
    if (!limits.isEmpty()) {
      merged.add(binary(all, constant(all), binary(!all, constant(!all), join(all, limits))));
    }
    if (!unary.isEmpty()) {
      merged.add(binary(true, constant(true), join(all, unary)));
    }
    for (Ltl part : merged) {
      if (part.is(!all)) {
        return part;
      } else if (!part.is(all)) {
        kept.put(part.id, part);
      }
    }
    if (kept.size() <= 1) {
      return kept.isEmpty() ? constant(all) : kept.values().iterator().next();
    }
    return intern(operator, new ArrayList<>(kept.values()), 0, 0);
  }

  private Ltl join(boolean all, List<Ltl> operands) {
    return operands.size() == 1 ? operands.get(0) : chain(all, operands);
  }

  private boolean implies(Ltl premise, Ltl conclusion) {
    return premise == conclusion
        || (premise.operator == Operator.GUARD
            && conclusion.operator == Operator.GUARD
            && guards.implies(premise.value, conclusion.value));
  }

  private Ltl intern(Operator operator, List<Ltl> operands, int value, int automaton) {
    List<Integer> key = new ArrayList<>(List.of(operator.ordinal(), value, automaton));
    for (Ltl operand : operands) {
      key.add(operand.id);
    }
    Ltl formula = interned.get(key);
    if (formula == null) {
      formula = new Ltl(formulas.size(), operator, operands, value, automaton);
      formulas.add(formula);
      interned.put(key, formula);
    }
    return formula;
  }
}
