package org.weft.automata;

import java.util.BitSet;

/**
 * Determinises a weak automaton. Beside the subset it follows the runs that have stayed in
 * accepting states since the last <em>breakpoint</em>, where none was left. A word is accepted if
 * it meets finitely many breakpoints: a co-Büchi condition, kept only if it is inherently weak.
 */
final class Breakpoints {
  private final Nondeterministic automaton;
  private final Choices choices;
  private final PairMap marked;

  private Breakpoints(Nondeterministic automaton) {
    this.automaton = automaton;
    choices = automaton.choices();
    marked = new PairMap(choices.budget);
  }

  /** A weak automaton, not minimal; throws {@link NotWeakException} if there is none. */
  static Dfa determinize(Nondeterministic automaton) {
    return weaken(new Breakpoints(automaton).coBuchi());
  }

  /** The states that are not breakpoints accept. Member 2q is state q, and 2q + 1 is q followed. */
  private Dfa coBuchi() {
    Subsets subsets =
        new Subsets(choices, automaton.dominance().map(Breakpoints::lift).orElse(null));
    IntSets sets = subsets.subsets();
    subsets.unite(mark(automaton.start(), 0));
    Ints roots = new Ints();
    BitSet following = new BitSet();
    Ints diagrams = new Ints();
    for (int subset = 0; subset < sets.count(); subset++) {
      boolean follows = false;
      for (int at = sets.from(subset); at < sets.to(subset); at++) {
        follows |= ((sets.at(at) - 1) & 1) != 0;
      }
      diagrams.truncate(0);
      for (int at = sets.from(subset); at < sets.to(subset); at++) {
        int member = sets.at(at) - 1;
        int moves = member < 0 ? Choices.ALL : automaton.moves(member >> 1);
        diagrams.add(mark(moves, follows ? member & 1 : 1));
      }
      following.set(subset, follows);
      roots.add(subsets.unite(diagrams));
    }
    return subsets.result().automaton(roots.toArray(), following);
  }

  /** A followed run can be dropped only for another followed one. */
  private static Nondeterministic.Order lift(Nondeterministic.Order order) {
    return (p, q) -> (p & 1) == (q & 1) && order.dominates(p >> 1, q >> 1);
  }

  /** The diagram over members; if {@code followed} is 1, the accepting successors are followed. */
  private int mark(int diagram, int followed) {
    if (diagram == Choices.NONE || diagram == Choices.ALL) {
      return diagram;
    }
    int known = marked.get(diagram, followed);
    if (known != PairMap.ABSENT) {
      return known;
    } else if (diagram >= 0) {
      Nodes nodes = choices.nodes;
      int low = mark(nodes.low(diagram), followed);
      int high = mark(nodes.high(diagram), followed);
      return marked.put(diagram, followed, nodes.make(nodes.track(diagram), low, high));
    }
    IntSets sets = choices.sets;
    sets.begin();
    for (int at = sets.from(~diagram); at < sets.to(~diagram); at++) {
      int state = sets.at(at) - 1;
      sets.add(2 * state + 1);
      if (followed == 1 && automaton.accepting(state)) {
        sets.add(2 * state + 2);
      }
    }
    return marked.put(diagram, followed, ~sets.end());
  }

  /** The test for inherent weakness: no component has cycles both with and without breakpoints. */
  private static Dfa weaken(Dfa coBuchi) {
    Components all = Components.of(coBuchi, state -> false);
    Components avoiding = Components.of(coBuchi, state -> !coBuchi.accepting(state));
    BitSet rejecting = new BitSet();
    BitSet accepting = new BitSet();
    for (int state = 0; state < coBuchi.states(); state++) {
      if (!coBuchi.accepting(state)) {
        rejecting.set(all.of(state));
      } else if (avoiding.onCycle(state)) {
        accepting.set(all.of(state));
      }
    }
    if (accepting.intersects(rejecting)) {
      throw new NotWeakException();
    }
    return coBuchi.withAccepting(state -> accepting.get(all.of(state)));
  }
}
