package org.weft.front.weft;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.weft.logic.Binder;
import org.weft.logic.Formula;
import org.weft.logic.Syntax;

/**
 * The limit of what can be checked: a temporal formula has at most one free variable, a position.
 * It is tested on the formula that the reader gives out, so the limit holds after expansion too.
 */
final class Checkable {
  private static final int SHOWN = 4;

  private record Origin(Token at, String description) {}

  private final Ledger ledger;
  private final IdentityHashMap<Binder, Origin> binders = new IdentityHashMap<>();
  private final IdentityHashMap<Formula, Token> operators = new IdentityHashMap<>();

  Checkable(Ledger ledger) {
    this.ledger = ledger;
  }

  /** Notes where a binder that can be free in a temporal formula comes from. */
  void noteBinder(Binder binder, Token at, String description) {
    binders.put(binder, new Origin(at, description));
  }

  Formula noteTemporal(Formula formula, Token operator) {
    operators.put(formula, operator);
    return formula;
  }

  void checkProperty(Formula formula) {
    Set<Binder> leading = new HashSet<>();
    Formula body = formula;
    while (body instanceof Formula.Forall forall) {
      leading.add(forall.binder());
      body = forall.body();
    }
    check(body, leading, "; only the 'forall's at the very front of a property are exempt");
  }

  void checkAssumption(Formula formula) {
    check(formula, Set.of(), "; in an 'assume', the 'forall's at the front count too");
  }

  private void check(Formula formula, Set<Binder> leading, String advice) {
    try {
      collect(formula, leading, advice, new LinkedHashSet<>());
    } catch (Refusal refusal) {
      ledger.error(refusal);
    }
  }

  /** Adds the free binders that count, and refuses the first temporal formula with too many. */
  private void collect(Formula formula, Set<Binder> leading, String advice, Set<Binder> into) {
    List<Formula> children = Syntax.children(formula);
    Set<Binder> free = children.isEmpty() ? Syntax.free(formula) : new LinkedHashSet<>();
    for (Formula child : children) {
      collect(child, leading, advice, free);
    }
    free.remove(Syntax.bound(formula));
    free.removeIf(leading::contains);
    if (formula instanceof Formula.Temporal) {
      limit(Objects.requireNonNull(operators.get(formula)), new ArrayList<>(free), advice);
    }
    into.addAll(free);
  }

  private void limit(Token operator, List<Binder> free, String advice) {
    String subject = Ledger.quote(operator) + " (" + Ledger.where(operator) + ")";
    for (Binder binder : free) {
      if (binder.sort() != Binder.Sort.POSITION) {
        Origin origin = origin(binder);
        throw new Refusal(
            origin.at(),
            "the "
                + (binder.sort() == Binder.Sort.SET ? "set " : "number ")
                + origin.description()
                + " is free under "
                + subject
                + ", but a temporal formula can be checked with only one free variable, a position"
                + advice);
      }
    }
    if (free.size() > 1) {
      List<String> described = new ArrayList<>();
      for (Binder binder : free.subList(0, Math.min(SHOWN, free.size()))) {
        described.add(origin(binder).description());
      }
      throw new Refusal(
          origin(free.get(0)).at(),
          String.join(" and ", described)
              + " are free under "
              + subject
              + ", but a temporal formula can be checked with only one free position variable"
              + advice);
    }
  }

  private Origin origin(Binder binder) {
    return Objects.requireNonNull(binders.get(binder));
  }
}
