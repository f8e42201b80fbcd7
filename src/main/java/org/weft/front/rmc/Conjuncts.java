package org.weft.front.rmc;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.weft.logic.Binder;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Property;
import org.weft.logic.Signature;
import org.weft.logic.Step;
import org.weft.logic.Syntax;
import org.weft.logic.TransitionSystem;

/**
 * Sorts the conjuncts of a formula about bad executions into a system and a property. Each move is
 * an equivalence, so the choice among them affects speed and the look of traces, never a verdict.
 */
final class Conjuncts {
  /**
   * A conjunct with its negations pushed down to the non-temporal parts.
   *
   * @param denied whether the text has it under a negation, as it has the claim that is checked
   */
  private record Part(Formula formula, boolean denied) {}

  private final Set<Binder> unbound;
  private final List<Binder> leading = new ArrayList<>();
  private final List<Formula> init = new ArrayList<>();
  private final List<Formula> actions = new ArrayList<>();
  private final List<Formula> invariants = new ArrayList<>();
  private final List<Formula> assumptions = new ArrayList<>();
  private final List<Formula> rest = new ArrayList<>();

  Conjuncts(Formula bad, Set<Binder> unbound) {
    this.unbound = unbound;
    List<Part> parts = new ArrayList<>();
    split(bad, true, parts);
    for (Part part : parts) {
      sort(part);
    }
    // Where nothing else is asked, the question is whether these can be met.
    if (rest.isEmpty()) {
      for (Formula invariant : invariants) {
        rest.add(new Formula.Always(invariant));
      }
      invariants.clear();
    }
    if (rest.isEmpty() && !assumptions.isEmpty()) {
      rest.add(assumptions.remove(assumptions.size() - 1));
    }
  }

  /** The existential variables of the whole formula. */
  List<Binder> leading() {
    return leading;
  }

  Property property(String name, String systemName, Signature signature) {
    List<Formula> constraints = new ArrayList<>(actions);
    constraints.addAll(invariants);
    List<Step> steps = Steps.of(constraints, unbound);
    List<Formula> assumed = new ArrayList<>();
    for (Formula assumption : assumptions) {
      assumed.add(close(assumption));
    }
    TransitionSystem system =
        new TransitionSystem(
            systemName,
            signature,
            close(Formulas.and(init)),
            steps,
            TransitionSystem.deadlockOf(steps),
            false,
            assumed);
    List<Binder> front = new ArrayList<>(leading);
    List<Formula> remaining = new ArrayList<>();
    for (Formula formula : rest) {
      remaining.add(close(hoist(formula, front)));
    }
    Formula claim = push(Formulas.and(remaining), false);
    front.retainAll(Syntax.free(claim));
    for (int k = front.size() - 1; k >= 0; k--) {
      claim = Formulas.forall(front.get(k), claim);
    }
    return new Property(name, system, claim);
  }

  private void split(Formula formula, boolean positive, List<Part> parts) {
    if (formula instanceof Formula.Not not) {
      split(not.operand(), !positive, parts);
    } else if (positive ? formula instanceof Formula.And : formula instanceof Formula.Or) {
      for (Formula operand : Syntax.children(formula)) {
        split(operand, positive, parts);
      }
    } else if ((positive ? formula instanceof Formula.Exists : formula instanceof Formula.Forall)
        && Syntax.isTemporal(formula)) {
      leading.add(Objects.requireNonNull(Syntax.bound(formula)));
      split(Syntax.children(formula).get(0), positive, parts);
    } else if (positive) {
      for (Formula piece : distribute(push(formula, true))) {
        parts.add(new Part(piece, false));
      }
    } else {
      parts.add(new Part(push(formula, false), true));
    }
  }

  /**
   * Conjuncts with {@code alw} and {@code all1} moved inside each conjunction of temporal parts.
   */
  private static List<Formula> distribute(Formula formula) {
    List<Formula> pieces = new ArrayList<>();
    if (!Syntax.isTemporal(formula)) {
      pieces.add(formula);
    } else if (formula instanceof Formula.And and) {
      for (Formula operand : and.operands()) {
        pieces.addAll(distribute(operand));
      }
    } else if (formula instanceof Formula.Always always) {
      for (Formula piece : distribute(always.operand())) {
        pieces.add(always(piece));
      }
    } else if (formula instanceof Formula.Forall all) {
      for (Formula piece : distribute(all.body())) {
        if (!Syntax.free(piece).contains(all.binder())) {
          pieces.add(piece);
        } else if (piece instanceof Formula.Always always && !Syntax.isTemporal(always.operand())) {
          pieces.add(new Formula.Always(new Formula.Forall(all.binder(), always.operand())));
        } else {
          pieces.add(new Formula.Forall(all.binder(), piece));
        }
      }
    } else {
      pieces.add(formula);
    }
    return pieces;
  }

