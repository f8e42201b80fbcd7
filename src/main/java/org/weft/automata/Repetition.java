package org.weft.automata;

import java.util.BitSet;

/** Concatenation and repetition of languages, for regular expressions. */
public final class Repetition {
  private Repetition() {}

  /**
   * Finite words of {@code first}, each followed by a word of {@code second} in the kernel's kind.
   */
  public static Dfa concat(Dfa first, Dfa second, Kernel kernel) {
    Nfa nfa = new Nfa(new Choices(kernel.budget()));
    nfa.addStart(nfa.embed(first, false, nfa.embed(second, true, Choices.NONE)));
    return kernel.determinize(nfa);
  }

  /** Zero or more finite words one after another. */
  public static Dfa star(Dfa operand, Budget budget) {
    return new Kernel(false, budget).determinize(restarting(operand, budget));
  }

  /**
   * Infinitely many non-empty finite words one after another; may throw {@link NotWeakException}.
   */
  public static Dfa omega(Dfa operand, Budget budget) {
    Kernel finite = new Kernel(false, budget);
    Dfa blocks = finite.minus(star(operand, budget), star(Dfa.NOTHING, budget));
    // A block that is made of others adds no word, and would add a cycle that never restarts.
    Dfa prime = finite.minus(blocks, concat(blocks, blocks, finite));
    return buchi(restarting(prime, budget));
  }

  /** State 0 is initial, alone accepts, and is entered after each word of the operand. */
  private static Nfa restarting(Dfa operand, Budget budget) {
    Choices choices = new Choices(budget);
    Nfa nfa = new Nfa(choices);
    int restart = choices.to(nfa.addState(true));
    nfa.addStart(restart);
    nfa.embed(operand, false, restart);
    nfa.addMoves(0, nfa.moves(1));
    return nfa;
  }

  /**
   * The deterministic weak automaton for a Büchi automaton. Components with both accepting and
   * rejecting cycles are tried both ways, which bounds the language from either side; if the bounds
   * differ, this throws {@link NotWeakException}.
   */
  public static Dfa buchi(Nfa nfa) {
    int[][] successors = new int[nfa.states()][];
    for (int state = 0; state < successors.length; state++) {
      successors[state] = nfa.choices().successors(nfa.moves(state));
    }
    Components.Edges edges = (state, k) -> k < successors[state].length ? successors[state][k] : -1;
    Components all = new Components(nfa.states(), edges);
    Components avoiding =
        new Components(
            nfa.states(), (state, k) -> nfa.accepting(state) ? -1 : edges.successor(state, k));
    BitSet mayAccept = new BitSet();
    BitSet mayReject = new BitSet();
    for (int state = 0; state < successors.length; state++) {
      if (nfa.accepting(state)) {
        mayAccept.set(all.of(state));
      } else if (avoiding.onCycle(state)) {
        mayReject.set(all.of(state));
      }
    }
    Kernel kernel = new Kernel(true, nfa.choices().budget);
    Dfa upper = kernel.determinize(nfa.withAccepting(state -> mayAccept.get(all.of(state))));
    if (mayAccept.intersects(mayReject)) {
      mayAccept.andNot(mayReject);
      if (!upper.equals(
          kernel.determinize(nfa.withAccepting(state -> mayAccept.get(all.of(state)))))) {
        throw new NotWeakException();
      }
    }
    return upper;
  }
}
