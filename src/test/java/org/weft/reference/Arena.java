package org.weft.reference;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An explicit graph whose edges make requests and grants, explored from its start nodes. */
final class Arena<N> {
  /** An edge, with the numbers of the Streett pairs that it requests and grants. */
  record Edge<N>(N to, BitSet requests, BitSet grants) {}

  private record Arc(int from, int to, BitSet requests, BitSet grants) {}

  private final List<N> nodes = new ArrayList<>();
  private final Map<N, Integer> numbers = new HashMap<>();
  private final List<Integer> parents = new ArrayList<>();
  private final List<Arc> arcs = new ArrayList<>();

  Arena(List<N> starts, Function<N, List<Edge<N>>> successors) {
    starts.forEach(start -> number(start, -1));
    for (int from = 0; from < nodes.size(); from++) {
      for (Edge<N> edge : successors.apply(nodes.get(from))) {
        arcs.add(new Arc(from, number(edge.to(), from), edge.requests(), edge.grants()));
      }
    }
  }

  private int number(N node, int parent) {
    Integer known = numbers.putIfAbsent(node, nodes.size());
    if (known != null) {
      return known;
    }
    nodes.add(node);
    parents.add(parent);
    return nodes.size() - 1;
  }

  /** A shortest path to a node that is wanted; empty if there is none. */
  List<N> shortestPath(Predicate<N> wanted) {
    List<N> path = new ArrayList<>();
    int end =
        IntStream.range(0, nodes.size())
            .filter(k -> wanted.test(nodes.get(k)))
            .findFirst()
            .orElse(-1);
    for (int node = end; node >= 0; node = parents.get(node)) {
      path.add(0, nodes.get(node));
    }
    return path;
  }

  /** Whether some cycle grants all that it requests. */
  boolean hasFairCycle() {
    Deque<List<Arc>> open = new ArrayDeque<>(components(arcs));
    while (!open.isEmpty()) {
      List<Arc> component = open.pop();
      BitSet refused = new BitSet();
      component.forEach(arc -> refused.or(arc.requests()));
      component.forEach(arc -> refused.andNot(arc.grants()));
      if (refused.isEmpty()) {
        return true;
      }
      open.addAll(
          components(
              component.stream().filter(arc -> !arc.requests().intersects(refused)).toList()));
    }
    return false;
  }

  /** The arcs inside each strongly connected component (Kosaraju). */
  private static Collection<List<Arc>> components(List<Arc> arcs) {
    Map<Integer, List<Integer>> forward = new HashMap<>();
    Map<Integer, List<Integer>> backward = new HashMap<>();
    for (Arc arc : arcs) {
      forward.computeIfAbsent(arc.from(), key -> new ArrayList<>()).add(arc.to());
      backward.computeIfAbsent(arc.to(), key -> new ArrayList<>()).add(arc.from());
    }
    List<Integer> finished = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    forward.keySet().forEach(node -> walk(node, forward, seen, finished::add));
    Collections.reverse(finished);
    seen.clear();
    Map<Integer, Integer> roots = new HashMap<>();
    finished.forEach(root -> walk(root, backward, seen, node -> roots.put(node, root)));
    return arcs.stream()
        .filter(arc -> roots.get(arc.from()).equals(roots.get(arc.to())))
        .collect(Collectors.groupingBy(arc -> roots.get(arc.from())))
        .values();
  }

  /** Depth first, reporting each new node when all after it is done. */
  private static void walk(
      int root, Map<Integer, List<Integer>> edges, Set<Integer> seen, Consumer<Integer> done) {
    Deque<Integer> path = new ArrayDeque<>();
    Deque<Iterator<Integer>> rests = new ArrayDeque<>(List.of(List.of(root).iterator()));
    while (!path.isEmpty() || rests.peek().hasNext()) {
      if (!rests.peek().hasNext()) {
        rests.pop();
        done.accept(path.pop());
        continue;
      }
      int node = rests.peek().next();
      if (seen.add(node)) {
        path.push(node);
        rests.push(edges.getOrDefault(node, List.of()).iterator());
      }
    }
  }
}
