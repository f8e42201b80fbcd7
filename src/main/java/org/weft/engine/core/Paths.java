package org.weft.engine.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.compile.Space;
import org.weft.logic.Configuration;

/** Breadth-first search over sets. It ends if what it reaches stops growing, as at a fixed size. */
public final class Paths {
  private Paths() {}

  /** All that zero or more steps lead to. */
  public static Dfa closure(Space space, Dfa from, Dfa step) {
    Kernel kernel = space.kernel();
    Dfa reached = from;
    while (true) {
      Dfa more = kernel.or(reached, space.image(reached, step));
      if (more.equals(reached)) {
        return reached;
      }
      reached = more;
    }
  }

  /** The pairs that one or more steps connect, by squaring. */
  public static Dfa transitive(Space space, Dfa step) {
    Dfa closure = step;
    for (Dfa before = Dfa.NOTHING; !closure.equals(before); ) {
      before = closure;
      closure = space.kernel().or(closure, space.compose(closure, closure));
    }
    return closure;
  }

  /** A shortest path, of zero or more steps, from one set to another. */
  public static Optional<List<Configuration>> shortest(Space space, Dfa from, Dfa step, Dfa to) {
    Kernel kernel = space.kernel();
    List<Dfa> layers = new ArrayList<>();
    Dfa reached = from;
    for (Dfa layer = from; !layer.isEmpty(); reached = kernel.or(reached, layer)) {
      layers.add(layer);
      if (!kernel.disjoint(layer, to)) {
        return Optional.of(back(space, layers, step, to));
      }
      layer = kernel.minus(space.image(layer, step), reached);
    }
    return Optional.empty();
  }

  /**
   * A shortest path through the layers to a set. Layer k holds the configurations at distance k,
   * and perhaps nearer ones; the last is the first that meets the set.
   */
  public static List<Configuration> back(Space space, List<Dfa> layers, Dfa step, Dfa to) {
    List<Configuration> path = new ArrayList<>();
    Dfa wanted = to;
    for (int k = layers.size() - 1; k >= 0; k--) {
      Configuration state =
          space.decode(space.kernel().common(layers.get(k), wanted).orElseThrow(), 0);
      path.add(state);
      if (k > 0) {
        wanted = space.preimage(step, space.singleton(state));
      }
    }
    Collections.reverse(path);
    return path;
  }

  /** The steps along a path, as a relation. */
  public static Dfa stepsOf(Space space, List<Configuration> path) {
    List<Dfa> steps = new ArrayList<>();
    Dfa from = space.singleton(path.get(0));
    for (Configuration state : path.subList(1, path.size())) {
      Dfa to = space.singleton(state);
      steps.add(space.between(from, Dfa.EVERYTHING, to));
      from = to;
    }
    return space.union(steps);
  }
}