  private static Formula always(Formula formula) {
    if (formula instanceof Formula.Forall all && all.body() instanceof Formula.Temporal) {
      return new Formula.Forall(all.binder(), always(all.body()));
    }
    return formula instanceof Formula.Always ? formula : new Formula.Always(formula);
  }

  private void sort(Part part) {
    Formula formula = part.formula();
    if (!unbound.containsAll(Syntax.free(formula))) {
      rest.add(formula);
    } else if (!Syntax.isTemporal(formula)) {
      (Syntax.isPrimed(formula) ? rest : init).add(formula);
    } else if (formula instanceof Formula.Always always && !Syntax.isTemporal(always.operand())) {
      if (Syntax.isPrimed(always.operand())) {
        actions.add(always.operand());
      } else if (part.denied()) {
        rest.add(formula);
      } else {
        invariants.add(always.operand());
      }
    } else {
      (!part.denied() && isFairness(formula) ? assumptions : rest).add(formula);
    }
  }

  /**
   * Weak fairness, {@code alw ev}, or strong, {@code ev alw | alw ev}; perhaps for each position.
   */
  private static boolean isFairness(Formula formula) {
    if (formula instanceof Formula.Forall all) {
      return isFairness(all.body());
    } else if (formula instanceof Formula.Or or && or.operands().size() == 2) {
      Formula first = or.operands().get(0);
      Formula second = or.operands().get(1);
      return (isRecurrence(second) && isRecurrence(push(first, false)))
          || (isRecurrence(first) && isRecurrence(push(second, false)));
    }
    return isRecurrence(formula);
  }

  private static boolean isRecurrence(Formula formula) {
    return formula instanceof Formula.Always always
        && always.operand() instanceof Formula.Eventually eventually
        && !Syntax.isTemporal(eventually.operand());
  }

  /**
   * Moves {@code ex1} out of {@code ev}, so that the property starts with the process it is about.
   */
  private static Formula hoist(Formula formula, List<Binder> front) {
    if (formula instanceof Formula.Eventually eventually
        && eventually.operand() instanceof Formula.Exists some
        && some.binder().sort() == Binder.Sort.POSITION
        && Syntax.isTemporal(some.body())) {
      front.add(some.binder());
      return hoist(new Formula.Eventually(some.body()), front);
    }
    return formula;
  }

  /**
   * The formula or its negation, with no negation above a temporal operator, but for {@code <=>}.
   */
  private static Formula push(Formula formula, boolean positive) {
    if (!Syntax.isTemporal(formula) || formula instanceof Formula.Iff) {
      return positive ? formula : Formulas.not(formula);
    } else if (formula instanceof Formula.Not not) {
      return push(not.operand(), !positive);
    }
    List<Formula> operands = new ArrayList<>();
    for (Formula operand : Syntax.children(formula)) {
      operands.add(push(operand, positive));
    }
    Binder bound = Syntax.bound(formula);
    if (bound != null) {
      return (formula instanceof Formula.Exists) == positive
          ? Formulas.exists(bound, operands.get(0))
          : Formulas.forall(bound, operands.get(0));
    } else if (formula instanceof Formula.Temporal) {
      return (formula instanceof Formula.Always) == positive
          ? new Formula.Always(operands.get(0))
          : new Formula.Eventually(operands.get(0));
    }
    return (formula instanceof Formula.And) == positive
        ? Formulas.and(operands)
        : Formulas.or(operands);
  }

  /** Binds the unbound positions around each largest non-temporal part. */
  private Formula close(Formula formula) {
    if (unbound.isEmpty()) {
      return formula;
    } else if (Syntax.isTemporal(formula)) {
      return Syntax.mapChildren(formula, this::close);
    }
    return Steps.bind(unbound, formula);
  }
}
