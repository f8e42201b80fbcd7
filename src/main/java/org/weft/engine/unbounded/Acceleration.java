package org.weft.engine.unbounded;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.automata.Word;
import org.weft.compile.Space;
import org.weft.engine.core.Board;
import org.weft.engine.core.Problem;
import org.weft.engine.race.Worker;
import org.weft.logic.BuchiSystem;
import org.weft.logic.Configuration;
import org.weft.logic.Formulas;

/**
 * Exact iteration with leaps. A step, or a short cycle of steps, that adds a vector d under a guard
 * G is taken any number of times at once: x′ = x + kd, where G holds of x + jd for each j below k.
 * The guard may be any set, and a variable that the cycle resets counts as one that it keeps.
 */
public final class Acceleration {
  private static final int MOST_LOCATIONS = 128;
  private static final int LONGEST_CYCLE = 8;
  private static final int MOST_PATHS = 400;

  /** A cycle with more vectors than this is taken to be no translation. */
  private static final int MOST_VECTORS = 4;

  private final Space space;
  private final Vocabulary vocabulary;
  private final List<List<Edge>> edges = new ArrayList<>();
  // For the shift by each vector, the cycles that make it.
  private final Map<Dfa, Translation> translations = new LinkedHashMap<>();
  private int paths;

  private record Edge(Dfa steps, int to) {}

  private record Translation(Configuration from, Configuration to, Dfa guard) {}

  private Acceleration(Space space, BuchiSystem system, Dfa step) {
    this.space = space;
    vocabulary = new Vocabulary(system);
    Cells locations = Cells.of(space, space.all(), vocabulary.controlBits(space), MOST_LOCATIONS);
    List<Dfa> pieces = vocabulary.byStep(space, step);
    for (Dfa location : locations.cells()) {
      List<Edge> out = new ArrayList<>();
      for (Dfa piece : pieces) {
        Dfa leaving = space.kernel().and(location, piece);
        for (int to : locations.meeting(space, space.targets(leaving))) {
          Dfa arriving = space.move(locations.cells().get(to), 1);
          out.add(new Edge(space.kernel().and(leaving, arriving), to));
        }
      }
      edges.add(out);
    }
  }

  /**
   * Relations within T⁺ of a numeric system, each the closure of the translations by one vector.
   */
  public static List<Dfa> leaps(Space space, BuchiSystem system, Dfa step) {
    return new Acceleration(space, system, step).leaps(1, LONGEST_CYCLE);
  }

  private List<Dfa> leaps(int shortest, int longest) {
    for (int length = shortest; length <= longest; length++) {
      for (int start = 0; start < edges.size(); start++) {
        explore(new ArrayList<>(), start, start, length);
      }
    }
    List<Dfa> leaps = new ArrayList<>();
    for (Translation translation : translations.values()) {
      Dfa some = vocabulary.shifts(space, translation.from(), translation.to(), 1);
      Dfa any = space.kernel().or(some, space.identity());
      Dfa stopped = space.between(translation.guard(), any, space.complement(translation.guard()));
      Dfa started = space.kernel().and(translation.guard(), some);
      leaps.add(space.kernel().minus(started, space.compose(stopped, some)));
    }
    return leaps;
  }

  /**
   * Extends a path to the cycles of one length whose least location is the start. Only a cycle of
   * two steps may be at a location twice.
   */
  private void explore(List<Edge> path, int start, int at, int length) {
    if (path.size() == length) {
      if (at == start) {
        paths += length > 1 ? 10 : 0;
        examine(path);
      }
      return;
    }
    for (Edge edge : edges.get(at)) {
      boolean again = edge.to() == start && path.size() + 1 < length;
      for (Edge before : path) {
        again |= before.to() == edge.to();
      }
      boolean pair = length == 2 && (path.isEmpty() || !path.get(0).steps().equals(edge.steps()));
      if (edge.to() >= start && (pair || !again) && (length == 1 || paths < 10 * MOST_PATHS)) {
        paths += length > 1 ? 1 : 0;
        path.add(edge);
        explore(path, start, edge.to(), length);
        path.remove(path.size() - 1);
      }
    }
  }

