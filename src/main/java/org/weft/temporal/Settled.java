package org.weft.temporal;

import java.util.BitSet;

/**
 * The states from which an automaton accepts whatever follows, provided that every letter to come
 * meets a given guard. A word that leads there is a good prefix.
 */
public final class Settled {
  private final Guards guards;
  private final Buchi automaton;
  private final int toCome;
  private final BitSet states = new BitSet();

  public Settled(Guards guards, Buchi automaton, int toCome) {
    this.guards = guards;
    this.automaton = automaton;
    this.toCome = toCome;
    // Those that can take edges with every mark forever, then those that are sure to get there.
    states.set(0, automaton.size());
    converge(false);
    converge(true);
  }

  private void converge(boolean growing) {
    boolean changed = true;
    while (changed) {
      guards.poll();
      changed = false;
      for (int state = automaton.size() - 1; state >= 0; state--) {
        if (states.get(state) != growing && staysIn(state, growing) == growing) {
          states.flip(state);
          changed = true;
        }
      }
    }
  }

  private boolean staysIn(int state, boolean anyMarks) {
    int open = toCome;
    for (Buchi.Edge edge : automaton.edges(state)) {
      if (states.get(edge.to()) && (anyMarks || edge.missing().isEmpty())) {
        open = guards.minus(open, edge.guard());
      }
    }
    return open == Guards.FALSE;
  }

  public boolean contains(int state) {
    return states.get(state);
  }

  /** The letters on which a state can move to a settled one. */
  public int entering(int state) {
    return automaton.into(guards, state, states::get);
  }

  /** Whether every accepted word whose letters end up meeting the guard has a good prefix. */
  public boolean isUnavoidable() {
    return !new Components(
            automaton,
            edge -> !contains(edge.to()) && guards.and(edge.guard(), toCome) != Guards.FALSE)
        .anyAccepts();
  }
}
