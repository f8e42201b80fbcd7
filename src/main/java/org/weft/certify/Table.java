package org.weft.certify;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.MinimizationOperations;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * A deterministic automaton over the chars of a layout, as arrays that nobody changes: the form in
 * which automata are kept between the operations of dk.brics.automaton, whose own objects are
 * mutable. State 0 is initial. Each state belongs to one level, and only those between letters
 * accept. An infinite word is accepted if all but finitely many of its prefixes of letters are.
 */
final class Table {
  static final int DEAD = -1;

  private final Layout layout;
  private final int[][] rows;
  private final BitSet between;
  private final BitSet accepting;

  Table(Layout layout, int[][] rows, BitSet between, BitSet accepting) {
    this.layout = layout;
    this.rows = rows;
    this.between = between;
    this.accepting = accepting;
  }

  /** The minimal automaton for the same finite words, without dead states. Spoils the argument. */
  static Table minimal(Layout layout, Automaton automaton) {
    automaton.expandSingleton();
    automaton.determinize();
    if (!automaton.getInitialState().getTransitions().isEmpty()) {
      // The library's other method, Valmari's, takes quadratic time on many states.
      MinimizationOperations.minimizeHopcroft(automaton);
    }
    List<State> states = new ArrayList<>(List.of(automaton.getInitialState()));
    List<Integer> levels = new ArrayList<>(List.of(0));
    Map<State, Integer> numbers = new HashMap<>(Map.of(states.get(0), 0));
    List<int[]> rows = new ArrayList<>();
    BitSet between = new BitSet();
    BitSet accepting = new BitSet();
    for (int number = 0; number < states.size(); number++) {
      int level = levels.get(number);
      between.set(number, level == 0);
      accepting.set(number, states.get(number).isAccept());
      State[] targets = new State[layout.field(level).size()];
      for (Transition edge : states.get(number).getTransitions()) {
        Arrays.fill(targets, edge.getMin(), edge.getMax() + 1, edge.getDest());
      }
      int[] row = new int[targets.length];
      for (int digit = 0; digit < row.length; digit++) {
        State target = targets[digit];
        if (target != null && numbers.putIfAbsent(target, states.size()) == null) {
          states.add(target);
          levels.add((level + 1) % layout.levels());
        }
        row[digit] = numbers.getOrDefault(target, DEAD);
      }
      rows.add(row);
    }
    return new Table(layout, rows.toArray(new int[0][]), between, accepting);
  }

  /** Like {@link #minimal}, for a table that may have dead states. */
  Table minimised() {
    Automaton automaton = automaton();
    automaton.removeDeadTransitions();
    return minimal(layout, automaton);
  }

  /** A copy of this automaton in dk.brics.automaton. */
  Automaton automaton() {
    State[] states = new State[rows.length];
    Arrays.setAll(states, number -> new State());
    for (int number = 0; number < rows.length; number++) {
      states[number].setAccept(accepting.get(number));
      int[] row = rows[number];
      int first = 0;
      for (int digit = 0; digit < row.length; digit++) {
        if (digit + 1 == row.length || row[digit + 1] != row[digit]) {
          if (row[digit] != DEAD) {
            states[number].addTransition(
                new Transition((char) first, (char) digit, states[row[digit]]));
          }
          first = digit + 1;
        }
      }
    }
    Automaton automaton = new Automaton();
    automaton.setInitialState(states[0]);
    automaton.setDeterministic(true);
    return automaton;
  }

  static boolean isDead(int[] row) {
    for (int target : row) {
      if (target != DEAD) {
        return false;
      }
    }
    return true;
  }

  Layout layout() {
    return layout;
  }

  int states() {
    return rows.length;
  }

  /** For each state, its successor under each digit. */
  int[][] rows() {
    return rows;
  }

  int step(int state, int digit) {
    return state == DEAD ? DEAD : rows[state][digit];
  }

  int run(int from, String chars) {
    int state = from;
    for (int k = 0; k < chars.length(); k++) {
      state = step(state, chars.charAt(k));
    }
    return state;
  }

  boolean isBetweenLetters(int state) {
    return between.get(state);
  }

  boolean accepts(int state) {
    return state != DEAD && accepting.get(state);
  }

  boolean neverAccepts() {
    return accepting.isEmpty();
  }

  /** The same transitions, where the states between letters accept if they pass the test. */
  Table accepting(IntPredicate test) {
    BitSet chosen = new BitSet();
    between.stream().filter(test).forEach(chosen::set);
    return new Table(layout, rows, between, chosen);
  }

  /** The same automaton, for other tracks that are spelt alike. */
  Table spelling(Layout other) {
    return new Table(other, rows, between, accepting);
  }

  /** For minimal tables, whether they have the same tracks and words. */
  boolean sameAs(Table other) {
    return layout.equals(other.layout)
        && accepting.equals(other.accepting)
        && Arrays.deepEquals(rows, other.rows);
  }
}
