package org.weft.augment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.weft.logic.Cell;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.temporal.Alphabet;
import org.weft.temporal.Buchi;
import org.weft.temporal.Components;
import org.weft.temporal.Settled;

/** An automaton that follows an obligation, written as formulas about where its state is kept. */
final class Monitor {
  /** Says that the state, now or in the next configuration, is one of these. */
  interface Store {
    Formula holds(boolean primed, List<Integer> states);

    static Store in(Cell cell) {
      return (primed, states) -> new Formula.In(primed ? cell.next() : cell, states);
    }
  }

  private final Alphabet alphabet;
  private final Buchi automaton;
  private final Settled settled;

  /** The automaton is settled where it accepts whatever follows, as long as that is idle. */
  Monitor(Alphabet alphabet, Buchi automaton, Formula idle) {
    this.alphabet = alphabet;
    this.automaton = automaton;
    settled = new Settled(alphabet.guards(), automaton, alphabet.guard(idle));
  }

  Alphabet alphabet() {
    return alphabet;
  }

  Buchi automaton() {
    return automaton;
  }

  Settled settled() {
    return settled;
  }

  /** The letters on which the state is sure to settle, whichever configuration is next. */
  int settling(int state) {
    return alphabet.withoutPrimes(settled.entering(state));
  }

  /** The automaton takes an edge, reading these formulas for its atoms. */
  Formula step(Store store, List<Formula> atoms) {
    List<Formula> sources = new ArrayList<>();
    for (int state = 0; state < automaton.size(); state++) {
      Formula edges = edges(store, automaton.edges(state), atoms);
      sources.add(Formulas.and(among(store, false, List.of(state)), edges));
    }
    return Formulas.or(sources);
  }

  /**
   * Given that the automaton takes an edge, it has the mark. Edges on no cycle count either way.
   */
  Formula grant(Store store, int mark) {
    Components components = new Components(automaton, edge -> true);
    List<Integer> sure = new ArrayList<>();
    List<Formula> cases = new ArrayList<>();
    for (int state = 0; state < automaton.size(); state++) {
      List<Buchi.Edge> marked = new ArrayList<>();
      boolean all = true;
      for (Buchi.Edge edge : automaton.edges(state)) {
        if (edge.missing().get(mark)) {
          all &= !components.onCycle(state, edge);
        } else if (components.onCycle(state, edge)) {
          marked.add(edge);
        }
      }
      if (all && !marked.isEmpty()) {
        sure.add(state);
      } else {
        Formula edges = edges(store, marked, alphabet.atoms());
        cases.add(Formulas.and(among(store, false, List.of(state)), edges));
      }
    }
    cases.add(0, among(store, false, sure));
    return Formulas.or(cases);
  }

  /** The state is accepting, for a complete automaton that accepts by states. */
  Formula accepting(Store store) {
    List<Integer> accepting = new ArrayList<>();
    for (int state = 0; state < automaton.size(); state++) {
      if (automaton.edges(state).get(0).missing().isEmpty()) {
        accepting.add(state);
      }
    }
    return among(store, false, accepting);
  }

  /** The automaton is sure to settle by its next edge. */
  Formula done(Store store) {
    List<Integer> settling = new ArrayList<>();
    List<Formula> cases = new ArrayList<>();
    for (int state = 0; state < automaton.size(); state++) {
      settling.add(settling(state));
      // An atom with primes may be decided by its other parts, as "exists i. p[i] | q'[i]" can be.
      if (settling(state) != settled.entering(state)) {
        Formula sure =
            alphabet.formula(
                settled.entering(state),
                (atom, positive) -> Polarity.surely(alphabet.written(atom), positive));
        cases.add(Formulas.and(among(store, false, List.of(state)), sure));
      }
    }
    cases.add(0, byState(store, settling));
    return Formulas.or(cases);
  }

  /** The guard at the index of the current state holds. */
  Formula byState(Store store, List<Integer> guards) {
    Map<Integer, Integer> guardOfState = new TreeMap<>();
    for (int state = 0; state < guards.size(); state++) {
      guardOfState.put(state, guards.get(state));
    }
    return cases(store, false, guardOfState, alphabet.atoms());
  }

  private Formula edges(Store store, List<Buchi.Edge> edges, List<Formula> atoms) {
    Map<Integer, Integer> guardOfTarget = new TreeMap<>();
    for (Buchi.Edge edge : edges) {
      guardOfTarget.merge(edge.to(), edge.guard(), alphabet.guards()::or);
    }
    return cases(store, true, guardOfTarget, atoms);
  }

  private Formula cases(
      Store store, boolean primed, Map<Integer, Integer> guardOfState, List<Formula> atoms) {
    Map<Integer, List<Integer>> statesOfGuard = new LinkedHashMap<>();
    guardOfState.forEach(
        (state, guard) -> statesOfGuard.computeIfAbsent(guard, g -> new ArrayList<>()).add(state));
    Alphabet.Meaning meaning = Alphabet.Meaning.listed(atoms);
    List<Formula> cases = new ArrayList<>();
    statesOfGuard.forEach(
        (guard, states) ->
            cases.add(
                Formulas.and(among(store, primed, states), alphabet.formula(guard, meaning))));
    return Formulas.or(cases);
  }

  private Formula among(Store store, boolean primed, List<Integer> states) {
    if (states.isEmpty() || states.size() == automaton.size()) {
      return Formulas.constant(!states.isEmpty());
    }
    return store.holds(primed, states);
  }
}
