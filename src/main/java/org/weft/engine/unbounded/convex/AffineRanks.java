package org.weft.engine.unbounded.convex;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.compile.Layout;
import org.weft.compile.Space;
import org.weft.engine.core.Ranks;
import org.weft.engine.unbounded.Terms;
import org.weft.engine.unbounded.Vocabulary;
import org.weft.logic.Binder;
import org.weft.logic.BuchiSystem;
import org.weft.logic.Configuration;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Quantity;
import org.weft.logic.Sum;

/**
 * Guesses a ranking with an affine function of its own at each location, by linear programming over
 * the generators of the moves, after Alias, Darte, Feautrier and Gonnord.
 */
public final class AffineRanks {
  private static final int MOST_LOCATIONS = 64;
  private static final BigInteger HEAVIEST = BigInteger.valueOf(128);

  private final Space space;
  private final Vocabulary vocabulary;
  private final Cases cases;
  private final Flow flow;
  private final Map<Row, Dfa> facts = new LinkedHashMap<>();

  /** A move, with the generators of its pairs of vectors. */
  private record Edge(int from, int to, Cone generators) {}

  public AffineRanks(Space space, BuchiSystem system, Vocabulary vocabulary) {
    this.space = space;
    this.vocabulary = vocabulary;
    cases = new Cases(vocabulary, space.budget());
    flow = new Flow(system, cases, space.budget());
    List<Row> rows = new ArrayList<>();
    for (List<Conjunction> border : cases.borders(vocabulary)) {
      border.forEach(side -> rows.addAll(side.inequalities()));
    }
    for (int k = 1; k <= cases.unknowns(); k++) {
      for (Row signed : List.of(Row.unit(k), Row.unit(k).negated())) {
        rows.add(signed);
        rows.add(signed.minus(Row.unit(0)));
        rows.add(signed.minus(Row.unit(0).negated()));
      }
    }
    for (Row row : rows) {
      facts.computeIfAbsent(
          row, fact -> space.compile(Conjunction.atLeastZero(fact).formula(cases.cells())));
    }
  }

  /** Bounds under which no step raises the rank, and all steps of some move lower it. */
  public Optional<Dfa> find(Dfa steps) {
    List<List<Integer>> locations = new ArrayList<>();
    for (Dfa rest = space.kernel().or(space.sources(steps), space.targets(steps));
        !rest.isEmpty(); ) {
      if (locations.size() == MOST_LOCATIONS) {
        return Optional.empty();
      }
      Configuration member = space.member(rest).orElseThrow();
      List<Integer> codes = new ArrayList<>();
      vocabulary.controls().forEach(control -> codes.add(member.code(control)));
      locations.add(codes);
      rest = space.kernel().minus(rest, space.compile(vocabulary.location(member)));
    }
    List<Edge> edges = new ArrayList<>();
    for (List<Integer> from : locations) {
      for (Cases.Case move : flow.from(from)) {
        taken(move, steps)
            .ifPresent(
                pairs ->
                    edges.add(
                        new Edge(locations.indexOf(from), locations.indexOf(move.next()), pairs)));
      }
    }
    Set<Row> level = new LinkedHashSet<>();
    for (Edge edge : edges) {
      edge.generators().directions().forEach(pair -> level.add(fall(edge, pair)));
    }
    for (Edge edge : edges) {
      Set<Row> wanted = new LinkedHashSet<>();
      for (Row pair : edge.generators().directions()) {
        wanted.add(fall(edge, pair).plus(pair.at(0).negate(), Row.unit(0)));
        wanted.add(value(edge.from(), pair, 1).plus(pair.at(0).negate(), Row.unit(0)));
      }
      wanted.addAll(level);
      int unknowns = locations.size() * (1 + cases.unknowns());
      Optional<Dfa> bounds =
          Simplex.smallest(wanted, unknowns, space.budget())
              .flatMap(found -> bounds(found, locations));
      if (bounds.isPresent()) {
        return bounds;
      }
    }
    return Optional.empty();
  }

  /** The generators of a move, cut down by the facts that hold wherever it is among the steps. */
  private Optional<Cone> taken(Cases.Case move, Dfa steps) {
    Kernel kernel = space.kernel();
    int n = cases.unknowns();
    List<Quantity> unknowns = new ArrayList<>(cases.cells());
    unknowns.addAll(move.bound());
    Formula ends =
        Formulas.and(cases.location(move.now(), false), cases.location(move.next(), true));
    Dfa pairs = kernel.and(steps, space.compile(ends));
    if (!pairs.isEmpty()) {
      pairs =
          kernel.and(
              pairs,
              space.compile(Formulas.exists(move.bound(), move.constraints().formula(unknowns))));
    }
    if (pairs.isEmpty()) {
      return Optional.empty();
    }
    Dfa sources = space.sources(pairs);
    List<Row> known = new ArrayList<>();
    facts.forEach(
        (fact, set) -> known.addAll(kernel.subset(sources, set) ? List.of(fact) : List.of()));
    return move.constraints()
        .and(Conjunction.of(new Cone(List.of(), known)))
        .solve(2 * n, space.budget())
        .map(all -> all.map(row -> row.slice(1, 2 * n)));
  }

  /** The function of a location at one half of a pair, as a row over all coefficients. */
  private Row value(int location, Row pair, int from) {
    int n = cases.unknowns();
    Row half = pair.slice(from, n);
    int first = 1 + location * (1 + n);
    return Row.of(first + 1 + n, k -> k < first ? BigInteger.ZERO : half.at(k - first));
  }

  private Row fall(Edge edge, Row pair) {
    return value(edge.from(), pair, 1).minus(value(edge.to(), pair, 1 + cases.unknowns()));
  }

  private Optional<Dfa> bounds(Row coefficients, List<List<Integer>> locations) {
    int width = 1 + cases.unknowns();
    Binder bound = Ranks.bound(space);
    List<Formula> ranks = new ArrayList<>();
    for (int k = 0; k < locations.size(); k++) {
      int first = 1 + k * width;
      Row function = Row.of(width, index -> coefficients.at(first + index));
      if (function.weight().compareTo(HEAVIEST) > 0) {
        return Optional.empty();
      }
      Formula within = Terms.notPositive(function.sum(cases.cells()).minus(Sum.of(bound)));
      ranks.add(Formulas.implies(cases.location(locations.get(k), false), within));
    }
    return Optional.of(space.compile(Formulas.and(ranks), bound, Layout.RANK));
  }
}
