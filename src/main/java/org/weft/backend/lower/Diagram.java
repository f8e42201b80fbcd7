package org.weft.backend.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.weft.backend.InexpressibleException;
import org.weft.logic.Variable;
import org.weft.logic.evidence.Acceptor;

/**
 * An acceptor's decision diagram, in which the values of variables can be filled in one by one, in
 * any order. All states from which nothing is accepted are the one reference {@link #DEAD}.
 */
public final class Diagram {
  public static final int DEAD = Integer.MIN_VALUE;

  private final Acceptor acceptor;
  private final Map<Acceptor.Bit, Integer> places = new HashMap<>();
  private final List<Acceptor.Node> nodes = new ArrayList<>();
  private final Map<Acceptor.Node, Integer> unique = new HashMap<>();
  private final Map<Assignment, Integer> assigned = new HashMap<>();
  private final int[] roots;

  private record Assignment(int reference, int bit, boolean value) {}

  public Diagram(Acceptor acceptor) {
    this.acceptor = acceptor;
    acceptor.bits().forEach(bit -> places.put(bit, places.size()));
    BitSet alive = alive(acceptor);
    int[] copies = new int[acceptor.nodes().size()];
    IntUnaryOperator copy = ref -> ref >= 0 ? copies[ref] : alive.get(~ref) ? ref : DEAD;
    for (int k = 0; k < copies.length; k++) {
      Acceptor.Node node = acceptor.nodes().get(k);
      copies[k] = node(node.bit(), copy.applyAsInt(node.low()), copy.applyAsInt(node.high()));
    }
    roots = acceptor.roots().stream().mapToInt(copy::applyAsInt).toArray();
  }

  /** The states that can reach an accepting one. */
  private static BitSet alive(Acceptor acceptor) {
    Map<Integer, List<Integer>> above = new HashMap<>();
    BiConsumer<Integer, Integer> link =
        (lower, upper) -> above.computeIfAbsent(lower, unused -> new ArrayList<>()).add(upper);
    for (int k = 0; k < acceptor.nodes().size(); k++) {
      link.accept(acceptor.nodes().get(k).low(), k);
      link.accept(acceptor.nodes().get(k).high(), k);
    }
    Deque<Integer> open = new ArrayDeque<>();
    for (int state = 0; state < acceptor.states(); state++) {
      link.accept(acceptor.roots().get(state), ~state);
      if (acceptor.accepting().get(state)) {
        open.add(~state);
      }
    }
    Set<Integer> seen = new HashSet<>();
    BitSet alive = new BitSet();
    while (!open.isEmpty()) {
      int reference = open.remove();
      if (seen.add(reference)) {
        open.addAll(above.getOrDefault(reference, List.of()));
        if (reference < 0) {
          alive.set(~reference);
        }
      }
    }
    return alive;
  }

  public int states() {
    return roots.length;
  }

  public int root(int state) {
    return roots[state];
  }

  public List<Integer> accepting() {
    return IntStream.range(0, states()).filter(acceptor.accepting()::get).boxed().toList();
  }

  /** The rows in the order in which the diagram tests them, which is the cheapest to fill in. */
  List<Variable> ordered(List<Variable> rows) {
    List<String> tested = acceptor.bits().stream().map(Acceptor.Bit::variable).toList();
    return rows.stream().sorted(Comparator.comparing(row -> tested.indexOf(row.name()))).toList();
  }

  /** What is left to decide once one copy of the row has this code. */
  int assign(int reference, Variable row, int copy, int code) {
    int rest = reference;
    for (int index = 0; index < row.finite().bits(); index++) {
      Integer place = places.get(new Acceptor.Bit(row.name(), copy, index));
      rest = place == null ? rest : assign(rest, place, (code >> index & 1) == 1);
    }
    return rest;
  }

  /** The state that is reached, once all rows are filled in. */
  int target(int reference) {
    if (reference >= 0) {
      String variable = acceptor.bits().get(nodes.get(reference).bit()).variable();
      throw new InexpressibleException("the evidence reads more of " + variable + " than there is");
    }
    return ~reference;
  }

  private int assign(int reference, int bit, boolean value) {
    if (reference < 0 || nodes.get(reference).bit() > bit) {
      return reference;
    }
    Acceptor.Node node = nodes.get(reference);
    if (node.bit() == bit) {
      return value ? node.high() : node.low();
    }
    Assignment key = new Assignment(reference, bit, value);
    Integer rest = assigned.get(key);
    if (rest == null) {
      rest = node(node.bit(), assign(node.low(), bit, value), assign(node.high(), bit, value));
      assigned.put(key, rest);
    }
    return rest;
  }

  private int node(int bit, int low, int high) {
    if (low == high) {
      return low;
    }
    return unique.computeIfAbsent(
        new Acceptor.Node(bit, low, high),
        node -> {
          nodes.add(node);
          return nodes.size() - 1;
        });
  }
}
