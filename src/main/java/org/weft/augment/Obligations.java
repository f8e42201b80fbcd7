package org.weft.augment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.weft.logic.Binder;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Syntax;
import org.weft.logic.Type;
import org.weft.logic.Variable;
import org.weft.temporal.Shapes;

/**
 * Splits a formula in normal form into obligations. A temporal formula under a quantifier gives way
 * to a bit that implies it: a frozen one if it is asked at the start only, and otherwise the
 * paper's auxiliary variable. The converse is never needed, since every such formula is wanted
 * true.
 */
final class Obligations {
  /** A disjunct with more temporal conjuncts is followed by one automaton for each. */
  private static final int MOST_IN_PRODUCT = 3;

  private final Product product;
  private final Runnable poll;
  private final Shapes shapes = new Shapes();
  private final Map<List<Object>, Variable> bits = new HashMap<>();
  private final List<Obligation> obligations = new ArrayList<>();

  private Obligations(Product product, Runnable poll) {
    this.product = product;
    this.poll = poll;
  }

  /** The obligations of a closed formula; what speaks of the start alone goes into the product. */
  static List<Obligation> of(Formula formula, Product product, Runnable poll) {
    Obligations splitter = new Obligations(product, poll);
    splitter.owe(null, Formula.FALSE, formula);
    return splitter.obligations;
  }

  static boolean isOnePosition(Set<Binder> free) {
    return free.isEmpty()
        || (free.size() == 1 && free.iterator().next().sort() == Binder.Sort.POSITION);
  }

  /** At each position, the waiver or the formula holds at the start. */
  private void owe(@Nullable Binder each, Formula waiver, Formula formula) {
    poll.run();
    if (!Syntax.isTemporal(formula) && !Syntax.isPrimed(formula)) {
      product.initially(each, Formulas.or(waiver, formula));
    } else if (each != null && !Syntax.free(formula).contains(each)) {
      owe(null, Formulas.forall(each, waiver), formula);
    } else if (formula instanceof Formula.And || splits(each, formula)) {
      oweParts(each, waiver, formula);
    } else if (formula instanceof Formula.Or or) {
      oweOneOf(each, waiver, or.operands());
    } else if (each == null && isUniversal(formula)) {
      Formula.Forall all = (Formula.Forall) formula;
      owe(all.binder(), waiver, all.body());
    } else if (isQuantified(formula)) {
      owe(each, waiver, withBits(formula, true));
    } else {
      add(each, waiver, formula, null);
    }
  }

  private void add(
      @Nullable Binder each, Formula waiver, Formula formula, @Nullable Variable guess) {
    Formula followed = withoutAlternation(formula);
    obligations.add(new Obligation(each, waiver, followed, Formula.TRUE, guess));
  }

  private static boolean splits(@Nullable Binder each, Formula formula) {
    return formula instanceof Formula.Always always
        && ((always.operand() instanceof Formula.And && Syntax.isTemporal(always.operand()))
            || (each == null && isUniversal(always.operand())));
  }

  private void oweParts(@Nullable Binder each, Formula waiver, Formula formula) {
    boolean always = formula instanceof Formula.Always;
    Formula body = always ? Syntax.children(formula).get(0) : formula;
    if (body instanceof Formula.Forall all) {
      owe(all.binder(), waiver, new Formula.Always(all.body()));
      return;
    }
    List<Formula> steps = new ArrayList<>();
    for (Formula part : Syntax.children(body)) {
      if (!Syntax.isTemporal(part) && (always || Syntax.isPrimed(part))) {
        steps.add(part);
      } else {
        owe(each, waiver, always ? new Formula.Always(part) : part);
      }
    }
    if (always && !steps.isEmpty()) {
      owe(each, waiver, new Formula.Always(Formulas.and(steps)));
    } else if (!steps.isEmpty()) {
      add(each, waiver, Formulas.and(steps), null);
    }
  }

