package org.weft.engine.unbounded.convex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.weft.automata.Budget;
import org.weft.compile.Space;
import org.weft.engine.unbounded.Terms;
import org.weft.logic.Binder;
import org.weft.logic.Cell;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Kind;
import org.weft.logic.Signature;
import org.weft.logic.Sum;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/** Polyhedra, linear programs and lattices against the points of a small grid. */
class AlgebraTest {
  private final Random random = new Random(3);

  private Row row(int length, int bound) {
    return Row.of(length, k -> BigInteger.valueOf(random.nextInt(2 * bound + 1) - bound));
  }

  private List<Row> rows(int length) {
    return Stream.generate(() -> row(length, 3)).limit(1 + random.nextInt(5)).toList();
  }

  private static Row point(long... entries) {
    return Row.of(entries.length, k -> BigInteger.valueOf(entries[k]));
  }

  private static List<Row> grid(int denominator) {
    return IntStream.range(0, 17 * 17)
        .mapToObj(k -> point(denominator, k / 17 - 8, k % 17 - 8))
        .toList();
  }

  private static boolean holds(Conjunction constraints, Row point) {
    return constraints.closed().directions().stream().allMatch(row -> row.dot(point).signum() >= 0)
        && constraints.strict().stream().allMatch(row -> row.dot(point).signum() > 0);
  }

  @Test
  void projectionKeepsStrictness() {
    for (int round = 0; round < 150; round++) {
      Conjunction set =
          new Conjunction(new Cone(List.of(), rows(4)), List.of(row(4, 2), row(4, 2)));
      Optional<Conjunction> shadow = set.project(List.of(1, 2), Budget.UNLIMITED);
      for (Row point : grid(2)) {
        // Each pair of a lower and an upper bound on the third unknown must leave room.
        boolean room = true;
        List<Row> all = set.inequalities();
        for (Row low : all) {
          for (Row high : all) {
            boolean strict = set.strict().contains(low) || set.strict().contains(high);
            boolean pair = low.at(3).signum() > 0 && high.at(3).signum() < 0;
            Row sum = pair ? low.times(high.at(3).negate()).plus(low.at(3), high) : low;
            if (pair || (low.equals(high) && low.at(3).signum() == 0)) {
              room &= sum.dot(point).signum() >= (strict ? 1 : 0);
            }
          }
        }
        assertEquals(room, shadow.isPresent() && holds(shadow.get(), point), set + " at " + point);
      }
    }
  }

  @Test
  void theSimplexMethodFindsASmallestSolution() {
    for (int round = 0; round < 300; round++) {
      Conjunction set = Conjunction.of(new Cone(List.of(), rows(3)));
      Optional<Row> found = Simplex.smallest(set.inequalities(), 2, Budget.UNLIMITED);
      assertEquals(set.solve(2, Budget.UNLIMITED).isPresent(), found.isPresent());
      found.ifPresent(best -> assertTrue(holds(set, best)));
      for (Row point : grid(3)) {
        if (holds(set, point)) {
          Row best = found.orElseThrow();
          assertTrue(
              best.weight().multiply(point.at(0)).compareTo(point.weight().multiply(best.at(0)))
                  <= 0);
        }
      }
    }
  }

  @Test
  void aLatticeIsSpeltAsCongruences() {
    List<Variable> numbers =
        Stream.of("x", "y").map(name -> new Variable(name, Type.Numeric.INT, false)).toList();
    List<Cell> cells = numbers.stream().map(number -> new Cell(number, false, null)).toList();
    Space space = new Space(new Signature(Kind.INTEGER, numbers), Budget.UNLIMITED);
    for (int round = 0; round < 40; round++) {
      Row origin = row(3, 3);
      Row first = row(3, 4);
      Row second = round % 4 == 0 ? first.negated() : row(3, 4);
      Lattice lattice = new Lattice(origin, 2);
      lattice.add(origin.minus(first));
      lattice.add(origin.minus(second));
      Binder i = new Binder("i", Binder.Sort.INT);
      Binder j = new Binder("j", Binder.Sort.INT);
      List<Formula> sums = new ArrayList<>();
      for (int k = 1; k <= 2; k++) {
        Sum spanned =
            Sum.of(origin.at(k))
                .plus(Sum.of(i).times(first.at(k)))
                .plus(Sum.of(j).times(second.at(k)));
        sums.add(Terms.zero(spanned.minus(Sum.of(cells.get(k - 1)))));
      }
      assertEquals(
          space.set(Formulas.exists(List.of(i, j), Formulas.and(sums))),
          space.set(lattice.formula(cells, BigInteger.valueOf(1000))));
    }
  }
}
