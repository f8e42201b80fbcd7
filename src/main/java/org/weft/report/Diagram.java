package org.weft.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import org.weft.logic.evidence.Acceptor;

/**
 * An acceptor's decision diagram, to which fields can be fixed. Nodes are shared, so two references
 * are equal exactly if they stand for one function from letters to states.
 */
final class Diagram {
  /** The state that stands for every state which is of no interest. */
  static final int OTHER = ~Integer.MAX_VALUE;

  private final List<int[]> nodes = new ArrayList<>();
  private final Map<List<Integer>, Integer> shared = new HashMap<>();
  private final List<Integer> imported = new ArrayList<>();
  private final Acceptor acceptor;
  private final Runnable poll;

  /** {@code poll} runs for each node that is visited. */
  Diagram(Acceptor acceptor, Runnable poll) {
    this.acceptor = acceptor;
    this.poll = poll;
    for (Acceptor.Node node : acceptor.nodes()) {
      imported.add(node(node.bit(), imported(node.low()), imported(node.high())));
    }
  }

  private int imported(int reference) {
    return reference < 0 ? reference : imported.get(reference);
  }

  private int node(int bit, int low, int high) {
    if (low == high) {
      return low;
    }
    return shared.computeIfAbsent(
        List.of(bit, low, high),
        key -> {
          nodes.add(new int[] {bit, low, high});
          return nodes.size() - 1;
        });
  }

  int root(int state) {
    return imported(acceptor.roots().get(state));
  }

  int bit(int node) {
    return nodes.get(node)[0];
  }

  int low(int node) {
    return nodes.get(node)[1];
  }

  int high(int node) {
    return nodes.get(node)[2];
  }

  /** The function where one copy of a variable has this code. */
  int fix(int reference, String variable, int copy, int code) {
    int[] values = new int[acceptor.bits().size()];
    for (int k = 0; k < values.length; k++) {
      Acceptor.Bit bit = acceptor.bits().get(k);
      boolean fixed = bit.copy() == copy && bit.variable().equals(variable);
      values[k] = fixed ? code >> bit.index() & 1 : -1;
    }
    return rebuild(reference, values, leaf -> leaf, new HashMap<>());
  }

  /** The function with every state but this one replaced by {@link #OTHER}. */
  int leadingTo(int reference, int state) {
    int[] free = new int[acceptor.bits().size()];
    Arrays.fill(free, -1);
    return rebuild(reference, free, leaf -> leaf == ~state ? leaf : OTHER, new HashMap<>());
  }

  private int rebuild(
      int reference, int[] values, IntUnaryOperator leaves, Map<Integer, Integer> done) {
    if (reference < 0) {
      return leaves.applyAsInt(reference);
    }
    Integer known = done.get(reference);
    if (known != null) {
      return known;
    }
    poll.run();
    int value = values[bit(reference)];
    int result =
        value >= 0
            ? rebuild(value == 0 ? low(reference) : high(reference), values, leaves, done)
            : node(
                bit(reference),
                rebuild(low(reference), values, leaves, done),
                rebuild(high(reference), values, leaves, done));
    done.put(reference, result);
    return result;
  }

  /** The states that the function can give, in ascending order. */
  SortedSet<Integer> targets(int reference) {
    SortedSet<Integer> targets = new TreeSet<>();
    for (int below : below(reference)) {
      if (below < 0) {
        targets.add(~below);
      }
    }
    return targets;
  }

  /** Whether the function depends on this copy of the variable. */
  boolean reads(int reference, String variable, int copy) {
    for (int below : below(reference)) {
      if (below >= 0) {
        Acceptor.Bit bit = acceptor.bits().get(bit(below));
        if (bit.copy() == copy && bit.variable().equals(variable)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The references under this one, and itself, each after all that are under it. */
  Set<Integer> below(int reference) {
    Set<Integer> seen = new LinkedHashSet<>();
    visit(reference, seen);
    return seen;
  }

  private void visit(int reference, Set<Integer> seen) {
    if (reference >= 0 && !seen.contains(reference)) {
      poll.run();
      visit(low(reference), seen);
      visit(high(reference), seen);
    }
    seen.add(reference);
  }
}
