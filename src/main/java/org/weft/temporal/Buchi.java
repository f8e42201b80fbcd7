package org.weft.temporal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * A generalised Büchi automaton with acceptance on edges. State 0 is the start. An edge lists the
 * marks that it misses, and a run accepts unless it misses one mark at every step from some time
 * on.
 */
public final class Buchi {
  /** An edge. Nobody changes {@code missing} once the edge is made. */
  public record Edge(int guard, BitSet missing, int to) {}

  private final List<List<Edge>> edges = new ArrayList<>();
  private final int marks;

  /** Edges that differ in their guard only become one, and those that nothing can take go. */
  public Buchi(Guards guards, List<List<Edge>> edgesByState) {
    int highest = 0;
    for (List<Edge> given : edgesByState) {
      Map<List<Object>, Edge> merged = new LinkedHashMap<>();
      for (Edge edge : given) {
        if (edge.guard() != Guards.FALSE) {
          highest = Math.max(highest, edge.missing().length());
          merged.merge(
              List.of(edge.to(), edge.missing()),
              edge,
              (a, b) -> new Edge(guards.or(a.guard(), b.guard()), a.missing(), a.to()));
        }
      }
      edges.add(List.copyOf(merged.values()));
    }
    marks = highest;
  }

  /** The part of an automaton that a start state reaches, numbered in the order of discovery. */
  static <S> Buchi explore(Guards guards, S start, Explorer<S> explorer) {
    List<S> states = new ArrayList<>(List.of(start));
    Map<S, Integer> numbers = new HashMap<>(Map.of(start, 0));
    List<List<Edge>> edges = new ArrayList<>();
    while (edges.size() < states.size()) {
      guards.poll();
      List<Edge> out = new ArrayList<>();
      explorer.successors(
          states.get(edges.size()),
          (guard, missing, to) -> {
            if (guard != Guards.FALSE) {
              Integer known = numbers.putIfAbsent(to, states.size());
              out.add(new Edge(guard, missing, known == null ? states.size() : known));
              if (known == null) {
                states.add(to);
              }
            }
          });
      edges.add(out);
    }
    return new Buchi(guards, edges);
  }

  /** Lists the edges that leave a state. */
  interface Explorer<S> {
    void successors(S state, Sink<S> sink);
  }

  /** Takes the edges that leave a state. */
  interface Sink<S> {
    void edge(int guard, BitSet missing, S to);
  }

  /** What an edge of an automaton with one mark misses. */
  static BitSet missingUnless(boolean accepting) {
    BitSet missing = new BitSet();
    missing.set(0, !accepting);
    return missing;
  }

  static boolean isSubset(BitSet small, BitSet large) {
    for (int k = small.nextSetBit(0); k >= 0; k = small.nextSetBit(k + 1)) {
      if (!large.get(k)) {
        return false;
      }
    }
    return true;
  }

  public int size() {
    return edges.size();
  }

  public int marks() {
    return marks;
  }

  public List<Edge> edges(int state) {
    return edges.get(state);
  }

  /** The letters on which a state has an edge into the targets. */
  public int into(Guards guards, int state, IntPredicate targets) {
    int guard = Guards.FALSE;
    for (Edge edge : edges(state)) {
      if (targets.test(edge.to())) {
        guard = guards.or(guard, edge.guard());
      }
    }
    return guard;
  }

  /** The same language with an edge for every letter from every state. */
  public Buchi complete(Guards guards) {
    return explore(
        guards,
        0,
        (state, sink) -> {
          boolean dead = state == size();
          List<Edge> out = dead ? List.of() : edges(state);
          for (Edge edge : out) {
            sink.edge(edge.guard(), edge.missing(), edge.to());
          }
          int taken = dead ? Guards.FALSE : into(guards, state, to -> true);
          sink.edge(
              guards.not(taken),
              out.isEmpty() ? missingUnless(false) : out.get(0).missing(),
              size());
        });
  }

  /**
   * The same language with one mark, which the edges from a state either all have or all miss. A
   * state counts the marks that it has seen in turn, and accepts when the count is full.
   */
  public Buchi stateBased(Guards guards) {
    Components components = new Components(this, edge -> true);
    return explore(
        guards,
        List.of(0, components.accepts(0) ? marks : 0),
        (state, sink) -> {
          boolean full = state.get(1) == marks;
          for (Edge edge : edges(state.get(0))) {
            int missed = edge.missing().nextSetBit(full ? 0 : state.get(1));
            int count = missed < 0 ? marks : missed;
            sink.edge(
                edge.guard(),
                missingUnless(full),
                List.of(edge.to(), components.accepts(edge.to()) ? count : 0));
          }
        });
  }
}
