package org.weft.engine.unbounded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.weft.automata.Components;
import org.weft.automata.Dfa;
import org.weft.automata.Ints;
import org.weft.automata.Kernel;
import org.weft.compile.Space;

/** A finite partition of a set of configurations, and the graph that steps make of it. */
public final class Cells {
  private final List<Dfa> cells;
  // A binary tree of unions: node k covers the nodes 2k and 2k + 1, and the cells come last.
  private final Dfa[] unions;

  private Cells(Space space, List<Dfa> cells) {
    this.cells = List.copyOf(cells);
    unions = new Dfa[2 * cells.size()];
    for (int node = unions.length - 1; node > 0; node--) {
      unions[node] =
          node >= cells.size()
              ? cells.get(node - cells.size())
              : space.kernel().or(unions[2 * node], unions[2 * node + 1]);
    }
  }

  /** Divides a set by each predicate that leaves the number of cells within the limit. */
  public static Cells of(Space space, Dfa set, List<Dfa> predicates, int limit) {
    Kernel kernel = space.kernel();
    List<Dfa> cells = set.isEmpty() ? List.of() : List.of(set);
    for (Dfa predicate : predicates) {
      List<Dfa> finer = new ArrayList<>();
      for (int k = 0; k < cells.size() && finer.size() <= limit; k++) {
        finer.addAll(halves(kernel, cells.get(k), predicate));
      }
      cells = finer.size() <= limit ? finer : cells;
    }
    return new Cells(space, cells);
  }

  /** The parts of a set inside and outside a predicate, unless they are empty. */
  static List<Dfa> halves(Kernel kernel, Dfa set, Dfa predicate) {
    Dfa inside = kernel.and(set, predicate);
    return inside.isEmpty() || inside.equals(set)
        ? List.of(set)
        : List.of(inside, kernel.minus(set, predicate));
  }

  public List<Dfa> cells() {
    return cells;
  }

  /** The numbers of the cells that meet a set. */
  public int[] meeting(Space space, Dfa set) {
    Ints found = new Ints();
    Ints open = new Ints();
    for (open.add(1); open.size() > 0 && !cells.isEmpty(); ) {
      int node = open.pop();
      if (space.kernel().disjoint(unions[node], set)) {
        continue;
      }
      if (node >= cells.size()) {
        found.add(node - cells.size());
      } else {
        open.add(2 * node + 1);
        open.add(2 * node);
      }
    }
    return found.toArray();
  }

  /**
   * A strongly connected component of the graph.
   *
   * @param level greater than that of each other region that a step leads to; 0 without steps
   * @param cyclic whether some step stays in it
   */
  public record Region(Dfa set, int level, boolean cyclic) {}

  /** The components of the graph that some steps make, the lowest first. */
  public List<Region> regions(Space space, Dfa steps) {
    int[][] edges = new int[cells.size()][];
    Arrays.setAll(edges, cell -> meeting(space, space.image(cells.get(cell), steps)));
    Components components =
        new Components(edges.length, (cell, k) -> k < edges[cell].length ? edges[cell][k] : -1);
    List<Region> regions = new ArrayList<>();
    for (int component = 0; component < components.count(); component++) {
      List<Dfa> members = new ArrayList<>();
      int level = 0;
      boolean cyclic = false;
      for (int cell = 0; cell < edges.length; cell++) {
        if (components.of(cell) == component) {
          members.add(cells.get(cell));
          for (int next : edges[cell]) {
            int below = components.of(next);
            cyclic |= below == component;
            level = Math.max(level, below == component ? 0 : regions.get(below).level() + 1);
          }
        }
      }
      regions.add(new Region(space.union(members), level, cyclic));
    }
    return regions;
  }
}
