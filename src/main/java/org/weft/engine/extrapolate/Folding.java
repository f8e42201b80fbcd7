package org.weft.engine.extrapolate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.weft.automata.Components;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.automata.Nodes;
import org.weft.automata.Partition;
import org.weft.compile.Space;

/**
 * Guesses for samples whose increments do not line up. A late sample is right about all short
 * words. So near its initial state it looks like the limit, and a state further in is replaced by
 * the first one that no word of up to k letters tells from it (Trakhtenbrot and Barzdin).
 */
final class Folding {
  private Folding() {}

  /** The folded samples for each k up to a bound, the largest k first. */
  static List<Dfa> of(Space space, Dfa sample, int longest) {
    Partition partition =
        new Partition(
            sample,
            state -> state == sample.dead() ? 2 : sample.accepting(state) ? 1 : 0,
            space.budget());
    List<Dfa> folded = new ArrayList<>();
    for (int k = 0; k <= longest && partition.count() < sample.states(); k++) {
      folded.add(0, fold(space, sample, partition));
      partition.refine();
    }
    return folded;
  }

  private static Dfa fold(Space space, Dfa sample, Partition partition) {
    Nodes nodes = new Nodes(space.budget());
    int[] moves = nodes.copy(sample, t -> t, state -> ~partition.classOf(state));
    int[] roots = new int[partition.count()];
    BitSet accepting = new BitSet();
    // States are numbered breadth first, so the first of a class is nearest to the initial one.
    for (int state = sample.states() - 1; state >= 0; state--) {
      roots[partition.classOf(state)] = moves[state];
      accepting.set(partition.classOf(state), sample.accepting(state));
    }
    Dfa folded = nodes.automaton(roots, accepting);
    Kernel kernel = space.kernel();
    return kernel.minimize(kernel.infiniteWords() ? weak(folded, sample, partition) : folded);
  }

  /** A component accepts if each of its states stands for one on an accepting cycle. */
  private static Dfa weak(Dfa folded, Dfa sample, Partition partition) {
    Components before = Components.of(sample, state -> false);
    BitSet recurring = new BitSet();
    for (int state = 0; state < sample.states(); state++) {
      if (sample.accepting(state) && before.onCycle(state)) {
        recurring.set(partition.classOf(state));
      }
    }
    Components after = Components.of(folded, state -> false);
    BitSet rejecting = new BitSet();
    for (int state = 0; state < folded.states(); state++) {
      if (!recurring.get(state)) {
        rejecting.set(after.of(state));
      }
    }
    return folded.withAccepting(state -> !rejecting.get(after.of(state)));
  }
}
