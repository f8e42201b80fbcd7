package org.weft.engine.unbounded.convex;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.weft.compile.Space;
import org.weft.engine.core.Board;
import org.weft.engine.core.KernelDecider;
import org.weft.engine.race.Worker;
import org.weft.engine.unbounded.Vocabulary;
import org.weft.logic.BuchiSystem;
import org.weft.logic.Configuration;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.eval.Replay;
import org.weft.logic.evidence.Trace;

/**
 * Breadth-first search over convex sets, for prefixes and loops among reals, where an image costs
 * far less than on automata. Its moves may allow more than the system's steps, so each path is
 * replayed; if the first depth with a bad set has no true path, it gives up, as a later one may not
 * be shortest.
 */
public final class Unrolling {
  private static final int MOST_NODES = 3000;
  private static final int LONGEST_LOOP = 24;
  private static final int MOST_IN_INVARIANT = 48;

  private final Board board;
  private final Worker worker;
  private final Space space;
  private final Vocabulary vocabulary;
  private final Cases cases;
  private final Flow flow;
  private final Points points;
  private final Replay replay;
  private final List<Cases.Case> bad;
  private final int n;

  /** A convex set, and the move by which it is reached from its parent. */
  private record Node(
      @Nullable Node parent,
      Conjunction move,
      List<Integer> location,
      Conjunction set,
      Cone generators) {}

  private Unrolling(Board board, Worker worker) {
    this.board = board;
    this.worker = worker;
    space = board.space(worker);
    BuchiSystem system = board.query().system();
    vocabulary = new Vocabulary(system);
    cases = new Cases(vocabulary, worker);
    flow = new Flow(system, cases, worker);
    points = new Points(vocabulary.numbers(), worker);
    replay = new Replay(board.query(), new KernelDecider(space), worker::poll);
    bad = cases.ofSet(system.bad());
    n = cases.unknowns();
  }

  public static void run(Board board, Worker worker) {
    Unrolling unrolling = new Unrolling(board, worker);
    if (unrolling.search(true) && !board.problem().safety()) {
      // A loop may go through a set that another branch has covered.
      unrolling.search(false);
    }
  }

  /**
   * Says whether it has seen all sets. Covered ones are not followed, or only if a parent covers
   * them.
   */
  private boolean search(boolean covering) {
    Map<List<Integer>, List<Node>> seen = new LinkedHashMap<>();
    List<Node> layer = new ArrayList<>();
    for (Cases.Case start : cases.ofSet(board.query().system().init())) {
      add(layer, null, start.constraints(), start.now());
    }
    int nodes = 0;
    for (int depth = 0; !layer.isEmpty(); depth++) {
      if (reachesBad(layer)) {
        return false;
      }
      List<Node> next = new ArrayList<>();
      for (Node node : layer) {
        List<Node> earlier = seen.computeIfAbsent(node.location(), unused -> new ArrayList<>());
        Node parent = node.parent();
        if (++nodes > MOST_NODES || closesLoop(node)) {
          return false;
        } else if (!isCovered(
            node, covering ? earlier : parent == null ? List.of() : List.of(parent))) {
          earlier.add(node);
          for (Cases.Case move : flow.from(node.location())) {
            add(next, node, move.constraints(), move.next());
          }
        }
      }
      layer = next;
      worker.report("no violation within " + Worker.count(depth, "step"));
    }
    if (covering) {
      offer(seen.values());
    }
    return true;
  }

  private void add(
      List<Node> layer, @Nullable Node parent, Conjunction move, List<Integer> location) {
    Optional<Conjunction> image =
        parent == null
            ? move.project(range(1), worker)
            : move.and(parent.set()).project(range(1 + n), worker);
    image.ifPresent(
        set ->
            layer.add(new Node(parent, move, location, set, set.solve(n, worker).orElseThrow())));
  }

  private List<Integer> range(int first) {
    List<Integer> unknowns = new ArrayList<>();
    while (unknowns.size() < n) {
      unknowns.add(first + unknowns.size());
    }
    return unknowns;
  }

  private boolean isCovered(Node node, List<Node> others) {
    for (Node other : others) {
      boolean covered =
          other.location().equals(node.location())
              && Conjunction.of(other.set().closed()).holdsThroughout(node.generators());
      for (Row strict : other.set().strict()) {
        covered =
            covered
                && node.generators().satisfies(strict)
                && node.set()
                    .and(Conjunction.atLeastZero(strict.negated()))
                    .solve(n, worker)
                    .isEmpty();
      }
      if (covered) {
        return true;
      }
    }
    return false;
  }

