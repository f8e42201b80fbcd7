package org.weft.augment;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.weft.logic.Binder;
import org.weft.logic.BuchiSystem;
import org.weft.logic.Cell;
import org.weft.logic.Condition;
import org.weft.logic.Definition;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Kind;
import org.weft.logic.Syntax;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/**
 * Frozen bits that foretell what happens infinitely often at each position of an array. Each
 * execution bears out exactly one guess, so the same executions are accepting.
 *
 * <p>Where a process can only be stuck if its neighbour is, class refinement needs a round for each
 * position. The bits name all stuck processes at once, and one round refutes the last of them.
 */
public final class Prophecies {
  /** With so few values among the locals, each gets a bit; otherwise one bit foretells change. */
  private static final int MOST_VALUES = 4;

  private Prophecies() {}

  /** Whether this is a question of liveness about processes that look at their neighbours. */
  public static boolean mayHelp(BuchiSystem system) {
    return fits(system) && mentionsNeighbours(system.base().anyStep(), new HashSet<>());
  }

  /** The system with the bits; one that is no array, or asks about safety, stays as it is. */
  static BuchiSystem addTo(BuchiSystem system) {
    if (!fits(system)) {
      return system;
    }
    Product product = new Product(system);
    for (Condition condition : system.conditions()) {
      product.require(condition);
    }
    Binder at = Binder.position("i");
    for (Formula event : events(system.base().signature().variables(), at)) {
      Formula recurs = Product.isSet(Product.cell(product.frozen("recurs", Type.BOOL, true), at));
      Formula unforeseen = Formulas.and(Formulas.not(recurs), event);
      product.require(new Condition("recurs", at, Formula.TRUE, Formulas.implies(recurs, event)));
      product.require(new Condition("ceases", at, unforeseen, Formula.FALSE));
    }
    return product.build(false);
  }

  private static boolean fits(BuchiSystem system) {
    return system.kind() == Kind.ARRAY && !system.safety();
  }

  private static List<Formula> events(List<Variable> variables, Binder at) {
    List<Formula> values = new ArrayList<>();
    List<Formula> changes = new ArrayList<>();
    for (Variable variable : variables) {
      if (variable.local()) {
        Cell cell = Product.cell(variable, at);
        changes.add(Formulas.not(new Formula.Same(cell, cell.next())));
        for (int code = 0; code < variable.finite().size(); code++) {
          values.add(Formulas.is(cell, code));
        }
      }
    }
    // Of two values, both recur exactly if there is change.
    return values.size() > 2 && values.size() <= MOST_VALUES
        ? values
        : List.of(Formulas.or(changes));
  }

  private static boolean mentionsNeighbours(Formula formula, Set<Definition> seen) {
    if (formula instanceof Formula.Shift shift) {
      return shift.distance() > 0;
    } else if (formula instanceof Formula.Call call) {
      return seen.add(call.definition()) && mentionsNeighbours(call.definition().body(), seen);
    } else if (formula instanceof Formula.Word) {
      return true;
    }
    for (Formula child : Syntax.children(formula)) {
      if (mentionsNeighbours(child, seen)) {
        return true;
      }
    }
    return false;
  }
}
