package org.weft.front.weft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.weft.logic.Binder;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;

/**
 * The positions that one atom mentions. Each term that is not a bound variable gets a quantifier
 * directly around the atom, which makes the atom false where the term is out of range.
 */
final class Atom {
  private final Map<List<Object>, Binder> known = new HashMap<>();
  private final List<Binder> binders = new ArrayList<>();
  private final List<Position> terms = new ArrayList<>();
  private final List<Formula> required = new ArrayList<>();

  Binder binder(Position term) {
    if (term instanceof Position.Bound bound) {
      return bound.binder();
    }
    List<Object> key = term.key();
    Binder binder = known.get(key);
    if (binder == null) {
      binder =
          Binder.position(
              term instanceof Position.Pointer pointer
                  ? pointer.cell().variable().name() + "_at"
                  : "k");
      known.put(key, binder);
      binders.add(binder);
      terms.add(term);
    }
    return binder;
  }

  /** How many quantifiers the atom gets. */
  int size() {
    return binders.size();
  }

  /** Makes the atom false where a condition is. */
  void require(Formula condition) {
    required.add(condition);
  }

  /**
   * The atom with its quantifiers. They commute with a {@code forall}, since each has one witness
   * at most, so that the leading ones of an expanded macro stay in front.
   */
  Formula close(Formula body) {
    if (binders.isEmpty() && required.isEmpty()) {
      return body;
    } else if (body instanceof Formula.Forall forall) {
      return Formulas.forall(forall.binder(), close(forall.body()));
    }
    Formula result = Formulas.and(Formulas.and(required), body);
    for (int k = binders.size() - 1; k >= 0; k--) {
      result =
          Formulas.exists(binders.get(k), Formulas.and(terms.get(k).is(binders.get(k)), result));
    }
    return result;
  }
}
