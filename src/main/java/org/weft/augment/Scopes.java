package org.weft.augment;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.weft.logic.Binder;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Syntax;
import org.weft.temporal.Alphabet;

/** Moves a quantifier below all temporal operators where an equivalence allows it. */
final class Scopes {
  private final Rigidity rigidity;

  Scopes(Rigidity rigidity) {
    this.rigidity = rigidity;
  }

  /** The quantified formula, for a body in normal form. */
  Formula quantify(boolean exists, Binder binder, Formula body) {
    Formula sunk = sink(exists, binder, List.of(), body);
    if (sunk != null) {
      return sunk;
    }
    List<Formula> parts = new ArrayList<>(split(exists, body));
    for (int k = 0; k < parts.size(); k++) {
      Formula guard = exists ? parts.get(k) : Formulas.not(parts.get(k));
      if (fixes(guard, binder)) {
        Formula possible = bind(exists, binder, parts.remove(k));
        return join(exists, List.of(possible, pin(join(exists, parts), binder, guard)));
      }
    }
    return bind(exists, binder, body);
  }

  /**
   * The formula with the binder read as the one value that meets a rigid guard. No temporal
   * subformula may bind the binder or those of the guard.
   */
  static Formula pin(Formula formula, Binder binder, Formula guard) {
    if (Syntax.isTemporal(formula) || Alphabet.looksInside(formula)) {
      return Syntax.mapChildren(formula, child -> pin(child, binder, guard));
    }
    return Syntax.free(formula).contains(binder)
        ? Formulas.exists(binder, Formulas.and(guard, formula))
        : formula;
  }

  /** Whether the guard is rigid, and at most one position meets it. */
  private static boolean fixes(Formula guard, Binder binder) {
    if (guard instanceof Formula.Shift shift) {
      return (shift.from() == binder) != (shift.to() == binder);
    }
    return (guard instanceof Formula.Index || guard instanceof Formula.Last)
        && Syntax.free(guard).contains(binder);
  }

  /**
   * The quantifier around the formula and its rigid companions, with no temporal operator left in
   * its scope; null if that cannot be done.
   */
  private @Nullable Formula sink(
      boolean exists, Binder binder, List<Formula> companions, Formula formula) {
    if (!Syntax.free(formula).contains(binder)) {
      return join(exists, List.of(bind(exists, binder, join(exists, companions)), formula));
    } else if (!Syntax.isTemporal(formula)) {
      return bind(exists, binder, join(exists, List.of(join(exists, companions), formula)));
    } else if (split(exists, formula).size() > 1) {
      return sinkBeside(exists, binder, companions, formula);
    } else if (split(!exists, formula).size() > 1) {
      List<Formula> parts = new ArrayList<>();
      for (Formula part : Syntax.children(formula)) {
        Formula sunk = sink(exists, binder, companions, part);
        if (sunk == null) {
          return null;
        }
        parts.add(sunk);
      }
      return exists ? NormalForm.any(parts) : Formulas.and(parts);
    }
    boolean commutes =
        formula instanceof Formula.Next
            || (exists ? formula instanceof Formula.Eventually : formula instanceof Formula.Always);
    Formula inner =
        commutes ? sink(exists, binder, companions, Syntax.children(formula).get(0)) : null;
    if (inner == null) {
      return null;
    }
    // The companions must not bring the operator more free binders than a monitor can follow.
    Set<Binder> free = Syntax.free(inner);
    return Syntax.free(formula).containsAll(free) || Obligations.isOnePosition(free)
        ? Syntax.mapChildren(formula, operand -> inner)
        : null;
  }

  /** Into a conjunction for "exists", a disjunction for "forall": one changing part may use it. */
  private @Nullable Formula sinkBeside(
      boolean exists, Binder binder, List<Formula> companions, Formula formula) {
    List<Formula> outside = new ArrayList<>();
    List<Formula> rigid = new ArrayList<>(companions);
    List<Formula> changing = new ArrayList<>();
    for (Formula part : Syntax.children(formula)) {
      if (!Syntax.free(part).contains(binder)) {
        outside.add(part);
      } else {
        (rigidity.isRigid(part) ? rigid : changing).add(part);
      }
    }
    Formula rest = join(exists, changing);
    Formula sunk =
        changing.size() > 1 && Syntax.isTemporal(rest) ? null : sink(exists, binder, rigid, rest);
    if (sunk == null) {
      return null;
    }
    outside.add(sunk);
    return join(exists, outside);
  }

  static List<Formula> split(boolean conjunction, Formula formula) {
    boolean chain = conjunction ? formula instanceof Formula.And : formula instanceof Formula.Or;
    return chain ? Syntax.children(formula) : List.of(formula);
  }

  private static Formula join(boolean conjunction, List<Formula> parts) {
    return conjunction ? Formulas.and(parts) : Formulas.or(parts);
  }

  private static Formula bind(boolean exists, Binder binder, Formula body) {
    return exists ? Formulas.exists(binder, body) : Formulas.forall(binder, body);
  }
}
