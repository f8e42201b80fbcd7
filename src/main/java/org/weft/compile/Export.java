package org.weft.compile;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.weft.automata.Budget;
import org.weft.automata.Dfa;
import org.weft.logic.Formula;
import org.weft.logic.Signature;
import org.weft.logic.Syntax;
import org.weft.logic.evidence.Acceptor;

/** Hands automata to the layers that know nothing of the kernel. */
public final class Export {
  private Export() {}

  /**
   * The well-formed words of a closed formula without temporal operators: a relation if it has
   * primes, otherwise a set. Throws {@link Budget.Exhausted} or {@link NotWeakException}.
   */
  public static Acceptor acceptor(Signature signature, Formula formula, Duration limit) {
    long start = System.nanoTime();
    Space space =
        new Space(
            signature,
            () -> {
              if (Duration.ofNanos(System.nanoTime() - start).compareTo(limit) > 0) {
                throw new Budget.Exhausted("time limit");
              }
            });
    return acceptor(
        space.layout(), Syntax.isPrimed(formula) ? space.relation(formula) : space.set(formula));
  }

  /** The automaton may use copies 0 and 1, {@link Layout#POINT} and {@link Layout#RANK}. */
  public static Acceptor acceptor(Layout layout, Dfa automaton) {
    BitSet tracks = automaton.tracks();
    int[] places = new int[tracks.length()];
    List<Acceptor.Bit> bits = new ArrayList<>();
    for (int track = tracks.nextSetBit(0); track >= 0; track = tracks.nextSetBit(track + 1)) {
      places[track] = bits.size();
      bits.add(bit(layout, track));
    }
    List<Acceptor.Node> nodes = new ArrayList<>();
    for (int node = 0; node < automaton.nodes(); node++) {
      nodes.add(
          new Acceptor.Node(
              places[automaton.track(node)], automaton.low(node), automaton.high(node)));
    }
    List<Integer> roots = new ArrayList<>();
    List<Boolean> accepting = new ArrayList<>();
    for (int state = 0; state < automaton.states(); state++) {
      roots.add(automaton.root(state));
      accepting.add(automaton.accepting(state));
    }
    return new Acceptor(bits, nodes, roots, accepting);
  }

  private static Acceptor.Bit bit(Layout layout, int track) {
    if (track == Layout.POINT || track == Layout.RANK) {
      return new Acceptor.Bit(track == Layout.POINT ? Acceptor.POINT : Acceptor.RANK, 0, 0);
    }
    return new Acceptor.Bit(
        layout.variableOf(track).name(), Layout.copyOf(track), layout.indexOf(track));
  }
}
