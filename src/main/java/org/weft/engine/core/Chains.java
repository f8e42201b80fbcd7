package org.weft.engine.core;

import org.weft.automata.Choices;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.automata.Nfa;
import org.weft.compile.Layout;
import org.weft.compile.Space;
import org.weft.logic.Binder;

/** Tests that a strict order, which holds every encoding of its pairs, has no infinite chain. */
public final class Chains {
  private Chains() {}

  /** True only if there is none. The test is exact in integer systems. */
  public static boolean areFinite(Space space, Dfa strict) {
    return strict.isEmpty()
        || switch (space.kind()) {
          case ARRAY -> true;
          case INTEGER -> !Combs.exist(space, strict);
          case STREAM -> settleEarly(space, strict);
          case REAL -> false;
        };
  }

  /**
   * Whether above each stream all ordered pairs differ before one position. An infinite chain has
   * two members that do not, since there are finitely many prefixes of one length.
   */
  private static boolean settleEarly(Space space, Dfa strict) {
    Choices choices = new Choices(space.budget());
    int same = Choices.ALL;
    for (int slot = space.layout().slots() - 1; slot >= 0; slot--) {
      int next = choices.bit(Layout.track(slot, 1));
      int agree = choices.select(choices.bit(Layout.track(slot, 0)), next, choices.not(next));
      same = choices.and(agree, same);
    }
    Nfa prefix = new Nfa(choices);
    int start = choices.to(prefix.addState(false));
    prefix.addStart(start);
    prefix.addMoves(0, choices.or(choices.bit(Layout.RANK), choices.and(same, start)));

    Kernel kernel = space.kernel();
    Dfa position = space.sort(Binder.Sort.POSITION, Layout.RANK);
    Dfa late = space.exists(strict, kernel.and(position, kernel.determinize(prefix)), 1);
    Dfa early = kernel.not(space.preimage(strict, late));
    return kernel.subset(space.all(), space.exists(position, early, track -> track == Layout.RANK));
  }
}
