package org.weft.automata;

/** A nondeterministic automaton, whose transitions may be worked out on demand. */
public interface Nondeterministic {
  /** The store that holds the diagrams. */
  Choices choices();

  /** The initial states, as a leaf. */
  int start();

  /** The diagram of a state's successors. */
  int moves(int state);

  boolean accepting(int state);
}
