package org.weft.engine.refine;

import org.weft.automata.Choices;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.automata.Nfa;
import org.weft.automata.Nodes;
import org.weft.compile.Layout;
import org.weft.compile.Space;
import org.weft.logic.Binder;

/**
 * The preorder of one round of class refinement: w comes before v if they are in one class, and at
 * every position the steps of that class can take w's letter to v's.
 *
 * <p>Local(w, i, a, b) has w on copy 0 and i on {@link Layout#EACH}. The letters a and b are on two
 * spare copies at position i; elsewhere those copies are free.
 */
final class LocalOrder {
  private static final int A = 2;
  private static final int B = 3;
  private static final int C = 4;

  private LocalOrder() {}

  /** Each live step must stay within a class of the equivalence. */
  static Dfa of(Space space, Dfa classes, Dfa live) {
    Kernel kernel = space.kernel();
    Dfa position = space.sort(Binder.Sort.POSITION, Layout.EACH);
    // Moves(u, i, a, b): a live step from u changes letter i from a to b.
    Dfa letters = kernel.and(agree(space, 0, A), agree(space, 1, B));
    Dfa changes = kernel.minus(kernel.and(position, letters), agree(space, 0, 1));
    Dfa moves = space.exists(live, changes, 1);
    Dfa local = kernel.or(space.preimage(classes, moves), kernel.and(position, agree(space, A, B)));
    for (Dfa before = Dfa.NOTHING; !local.equals(before); ) {
      before = local;
      Dfa twice = space.exists(local, space.move(local, 0, 1, B, C), B);
      local = space.move(twice, 0, 1, A, B, B);
    }
    Dfa blocked = kernel.minus(position, space.move(local, 0, 1, 0, 1));
    return kernel.minus(classes, space.exists(classes, blocked, track -> track == Layout.EACH));
  }

  /** Two copies have the same letter at the marked position. */
  private static Dfa agree(Space space, int first, int second) {
    Choices choices = new Choices(space.budget());
    Nodes nodes = choices.nodes();
    int loop = choices.to(0);
    int same = loop;
    for (int slot = space.layout().slots() - 1; slot >= 0; slot--) {
      int later = Layout.track(slot, second);
      same =
          nodes.make(
              Layout.track(slot, first),
              nodes.make(later, same, Choices.NONE),
              nodes.make(later, Choices.NONE, same));
    }
    Nfa nfa = new Nfa(choices);
    nfa.addMoves(nfa.addState(true), nodes.make(Layout.EACH, loop, same));
    nfa.addStart(loop);
    return space.kernel().determinize(nfa);
  }
}
