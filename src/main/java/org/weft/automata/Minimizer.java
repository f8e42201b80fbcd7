package org.weft.automata;

import java.util.BitSet;
import java.util.function.IntUnaryOperator;

/** Minimal automata for finite words, in canonical numbering. */
final class Minimizer {
  private static final int UNSEEN = 0;
  private static final int OPEN = -1;
  // Deeper automata go to the refinement, which does not recurse along states.
  private static final int DEEPEST = 200;

  private final Dfa automaton;
  private final Nodes nodes;
  private final PairMap signatures;
  private final Ints roots = new Ints();
  private final BitSet accepting = new BitSet();
  // Class + 1 of each state, and reference ^ ABSENT of each node.
  private final int[] classes;
  private final int[] mapped;
  private boolean cyclic;

  private Minimizer(Dfa automaton, Budget budget) {
    this.automaton = automaton;
    nodes = new Nodes(budget);
    signatures = new PairMap(budget);
    classes = new int[automaton.states()];
    mapped = new int[automaton.nodes()];
  }

  static Dfa minimize(Dfa automaton, Budget budget) {
    if (automaton.dead() >= 0) {
      // The sets of one size are acyclic but for the sink, and one pass from below does for them.
      Minimizer acyclic = new Minimizer(automaton, budget);
      acyclic.classes[automaton.dead()] = 1 + acyclic.classOf(false, ~0);
      int start = acyclic.merge(~0, 0);
      if (!acyclic.cyclic) {
        return Numbering.canonical(
            acyclic.nodes.automaton(acyclic.roots.toArray(), acyclic.accepting), ~start);
      }
    }
    return refine(automaton, budget);
  }

  static Dfa refine(Dfa automaton, Budget budget) {
    Partition partition = new Partition(automaton, new Acceptance(automaton), budget);
    boolean split = true;
    while (split) {
      if (partition.count() == automaton.states()) {
        return Numbering.canonical(automaton, 0);
      }
      split = partition.refine();
    }
    return Numbering.canonical(partition.quotient(), 0);
  }

  private int merge(int reference, int depth) {
    if (cyclic) {
      return ~0;
    } else if (reference >= 0) {
      if (mapped[reference] == 0) {
        int low = merge(automaton.low(reference), depth);
        int high = merge(automaton.high(reference), depth);
        mapped[reference] = nodes.make(automaton.track(reference), low, high) ^ PairMap.ABSENT;
      }
      return mapped[reference] ^ PairMap.ABSENT;
    }
    int state = ~reference;
    if (classes[state] == OPEN || depth > DEEPEST) {
      cyclic = true;
      return ~0;
    } else if (classes[state] == UNSEEN) {
      classes[state] = OPEN;
      int root = merge(automaton.root(state), depth + 1);
      classes[state] = 1 + classOf(automaton.accepting(state), root);
    }
    return ~(classes[state] - 1);
  }

  private int classOf(boolean accepts, int root) {
    int found = signatures.number(accepts ? 1 : 0, root);
    if (found == roots.size()) {
      roots.add(root);
      accepting.set(found, accepts);
    }
    return found;
  }

  private record Acceptance(Dfa automaton) implements IntUnaryOperator {
    @Override
    public int applyAsInt(int state) {
      return automaton.accepting(state) ? 1 : 0;
    }
  }
}
