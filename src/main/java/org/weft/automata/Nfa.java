package org.weft.automata;

import java.util.BitSet;
import java.util.function.IntPredicate;

/** A nondeterministic automaton that is built state by state. */
public final class Nfa implements Nondeterministic {
  private final Choices choices;
  private final Ints moves = new Ints();
  private final BitSet accepting = new BitSet();
  private int start = Choices.NONE;

  public Nfa(Choices choices) {
    this.choices = choices;
  }

  public int states() {
    return moves.size();
  }

  /** Adds a state without successors and returns its number. */
  public int addState(boolean accepts) {
    accepting.set(moves.size(), accepts);
    moves.add(Choices.NONE);
    return moves.size() - 1;
  }

  /** Makes the states of a leaf initial too. */
  public void addStart(int leaf) {
    start = choices.or(start, leaf);
  }

  public void addMoves(int from, int diagram) {
    moves.set(from, choices.or(moves.get(from), diagram));
  }

  public void addEdge(int from, int guard, int to) {
    addMoves(from, choices.and(guard, choices.to(to)));
  }

  /**
   * Adds a copy of an automaton, and returns the leaf for entering it.
   *
   * @param accepts whether its accepting states accept here too
   * @param onAccepting the leaf of further states to be in whenever the copy is in an accepting one
   */
  public int embed(Dfa automaton, boolean accepts, int onAccepting) {
    int offset = states();
    int[] leaves = new int[automaton.states()];
    for (int state = 0; state < leaves.length; state++) {
      addState(accepts && automaton.accepting(state));
      int leaf = state == automaton.dead() ? Choices.NONE : choices.to(offset + state);
      leaves[state] = automaton.accepting(state) ? choices.or(leaf, onAccepting) : leaf;
    }
    int[] roots = choices.nodes.copy(automaton, track -> track, state -> leaves[state]);
    for (int state = 0; state < roots.length; state++) {
      moves.set(offset + state, roots[state]);
    }
    return leaves[0];
  }

  /** The same transitions with other accepting states. */
  Nfa withAccepting(IntPredicate accepts) {
    Nfa copy = new Nfa(choices);
    for (int state = 0; state < states(); state++) {
      copy.addMoves(copy.addState(accepts.test(state)), moves(state));
    }
    copy.start = start;
    return copy;
  }

  @Override
  public Choices choices() {
    return choices;
  }

  @Override
  public int start() {
    return start;
  }

  @Override
  public int moves(int state) {
    return moves.get(state);
  }

  @Override
  public boolean accepting(int state) {
    return accepting.get(state);
  }
}
