package org.weft.engine.reach;

import java.util.ArrayList;
import java.util.List;
import org.weft.automata.Choices;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.automata.Nfa;
import org.weft.automata.Nodes;
import org.weft.compile.Layout;
import org.weft.compile.Space;
import org.weft.logic.Cell;
import org.weft.logic.Formula;
import org.weft.logic.Kind;
import org.weft.logic.Sum;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/** Strict orders between configurations, in a system of finite words. */
final class Orders {
  private Orders() {}

  /**
   * Each order comes with its inverse. In arrays they are lexicographic, from either end. In
   * integer systems they go by one number, and lexicographically where that stays the same.
   */
  static List<Dfa> of(Space space) {
    Dfa fromLeft = lexicographic(space, true);
    List<Dfa> orders = new ArrayList<>();
    if (space.kind() == Kind.ARRAY) {
      orders.add(fromLeft);
      orders.add(lexicographic(space, false));
    }
    Kernel kernel = space.kernel();
    for (Variable variable : space.signature().variables()) {
      if (variable.type() instanceof Type.Numeric) {
        Cell now = new Cell(variable, false, null);
        Sum fall = Sum.of(now).minus(Sum.of(now.next()));
        Dfa rises = space.compile(new Formula.Linear(fall, Formula.Comparison.LESS));
        Dfa stays = space.compile(new Formula.Linear(fall, Formula.Comparison.EQUAL));
        orders.add(kernel.or(rises, kernel.and(stays, fromLeft)));
      }
    }
    for (Dfa order : List.copyOf(orders)) {
      orders.add(space.inverse(order));
    }
    return orders;
  }

  /** At the first letter where the words differ, or at the last, the second has the larger bits. */
  private static Dfa lexicographic(Space space, boolean first) {
    Choices choices = new Choices(space.budget());
    Nodes nodes = choices.nodes();
    int larger = first ? Choices.ALL : choices.to(1);
    int smaller = first ? Choices.NONE : choices.to(0);
    Nfa nfa = new Nfa(choices);
    for (int state = 0; state < 2; state++) {
      int moves = choices.to(nfa.addState(state == 1));
      for (int slot = space.layout().slots() - 1; slot >= 0; slot--) {
        int next = Layout.track(slot, 1);
        moves =
            nodes.make(
                Layout.track(slot, 0),
                nodes.make(next, moves, larger),
                nodes.make(next, smaller, moves));
      }
      nfa.addMoves(state, moves);
    }
    nfa.addStart(choices.to(0));
    return space.kernel().determinize(nfa);
  }
}