  private void offer(Collection<List<Node>> reached) {
    List<Formula> sets = new ArrayList<>();
    for (List<Node> nodes : reached) {
      for (int k = 0; k < nodes.size(); k++) {
        Node node = nodes.get(k);
        if (!isCovered(node, nodes.subList(k + 1, nodes.size()))) {
          sets.add(
              Formulas.and(
                  cases.location(node.location(), false), node.set().formula(cases.cells())));
        }
      }
    }
    if (board.problem().safety() && sets.size() <= MOST_IN_INVARIANT) {
      board.offer(space, space.set(Formulas.or(sets)), worker.method());
    }
  }

  private boolean reachesBad(List<Node> layer) {
    boolean reaches = false;
    for (Node node : layer) {
      for (Cases.Case goal : bad) {
        Conjunction both = goal.constraints().and(node.set());
        if (goal.now().equals(node.location()) && both.solve(n, worker).isPresent()) {
          reaches = true;
          List<Configuration> path =
              points.pick(both, 0).flatMap(end -> pathTo(node, end)).orElse(null);
          if (path != null && replay.fault(replay.path(Trace.Shape.PREFIX, path, -1)).isEmpty()) {
            board.refuteByPrefix(space, path, worker.method());
            return true;
          }
        }
      }
    }
    return reaches;
  }

  private Optional<List<Configuration>> pathTo(Node node, List<BigFraction> end) {
    Node parent = node.parent();
    Optional<List<Configuration>> path =
        parent == null
            ? Optional.of(new ArrayList<>())
            : points
                .pick(node.move().and(parent.set()).and(Points.equal(end, n)), 0)
                .flatMap(before -> pathTo(parent, before));
    path.ifPresent(states -> states.add(configuration(node, end)));
    return path;
  }

  private Configuration configuration(Node node, List<BigFraction> values) {
    Map<String, Integer> codes = new HashMap<>();
    Map<String, BigFraction> numbers = new HashMap<>();
    vocabulary
        .controls()
        .forEach(control -> codes.put(control.name(), node.location().get(codes.size())));
    vocabulary.numbers().forEach(number -> numbers.put(number.name(), values.get(numbers.size())));
    return new Configuration(0, 0, Map.of(), codes, numbers);
  }

  /** Looks for an ancestor with a member that the moves from there lead back to. */
  private boolean closesLoop(Node last) {
    if (board.problem().safety()
        || !space.kernel().disjoint(board.invariant().set(), board.problem().bad())) {
      return false;
    }
    List<Row> equations = new ArrayList<>();
    range(1).forEach(unknown -> equations.add(Row.unit(unknown).minus(Row.unit(unknown + n))));
    Conjunction identity = Conjunction.of(new Cone(equations, List.of()));
    // From each node on the way, the relation to the last.
    Deque<Conjunction> rests = new ArrayDeque<>(List.of(identity));
    Deque<Node> way = new ArrayDeque<>(List.of(last));
    for (Node first = last.parent();
        first != null && way.size() <= LONGEST_LOOP;
        first = first.parent()) {
      Conjunction whole = compose(way.element().move().and(first.set()), rests.element());
      if (first.location().equals(last.location())) {
        Optional<List<BigFraction>> knot = points.pick(whole.and(identity), 0);
        if (knot.isPresent() && refutes(first, knot.get(), List.copyOf(way), List.copyOf(rests))) {
          return true;
        }
      }
      rests.push(whole);
      way.push(first);
    }
    return false;
  }

  private Conjunction compose(Conjunction move, Conjunction rest) {
    int far = Math.max(move.unknowns(), 2 * n) - n;
    List<Integer> ends = range(1);
    ends.addAll(range(1 + n + far));
    Conjunction after =
        rest.map(
            row ->
                row.slice(1, n)
                    .shifted(n)
                    .plus(BigInteger.ONE, row.minus(row.slice(1, n)).shifted(far)));
    return move.and(after).project(ends, worker).orElseThrow();
  }

  private boolean refutes(
      Node first, List<BigFraction> knot, List<Node> way, List<Conjunction> rests) {
    List<Configuration> states = pathTo(first, knot).orElse(null);
    if (states == null) {
      return false;
    }
    int loop = states.size() - 1;
    List<BigFraction> at = knot;
    for (int k = 0; k < way.size() - 1; k++) {
      Conjunction homeward =
          rests.get(k).and(Points.equal(knot, n)).project(range(1), worker).orElseThrow();
      at =
          points
              .pick(way.get(k).move().and(Points.equal(at, 0)).and(homeward.shifted(n)), n)
              .orElse(null);
      if (at == null) {
        return false;
      }
      states.add(configuration(way.get(k), at));
    }
    if (replay.fault(replay.loop(states, loop)).isPresent()) {
      return false;
    }
    board.refuteByLoop(space, states, loop, worker.method());
    return true;
  }
}
