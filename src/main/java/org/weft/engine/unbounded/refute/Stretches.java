package org.weft.engine.unbounded.refute;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.compile.Space;
import org.weft.logic.Configuration;

/**
 * The paths of one or more steps that meet some goals, by length, as relations between their ends.
 * A path's <em>level</em> is the number of grants that it has taken in their order.
 */
final class Stretches {
  private final Space space;
  private final int top;
  // The steps that take a path from one level to another.
  private final Dfa[][] moves;
  private final Dfa[] seen;
  private Dfa[] layer;

  /** The paths start at the knots, with the first grant. */
  Stretches(Space space, Goals goals, Dfa knots) {
    this.space = space;
    Kernel kernel = space.kernel();
    top = goals.grants().size();
    moves = new Dfa[top + 1][top + 1];
    for (int from = 0; from <= top; from++) {
      Dfa rest = goals.steps();
      for (int to = from; to < top; to++) {
        moves[from][to] = kernel.minus(rest, goals.grants().get(to));
        rest = kernel.and(rest, goals.grants().get(to));
      }
      moves[from][top] = rest;
    }
    if (top > 0) {
      moves[0][0] = Dfa.NOTHING;
    }
    seen = start(Dfa.NOTHING);
    layer = start(kernel.and(knots, space.identity()));
  }

  private Dfa[] start(Dfa atBottom) {
    Dfa[] levels = new Dfa[top + 1];
    Arrays.fill(levels, Dfa.NOTHING);
    levels[0] = atBottom;
    return levels;
  }

  /** Whether longer paths join no new pairs. */
  boolean exhausted() {
    for (Dfa level : layer) {
      if (!level.isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** The pairs that the paths of the next length join, and no shorter ones. */
  Dfa advance() {
    layer = follow(layer, space::compose);
    for (int level = 0; level <= top; level++) {
      layer[level] = space.kernel().minus(layer[level], seen[level]);
      seen[level] = space.kernel().or(seen[level], layer[level]);
    }
    return layer[top];
  }

  private Dfa[] follow(Dfa[] levels, BinaryOperator<Dfa> by) {
    Dfa[] next = start(Dfa.NOTHING);
    for (int from = 0; from <= top; from++) {
      for (int to = from; to <= top && !levels[from].isEmpty(); to++) {
        if (!moves[from][to].isEmpty()) {
          next[to] = space.kernel().or(next[to], by.apply(levels[from], moves[from][to]));
        }
      }
    }
    return next;
  }

  /** A shortest path between two configurations that one joins. */
  List<Configuration> path(Configuration first, Configuration last) {
    Kernel kernel = space.kernel();
    Dfa end = space.singleton(last);
    List<Dfa[]> layers = new ArrayList<>();
    Dfa[] levels = start(space.singleton(first));
    do {
      layers.add(levels);
      levels = follow(levels, space::image);
    } while (kernel.disjoint(levels[top], end));
    List<Configuration> path = new ArrayList<>(List.of(last));
    int level = top;
    for (int k = layers.size() - 1; k >= 0; k--) {
      Dfa before = Dfa.NOTHING;
      int from = -1;
      while (before.isEmpty()) {
        from++;
        before = kernel.and(layers.get(k)[from], space.preimage(moves[from][level], end));
      }
      level = from;
      path.add(Members.simple(space, before));
      end = space.singleton(path.get(path.size() - 1));
    }
    Collections.reverse(path);
    return path;
  }
}
