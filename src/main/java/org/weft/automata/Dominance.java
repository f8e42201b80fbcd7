package org.weft.automata;

import java.util.BitSet;

/**
 * Direct simulation between the states of one automaton, worked out only for the pairs that are
 * asked about and those that they lead to. On finite words it is inclusion of languages.
 */
final class Dominance {
  private static final byte YES = 1;
  private static final byte NO = 2;

  private final Dfa automaton;
  private final Budget budget;
  // The same pairs of states are asked about again and again; a row is empty until it is needed.
  private final byte[][] answers;
  private int rows;
  private int questions;
  // Pairs of references are numbered; `larger` and `smaller` hold their two halves.
  private final PairMap numbers;
  private final Ints larger = new Ints();
  private final Ints smaller = new Ints();
  private final BitSet failing = new BitSet();
  // For each pair, a linked list of the pairs that lead to it; -1 ends a list.
  private final Ints firstEdge = new Ints();
  private final Ints nextEdge = new Ints();
  private final Ints source = new Ints();

  Dominance(Dfa automaton, Budget budget) {
    this.automaton = automaton;
    this.budget = budget;
    numbers = new PairMap(budget);
    answers = new byte[automaton.states()][0];
  }

  /** Whether every word that leads from q to an accepting state does so from p. */
  boolean dominates(int p, int q) {
    if ((++questions & 0x7FFF) == 0) {
      budget.poll();
    }
    byte[] row = answers[p];
    if (row.length == 0) {
      row = new byte[answers.length];
      budget.reserve((long) ++rows * row.length);
      answers[p] = row;
    }
    if (row[q] == 0) {
      row[q] = decide(p, q) ? YES : NO;
    }
    return row[q] == YES;
  }

  private boolean decide(int p, int q) {
    int settled = larger.size();
    int asked = pair(~p, ~q);
    if (asked == settled) {
      settle(settled);
    }
    return !failing.get(asked);
  }

  private void settle(int first) {
    Ints failed = new Ints();
    for (int pair = first; pair < larger.size(); pair++) {
      if (!expand(pair, larger.get(pair), smaller.get(pair))) {
        failing.set(pair);
        failed.add(pair);
      }
    }
    while (failed.size() > 0) {
      for (int edge = firstEdge.get(failed.pop()); edge >= 0; edge = nextEdge.get(edge)) {
        if (!failing.get(source.get(edge))) {
          failing.set(source.get(edge));
          failed.add(source.get(edge));
        }
      }
    }
  }

  /** Adds the edges from a pair; false if it is seen to fail. */
  private boolean expand(int pair, int a, int b) {
    if (a >= 0 || b >= 0) {
      int top = Math.min(automaton.track(a), automaton.track(b));
      boolean left = automaton.track(a) == top;
      boolean right = automaton.track(b) == top;
      return edge(pair, left ? automaton.low(a) : a, right ? automaton.low(b) : b)
          && edge(pair, left ? automaton.high(a) : a, right ? automaton.high(b) : b);
    }
    return a == b
        || ~b == automaton.dead()
        || (~a != automaton.dead()
            && (automaton.accepting(~a) || !automaton.accepting(~b))
            && edge(pair, automaton.root(~a), automaton.root(~b)));
  }

  private boolean edge(int from, int a, int b) {
    int to = pair(a, b);
    source.add(from);
    nextEdge.add(firstEdge.get(to));
    firstEdge.set(to, source.size() - 1);
    return !failing.get(to);
  }

  private int pair(int a, int b) {
    int number = numbers.number(a, b);
    if (number == larger.size()) {
      larger.add(a);
      smaller.add(b);
      firstEdge.add(-1);
    }
    return number;
  }
}
