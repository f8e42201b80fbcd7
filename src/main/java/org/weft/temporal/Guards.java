package org.weft.temporal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * Boolean functions of numbered atoms, as reduced ordered decision diagrams. A guard is an int, and
 * two guards are the same function exactly if they are the same int.
 */
public final class Guards {
  public static final int FALSE = 0;
  public static final int TRUE = 1;

  /** An atom or its negation. */
  record Literal(int atom, boolean positive) {}

  private record Node(int atom, int low, int high) {}

  private record Cover(int guard, List<List<Literal>> cubes) {}

  private static final int NO_ATOM = Integer.MAX_VALUE;

  private final List<Node> nodes = new ArrayList<>();
  private final Map<Integer, Map<Long, Integer>> unique = new HashMap<>();
  private final Map<Long, Integer> conjunctions = new HashMap<>();
  private final Map<Integer, Integer> negations = new HashMap<>();
  private final Runnable poll;

  Guards(Runnable poll) {
    this.poll = poll;
    nodes.add(new Node(NO_ATOM, FALSE, FALSE));
    nodes.add(new Node(NO_ATOM, TRUE, TRUE));
  }

  /** Throws if time is up. */
  void poll() {
    poll.run();
  }

  int atom(int atom) {
    return node(atom, FALSE, TRUE);
  }

  public int not(int guard) {
    if (guard <= TRUE) {
      return TRUE - guard;
    }
    Integer known = negations.get(guard);
    if (known == null) {
      Node node = nodes.get(guard);
      known = node(node.atom(), not(node.low()), not(node.high()));
      negations.put(guard, known);
      negations.put(known, guard);
    }
    return known;
  }

  public int and(int left, int right) {
    int small = Math.min(left, right);
    int large = Math.max(left, right);
    if (small == FALSE) {
      return FALSE;
    } else if (small == TRUE || small == large) {
      return large;
    }
    Integer known = conjunctions.get(pair(small, large));
    if (known == null) {
      int top = Math.min(top(left), top(right));
      int low = and(given(left, top, false), given(right, top, false));
      known = node(top, low, and(given(left, top, true), given(right, top, true)));
      conjunctions.put(pair(small, large), known);
    }
    return known;
  }

  public int or(int left, int right) {
    return not(and(not(left), not(right)));
  }

  int minus(int left, int right) {
    return and(left, not(right));
  }

  boolean implies(int premise, int conclusion) {
    return minus(premise, conclusion) == FALSE;
  }

  /** The guard holds whatever values these atoms have. */
  int whatever(int guard, IntPredicate atoms) {
    return whatever(guard, atoms, new HashMap<>());
  }

  private int whatever(int guard, IntPredicate atoms, Map<Integer, Integer> done) {
    if (guard <= TRUE) {
      return guard;
    }
    Integer known = done.get(guard);
    if (known == null) {
      Node node = nodes.get(guard);
      int low = whatever(node.low(), atoms, done);
      int high = whatever(node.high(), atoms, done);
      known = atoms.test(node.atom()) ? and(low, high) : node(node.atom(), low, high);
      done.put(guard, known);
    }
    return known;
  }

  /** The guard as a disjunction of conjunctions, none redundant (Minato and Morreale). */
  List<List<Literal>> cubes(int guard) {
    return cover(guard, guard).cubes();
  }

  private Cover cover(int lower, int upper) {
    if (lower == FALSE) {
      return new Cover(FALSE, List.of());
    } else if (upper == TRUE) {
      return new Cover(TRUE, List.of(List.of()));
    }
    poll();
    int top = Math.min(top(lower), top(upper));
    int lowerOff = given(lower, top, false);
    int lowerOn = given(lower, top, true);
    int upperOff = given(upper, top, false);
    int upperOn = given(upper, top, true);
    Cover off = cover(minus(lowerOff, upperOn), upperOff);
    Cover on = cover(minus(lowerOn, upperOff), upperOn);
    int rest = or(minus(lowerOff, off.guard()), minus(lowerOn, on.guard()));
    Cover either = cover(rest, and(upperOff, upperOn));
    List<List<Literal>> cubes = new ArrayList<>();
    prefix(new Literal(top, true), on, cubes);
    prefix(new Literal(top, false), off, cubes);
    cubes.addAll(either.cubes());
    return new Cover(or(node(top, off.guard(), on.guard()), either.guard()), cubes);
  }

  private static void prefix(Literal literal, Cover cover, List<List<Literal>> into) {
    for (List<Literal> cube : cover.cubes()) {
      List<Literal> longer = new ArrayList<>(List.of(literal));
      longer.addAll(cube);
      into.add(longer);
    }
  }

  private int top(int guard) {
    return nodes.get(guard).atom();
  }

  private int given(int guard, int top, boolean value) {
    Node node = nodes.get(guard);
    if (node.atom() != top) {
      return guard;
    }
    return value ? node.high() : node.low();
  }

  private int node(int atom, int low, int high) {
    if (low == high) {
      return low;
    }
    Map<Long, Integer> level = unique.computeIfAbsent(atom, key -> new HashMap<>());
    Integer known = level.putIfAbsent(pair(low, high), nodes.size());
    if (known != null) {
      return known;
    }
    if (nodes.size() % 1024 == 0) {
      poll();
    }
    nodes.add(new Node(atom, low, high));
    return nodes.size() - 1;
  }

  /** The odd factor is a bijection that spreads the hash codes. */
  private static long pair(int first, int second) {
    return (((long) first << 32) | second) * 0x9E3779B97F4A7C15L;
  }
}
