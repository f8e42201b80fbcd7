package org.weft.engine.unbounded.convex;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.weft.automata.Budget;
import org.weft.automata.Dfa;
import org.weft.compile.Space;
import org.weft.engine.core.Board;
import org.weft.engine.race.Worker;
import org.weft.engine.unbounded.Vocabulary;
import org.weft.logic.BuchiSystem;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;

/**
 * Convex invariants, after Cousot and Halbwachs: a polyhedron for each <em>place</em>, widened
 * where cycles close and then narrowed. A place is a location, and in later passes also a side of
 * each of the model's inequalities.
 */
public final class Polyhedra {
  /** A constraint with larger coefficients would cost too large an automaton. */
  private static final BigInteger HEAVIEST = BigInteger.valueOf(600);

  private static final int MOST_PLACES = 1500;
  private static final int MOST_BORDERS = 12;
  private static final int NARROWINGS = 2;
  private static final long NANOS_FOR_A_NODE = 500_000;

  private final Cases cases;
  private final Flow flow;
  private final Budget budget;
  private final List<List<Conjunction>> borders;
  private final Set<Row> thresholds = new LinkedHashSet<>();
  private final int delay;
  private final Map<List<Integer>, Place> byKey = new HashMap<>();
  private final List<Place> places = new ArrayList<>();
  private final BitSet pending = new BitSet();

  private static final class Place {
    final int number;
    final List<Integer> location;
    Cone constraints = new Cone(List.of(Row.unit(0)), List.of());
    Cone generators = Conjunction.TRUE.closed();
    int returns;

    Place(int number, List<Integer> location) {
      this.number = number;
      this.location = location;
    }
  }

  private Polyhedra(
      Cases cases,
      Flow flow,
      List<List<Conjunction>> all,
      boolean divided,
      int delay,
      Budget budget) {
    this.cases = cases;
    this.flow = flow;
    this.delay = delay;
    this.budget = budget;
    borders = all.subList(0, divided ? Math.min(all.size(), MOST_BORDERS) : 0);
    for (List<Conjunction> border : all) {
      border.forEach(side -> thresholds.addAll(side.inequalities()));
    }
    for (int k = 1; k <= cases.unknowns(); k++) {
      thresholds.add(Row.unit(k));
      thresholds.add(Row.unit(k).negated());
    }
  }

  public static void run(Board board, Worker worker) {
    Space space = board.space(worker);
    BuchiSystem system = board.query().system();
    Vocabulary vocabulary = new Vocabulary(system);
    Cases cases = new Cases(vocabulary, worker);
    Flow flow = new Flow(system, cases, worker);
    List<Cases.Case> starts = cases.ofSet(system.init());
    List<List<Conjunction>> borders = cases.borders(vocabulary);
    Set<Dfa> offered = new HashSet<>();
    for (int pass = 0; pass < 4; pass++) {
      Polyhedra analysis =
          new Polyhedra(cases, flow, borders, pass % 2 == 1, pass < 2 ? 2 : 6, worker);
      analysis.solve(starts);
      Dfa guess = analysis.automaton(space, system);
      if (offered.add(guess)) {
        if (pass > 0 && !system.safety() && guess.nodes() > board.problem().step().nodes()) {
          // A large invariant slows every prover and the certificate, so they first try without.
          worker.awaitNews(() -> false, NANOS_FOR_A_NODE * guess.nodes());
        }
        board.offer(space, guess, worker.method());
        worker.report("found convex invariants, but no proof");
      }
    }
  }

  private void solve(List<Cases.Case> starts) {
    begin(starts, (place, generators) -> include(place, generators, false));
    for (int number = 0; !pending.isEmpty(); number = Math.max(pending.nextSetBit(0), 0)) {
      pending.clear(number);
      Place from = places.get(number);
      // Every cycle has an edge to a place that was found no later.
      follow(from, (to, generators) -> include(to, generators, to.number <= from.number));
    }
    for (int round = 0; round < NARROWINGS; round++) {
      Map<Place, Cone> narrower = new HashMap<>();
      BiConsumer<Place, Cone> collect =
          (to, generators) -> narrower.merge(to, generators, Cone::with);
      begin(starts, collect);
      List.copyOf(places).forEach(from -> follow(from, collect));
      for (Place place : places) {
        Cone hull = hull(narrower.getOrDefault(place, Conjunction.TRUE.closed()));
        assign(place, light(hull).with(place.constraints));
      }
    }
  }

  private void begin(List<Cases.Case> starts, BiConsumer<Place, Cone> arrive) {
    for (Cases.Case start : starts) {
      divide(start.now(), start.constraints(), 0, new ArrayList<>(start.now()), arrive);
    }
  }

