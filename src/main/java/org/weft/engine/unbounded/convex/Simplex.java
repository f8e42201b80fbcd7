package org.weft.engine.unbounded.convex;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.weft.automata.Budget;

/** Exact linear programming, by the dual simplex method with Bland's rule. */
final class Simplex {
  private Simplex() {}

  /**
   * A solution of inequalities with the least sum of absolute values, as a point with its
   * denominator in entry 0; nothing if there is none.
   */
  static Optional<Row> smallest(Collection<Row> inequalities, int unknowns, Budget budget) {
    // Each unknown is the difference of two that are not negative. A row gives the value of one
    // such part or of one inequality, times its last entry, in terms of those that are now 0.
    int parts = 2 * unknowns;
    int scale = parts + 1;
    List<Row> rows = new ArrayList<>();
    for (int k = 1; k <= parts; k++) {
      rows.add(Row.unit(k).plus(BigInteger.ONE, Row.unit(scale)));
    }
    for (Row row : inequalities) {
      rows.add(
          Row.of(
              scale + 1,
              k ->
                  k == scale
                      ? BigInteger.ONE
                      : k <= unknowns ? row.at(k) : row.at(k - unknowns).negate()));
    }
    Row cost = Row.of(scale + 1, k -> k == 0 ? BigInteger.ZERO : BigInteger.ONE);
    int[] owners = new int[scale];
    Arrays.setAll(owners, column -> column - 1);
    for (int broken = firstBroken(rows); broken >= 0; broken = firstBroken(rows)) {
      budget.poll();
      Row pivot = rows.get(broken);
      int column = entering(pivot, cost, owners);
      if (column == 0) {
        return Optional.empty();
      }
      owners[column] = broken;
      rows.replaceAll(row -> substitute(row, pivot, column, scale));
      cost = substitute(cost, pivot, column, scale);
    }
    Row point = Row.unit(0);
    for (int k = 0; k < parts; k++) {
      BigInteger value = rows.get(k).at(0).multiply(point.at(0));
      point = point.times(rows.get(k).at(scale));
      point =
          point.plus(k < unknowns ? value : value.negate(), Row.unit(1 + k % unknowns)).reduced();
    }
    return Optional.of(point);
  }

  private static int firstBroken(List<Row> rows) {
    for (int k = 0; k < rows.size(); k++) {
      if (rows.get(k).at(0).signum() < 0) {
        return k;
      }
    }
    return -1;
  }

  /** The column that mends a row at the least cost; 0 if none does. */
  private static int entering(Row broken, Row cost, int[] owners) {
    int best = 0;
    for (int column = 1; column < owners.length; column++) {
      if (broken.at(column).signum() > 0) {
        int order =
            best == 0
                ? -1
                : cost.at(column)
                    .multiply(broken.at(best))
                    .compareTo(cost.at(best).multiply(broken.at(column)));
        best = order < 0 || (order == 0 && owners[column] < owners[best]) ? column : best;
      }
    }
    return best;
  }

  /** The row once the column stands for the pivot row's value. */
  private static Row substitute(Row row, Row pivot, int column, int scale) {
    BigInteger factor = row.at(column);
    if (factor.signum() == 0) {
      return row;
    }
    Row change =
        Row.of(scale, k -> k == column ? pivot.at(k).subtract(pivot.at(scale)) : pivot.at(k));
    return row.times(pivot.at(column)).plus(factor.negate(), change).reduced();
  }
}
