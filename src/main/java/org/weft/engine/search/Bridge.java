package org.weft.engine.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.weft.automata.Dfa;
import org.weft.automata.Word;
import org.weft.compile.Space;
import org.weft.engine.core.Paths;
import org.weft.logic.Configuration;

/**
 * Breadth-first search from both ends at once. The cheaper side moves, so it ends as soon as the
 * easier of the two has seen all that it can reach.
 */
final class Bridge {
  private Bridge() {}

  /** The layers around one end. */
  private static final class Side {
    final Dfa step;
    final List<Dfa> layers = new ArrayList<>();
    Dfa reached;
    Dfa front;
    long cost;

    Side(Dfa start, Dfa step) {
      this.step = step;
      reached = start;
      front = start;
      layers.add(start);
    }

    void advance(Space space) {
      Dfa from = reached.nodes() < front.nodes() ? reached : front;
      Dfa image = space.image(from, step);
      Dfa more = space.kernel().or(reached, image);
      // Any set between the new configurations and all that are reached will do as a layer.
      front = more.equals(reached) ? Dfa.NOTHING : more.nodes() < image.nodes() ? more : image;
      reached = more;
      layers.add(front);
      cost += more.nodes();
    }
  }

  /** A shortest path from one finite set to another. */
  static Optional<List<Configuration>> shortest(Space space, Dfa from, Dfa step, Dfa to) {
    Side forward = new Side(from, step);
    Side backward = new Side(to, space.inverse(step));
    while (!forward.front.isEmpty() && !backward.front.isEmpty()) {
      Optional<Word> meeting = space.kernel().common(forward.front, backward.front);
      if (meeting.isPresent()) {
        Dfa middle = space.singleton(space.decode(meeting.get(), 0));
        List<Configuration> path = Paths.back(space, forward.layers, step, middle);
        List<Configuration> rest = Paths.back(space, backward.layers, backward.step, middle);
        Collections.reverse(rest);
        path.addAll(rest.subList(1, rest.size()));
        return Optional.of(path);
      }
      (forward.cost <= backward.cost ? forward : backward).advance(space);
    }
    return Optional.empty();
  }
}
