package org.weft.engine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.compile.Space;
import org.weft.engine.core.Paths;
import org.weft.engine.core.Streett;
import org.weft.logic.Configuration;

/**
 * Accepting cycles among finitely many steps, by Emerson and Lei's fixed point: drop the steps that
 * lead nowhere, and the requests from which no grant can be reached.
 */
public final class Cycles {
  private final Space space;
  private final Kernel kernel;
  private final List<Streett> conditions;
  private final List<Dfa> splits = new ArrayList<>();
  private Dfa live;

  /** No condition may be owed at each position. */
  public Cycles(Space space, Dfa steps, List<Streett> conditions) {
    this.space = space;
    this.conditions = conditions;
    kernel = space.kernel();
    live = steps;
    for (Dfa before = Dfa.NOTHING; !live.equals(before) && !live.isEmpty(); ) {
      before = live;
      for (Streett condition : conditions) {
        Dfa granting = space.exists(live, condition.grant(), 1);
        Dfa hopeless = space.complement(Paths.closure(space, granting, space.inverse(live)));
        Dfa dropped = kernel.and(kernel.and(hopeless, live), condition.request());
        if (!dropped.isEmpty()) {
          splits.add(hopeless);
          live = kernel.minus(live, dropped);
        }
      }
      trim();
    }
  }

  private void trim() {
    while (true) {
      Dfa ends = kernel.minus(space.targets(live), space.sources(live));
      if (ends.isEmpty()) {
        return;
      }
      splits.add(ends);
      live = kernel.minus(live, space.move(ends, 1));
    }
  }

  /** Whether no accepting cycle is made of the steps. */
  public boolean isEmpty() {
    return live.isEmpty();
  }

  /** Sets that, as links in this order, drop at least the steps that were dropped here. */
  public List<Dfa> splits() {
    return List.copyOf(splits);
  }

  /** The last state leads back to the one numbered {@code loop}. */
  public record Lasso(List<Configuration> states, int loop) {}

  /** A short accepting lasso, given that there is a cycle and that these steps reach it. */
  public Lasso lasso(Dfa init, Dfa step) {
    Dfa candidates = space.sources(live);
    while (true) {
      List<Configuration> stem = Paths.shortest(space, init, step, candidates).orElseThrow();
      Dfa knot = space.singleton(stem.get(stem.size() - 1));
      Dfa forward = Paths.closure(space, knot, live);
      Dfa component = kernel.and(forward, Paths.closure(space, knot, space.inverse(live)));
      Dfa inside = space.between(component, live, component);
      if (!inside.isEmpty() && unmet(inside).isEmpty()) {
        List<Configuration> states = new ArrayList<>(stem.subList(0, stem.size() - 1));
        states.addAll(cycle(stem.get(stem.size() - 1), inside));
        return new Lasso(states, stem.size() - 1);
      }
      // A component that nothing leaves is accepting, so there is more further down.
      candidates = kernel.minus(forward, component);
    }
  }

  private Optional<Streett> unmet(Dfa steps) {
    for (Streett condition : conditions) {
      if (kernel.disjoint(steps, condition.grant())
          && !kernel.disjoint(steps, condition.request())) {
        return Optional.of(condition);
      }
    }
    return Optional.empty();
  }

  /** Makes a detour to a grant for as long as the closed walk leaves a condition unmet. */
  private List<Configuration> cycle(Configuration knot, Dfa inside) {
    List<Configuration> walk = new ArrayList<>(List.of(knot));
    Dfa home = space.singleton(knot);
    while (true) {
      List<Configuration> closed = new ArrayList<>(walk);
      extend(
          closed,
          inside,
          kernel.and(inside, space.move(home, 1)),
          walk.size() > 1 ? home : Dfa.NOTHING);
      Optional<Streett> condition = unmet(Paths.stepsOf(space, closed));
      if (condition.isEmpty()) {
        return closed.subList(0, closed.size() - 1);
      }
      extend(walk, inside, kernel.and(inside, condition.get().grant()), Dfa.NOTHING);
    }
  }

  /** Walks on up to and including one of the wanted steps, unless the walk ends in {@code done}. */
  private void extend(List<Configuration> walk, Dfa inside, Dfa wanted, Dfa done) {
    Dfa here = space.singleton(walk.get(walk.size() - 1));
    if (kernel.disjoint(here, done)) {
      List<Configuration> path =
          Paths.shortest(space, here, inside, space.sources(wanted)).orElseThrow();
      walk.addAll(path.subList(1, path.size()));
      Dfa there = space.singleton(path.get(path.size() - 1));
      walk.add(space.member(space.image(there, wanted)).orElseThrow());
    }
  }
}
