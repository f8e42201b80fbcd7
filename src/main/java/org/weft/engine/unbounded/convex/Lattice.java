package org.weft.engine.unbounded.convex;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.weft.engine.unbounded.Terms;
import org.weft.logic.Cell;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Quantity;
import org.weft.logic.Sum;

/** The points that differ from one integer point by whole multiples of some vectors. */
final class Lattice {
  private final Row origin;
  private final int dimension;
  // In echelon form: the vector at index k is 0 before entry k, or is 0 altogether.
  private final Row[] basis;

  /** Points have their coordinates in the entries from 1 on. */
  Lattice(Row origin, int dimension) {
    this.origin = origin;
    this.dimension = dimension;
    basis = new Row[1 + dimension];
    Arrays.fill(basis, Row.ZERO);
  }

  void add(Row point) {
    Row rest = point.minus(origin);
    for (int k = 1; k <= dimension; k++) {
      while (rest.at(k).signum() != 0) {
        Row remainder = basis[k].plus(basis[k].at(k).divide(rest.at(k)).negate(), rest);
        basis[k] = rest;
        rest = remainder;
      }
    }
  }

  /**
   * Equations and congruences with just these solutions, but for those with a modulus above the
   * limit. Operations on rows and columns make the basis diagonal; the latter change the unknowns.
   */
  Formula formula(List<Cell> cells, BigInteger limit) {
    List<Row> columns = new ArrayList<>();
    List<Row> unknowns = new ArrayList<>();
    for (int k = 1; k <= dimension; k++) {
      int column = k;
      columns.add(Row.of(1 + dimension, row -> basis[row].at(column)));
      unknowns.add(Row.unit(k));
    }
    List<Formula> atoms = new ArrayList<>();
    while (!columns.isEmpty()) {
      BigInteger modulus = isolateFirst(columns, unknowns);
      columns.remove(0);
      Row exact = unknowns.remove(0);
      exact = exact.plus(exact.dot(origin).negate(), Row.unit(0));
      if (modulus.signum() == 0 && exact.weight().compareTo(limit) <= 0) {
        atoms.add(Terms.zero(exact.sum(cells)));
      } else if (modulus.bitLength() > 1 && modulus.compareTo(limit) <= 0) {
        Row small = exact.plus(modulus.negate(), exact.dividedBy(modulus));
        atoms.add(Terms.zero(Sum.of(new Quantity.Remainder(small.sum(cells), modulus))));
      }
    }
    return Formulas.and(atoms);
  }

  /** Leaves the first column one entry, alone in its row, and returns it without its sign. */
  private static BigInteger isolateFirst(List<Row> columns, List<Row> unknowns) {
    while (columns.get(0).length() > 0) {
      Row first = columns.get(0);
      int least = first.length() - 1;
      for (int row = 0; row < first.length(); row++) {
        if (first.at(row).signum() != 0
            && first.at(row).abs().compareTo(first.at(least).abs()) < 0) {
          least = row;
        }
      }
      int pivot = least;
      Row factors =
          Row.of(
              first.length(),
              row -> row == pivot ? BigInteger.ZERO : first.at(row).divide(first.at(pivot)));
      columns.replaceAll(column -> column.plus(column.at(pivot).negate(), factors));
      boolean alone = columns.get(0).weight().equals(first.at(pivot).abs());
      for (int k = 1; k < columns.size() && alone; k++) {
        BigInteger factor = columns.get(k).at(pivot).divide(first.at(pivot)).negate();
        columns.set(k, columns.get(k).plus(factor, columns.get(0)));
        unknowns.set(k, unknowns.get(k).plus(factor, unknowns.get(0)));
        if (columns.get(k).at(pivot).signum() != 0) {
          Collections.swap(columns, 0, k);
          Collections.swap(unknowns, 0, k);
          alone = false;
        }
      }
      if (alone) {
        return first.at(pivot).abs();
      }
    }
    return BigInteger.ZERO;
  }
}
