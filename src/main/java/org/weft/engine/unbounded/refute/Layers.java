package org.weft.engine.unbounded.refute;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.compile.Space;
import org.weft.logic.Configuration;

/** Breadth-first search over sets, one layer at a time. Work that is broken off changes nothing. */
final class Layers {
  private final Dfa step;
  private final List<Dfa> layers = new ArrayList<>();
  private Dfa reached;

  Layers(Dfa start, Dfa step) {
    this.step = step;
    reached = start;
    layers.add(start);
  }

  /** Holds the configurations at the greatest distance so far; empty if there are no more. */
  Dfa front() {
    return layers.get(layers.size() - 1);
  }

  Dfa reached() {
    return reached;
  }

  int depth() {
    return layers.size() - 1;
  }

  /** Adds a layer, without what lies outside a set. */
  void advance(Space space, Dfa within) {
    Kernel kernel = space.kernel();
    Dfa image = kernel.and(within, space.image(front(), step));
    Dfa fresh = kernel.minus(image, reached);
    reached = kernel.or(reached, fresh);
    // Nearer configurations do no harm in a layer, and may make it simpler.
    Dfa layer = image.nodes() < fresh.nodes() ? image : fresh;
    layers.add(layer);
  }

  /** One member, from the last layer that has any, of a set that has been reached. */
  Dfa farthest(Space space, Dfa set) {
    int distance = depth();
    while (space.kernel().disjoint(layers.get(distance), set)) {
      distance--;
    }
    return space.singleton(Members.simple(space, space.kernel().and(layers.get(distance), set)));
  }

  /** A shortest path from the start to a set that has been reached. */
  List<Configuration> pathTo(Space space, Dfa goal) {
    int distance = 0;
    while (space.kernel().disjoint(layers.get(distance), goal)) {
      distance++;
    }
    List<Configuration> path = new ArrayList<>();
    Dfa back = space.inverse(step);
    for (Dfa wanted = goal; distance >= 0; distance--) {
      Configuration state = Members.simple(space, space.kernel().and(layers.get(distance), wanted));
      path.add(state);
      wanted = distance > 0 ? space.image(space.singleton(state), back) : wanted;
    }
    Collections.reverse(path);
    return path;
  }
}