  private void examine(List<Edge> cycle) {
    Kernel kernel = space.kernel();
    Dfa round = cycle.get(0).steps();
    for (Edge edge : cycle.subList(1, cycle.size())) {
      round = space.compose(round, edge.steps());
    }
    Dfa rest =
        space.between(
            /* sources= */ space.targets(round), round, /* targets= */ space.sources(round));
    rest = kernel.and(rest, space.compile(Formulas.unchanged(vocabulary.controls())));
    rest = kernel.minus(rest, space.identity());
    Map<Dfa, Word> vectors = new LinkedHashMap<>();
    while (!rest.isEmpty()) {
      if (vectors.size() == MOST_VECTORS) {
        return;
      }
      Word pair = kernel.witness(rest).orElseThrow();
      Dfa shift = vocabulary.shift(space, space.decode(pair, 0), space.decode(pair, 1));
      vectors.put(shift, pair);
      rest = kernel.minus(rest, shift);
    }
    for (Map.Entry<Dfa, Word> vector : vectors.entrySet()) {
      Dfa shift = vector.getKey();
      Dfa guard = space.exists(round, shift, 1);
      Translation known = translations.get(shift);
      boolean repeats = kernel.common(guard, shift, space.move(guard, 1)).isPresent();
      if (repeats
          && (cycle.size() != 2 || cycle.get(0).to() != cycle.get(1).to() || isNew(cycle))) {
        Word pair = vector.getValue();
        Dfa wider = known == null ? guard : kernel.or(guard, known.guard());
        translations.put(
            shift, new Translation(space.decode(pair, 0), space.decode(pair, 1), wider));
      }
    }
  }

  /**
   * Whether two loops at one location cannot just be taken one after the other, each many times.
   */
  private boolean isNew(List<Edge> pair) {
    Dfa first = pair.get(0).steps();
    Dfa second = pair.get(1).steps();
    return !space.compose(first, second).equals(space.compose(second, first));
  }

  public static void run(Board board, Worker worker) {
    Space space = board.space(worker);
    Kernel kernel = space.kernel();
    Problem problem = board.problem();
    Dfa step = kernel.and(board.invariant().set(), problem.step());
    Acceleration acceleration = new Acceleration(space, board.query().system(), step);
    List<Dfa> leaps = acceleration.leaps(1, 1);
    Dfa forward = problem.init();
    Dfa backward = problem.bad();
    long forwardCost = 0;
    long backwardCost = problem.safety() ? 0 : Long.MAX_VALUE;
    for (int rounds = 1; !problem.safety() || kernel.disjoint(forward, backward); rounds++) {
      if (rounds == 2 * LONGEST_CYCLE) {
        leaps = acceleration.leaps(2, LONGEST_CYCLE);
        if (leaps.isEmpty()) {
          worker.report("no cycle adds constants");
          return;
        }
      }
      boolean forwards = forwardCost <= backwardCost;
      Dfa within = board.invariant().set();
      Dfa before = forwards ? forward : backward;
      Dfa reached = before;
      for (int k = 0; k <= leaps.size(); k++) {
        Dfa by = k < leaps.size() ? leaps.get(k) : step;
        Dfa more = forwards ? space.image(reached, by) : space.preimage(by, reached);
        reached = kernel.or(reached, forwards ? more : kernel.and(within, more));
      }
      if (reached.equals(before)) {
        board.offer(space, forwards ? reached : kernel.minus(within, reached), worker.method());
        worker.report("found the reachable configurations");
        return;
      } else if (forwards) {
        forward = reached;
        forwardCost += reached.nodes();
      } else {
        backward = reached;
        backwardCost += reached.nodes();
      }
      worker.report("no fixed point after " + Worker.count(rounds, "round"));
    }
    worker.report("a bad configuration is reachable");
  }
}
