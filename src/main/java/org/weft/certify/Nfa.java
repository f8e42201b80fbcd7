package org.weft.certify;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;

/** A nondeterministic automaton over the chars of a layout, while it is being put together. */
final class Nfa {
  private final Layout layout;
  private final List<List<Integer>> edges = new ArrayList<>();
  private final BitSet accepting = new BitSet();
  private final BitSet starts = new BitSet();

  Nfa(Layout layout) {
    this.layout = layout;
  }

  /** The automaton that guesses the chars of the tracks which the layout lacks. */
  static Nfa projection(Table table, Layout layout) {
    boolean[] kept = table.layout().sharedWith(layout);
    Nfa nfa = new Nfa(layout);
    int[] numbers = new int[table.states()];
    Arrays.fill(numbers, -1);
    numbers[0] = nfa.add(table.accepts(0));
    nfa.start(0);
    Deque<int[]> waiting = new ArrayDeque<>(List.of(new int[] {0, 0}));
    while (!waiting.isEmpty()) {
      int[] visit = waiting.remove();
      int[] row = table.rows()[visit[0]];
      for (int digit = 0; digit < row.length; digit++) {
        Set<Integer> targets = row[digit] == Table.DEAD ? Set.of() : Set.of(row[digit]);
        int level = (visit[1] + 1) % kept.length;
        for (; !kept[level]; level = (level + 1) % kept.length) {
          targets = successors(table, targets);
        }
        for (int target : targets) {
          if (numbers[target] < 0) {
            numbers[target] = nfa.add(table.accepts(target));
            waiting.add(new int[] {target, level});
          }
          nfa.connect(numbers[visit[0]], digit, numbers[target]);
        }
      }
    }
    return nfa;
  }

  private static Set<Integer> successors(Table table, Set<Integer> states) {
    Set<Integer> successors = new HashSet<>();
    for (int state : states) {
      for (int target : table.rows()[state]) {
        successors.add(target);
      }
    }
    successors.remove(Table.DEAD);
    return successors;
  }

  int add(boolean accepts) {
    accepting.set(edges.size(), accepts);
    edges.add(new ArrayList<>());
    return edges.size() - 1;
  }

  void start(int state) {
    starts.set(state);
  }

  /** Adds a copy of the table, and returns the copy of its initial state. */
  int embed(Table table, boolean withAcceptance) {
    int offset = edges.size();
    for (int state = 0; state < table.states(); state++) {
      add(withAcceptance && table.accepts(state));
      int[] row = table.rows()[state];
      for (int digit = 0; digit < row.length; digit++) {
        if (row[digit] != Table.DEAD && !Table.isDead(table.rows()[row[digit]])) {
          connect(offset + state, digit, offset + row[digit]);
        }
      }
    }
    return offset;
  }

  /** Lets each non-empty word of the table lead from one state to another. */
  void splice(int from, Table table, int to) {
    int offset = embed(table, false);
    for (int state = 0; state < table.states(); state++) {
      int[] row = table.rows()[state];
      for (int digit = 0; digit < row.length; digit++) {
        if (table.accepts(row[digit])) {
          connect(offset + state, digit, to);
        }
      }
    }
    edges.get(from).addAll(edges.get(offset));
  }

  private void connect(int from, int digit, int to) {
    edges.get(from).add(to * Layout.DIGITS + digit);
  }

  Layout layout() {
    return layout;
  }

  int[] starts() {
    return starts.stream().toArray();
  }

  boolean accepts(int state) {
    return accepting.get(state);
  }

  /** For each state, the targets of its edges whose digit passes the test. */
  int[][] targets(IntPredicate digit) {
    int[][] targets = new int[edges.size()][];
    int[] none = {};
    for (int state = 0; state < targets.length; state++) {
      int[] found = new int[edges.get(state).size()];
      int count = 0;
      for (int edge : edges.get(state)) {
        if (digit.test(edge % Layout.DIGITS)) {
          found[count++] = edge / Layout.DIGITS;
        }
      }
      targets[state] = count == 0 ? none : Arrays.copyOf(found, count);
    }
    return targets;
  }

  /** The minimal automaton of the finite words. */
  Table determinised() {
    State[] states = new State[edges.size()];
    Arrays.setAll(states, number -> new State());
    State initial = new State();
    for (int number = 0; number < states.length; number++) {
      states[number].setAccept(accepting.get(number));
      for (int edge : edges.get(number)) {
        Transition transition =
            new Transition((char) (edge % Layout.DIGITS), states[edge / Layout.DIGITS]);
        states[number].addTransition(transition);
        if (starts.get(number)) {
          initial.addTransition(transition);
        }
      }
    }
    initial.setAccept(starts.intersects(accepting));
    Automaton automaton = new Automaton();
    automaton.setInitialState(initial);
    automaton.setDeterministic(false);
    return Table.minimal(layout, automaton);
  }
}
