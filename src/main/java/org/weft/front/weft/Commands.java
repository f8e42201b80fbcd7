package org.weft.front.weft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.weft.front.Parsing;
import org.weft.logic.Binder;
import org.weft.logic.Cell;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Syntax;
import org.weft.logic.Variable;

/**
 * The relation of a guarded command: its guard, an equation for each update, and a frame that keeps
 * every place that no update writes. Updates that conflict or leave a range have no solution.
 */
final class Commands {
  private final Elaborator formulas;
  private final Symbols symbols;
  private final Ledger ledger;
  private final Names names;
  private final Terms terms;
  private final Comparisons comparisons;

  /** The position that the frame speaks of. */
  private final Binder everywhere = Binder.position("k");

  /** For each assigned variable, when it is written: a local one, at {@link #everywhere}. */
  private final Map<String, Map<Object, Formula>> writes = new HashMap<>();

  Commands(
      Elaborator formulas,
      Symbols symbols,
      Ledger ledger,
      Names names,
      Terms terms,
      Comparisons comparisons) {
    this.formulas = formulas;
    this.symbols = symbols;
    this.ledger = ledger;
    this.names = names;
    this.terms = terms;
    this.comparisons = comparisons;
  }

  /** The variables keep their values; the local ones at this position. */
  static Formula kept(List<Variable> variables, Binder position) {
    List<Formula> kept = new ArrayList<>();
    for (Variable variable : variables) {
      Cell cell = new Cell(variable, false, variable.local() ? position : null);
      kept.add(new Formula.Same(cell, cell.next()));
    }
    return Formulas.and(kept);
  }

  Formula relation(Token step, Formula guard, List<Declaration.Update> updates, Scope scope) {
    List<Formula> parts = new ArrayList<>();
    parts.add(guard);
    for (Declaration.Update update : updates) {
      int depth = ledger.descend(update.at(), update.loops().size());
      try {
        parts.add(effect(update, scope));
      } catch (Refusal refusal) {
        ledger.error(refusal);
      }
      ledger.resume(depth);
    }
    warnOfKept(step, guard);
    ledger.spend(step, symbols.signature().variables().size());
    parts.add(frame());
    return Formulas.and(parts);
  }

  private Formula effect(Declaration.Update update, Scope outer) {
    Scope scope = outer;
    List<Binder> loops = new ArrayList<>();
    List<Formula> guards = new ArrayList<>();
    for (Declaration.Loop loop : update.loops()) {
      symbols.needPositions(loop.variable(), "'for' runs over positions");
      Binder binder = formulas.binder(loop.variable(), Binder.Sort.POSITION);
      loops.add(binder);
      scope = scope.with(loop.variable(), new Position.Bound(binder));
      guards.add(loop.guard() == null ? Formula.TRUE : formulas.formula(loop.guard(), scope));
    }
    Formula guard = Formulas.and(guards);
    Expr.Name target = update.target();
    Variable variable = names.variable(target.at(), scope);
    Position position = target.index() == null ? null : terms.position(target.index(), scope);
    Atom atom = new Atom();
    Comparisons.Side side =
        new Comparisons.Side(
            target, Names.read(names.cell(target.at(), variable, true, position, atom)));
    Formula effect =
        update.value() == null
            ? atom.close(Formula.TRUE)
            : comparisons.assign(update.at(), side, update.value(), scope, atom);
    effect = Formulas.implies(guard, effect);
    for (int k = loops.size() - 1; k >= 0; k--) {
      effect = Formulas.forall(loops.get(k), effect);
    }
    Object key = position == null || !loops.isEmpty() ? update.at() : position.key();
    writes
        .computeIfAbsent(variable.name(), unused -> new LinkedHashMap<>())
        .put(key, written(loops, guard, position));
    return effect;
  }

  private Formula written(List<Binder> loops, Formula guard, @Nullable Position position) {
    if (position instanceof Position.Bound bound && loops.contains(bound.binder())) {
      List<Binder> others = new ArrayList<>(loops);
      others.remove(bound.binder());
      return Formulas.exists(others, Syntax.rename(guard, Map.of(bound.binder(), everywhere)));
    }
    return Formulas.exists(
        loops, position == null ? guard : Formulas.and(guard, position.is(everywhere)));
  }

  /** Locals that are written at the same places share one clause. */
  private Formula frame() {
    List<Formula> parts = new ArrayList<>();
    Map<Set<Object>, List<Variable>> groups = new LinkedHashMap<>();
    for (Variable variable : symbols.signature().variables()) {
      if (variable.local()) {
        groups
            .computeIfAbsent(writesOf(variable).keySet(), unused -> new ArrayList<>())
            .add(variable);
      } else {
        parts.add(writtenOrKept(List.of(variable)));
      }
    }
    List<Formula> locals = new ArrayList<>();
    for (List<Variable> group : groups.values()) {
      locals.add(writtenOrKept(group));
    }
    parts.add(Formulas.forall(everywhere, Formulas.and(locals)));
    return Formulas.and(parts);
  }

  private Map<Object, Formula> writesOf(Variable variable) {
    return writes.getOrDefault(variable.name(), Map.of());
  }

  private Formula writtenOrKept(List<Variable> group) {
    List<Formula> cases = new ArrayList<>(writesOf(group.get(0)).values());
    cases.add(kept(group, everywhere));
    return Formulas.or(cases);
  }

  /** A guard such as {@code x' > x} without {@code x := any} would silently disable its step. */
  private void warnOfKept(Token step, Formula guard) {
    for (String variable : formulas.macros().priming().primedIn(guard)) {
      if (!writes.containsKey(variable)) {
        ledger.warn(
            step,
            "the guard of "
                + Ledger.quote(step)
                + " reads the next value of "
                + Parsing.quote(variable)
                + ", which the step keeps; assign it 'any' to let the guard choose");
        return;
      }
    }
  }
}
