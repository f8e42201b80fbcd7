package org.weft.augment;

import java.util.ArrayList;
import java.util.List;
import org.weft.logic.Binder;
import org.weft.logic.Cell;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Kind;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/**
 * One value for a whole configuration, kept as the paper keeps it: in an array on the last letter,
 * with ⊥ on the others; in a stream on every letter alike. A numeric system has a variable for it.
 */
final class WordLabel implements Monitor.Store {
  private final Kind kind;
  private final Variable variable;
  private final Binder at = Binder.position("k");

  /** Adds the variable, and keeps it well formed at the start and after every step. */
  WordLabel(Product product, String name, List<String> values) {
    kind = product.base().kind();
    List<String> all = new ArrayList<>(values);
    if (kind == Kind.ARRAY) {
      all.add("none");
    }
    String stem = product.freshName(name);
    all.replaceAll(value -> product.freshName(stem + "_" + value));
    variable = product.declare(stem, new Type.Enumeration(all), !kind.numeric());
    product.initially(null, wellFormed(false));
    product.atEveryStep(null, wellFormed(true));
  }

  @Override
  public Formula holds(boolean primed, List<Integer> codes) {
    Formula value = new Formula.In(cell(primed), codes);
    if (kind.numeric()) {
      return value;
    }
    Formula place = kind == Kind.ARRAY ? new Formula.Last(at) : new Formula.Index(at, 0);
    return Formulas.exists(at, Formulas.and(place, value));
  }

  private Formula wellFormed(boolean primed) {
    int size = variable.finite().size();
    if (kind.numeric()) {
      return Formula.TRUE;
    } else if (kind == Kind.ARRAY) {
      Formula labelled = Formulas.not(Formulas.is(cell(primed), size - 1));
      return Formulas.forall(at, Formulas.iff(new Formula.Last(at), labelled));
    }
    List<Formula> throughout = new ArrayList<>();
    for (int code = 0; code < size; code++) {
      throughout.add(Formulas.forall(at, Formulas.is(cell(primed), code)));
    }
    return Formulas.or(throughout);
  }

  private Cell cell(boolean primed) {
    return new Cell(variable, primed, variable.local() ? at : null);
  }
}
