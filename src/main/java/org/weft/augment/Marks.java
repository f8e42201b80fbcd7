package org.weft.augment;

import java.util.ArrayList;
import java.util.List;
import org.weft.logic.Binder;
import org.weft.logic.Cell;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Sum;
import org.weft.logic.Syntax;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/**
 * Replaces each existential quantifier that needs one witness for the whole execution by a frozen
 * variable. The leading "forall"s of a property are among them, once it is negated.
 */
final class Marks {
  private final Product product;
  private final List<Variable> marks = new ArrayList<>();

  /** How many of the position marks the conjuncts so far need. Disjuncts share theirs. */
  private int used;

  Marks(Product product) {
    this.product = product;
  }

  /** For a closed formula in normal form. */
  Formula freeze(Formula formula) {
    if (!Syntax.isTemporal(formula)) {
      return formula;
    } else if (formula instanceof Formula.Exists exists) {
      return freeze(witnessed(exists.binder(), exists.body()));
    } else if (formula instanceof Formula.Or or) {
      int before = used;
      int most = used;
      List<Formula> operands = new ArrayList<>();
      for (Formula operand : or.operands()) {
        used = before;
        operands.add(freeze(operand));
        most = Math.max(most, used);
      }
      used = most;
      return Formulas.or(operands);
    } else if (formula instanceof Formula.Until until) {
      return new Formula.Until(until.left(), freeze(until.right()));
    } else if (formula instanceof Formula.Release release) {
      return new Formula.Release(freeze(release.left()), release.right());
    }
    boolean once =
        formula instanceof Formula.And
            || formula instanceof Formula.Next
            || formula instanceof Formula.Eventually;
    return once ? Syntax.mapChildren(formula, this::freeze) : formula;
  }

  private Formula witnessed(Binder binder, Formula body) {
    String name = "mark_" + binder.name();
    if (binder.sort() == Binder.Sort.SET) {
      return withSet(body, binder, product.frozen(name, Type.BOOL, true));
    } else if (binder.sort() == Binder.Sort.POSITION) {
      if (used == marks.size()) {
        marks.add(product.frozen(name, Type.POSITION, false));
      }
      Cell mark = Product.cell(marks.get(used++), null);
      return Scopes.pin(body, binder, new Formula.Points(mark, binder));
    }
    boolean real = binder.sort() == Binder.Sort.REAL;
    Variable mark = product.frozen(name, real ? Type.Numeric.REAL : Type.Numeric.INT, false);
    return withNumber(body, binder, Product.cell(mark, null));
  }

  private static Formula withSet(Formula formula, Binder set, Variable mark) {
    return formula instanceof Formula.Member member && member.set() == set
        ? Product.isSet(Product.cell(mark, member.position()))
        : Syntax.mapChildren(formula, child -> withSet(child, set, mark));
  }

  private static Formula withNumber(Formula formula, Binder number, Cell mark) {
    if (formula instanceof Formula.Linear linear) {
      Sum sum = linear.sum().map(leaf -> leaf instanceof Binder b && b == number ? mark : leaf);
      return new Formula.Linear(sum, linear.comparison());
    }
    return Syntax.mapChildren(formula, child -> withNumber(child, number, mark));
  }
}
