package org.weft.automata;

import java.util.BitSet;

/**
 * Löding's normal form of a weak automaton. A state on no cycle may accept or not; this choice
 * makes states with equal ω-languages equal as automata on finite words, so that those can be
 * merged in the usual way.
 */
final class Colouring {
  private Colouring() {}

  /** Gives each component the greatest colour, even if it accepts, that no edge lowers. */
  static Dfa normalize(Dfa weak) {
    Components.Edges edges = Components.graphOf(weak, state -> false);
    int vertices = weak.states() + weak.nodes();
    Components components = new Components(vertices, edges);
    BitSet accepting = new BitSet();
    for (int state = 0; state < weak.states(); state++) {
      if (weak.accepting(state)) {
        accepting.set(components.of(state));
      }
    }
    int[] colours = new int[components.count()];
    for (int rank = 0; rank < vertices; ) {
      int first = components.inOrder(rank);
      int component = components.of(first);
      int colour = 0;
      for (; rank < vertices && components.of(components.inOrder(rank)) == component; rank++) {
        int vertex = components.inOrder(rank);
        for (int index = 0; edges.successor(vertex, index) >= 0; index++) {
          colour = Math.min(colour, colours[components.of(edges.successor(vertex, index))]);
        }
      }
      boolean wrongParity = ((colour & 1) == 0) != accepting.get(component);
      colours[component] = components.onCycle(first) && wrongParity ? colour - 1 : colour;
    }
    return weak.withAccepting(state -> (colours[components.of(state)] & 1) == 0);
  }
}
