package org.weft.certify;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weft.logic.Formula;
import org.weft.logic.Kind;

/** The automata of linear constraints on numbers. They accept every encoding of each solution. */
final class NumberAtoms implements Machine<NumberAtoms.Progress> {
  private enum Phase {
    HEADER,
    SIGN,
    DIGITS,
    FRACTION,
    /** A fraction has settled the comparison. */
    MET
  }

  /**
   * What has been read. The constraint compares {@code a·x + constant} with 0.
   *
   * @param constant with the finite variables' part; for integers, the carry; in a fraction, the
   *     sum so far, scaled up by its digits
   * @param whole for reals, {@code a·x} of the digits so far; for integers, 1 if a bit of the sum
   *     that has been carried away was set
   * @param letter {@code a·x} of the chars so far of this letter; absent in the letter of the point
   */
  record Progress(
      Phase phase,
      BigInteger constant,
      BigInteger whole,
      @Nullable BigInteger letter,
      boolean accepted) {}

  private final Layout layout;
  private final Map<Track, BigInteger> coefficients;
  private final Formula.Comparison comparison;
  private final boolean real;

  /** The least and the greatest {@code a·x} with each x from 0 to 1. */
  private final BigInteger least;

  private final BigInteger greatest;

  private NumberAtoms(
      Encoding encoding, Map<Track, BigInteger> coefficients, Formula.Comparison comparison) {
    this.layout = encoding.layout(coefficients.keySet());
    this.coefficients = coefficients;
    this.comparison = comparison;
    this.real = encoding.kind() == Kind.REAL;
    List<BigInteger> factors =
        layout.tracks().stream().filter(Track::isNumber).map(this::coefficient).toList();
    this.least =
        factors.stream().map(BigInteger.ZERO::min).reduce(BigInteger.ZERO, BigInteger::add);
    this.greatest =
        factors.stream().map(BigInteger.ZERO::max).reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** The solutions of a constraint without remainders, on the given tracks. */
  static Language linear(
      Encoding encoding,
      Map<Track, BigInteger> coefficients,
      BigInteger constant,
      Formula.Comparison comparison) {
    return Language.wellFormed(
        encoding, new NumberAtoms(encoding, coefficients, comparison).table(encoding, constant));
  }

  /** How one number compares with another. */
  static Language compare(Encoding encoding, Track left, Formula.Comparison how, Track right) {
    Map<Track, BigInteger> difference =
        Map.of(left, BigInteger.ONE, right, BigInteger.ONE.negate());
    return linear(encoding, difference, BigInteger.ZERO, how);
  }

  /** May accept ill-formed words. */
  static Table notNegative(Encoding encoding, Track track) {
    Map<Track, BigInteger> negated = Map.of(track, BigInteger.ONE.negate());
    return new NumberAtoms(encoding, negated, Formula.Comparison.AT_MOST)
        .table(encoding, BigInteger.ZERO);
  }

  private Table table(Encoding encoding, BigInteger constant) {
    Progress start = between(Phase.HEADER, constant, BigInteger.ZERO, false);
    return Exploration.of(layout, start, this, encoding.poll());
  }

  private BigInteger coefficient(Track track) {
    return coefficients.getOrDefault(track, BigInteger.ZERO);
  }

  private static Progress between(
      Phase phase, BigInteger constant, BigInteger whole, boolean accepted) {
    return new Progress(phase, constant, whole, BigInteger.ZERO, accepted);
  }

  @Override
  public @Nullable Progress step(Progress before, int level, int digit) {
    if (before.phase() == Phase.MET) {
      return before;
    }
    Layout.Field field = layout.field(level);
    BigInteger letter = level == 0 && digit == 1 ? null : before.letter();
    if (level > 0 && digit != 0) {
      if (letter == null || field.track().isNumber() == (before.phase() == Phase.HEADER)) {
        return null;
      }
      BigInteger value = BigInteger.valueOf(digit).shiftLeft(field.shift());
      letter = letter.add(coefficient(field.track()).multiply(value));
    }
    if (!layout.endsLetter(level)) {
      return new Progress(before.phase(), before.constant(), before.whole(), letter, false);
    } else if (letter == null) {
      return before.phase() == Phase.DIGITS
          ? fraction(before.constant().add(before.whole()))
          : null;
    } else if (before.phase() == Phase.HEADER) {
      return between(Phase.SIGN, before.constant().add(letter), BigInteger.ZERO, false);
    }
    return real ? highestFirst(before, letter) : lowestFirst(before, letter);
  }

  private Progress lowestFirst(Progress before, BigInteger letter) {
    int sign = before.constant().subtract(letter).signum();
    boolean ifLast = CellAtom.compares(comparison, sign == 0 ? before.whole().signum() : sign);
    BigInteger sum = before.constant().add(letter);
    BigInteger inexact = sum.testBit(0) ? BigInteger.ONE : before.whole();
    return between(Phase.DIGITS, sum.shiftRight(1), inexact, ifLast);
  }

  private @Nullable Progress highestFirst(Progress before, BigInteger letter) {
    if (before.phase() == Phase.FRACTION) {
      return fraction(before.constant().shiftLeft(1).add(letter));
    }
    BigInteger whole =
        before.phase() == Phase.SIGN ? letter.negate() : before.whole().shiftLeft(1).add(letter);
    return between(
        Phase.DIGITS, before.constant(), representative(whole, before.constant()), false);
  }

  /**
   * With k digits to come before the point, only a {@code whole} near {@code -constant / 2^k} is
   * still undecided. The values in a gap between such windows all fare alike, so one stands for
   * them, and the automaton grows with the constant's digits and not with its size.
   */
  private BigInteger representative(BigInteger whole, BigInteger constant) {
    BigInteger radius = greatest.subtract(least).add(BigInteger.TWO);
    BigInteger goal = constant.negate();
    BigInteger chosen = goal.min(BigInteger.ZERO).subtract(radius).subtract(BigInteger.ONE);
    for (int k = 0; k <= goal.bitLength(); k++) {
      BigInteger centre = goal.shiftRight(k);
      if (whole.subtract(centre).abs().compareTo(radius) <= 0) {
        return whole;
      } else if (whole.compareTo(centre) > 0) {
        chosen = chosen.max(centre.add(radius).add(BigInteger.ONE));
      }
    }
    return chosen;
  }

  /** The sum is exactly 0 if the digits to come can always still make it so. */
  private @Nullable Progress fraction(BigInteger sum) {
    int sign = sum.add(least).signum() > 0 ? 1 : Math.min(0, sum.add(greatest).signum());
    boolean accepted = CellAtom.compares(comparison, sign);
    if (sign == 0) {
      return between(Phase.FRACTION, sum, BigInteger.ZERO, accepted);
    }
    return accepted ? between(Phase.MET, BigInteger.ZERO, BigInteger.ZERO, true) : null;
  }

  @Override
  public boolean accepts(Progress progress) {
    return progress.accepted();
  }
}
