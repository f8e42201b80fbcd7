package org.weft.engine.unbounded.convex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

  Conjunction shifted(int by) {
    List<Row> moved = new ArrayList<>(strict);
    moved.replaceAll(row -> row.shifted(by));
    return new Conjunction(closed.map(row -> row.shifted(by)), moved);
  }

  /**
   * The generators of the solutions' closure, in this many unknowns or more; nothing if it is
   * empty.
   */
  Optional<Cone> solve(int unknowns, Budget budget) {
    List<Row> positive = new ArrayList<>(List.of(Row.unit(0)));
    positive.addAll(strict);
    Cone all = new Cone(List.of(), positive).with(closed);
    int dimension = 1 + unknowns;
    for (Row row : all.directions()) {
      dimension = Math.max(dimension, row.length());
    }
    Cone generators = all.dual(dimension, budget);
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
