package org.weft.engine.refine;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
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
 * Lexicographic preorders. Each compares where two words have one value of one variable, reading
 * from either end of the word, or of a stretch that positions which never change mark off. They
 * catch whatever travels one way, for which class refinement would need a round for each position.
 */
final class Lexicographic {
  /** More values of one variable than this are not tried one by one. */
  private static final int VALUES = 32;

  private final Space space;
  private final List<Variable> changing;
  private final List<Formula> candidates = new ArrayList<>();
  private final IdentityHashMap<Formula, Dfa> compiled = new IdentityHashMap<>();
  private final Binder i = Binder.position("i");
  private final Binder j = Binder.position("j");

  Lexicographic(Space space, List<Variable> frozen) {
    this.space = space;
    changing = new ArrayList<>(space.signature().variables());
    changing.removeAll(frozen);
    addStretch(Formula.TRUE);
    List<Variable> marks = new ArrayList<>();
    for (Variable variable : frozen) {
      if (variable.type() instanceof Type.Position) {
        marks.add(variable);
        addStretch(beside(variable, true));
        addStretch(beside(variable, false));
      }
    }
    for (Variable left : marks) {
      for (Variable right : marks) {
        if (!left.equals(right)) {
          addStretch(Formulas.and(beside(left, true), beside(right, false)));
        }
      }
    }
  }

  /** Position i is after the mark, or before it. */
  private Formula beside(Variable mark, boolean after) {
    Binder at = Binder.position("m");
    Formula order = after ? new Formula.Before(at, i) : new Formula.Before(i, at);
    return Formulas.exists(at, Formulas.and(has(mark, 0, false, at), order));
  }

  private void addStretch(Formula inside) {
    Definition stretch = new Definition("stretch", List.of(i), inside);
    for (Variable variable : changing) {
      int values = variable.local() ? variable.finite().size() : 0;
      // Of two values, one goes exactly where the other comes.
      int tried = values == 2 || variable.type() instanceof Type.Position ? 1 : values;
      for (int code = 0; code < Math.min(tried, VALUES); code++) {
        Formula goes = Formulas.and(change(variable, code, false, i), stretch.call(List.of(i)));
        Formula comes = Formulas.and(change(variable, code, true, j), stretch.call(List.of(j)));
        for (Formula earlier : List.of(new Formula.Before(j, i), new Formula.Before(i, j))) {
          Formula answered = Formulas.exists(j, Formulas.and(comes, earlier));
          candidates.add(Formulas.forall(i, Formulas.implies(goes, answered)));
        }
      }
    }
  }

  /** The value comes to a position, or goes from it. */
  private static Formula change(Variable variable, int code, boolean comes, Binder at) {
    return Formulas.and(
        has(variable, code, comes, at), Formulas.not(has(variable, code, !comes, at)));
  }

  private static Formula has(Variable variable, int code, boolean primed, Binder at) {
    return variable.local()
        ? Formulas.is(new Cell(variable, primed, at), code)
        : new Formula.Points(new Cell(variable, primed, null), at);
  }

  /**
   * A relation that holds every live step, and some of them one way only. It is a preorder among
   * configurations that agree on what is frozen.
   */
  Optional<Dfa> find(Dfa live) {
    Kernel kernel = space.kernel();
    Dfa backwards = space.inverse(live);
    for (Formula candidate : candidates) {
      Dfa order = compiled.computeIfAbsent(candidate, space::compile);
      boolean rises = kernel.subset(live, order);
      if (rises != kernel.subset(backwards, order)) {
        return Optional.of(rises ? order : space.inverse(order));
      }
    }
    return Optional.empty();
  }
}
