package org.weft.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.weft.automata.Choices;
import org.weft.automata.Dfa;
import org.weft.logic.Binder;
import org.weft.logic.Formula;
import org.weft.logic.Syntax;

/**
 * Guards for formulas about one position. A part that looks at other positions, or at the globals,
 * is read off a hidden track, which {@link #close} ties to that part and projects away.
 */
final class Labels {
  private final Compiler compiler;
  private final Guards guards;
  private final Choices choices;
  private final Binder at;
  private final Scope outer;
  private final Scope here;
  // Equal tests of the globals share a track, by their guards; other parts do so by identity.
  private final Map<Integer, Integer> globals = new HashMap<>();
  private final IdentityHashMap<Formula, Integer> others = new IdentityHashMap<>();
  private final List<Formula> definitions = new ArrayList<>();
  private Scope scope;

  Labels(Compiler compiler, Guards guards, Choices choices, Binder at, Scope outer) {
    this.compiler = compiler;
    this.guards = guards;
    this.choices = choices;
    this.at = at;
    this.outer = outer;
    here = outer.bind(at);
    scope = outer;
  }

  int guard(Formula label) {
    int local = guards.guard(label, here.track(), here);
    if (local != Guards.WIDER) {
      return local;
    }
    int global = guards.guard(label, Guards.HEAD, here);
    if (global != Guards.WIDER) {
      return globals.computeIfAbsent(global, key -> hide(label));
    } else if (label instanceof Formula.Not not) {
      return choices.not(guard(not.operand()));
    } else if (!(label instanceof Formula.And || label instanceof Formula.Or)) {
      return others.computeIfAbsent(label, this::hide);
    }
    boolean conjunction = label instanceof Formula.And;
    int joined = conjunction ? Choices.ALL : Choices.NONE;
    for (Formula operand : Syntax.children(label)) {
      int part = guard(operand);
      joined = conjunction ? choices.and(part, joined) : choices.or(part, joined);
    }
    return joined;
  }

  private int hide(Formula part) {
    Binder set = new Binder("label", Binder.Sort.SET);
    scope = scope.bind(set);
    definitions.add(new Formula.Forall(at, new Formula.Iff(new Formula.Member(at, set), part)));
    return choices.bit(scope.track());
  }

  /** The automaton over the state variables, for one that was built from these guards. */
  Dfa close(Dfa overLabels) {
    Dfa result = overLabels;
    for (int k = 0; k < definitions.size(); k++) {
      int track = outer.free() + k;
      Dfa meaning = compiler.compile(definitions.get(k), scope);
      result = compiler.projectIn(outer, result, meaning, hidden -> hidden == track);
    }
    return result;
  }
}
