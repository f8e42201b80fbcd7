package org.weft.automata;

import java.util.Optional;

/** A nondeterministic automaton, whose transitions may be worked out on demand. */
public interface Nondeterministic {
  /** The store that holds the diagrams. */
  Choices choices();

  /** The initial states, as a leaf. */
  int start();

  /** The diagram of a state's successors. */
  int moves(int state);

  boolean accepting(int state);

  /** An order by which a subset of states may be pruned, if that is worth its cost. */
  default Optional<Order> dominance() {
    return Optional.empty();
  }

  /** A partial order in which a state simulates, step for step, all those below it. */
  interface Order {
    boolean dominates(int larger, int smaller);
  }
}
