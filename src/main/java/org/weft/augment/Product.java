package org.weft.augment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.weft.logic.Binder;
import org.weft.logic.BuchiSystem;
import org.weft.logic.Cell;
import org.weft.logic.Condition;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Step;
import org.weft.logic.TransitionSystem;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/** A Büchi regular system in the making. */
final class Product {
  private final TransitionSystem base;
  private final Rigidity rigidity = new Rigidity();
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> suffixes = new HashMap<>();
  private final List<Variable> variables = new ArrayList<>();
  private final List<Formula> start = new ArrayList<>();
  private final List<Formula> monitor = new ArrayList<>();
  private final List<Formula> bad = new ArrayList<>();
  private final List<Condition> conditions = new ArrayList<>();

  Product(TransitionSystem base) {
    this.base = base;
    for (Variable variable : base.signature().variables()) {
      reserve(variable);
    }
    for (Step step : base.steps()) {
      taken.add(step.name());
    }
  }

  /** Goes on from a system, without its conditions. */
  Product(BuchiSystem system) {
    this(system.base());
    List<Variable> all = system.signature().variables();
    for (Variable variable : all.subList(base.signature().variables().size(), all.size())) {
      reserve(variable);
      variables.add(variable);
    }
    start.add(system.start());
    monitor.add(system.monitor());
    bad.add(system.bad());
  }

  private void reserve(Variable variable) {
    taken.add(variable.name());
    if (variable.type() instanceof Type.Enumeration enumeration) {
      taken.addAll(enumeration.values());
    }
  }

  TransitionSystem base() {
    return base;
  }

  Rigidity rigidity() {
    return rigidity;
  }

  /** An identifier that no variable, value or step has. */
  String freshName(String wish) {
    StringBuilder plain = new StringBuilder();
    for (int k = 0; k < wish.length(); k++) {
      char c = wish.charAt(k);
      plain.append(c < 128 && Character.isLetterOrDigit(c) ? c : '_');
    }
    String stem = plain.toString();
    String name = stem;
    while (!taken.add(name)) {
      name = stem + "_" + (suffixes.merge(stem, 1, Integer::sum) + 1);
    }
    return name;
  }

  Variable variable(String wish, Type type, boolean local) {
    return declare(freshName(wish), type, local);
  }

  /** A new variable, under a name that {@link #freshName} gave. */
  Variable declare(String name, Type type, boolean local) {
    Variable variable = new Variable(name, type, local);
    variables.add(variable);
    return variable;
  }

  /** A new variable that keeps whatever value it starts with. */
  Variable frozen(String wish, Type type, boolean local) {
    Variable variable = variable(wish, type, local);
    rigidity.addFrozen(variable);
    monitor.add(Formulas.unchanged(List.of(variable)));
    return variable;
  }

  void initially(@Nullable Binder each, Formula formula) {
    start.add(everywhere(each, formula));
  }

  void atEveryStep(@Nullable Binder each, Formula formula) {
    monitor.add(everywhere(each, formula));
  }

  /** A configuration is bad if it meets everything given here. */
  void badOnlyIf(Formula formula) {
    bad.add(formula);
  }

  void require(Condition condition) {
    if (!Formulas.isConstant(condition.grant(), true)) {
      conditions.add(condition);
    }
  }

  /** The system; with {@code safety}, the conditions are dropped. */
  BuchiSystem build(boolean safety) {
    return new BuchiSystem(
        base,
        base.signature().with(variables),
        Formulas.and(start),
        Formulas.and(monitor),
        base.everyPathGoesOn() ? Formulas.and(bad) : Formula.FALSE,
        safety,
        safety ? List.of() : conditions);
  }

  static Formula everywhere(@Nullable Binder each, Formula formula) {
    return each == null ? formula : Formulas.forall(each, formula);
  }

  /** The variable's current cell; a local one's is at the position. */
  static Cell cell(Variable variable, @Nullable Binder at) {
    return new Cell(variable, false, variable.local() ? at : null);
  }

  static Formula isSet(Cell bit) {
    return Formulas.is(bit, 1);
  }
}
