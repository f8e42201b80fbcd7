package org.weft.backend.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.weft.backend.text.Names;
import org.weft.logic.Binder;
import org.weft.logic.BuchiSystem;
import org.weft.logic.Cell;
import org.weft.logic.Condition;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Signature;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/** The question whether a bad configuration can be reached. */
public record Reachability(Signature signature, Formula init, Formula next, Formula bad) {
  /**
   * The reduction of liveness to safety (Biere, Artho and Schuppan): a bad configuration is reached
   * in k steps exactly if the system has a bad path, or an accepting lasso, of k steps. A copy
   * follows the configuration until the loop starts; from then on flags collect the requests and
   * grants, until the configuration meets its copy again.
   */
  public static Reachability of(BuchiSystem system) {
    if (system.safety()) {
      return new Reachability(system.signature(), system.init(), system.next(), system.bad());
    }
    return new Lasso(system).question();
  }

  private static final class Lasso {
    private final BuchiSystem system;
    private final Names names;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Formula> init = new ArrayList<>();
    private final List<Formula> next = new ArrayList<>();
    private final List<Formula> closed = new ArrayList<>();
    private final Cell looping;

    Lasso(BuchiSystem system) {
      this.system = system;
      this.names =
          new Names(
              system.signature().variables().stream()
                  .map(Variable::name)
                  .collect(Collectors.toSet()));
      this.looping =
          new Cell(new Variable(names.declare("looping"), Type.BOOL, false), false, null);
    }

    Reachability question() {
      variables.add(looping.variable());
      init.addAll(List.of(system.init(), Formulas.is(looping, 0)));
      next.add(system.next());
      next.add(Formulas.implies(Formulas.is(looping, 1), Formulas.is(looping.next(), 1)));
      closed.add(Formulas.is(looping, 1));
      system.signature().variables().forEach(this::copy);
      for (Condition condition : system.conditions()) {
        Formula granted = flag("granted_", condition, condition.grant());
        Formula requested =
            condition.isBuchi() ? Formula.TRUE : flag("requested_", condition, condition.request());
        closed.add(everywhere(condition.each(), Formulas.implies(requested, granted)));
      }
      return new Reachability(
          new Signature(system.kind(), variables),
          Formulas.and(init),
          Formulas.and(next),
          Formulas.or(system.bad(), Formulas.and(closed)));
    }

    private void copy(Variable variable) {
      Variable saved =
          new Variable(
              names.declare("saved_" + variable.name()), variable.type(), variable.local());
      variables.addAll(List.of(variable, saved));
      Binder at = variable.local() ? Binder.position("k") : null;
      Cell now = new Cell(variable, false, at);
      Cell copy = new Cell(saved, false, at);
      Formula met = everywhere(at, new Formula.Same(now, copy));
      init.add(met);
      closed.add(met);
      Formula kept = everywhere(at, new Formula.Same(copy, copy.next()));
      Formula follows = everywhere(at, new Formula.Same(now.next(), copy.next()));
      next.add(
          Formulas.or(
              Formulas.and(Formulas.is(looping.next(), 1), kept),
              Formulas.and(Formulas.is(looping.next(), 0), follows)));
    }

    /** Adds a flag that is set once a step of the loop has had the event, and gives its test. */
    private Formula flag(String prefix, Condition condition, Formula event) {
      Binder at = condition.each();
      Variable flag = new Variable(names.declare(prefix + condition.name()), Type.BOOL, at != null);
      variables.add(flag);
      Cell cell = new Cell(flag, false, at);
      Formula seen =
          Formulas.and(Formulas.is(looping.next(), 1), Formulas.or(Formulas.is(cell, 1), event));
      init.add(everywhere(at, Formulas.is(cell, 0)));
      next.add(everywhere(at, Formulas.iff(Formulas.is(cell.next(), 1), seen)));
      return Formulas.is(cell, 1);
    }

    private static Formula everywhere(@Nullable Binder at, Formula body) {
      return at == null ? body : Formulas.forall(at, body);
    }
  }
}
