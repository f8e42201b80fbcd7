package org.weft.certify;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** What deterministic weak automata need beyond the operations on finite words. */
final class Weak {
  private Weak() {}

  /** Whether no cycle passes both an accepting and a rejecting state between letters. */
  static boolean isWeak(Table table) {
    Components components = new Components(table.rows());
    return !components
        .meeting(table::accepts)
        .intersects(components.meeting(state -> rejects(table, state)));
  }

  /** Whether some cycle passes an accepting state. All states of a table are reachable. */
  static boolean acceptsAgainAndAgain(Table table) {
    return !new Components(table.rows()).meeting(table::accepts).isEmpty();
  }

  /**
   * The minimal automaton for the same infinite words, by Löding's method: give each state the
   * highest colour such that colours never fall and the even ones on cycles are the accepting ones.
   * The highest of all is odd, so that states that accept nothing are dead for finite words too.
   */
  static Table normalised(Table table) {
    Components components = new Components(table.rows());
    BitSet accepting = components.meeting(table::accepts);
    int[] colours = new int[components.count()];
    Arrays.fill(colours, Integer.MAX_VALUE);
    int[] states = components.vertices();
    for (int k = 0; k < states.length; k++) {
      int own = components.of(states[k]);
      for (int target : table.rows()[states[k]]) {
        if (target != Table.DEAD) {
          colours[own] = Math.min(colours[own], colours[components.of(target)]);
        }
      }
      boolean complete = k + 1 == states.length || components.of(states[k + 1]) != own;
      if (complete && components.onCycle(states[k]) && accepting.get(own) != isEven(colours[own])) {
        colours[own]--;
      }
    }
    return table.accepting(state -> isEven(colours[components.of(state)])).minimised();
  }

  /** The deterministic weak automaton for a Büchi automaton, by the breakpoint construction. */
  static Table determinised(Nfa nfa, Runnable poll) {
    Components components = new Components(nfa.targets(digit -> true));
    BitSet good = inherently(components, nfa::accepts);
    Subsets subsets = new Subsets(nfa, state -> good.get(components.of(state)));
    Table table = Exploration.of(nfa.layout(), subsets.start(), subsets, poll);
    Components cycles = new Components(table.rows());
    BitSet breaking = inherently(cycles, state -> rejects(table, state));
    return normalised(table.accepting(state -> !breaking.get(cycles.of(state))));
  }

  /** The components whose cycles all pass a marked state; in the others none may. */
  private static BitSet inherently(Components components, IntPredicate marked) {
    BitSet meeting = components.meeting(marked);
    if (meeting.intersects(components.avoiding(marked))) {
      throw new UndecidedException("the checker met a set for which it has no weak automaton");
    }
    return meeting;
  }

  private static boolean rejects(Table table, int state) {
    return table.isBetweenLetters(state) && !table.accepts(state);
  }

  private static boolean isEven(int colour) {
    return colour % 2 == 0;
  }
}