  private void oweOneOf(@Nullable Binder each, Formula waiver, List<Formula> choices) {
    List<Formula> waivers = new ArrayList<>(List.of(waiver));
    List<Formula> open = new ArrayList<>();
    for (Formula choice : choices) {
      (product.rigidity().isRigid(choice) ? waivers : open).add(choice);
    }
    List<Formula> together = new ArrayList<>();
    for (int k = 0; k < open.size(); k++) {
      boolean alone = k == open.size() - 1 && together.isEmpty();
      if (!alone && needsOwnMonitors(open.get(k))) {
        waivers.add(bit(open.get(k), true));
      } else {
        together.add(open.get(k));
      }
    }
    Formula rest = Formulas.or(together);
    if (together.size() == choices.size()) {
      add(each, waiver, rest, null);
    } else {
      owe(each, Formulas.or(waivers), rest);
    }
  }

  private static boolean needsOwnMonitors(Formula formula) {
    if (!(formula instanceof Formula.And || formula instanceof Formula.Or)) {
      return isQuantified(formula)
          || (formula instanceof Formula.Always always && isUniversal(always.operand()));
    }
    int temporal = 0;
    for (Formula part : Syntax.children(formula)) {
      if (needsOwnMonitors(part)) {
        return true;
      }
      temporal += Syntax.isTemporal(part) ? 1 : 0;
    }
    return formula instanceof Formula.And && temporal > MOST_IN_PRODUCT;
  }

  private static boolean isUniversal(Formula formula) {
    return formula instanceof Formula.Forall all
        && all.binder().sort() == Binder.Sort.POSITION
        && Syntax.isTemporal(all);
  }

  /** Whether this is a quantifier, a count or a word around a temporal formula. */
  private static boolean isQuantified(Formula formula) {
    Formula top = formula instanceof Formula.Not not ? not.operand() : formula;
    return Syntax.bound(top) != null && Syntax.isTemporal(top);
  }

  private Formula withoutAlternation(Formula formula) {
    if (isQuantified(formula)) {
      return withBits(formula, false);
    }
    return Syntax.isTemporal(formula)
        ? Syntax.mapChildren(formula, this::withoutAlternation)
        : formula;
  }

  /** The formula with a bit in place of each outermost temporal subformula. */
  private Formula withBits(Formula formula, boolean frozen) {
    boolean negated = formula instanceof Formula.Not;
    Formula top = negated ? Syntax.children(formula).get(0) : formula;
    if (!Syntax.isTemporal(top)) {
      return formula;
    } else if (top instanceof Formula.Temporal) {
      return bit(formula, frozen);
    }
    Formula replaced =
        Polarity.mapOperands(
            top,
            !negated,
            (operand, helps) ->
                helps
                    ? withBits(operand, frozen)
                    : Syntax.isTemporal(operand)
                        ? Formulas.not(withBits(((Formula.Not) operand).operand(), frozen))
                        : operand);
    return negated ? Formulas.not(replaced) : replaced;
  }

  /** A bit that may be set only where the formula holds. */
  private Formula bit(Formula formula, boolean frozen) {
    Binder at = position(formula);
    List<Object> key = List.of(shapes.of(formula, at), frozen);
    Variable known = bits.get(key);
    if (known != null) {
      return Product.isSet(Product.cell(known, at));
    }
    Variable bit =
        frozen
            ? product.frozen("guess", Type.BOOL, at != null)
            : product.variable("auxiliary", Type.BOOL, at != null);
    bits.put(key, bit);
    Formula unset = Formulas.not(Product.isSet(Product.cell(bit, at)));
    if (!frozen) {
      Formula definition = new Formula.Always(Formulas.or(unset, withoutAlternation(formula)));
      obligations.add(new Obligation(at, Formula.FALSE, definition, unset, null));
    } else if (at != null && formula instanceof Formula.Temporal && !splits(at, formula)) {
      add(at, unset, formula, bit);
    } else {
      owe(at, unset, formula);
    }
    return Formulas.not(unset);
  }

  private static @Nullable Binder position(Formula formula) {
    Set<Binder> free = Syntax.free(formula);
    if (!isOnePosition(free)) {
      throw new UnsupportedPropertyException(
          "a temporal operator may have one free position and no other free variable, but has "
              + free);
    }
    return free.isEmpty() ? null : free.iterator().next();
  }
}
