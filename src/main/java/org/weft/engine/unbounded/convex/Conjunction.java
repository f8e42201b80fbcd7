package org.weft.engine.unbounded.convex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.weft.automata.Budget;
import org.weft.engine.unbounded.Terms;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Quantity;

/** Linear constraints: closed ones, and inequalities that are strict. */
record Conjunction(Cone closed, List<Row> strict) {
  static final Conjunction TRUE = of(new Cone(List.of(), List.of()));

  Conjunction {
    strict = List.copyOf(strict);
  }

  static Conjunction of(Cone closed) {
    return new Conjunction(closed, List.of());
  }

  static Conjunction atLeastZero(Row row) {
    return of(new Cone(List.of(), List.of(row)));
  }

  Conjunction and(Conjunction other) {
    List<Row> both = new ArrayList<>(strict);
    both.addAll(other.strict);
    return new Conjunction(closed.with(other.closed), both);
  }

  /** The inequalities, strict or not, without the equations. */
  List<Row> inequalities() {
    List<Row> all = new ArrayList<>(closed.rays());
    all.addAll(strict);
    return all;
  }

  /** Whether every point of the polyhedron with these generators is a solution. */
  boolean holdsThroughout(Cone generators) {
    boolean holds = true;
    for (Row row : closed.directions()) {
      holds &= generators.satisfies(row);
    }
    for (Row row : strict) {
      holds &= generators.satisfies(row);
      for (Row ray : generators.rays()) {
        holds &= ray.at(0).signum() == 0 || ray.dot(row).signum() > 0;
      }
    }
    return holds;
  }

  Conjunction map(UnaryOperator<Row> change) {
    List<Row> changed = new ArrayList<>(strict);
    changed.replaceAll(change);
    return new Conjunction(closed.map(change), changed);
  }

  Conjunction shifted(int by) {
    return map(row -> row.shifted(by));
  }

  /** The last unknown that occurs. */
  int unknowns() {
    int last = 0;
    for (Row row : closed.with(new Cone(List.of(), strict)).directions()) {
      last = Math.max(last, row.length() - 1);
    }
    return last;
  }

  /**
   * The constraints on some unknowns, renumbered from 1; nothing if there is no solution. A strict
   * inequality is carried through as "at least ε", with ε a further unknown.
   */
  Optional<Conjunction> project(List<Integer> kept, Budget budget) {
    int epsilon = 1 + Math.max(unknowns(), kept.isEmpty() ? 0 : Collections.max(kept));
    List<Row> slack = new ArrayList<>(strict);
    slack.add(Row.unit(0));
    slack.replaceAll(row -> row.minus(Row.unit(epsilon)));
    Cone generators =
        new Conjunction(new Cone(List.of(), slack).with(closed), List.of(Row.unit(epsilon)))
            .solve(epsilon, budget)
            .orElse(null);
    if (generators == null) {
      return Optional.empty();
    }
    int count = kept.size();
    Cone shadow =
        generators
            .map(
                row ->
                    Row.of(
                        count + 2, k -> row.at(k == 0 ? 0 : k > count ? epsilon : kept.get(k - 1))))
            .dual(count + 2, budget);
    Set<Row> loose = new LinkedHashSet<>();
    Set<Row> tight = new LinkedHashSet<>();
    for (Row row : shadow.rays()) {
      Row rest = row.slice(1, count).reduced();
      if (rest.length() > 1) {
        (row.at(count + 1).signum() < 0 ? tight : loose).add(rest);
      }
    }
    return Optional.of(
        new Conjunction(new Cone(shadow.lines(), List.copyOf(loose)), List.copyOf(tight)));
  }

  /**
   * The generators of the solutions' closure, in this many unknowns or more; nothing if it is
   * empty.
   */
  Optional<Cone> solve(int unknowns, Budget budget) {
    List<Row> positive = new ArrayList<>(List.of(Row.unit(0)));
    positive.addAll(strict);
    Cone all = new Cone(List.of(), positive).with(closed);
    Cone generators = all.dual(1 + Math.max(unknowns, unknowns()), budget);
    for (Row row : positive) {
      if (generators.satisfies(row.negated())) {
        return Optional.empty();
      }
    }
    return Optional.of(generators);
  }

  /** The formula over these quantities, which belong to the entries from 1 on. */
  Formula formula(List<? extends Quantity> quantities) {
    List<Formula> atoms = new ArrayList<>();
    for (Row line : closed.lines()) {
      atoms.add(Terms.zero(line.sum(quantities)));
    }
    for (Row ray : closed.rays()) {
      atoms.add(Terms.notPositive(ray.negated().sum(quantities)));
    }
    for (Row row : strict) {
      atoms.add(Terms.negative(row.negated().sum(quantities)));
    }
    return Formulas.and(atoms);
  }
}
