package org.weft.automata;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Finds short accepted words, breadth first over states, with the 0 branch of a node first. */
final class Witnesses {
  private final Dfa automaton;
  // For each node and state, the reference that it was first reached from, ^ ABSENT.
  private final int[] nodeParents;
  private final int[] stateParents;
  private final Ints queue = new Ints();

  private Witnesses(Dfa automaton) {
    this.automaton = automaton;
    nodeParents = new int[automaton.nodes()];
    stateParents = new int[automaton.states()];
  }

  static Optional<Word> finite(Dfa automaton) {
    List<BitSet> letters = new ArrayList<>();
    return automaton.accepting(0)
            || new Witnesses(automaton).path(0, automaton::accepting, letters) >= 0
        ? Optional.of(new Word(letters, 0))
        : Optional.empty();
  }

  static Optional<Word> infinite(Dfa weak) {
    Components components = Components.of(weak, state -> false);
    IntPredicate recurs = state -> weak.accepting(state) && components.onCycle(state);
    List<BitSet> letters = new ArrayList<>();
    int knot = recurs.test(0) ? 0 : new Witnesses(weak).path(0, recurs, letters);
    if (knot < 0) {
      return Optional.empty();
    }
    int prefix = letters.size();
    new Witnesses(weak).path(knot, state -> state == knot, letters);
    return Optional.of(new Word(letters, letters.size() - prefix));
  }

  /** Appends a shortest non-empty word from a state to a goal; returns that goal, or -1. */
  private int path(int from, IntPredicate goal, List<BitSet> letters) {
    visit(automaton.root(from), ~from);
    for (int head = 0; head < queue.size(); head++) {
      int state = queue.get(head);
      if (goal.test(state)) {
        letters.addAll(spell(from, state));
        return state;
      }
      visit(automaton.root(state), ~state);
    }
    return -1;
  }

  private void visit(int reference, int parent) {
    if (reference < 0 && stateParents[~reference] == 0) {
      stateParents[~reference] = parent ^ PairMap.ABSENT;
      queue.add(~reference);
    } else if (reference >= 0 && nodeParents[reference] == 0) {
      nodeParents[reference] = parent ^ PairMap.ABSENT;
      visit(automaton.low(reference), reference);
      visit(automaton.high(reference), reference);
    }
  }

  private List<BitSet> spell(int from, int to) {
    List<BitSet> letters = new ArrayList<>();
    int reference = ~to;
    do {
      BitSet letter = new BitSet();
      int parent = stateParents[~reference] ^ PairMap.ABSENT;
      for (; parent >= 0; parent = nodeParents[parent] ^ PairMap.ABSENT) {
        letter.set(automaton.track(parent), automaton.high(parent) == reference);
        reference = parent;
      }
      reference = parent;
      letters.add(letter);
    } while (reference != ~from);
    Collections.reverse(letters);
    return letters;
  }
}
