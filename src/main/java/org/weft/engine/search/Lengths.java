package org.weft.engine.search;

import java.util.BitSet;
import org.weft.automata.Components;
import org.weft.automata.Dfa;

/** Goes through the lengths 1, 2, 3, … and says which of them the words of a language have. */
final class Lengths {
  static final int UNBOUNDED = Integer.MAX_VALUE;

  private final Dfa language;
  private BitSet states = new BitSet();

  Lengths(Dfa language) {
    this.language = language;
    states.set(0);
  }

  /** A bound on the length of a minimal automaton's words; UNBOUNDED if there is none. */
  static int longest(Dfa language) {
    Components components = Components.of(language, state -> false);
    for (int state = 0; state < language.states(); state++) {
      if (state != language.dead() && components.onCycle(state)) {
        return UNBOUNDED;
      }
    }
    return language.states();
  }

  /** Whether some word has the next length. */
  boolean next() {
    BitSet after = new BitSet();
    BitSet seen = new BitSet();
    for (int state = states.nextSetBit(0); state >= 0; state = states.nextSetBit(state + 1)) {
      language.collect(language.root(state), seen, after);
    }
    states = after;
    for (int state = states.nextSetBit(0); state >= 0; state = states.nextSetBit(state + 1)) {
      if (language.accepting(state)) {
        return true;
      }
    }
    return false;
  }
}
