package org.weft.logic.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.weft.logic.Binder;
import org.weft.logic.Configuration;
import org.weft.logic.Definition;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Syntax;

/**
 * Evaluates quantifiers whose values cannot be listed: numbers, and the positions, sets and next
 * configurations of a stream or numeric system.
 *
 * <p>A non-temporal one goes to the decider as it is. Under a temporal one, each non-temporal part
 * at each time becomes a formula without cells, and stands as one bit while time is worked out; the
 * Boolean combination that is left is non-temporal.
 */
final class Unlisted {
  private static final int MAX_FORMULA = 20_000;

  private final Evaluator evaluator;
  private final Truths truths;
  private final Timeline timeline;
  private final Decider decider;
  private final List<Formula> parts = new ArrayList<>();
  private final Map<Scope.Key, Integer> known = new HashMap<>();
  private final Map<Scope.Key, Formula> closed = new HashMap<>();
  private final IdentityHashMap<Formula, Formula> swapped = new IdentityHashMap<>();
  private final Map<Integer, Formula> shared = new HashMap<>();
  private int written;

  Unlisted(Evaluator evaluator, Truths truths, Timeline timeline, Decider decider) {
    this.evaluator = evaluator;
    this.truths = truths;
    this.timeline = timeline;
    this.decider = decider;
  }

  boolean dependsOnSymbolic(Formula formula, Scope scope) {
    for (Binder binder : evaluator.free(formula)) {
      if (scope.value(binder) == Scope.SYMBOLIC) {
        return true;
      }
    }
    return false;
  }

  int evaluate(Formula formula, Scope scope) {
    Scope.Key key = scope.key(formula, evaluator.free(formula));
    Integer truth = known.get(key);
    if (truth == null) {
      truth = evaluator.isTemporal(formula) ? temporal(formula, scope) : step(formula, scope);
      known.put(key, truth);
    }
    return truth;
  }

  private int step(Formula formula, Scope scope) {
    Configuration now = timeline.now(scope.time());
    Configuration next = timeline.next(scope.time());
    if (next == null && Syntax.isPrimed(formula)) {
      return Truths.OPEN;
    } else if (dependsOnSymbolic(formula, scope)) {
      return part(close(new Grounding(now, next).apply(formula), scope));
    }
    Formula question =
        closed.computeIfAbsent(
            scope.then(0).key(formula, evaluator.free(formula)), key -> close(formula, scope));
    return Truths.of(decider.holds(question, now, next == null ? now : next));
  }

  private int temporal(Formula formula, Scope scope) {
    // Asking once for each time keeps the questions small on a long trace.
    if (formula instanceof Formula.Forall all && all.body() instanceof Formula.Always) {
      return evaluator.evaluate(swapped.computeIfAbsent(formula, Unlisted::swap), scope);
    }
    Scope inner = scope.with(Objects.requireNonNull(Syntax.bound(formula)), Scope.SYMBOLIC);
    List<Integer> children = new ArrayList<>();
    boolean open = false;
    for (Formula child : Syntax.children(formula)) {
      int truth = evaluator.evaluate(child, inner);
      children.add(truth);
      open |= hasOpen(truth, new HashSet<>());
    }
    if (open && formula instanceof Formula.Word) {
      return Truths.OPEN;
    }
    // The other quantifiers are monotone, so the two ways to settle all that is open bound them.
    int surely = settled(formula, children, false, scope);
    return open
        ? truths.or(surely, truths.and(Truths.OPEN, settled(formula, children, true, scope)))
        : surely;
  }

  /** The quantifier moved inside the operator that is its body. */
  private static Formula swap(Formula quantified) {
    return Syntax.mapChildren(
        Syntax.children(quantified).get(0),
        operand -> Syntax.mapChildren(quantified, body -> operand));
  }

  private int settled(Formula formula, List<Integer> children, boolean open, Scope scope) {
    written = 0;
    shared.clear();
    Iterator<Integer> each = children.iterator();
    Formula whole = Syntax.mapChildren(formula, child -> write(each.next(), open));
    Configuration now = timeline.now(scope.time());
    return Syntax.free(whole).isEmpty() ? Truths.of(decider.holds(whole, now, now)) : part(whole);
  }

  private boolean hasOpen(int truth, Set<Integer> seen) {
    return Truths.isConstant(truth)
        ? truth == Truths.OPEN
        : seen.add(truth)
            && (hasOpen(truths.low(truth), seen) || hasOpen(truths.high(truth), seen));
  }

  private Formula write(int truth, boolean open) {
    if (Truths.isConstant(truth)) {
      return Formulas.constant(truth == Truths.OPEN ? open : truth == Truths.TRUE);
    }
    Formula call = shared.get(truth);
    if (call != null) {
      return call;
    } else if (++written > MAX_FORMULA) {
      throw new TooCostlyException();
    }
    Formula test = parts.get(truths.slot(truth));
    Formula choice =
        Formulas.or(
            Formulas.and(test, write(truths.high(truth), open)),
            Formulas.and(Formulas.not(test), write(truths.low(truth), open)));
    // A definition lets a node be written once, but its parameters can only be positions.
    List<Binder> free = List.copyOf(Syntax.free(choice));
    for (Binder binder : free) {
      if (binder.sort() != Binder.Sort.POSITION) {
        return choice;
      }
    }
    call = new Definition("part", free, choice).call(free);
    shared.put(truth, call);
    return call;
  }

  private int part(Formula formula) {
    parts.add(formula);
    return truths.bit(0, parts.size() - 1);
  }

  /** Binds the free positions whose values are known. */
  private static Formula close(Formula formula, Scope scope) {
    Formula result = formula;
    for (Binder binder : Syntax.free(formula)) {
      int value = scope.value(binder);
      if (value != Scope.SYMBOLIC) {
        result = Formulas.exists(binder, Formulas.and(new Formula.Index(binder, value), result));
      }
    }
    return result;
  }
}