  private void follow(Place from, BiConsumer<Place, Cone> arrive) {
    for (Cases.Case move : flow.from(from.location)) {
      if (from.returns == 0 && borders.isEmpty()) {
        flow.image(Conjunction.TRUE, move.constraints())
            .ifPresent(reach -> thresholds.addAll(light(hull(reach)).rays()));
      }
      Conjunction taken = move.constraints().and(Conjunction.of(from.constraints));
      divide(move.next(), taken, cases.unknowns(), new ArrayList<>(move.next()), arrive);
    }
  }

  /** Hands on the solutions, in the unknowns after the first few, place by place. */
  private void divide(
      List<Integer> location,
      Conjunction constraints,
      int skipped,
      List<Integer> key,
      BiConsumer<Place, Cone> arrive) {
    int n = cases.unknowns();
    Cone solutions = constraints.solve(skipped + n, budget).orElse(null);
    if (solutions == null) {
      return;
    }
    Cone generators = solutions.map(row -> row.slice(1 + skipped, n).reduced());
    for (int k = key.size() - location.size(); k < borders.size(); k++) {
      int side = 0;
      while (side < 2 && !borders.get(k).get(side).holdsThroughout(generators)) {
        side++;
      }
      if (side == 2) {
        for (side = 0; side < 2; side++) {
          List<Integer> longer = new ArrayList<>(key);
          longer.add(side);
          divide(
              location,
              constraints.and(borders.get(k).get(side).shifted(skipped)),
              skipped,
              longer,
              arrive);
        }
        return;
      }
      key.add(side);
    }
    if (!byKey.containsKey(key)) {
      if (places.size() == MOST_PLACES) {
        throw new Budget.Exhausted("too many locations");
      }
      places.add(new Place(places.size(), location));
      byKey.put(key, places.get(places.size() - 1));
    }
    arrive.accept(Objects.requireNonNull(byKey.get(key)), generators);
  }

  private void include(Place place, Cone generators, boolean returning) {
    if (Conjunction.of(place.constraints).holdsThroughout(generators)) {
      return;
    }
    Cone both = place.generators.with(generators);
    Cone hull = hull(both);
    boolean widens =
        returning
            && ++place.returns > delay
            && hull.lines().size() == place.constraints.lines().size();
    Cone kept = light(widens ? widened(place, hull) : hull);
    if (widens || kept.directions().size() < hull.directions().size()) {
      List<Row> unbroken = new ArrayList<>(thresholds);
      unbroken.removeIf(threshold -> !both.satisfies(threshold));
      kept = kept.with(new Cone(List.of(), unbroken));
    }
    assign(place, kept);
    pending.set(place.number);
  }

  /** The constraints of the hull that touch the old polyhedron just where one of its own does. */
  private static Cone widened(Place old, Cone hull) {
    Set<BitSet> faces = new HashSet<>();
    for (Row constraint : old.constraints.rays()) {
      faces.add(touched(old.generators, constraint));
    }
    List<Row> stable = new ArrayList<>(hull.rays());
    stable.removeIf(constraint -> !faces.contains(touched(old.generators, constraint)));
    return new Cone(hull.lines(), stable);
  }

  private static BitSet touched(Cone generators, Row constraint) {
    BitSet touched = new BitSet();
    for (int k = 0; k < generators.rays().size(); k++) {
      touched.set(k, generators.rays().get(k).dot(constraint).signum() == 0);
    }
    return touched;
  }

  private Cone hull(Cone generators) {
    return generators.dual(1 + cases.unknowns(), budget).simplified();
  }

  private void assign(Place place, Cone constraints) {
    place.generators =
        Conjunction.of(constraints)
            .solve(cases.unknowns(), budget)
            .orElse(Conjunction.TRUE.closed());
    place.constraints = hull(place.generators);
  }

  private static Cone light(Cone constraints) {
    List<Row> lines = new ArrayList<>(constraints.lines());
    List<Row> rays = new ArrayList<>(constraints.rays());
    lines.removeIf(row -> row.weight().compareTo(HEAVIEST) > 0);
    rays.removeIf(row -> row.weight().compareTo(HEAVIEST) > 0);
    return new Cone(lines, rays);
  }

  /** Where the polyhedra prove safety, only the constraints that the proof needs are compiled. */
  private Dfa automaton(Space space, BuchiSystem system) {
    Map<List<Integer>, Cone> byLocation = new LinkedHashMap<>();
    List<Dfa> sets = new ArrayList<>();
    for (Place place : places) {
      byLocation.put(place.location, place.constraints);
    }
    Optional<Map<List<Integer>, Cone>> needed =
        system.safety() && borders.isEmpty()
            ? new Support(flow, byLocation, budget).against(cases.ofSet(system.bad()))
            : Optional.empty();
    for (Place place : places) {
      Cone constraints = needed.map(few -> few.get(place.location)).orElse(place.constraints);
      Formula inside = Conjunction.of(constraints).formula(cases.cells());
      sets.add(space.set(Formulas.and(cases.location(place.location, false), inside)));
    }
    return space.union(sets);
  }
}
