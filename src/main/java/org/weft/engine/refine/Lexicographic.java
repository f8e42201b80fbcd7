package org.weft.engine.refine;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.compile.Space;
import org.weft.logic.Binder;
import org.weft.logic.Cell;
import org.weft.logic.Definition;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/**
 * Lexicographic preorders: they compare where two words have one value of one variable, reading
 * from either end, or round the ring from a position that never changes. They catch whatever
 * travels one way, for which class refinement would need a round for each position.
 */
final class Lexicographic {
  /** More values than this are not tried one by one. */
  private static final int VALUES = 32;

  private final Space space;
  private final List<Formula> candidates = new ArrayList<>();
  private final Map<Formula, Dfa> compiled = new IdentityHashMap<>();
  private final Binder i = Binder.position("i");
  private final Binder j = Binder.position("j");

  Lexicographic(Space space, List<Variable> frozen) {
    this.space = space;
    addAll(frozen, Formula.TRUE, new Formula.Before(j, i));
    addAll(frozen, Formula.TRUE, new Formula.Before(i, j));
    for (Variable mark : frozen) {
      if (mark.type() instanceof Type.Position) {
        Formula fixed = Formulas.unchanged(List.of(mark));
        addAll(frozen, fixed, around(mark, j, i));
        addAll(frozen, fixed, around(mark, i, j));
      }
    }
  }

  /** Going right from just after the mark, and round, one position comes before another. */
  private static Formula around(Variable mark, Binder early, Binder late) {
    Binder at = Binder.position("m");
    Formula earlyAfter = new Formula.Before(at, early);
    Formula lateAfter = new Formula.Before(at, late);
    return Formulas.exists(
        at,
        Formulas.and(
            new Formula.Points(new Cell(mark, false, null), at),
            Formulas.or(
                Formulas.and(earlyAfter, Formulas.not(lateAfter)),
                Formulas.and(
                    Formulas.iff(earlyAfter, lateAfter), new Formula.Before(early, late)))));
  }

  /** For each value: wherever it goes, it comes at an earlier position j. */
  private void addAll(List<Variable> frozen, Formula fixed, Formula earlier) {
    Formula order = new Definition("earlier", List.of(i, j), earlier).call(List.of(i, j));
    for (Variable variable : space.signature().variables()) {
      int values = variable.local() ? variable.finite().size() : 0;
      if (variable.type() instanceof Type.Position) {
        values = 1;
      }
      for (int code = 0;
          code < Math.min(values == 2 ? 1 : values, VALUES) && !frozen.contains(variable);
          code++) {
        Formula goes =
            Formulas.and(has(variable, code, false, i), Formulas.not(has(variable, code, true, i)));
        Formula comes =
            Formulas.and(Formulas.not(has(variable, code, false, j)), has(variable, code, true, j));
        Formula answered = Formulas.exists(j, Formulas.and(comes, order));
        candidates.add(Formulas.and(fixed, Formulas.forall(i, Formulas.implies(goes, answered))));
      }
    }
  }

  private static Formula has(Variable variable, int code, boolean primed, Binder at) {
    return variable.local()
        ? Formulas.is(new Cell(variable, primed, at), code)
        : new Formula.Points(new Cell(variable, primed, null), at);
  }

  /** A preorder that holds every live step, and some of them one way only. */
  Optional<Dfa> find(Dfa live) {
    Kernel kernel = space.kernel();
    for (Formula candidate : candidates) {
      Dfa order = compiled.computeIfAbsent(candidate, space::compile);
      Dfa inverse = space.inverse(order);
      boolean rises = kernel.subset(live, order);
      if (rises != kernel.subset(live, inverse)) {
        return Optional.of(rises ? order : inverse);
      }
    }
    return Optional.empty();
  }
}
