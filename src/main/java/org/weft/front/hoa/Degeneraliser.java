package org.weft.front.hoa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.weft.front.Limits;
import org.weft.logic.Graph;
import org.weft.logic.InputException;
import org.weft.logic.Place;

/**
 * Makes a state-based Büchi automaton of the part that can be reached. A level counts the demands
 * met in turn since the last accepting state. Determinism is kept.
 */
final class Degeneraliser {
  /** An edge with its marks. */
  record Edge(Labels.Label label, int to, Set<Integer> marks) {}

  /** A state; its marks belong to all its edges. */
  record State(Set<Integer> marks, List<Edge> edges) {}

  private static final State DEAD = new State(Set.of(), List.of());

  private final Map<Integer, State> states;
  private final Acceptance acceptance;
  private final Place place;
  private final Map<Long, Integer> numbers = new HashMap<>();

  /** Each is a state's number in the high half and a level in the low half. */
  private final List<Long> found = new ArrayList<>();

  private long work;

  Degeneraliser(Map<Integer, State> states, Acceptance acceptance, Place place) {
    this.states = states;
    this.acceptance = acceptance;
    this.place = place;
  }

  Graph graph(String name, Set<Integer> starts) {
    if (starts.isEmpty()) {
      return new Graph(name, List.of("s0"), List.of(0), List.of(), List.of());
    }
    boolean levels = needsLevels();
    int top = acceptance.demands();
    List<Integer> initial = new ArrayList<>();
    for (int start : starts) {
      initial.add(number(start, 0));
    }
    List<String> names = new ArrayList<>();
    List<Integer> accepting = new ArrayList<>();
    List<Graph.Edge> edges = new ArrayList<>();
    for (int from = 0; from < found.size(); from++) {
      int origin = (int) (found.get(from) >> 32);
      int level = found.get(from).intValue();
      State state = states.getOrDefault(origin, DEAD);
      names.add("s" + origin + (levels ? "_" + level : ""));
      if (levels ? level == top : !state.edges().isEmpty() && meetsAll(state, 0)) {
        accepting.add(from);
      }
      for (Edge edge : state.edges()) {
        spend(edge.label().size());
        int next = levels ? climb(level == top ? 0 : level, state, edge) : 0;
        edges.add(new Graph.Edge(from, edge.label().formula(), number(edge.to(), next)));
      }
    }
    return new Graph(name, names, initial, accepting, edges);
  }

  /** No levels are needed for one demand on which all edges of each state agree. */
  private boolean needsLevels() {
    if (acceptance.demands() > 1) {
      return true;
    }
    for (State state : states.values()) {
      for (int k = 1; k < state.edges().size(); k++) {
        if (meetsAll(state, k) != meetsAll(state, 0)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean meetsAll(State state, int edge) {
    return acceptance.demands() == 0
        || acceptance.meets(0, state.marks(), state.edges().get(edge).marks());
  }

  private int climb(int from, State state, Edge edge) {
    int level = from;
    while (level < acceptance.demands() && acceptance.meets(level, state.marks(), edge.marks())) {
      level++;
    }
    spend(level - from);
    return level;
  }

  private int number(int state, int level) {
    long key = (long) state << 32 | level;
    Integer known = numbers.putIfAbsent(key, found.size());
    if (known != null) {
      return known;
    }
    found.add(key);
    return found.size() - 1;
  }

  private void spend(long amount) {
    work += amount;
    if (work > Limits.EXPANSION) {
      throw new InputException(
          place,
          "with one accepting set and its aliases written out, this automaton is larger than the"
              + " limit of "
              + Limits.EXPANSION
              + " operators");
    }
  }
}
