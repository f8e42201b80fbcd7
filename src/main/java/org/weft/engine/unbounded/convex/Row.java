package org.weft.engine.unbounded.convex;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.weft.logic.Quantity;
import org.weft.logic.Sum;

/**
 * A vector of integers. As a constraint, entry 0 is the constant; as a generator it is the
 * denominator of a point, and 0 in a direction. Entries beyond the length are 0.
 */
final class Row {
  static final Row ZERO = new Row(new BigInteger[0]);

  private final BigInteger[] entries;

  private Row(BigInteger[] entries) {
    int length = entries.length;
    while (length > 0 && entries[length - 1].signum() == 0) {
      length--;
    }
    this.entries = length == entries.length ? entries : Arrays.copyOf(entries, length);
  }

  static Row of(int length, IntFunction<BigInteger> entry) {
    BigInteger[] entries = new BigInteger[length];
    Arrays.setAll(entries, entry);
    return new Row(entries);
  }

  static Row unit(int index) {
    return of(index + 1, k -> k == index ? BigInteger.ONE : BigInteger.ZERO);
  }

  int length() {
    return entries.length;
  }

  BigInteger at(int index) {
    return index < entries.length ? entries[index] : BigInteger.ZERO;
  }

  BigInteger dot(Row other) {
    BigInteger total = BigInteger.ZERO;
    for (int k = Math.min(length(), other.length()) - 1; k >= 0; k--) {
      total = total.add(entries[k].multiply(other.entries[k]));
    }
    return total;
  }

  Row plus(BigInteger factor, Row other) {
    return of(Math.max(length(), other.length()), k -> at(k).add(factor.multiply(other.at(k))));
  }

  Row minus(Row other) {
    return plus(BigInteger.ONE.negate(), other);
  }

  Row times(BigInteger factor) {
    return ZERO.plus(factor, this);
  }

  Row negated() {
    return ZERO.minus(this);
  }

  /** Entry 0, then some entries from an index on. */
  Row slice(int from, int count) {
    return of(1 + count, k -> at(k == 0 ? 0 : from + k - 1));
  }

  /** The entries after the first move up by this many places. */
  Row shifted(int by) {
    return of(length() + by, k -> k == 0 ? at(0) : k <= by ? BigInteger.ZERO : at(k - by));
  }

  /** The greatest common divisor of the entries from an index on. */
  BigInteger divisor(int from) {
    BigInteger divisor = BigInteger.ZERO;
    for (int k = from; k < length(); k++) {
      divisor = divisor.gcd(entries[k]);
    }
    return divisor;
  }

  /** Each entry divided by a positive number, rounding down. */
  Row dividedBy(BigInteger divisor) {
    return of(length(), k -> entries[k].subtract(entries[k].mod(divisor)).divide(divisor));
  }

  Row reduced() {
    BigInteger divisor = divisor(0);
    return divisor.bitLength() > 1 ? dividedBy(divisor) : this;
  }

  /** The sum of the coefficients without their signs, in which a constraint's automaton grows. */
  BigInteger weight() {
    BigInteger weight = BigInteger.ZERO;
    for (int k = 1; k < length(); k++) {
      weight = weight.add(entries[k].abs());
    }
    return weight;
  }

  /** The sum over these quantities, which belong to the entries from 1 on. */
  Sum sum(List<? extends Quantity> quantities) {
    List<Sum.Summand> summands = new ArrayList<>();
    for (int k = 1; k < length(); k++) {
      if (entries[k].signum() != 0) {
        summands.add(new Sum.Summand(entries[k], quantities.get(k - 1)));
      }
    }
    return new Sum(summands, at(0));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Row that && Arrays.equals(entries, that.entries);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(entries);
  }

  @Override
  public String toString() {
    return Arrays.toString(entries);
  }
}
