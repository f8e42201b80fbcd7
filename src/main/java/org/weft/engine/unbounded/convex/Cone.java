package org.weft.engine.unbounded.convex;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.weft.automata.Budget;

/**
 * The sums of any multiples of the lines and of positive multiples of the rays. Read as
 * constraints, the lines are equations and the rays are inequalities, each "at least 0".
 */
record Cone(List<Row> lines, List<Row> rays) {
  private static final int MOST_RAYS = 2000;

  Cone {
    lines = List.copyOf(lines);
    rays = List.copyOf(rays);
  }

  /** A ray, and which of the inequalities so far it meets exactly. */
  private record Ray(Row row, BitSet tight) {}

  Cone with(Cone other) {
    List<Row> allLines = new ArrayList<>(lines);
    allLines.addAll(other.lines);
    List<Row> allRays = new ArrayList<>(rays);
    allRays.addAll(other.rays);
    return new Cone(allLines, allRays);
  }

  Cone map(UnaryOperator<Row> change) {
    List<Row> newLines = new ArrayList<>(lines);
    newLines.replaceAll(change);
    List<Row> newRays = new ArrayList<>(rays);
    newRays.replaceAll(change);
    return new Cone(newLines, newRays);
  }

  /** The same cone with rays alone. */
  List<Row> directions() {
    List<Row> all = new ArrayList<>(rays);
    for (Row line : lines) {
      all.add(line);
      all.add(line.negated());
    }
    return all;
  }

  /** Whether the product of each member with the row is at least 0. */
  boolean satisfies(Row row) {
    for (Row line : lines) {
      if (line.dot(row).signum() != 0) {
        return false;
      }
    }
    for (Row ray : rays) {
      if (ray.dot(row).signum() < 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * The generators of these constraints, or the constraints of these generators, with none to
   * spare. This is Motzkin's double description method.
   */
  Cone dual(int dimension, Budget budget) {
    List<Row> free = new ArrayList<>();
    for (int k = 0; k < dimension; k++) {
      free.add(Row.unit(k));
    }
    List<Ray> found = new ArrayList<>();
    for (Row equation : lines) {
      pivot(free, found, equation);
    }
    for (int index = 0; index < rays.size(); index++) {
      budget.poll();
      Row inequality = rays.get(index);
      Row pivot = pivot(free, found, inequality);
      if (pivot == null) {
        found = cut(found, inequality, budget);
      } else {
        BitSet tight = new BitSet();
        tight.set(0, index);
        found.add(new Ray(pivot, tight));
      }
      for (Ray ray : found) {
        ray.tight().set(index, ray.row().dot(inequality).signum() == 0);
      }
    }
    List<Row> rows = new ArrayList<>();
    for (Ray ray : found) {
      rows.add(ray.row());
    }
    return new Cone(free, rows);
  }

  /** The same constraints, with multiples of the equations added where that makes one lighter. */
  Cone simplified() {
    List<Row> equations = new ArrayList<>(lines);
    for (int k = 0; k < equations.size(); k++) {
      Row equation = equations.remove(k);
      equations.add(k, lightest(equation, equations));
    }
    List<Row> inequalities = new ArrayList<>(rays);
    inequalities.replaceAll(ray -> lightest(ray, equations));
    return new Cone(equations, inequalities);
  }

  private static Row lightest(Row row, List<Row> equations) {
    for (Row equation : equations) {
      for (int k = 1; k < equation.length(); k++) {
        int sign = equation.at(k).signum();
        Row other =
            sign == 0 ? row : cancel(row, sign > 0 ? equation : equation.negated(), Row.unit(k));
        if (other.weight().compareTo(row.weight()) < 0) {
          return lightest(other, equations);
        }
      }
    }
    return row;
  }

  /**
   * Takes out a line that the constraint is not 0 on, and makes it 0 on all else with that line.
   */
  private static @Nullable Row pivot(List<Row> free, List<Ray> found, Row constraint) {
    for (int k = 0; k < free.size(); k++) {
      int sign = free.get(k).dot(constraint).signum();
      if (sign != 0) {
        Row pivot = sign > 0 ? free.remove(k) : free.remove(k).negated();
        free.replaceAll(line -> cancel(line, pivot, constraint));
        found.replaceAll(ray -> new Ray(cancel(ray.row(), pivot, constraint), ray.tight()));
        return pivot;
      }
    }
    return null;
  }

  private static Row cancel(Row row, Row positive, Row constraint) {
    BigInteger excess = row.dot(constraint);
    return excess.signum() == 0
        ? row
        : row.times(positive.dot(constraint)).plus(excess.negate(), positive).reduced();
  }

  private static List<Ray> cut(List<Ray> rays, Row inequality, Budget budget) {
    List<Ray> kept = new ArrayList<>();
    List<Ray> inside = new ArrayList<>();
    List<Ray> outside = new ArrayList<>();
    for (Ray ray : rays) {
      int sign = ray.row().dot(inequality).signum();
      (sign < 0 ? outside : kept).add(ray);
      if (sign > 0) {
        inside.add(ray);
      }
    }
    for (Ray out : outside) {
      budget.poll();
      for (Ray in : inside) {
        BitSet both = (BitSet) in.tight().clone();
        both.and(out.tight());
        if (areAdjacent(rays, both)) {
          kept.add(new Ray(cancel(out.row(), in.row(), inequality), both));
        }
      }
      if (kept.size() > MOST_RAYS) {
        throw new Budget.Exhausted("a polyhedron has too many corners");
      }
    }
    return kept;
  }

  /** Two rays are adjacent if no third is tight wherever both are. */
  private static boolean areAdjacent(List<Ray> rays, BitSet both) {
    int covering = 0;
    for (int k = 0; k < rays.size() && covering <= 2; k++) {
      int bit = both.nextSetBit(0);
      while (bit >= 0 && rays.get(k).tight().get(bit)) {
        bit = both.nextSetBit(bit + 1);
      }
      covering += bit < 0 ? 1 : 0;
    }
    return covering <= 2;
  }
}
