package org.weft.certify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.weft.logic.Binder;
import org.weft.logic.Cell;
import org.weft.logic.Formula;
import org.weft.logic.Quantity;
import org.weft.logic.Sum;

/**
 * The automaton of a test on cells of finite type. It adds up each cell's code as it passes, and
 * applies the test when it has passed them all.
 */
final class CellAtom implements Machine<CellAtom.Progress> {
  /** The place of the cells that are read in the first letter. */
  private static final int FIRST = 1;

  private static final Progress MET = new Progress(List.of(), -1, 0);

  /**
   * What has been read.
   *
   * @param totals the part so far of the sum, and of each dividend in it
   * @param passed a bit for each position that lies behind
   * @param here a bit for each position at this letter
   */
  record Progress(List<BigInteger> totals, int passed, int here) {}

  /** A cell's part in one of the totals. */
  private record Term(int total, BigInteger coefficient, Track track, int place) {}

  private final Encoding encoding;
  private final List<Sum> sums = new ArrayList<>();
  private final List<Term> terms = new ArrayList<>();
  private final List<Track> positions = new ArrayList<>();
  private final Layout layout;

  /** Whether the sum can still end well, given that it will grow by less than the margin. */
  private final Test test;

  @FunctionalInterface
  private interface Test {
    boolean admits(BigInteger sum, int margin);
  }

  private CellAtom(Encoding encoding, Sum sum, Test test) {
    this.encoding = encoding;
    this.test = test;
    collect(sum);
    List<Track> tracks = new ArrayList<>(positions);
    terms.forEach(term -> tracks.add(term.track()));
    this.layout = encoding.layout(tracks);
  }

  static Language in(Encoding encoding, Cell cell, List<Integer> codes) {
    NavigableSet<Integer> sorted = new TreeSet<>(codes);
    BigInteger offset = BigInteger.valueOf(cell.variable().finite().offset());
    Test test =
        (code, margin) -> {
          Integer next = sorted.ceiling(code.intValue());
          return next != null && next - code.intValue() < margin;
        };
    return new CellAtom(encoding, Sum.of(cell).minus(Sum.of(offset)), test).language();
  }

  static Language linear(Encoding encoding, Formula.Linear atom) {
    Test test = (sum, margin) -> margin > 1 || compares(atom.comparison(), sum.signum());
    return new CellAtom(encoding, atom.sum(), test).language();
  }

  static boolean compares(Formula.Comparison comparison, int sign) {
    return switch (comparison) {
      case EQUAL -> sign == 0;
      case AT_MOST -> sign <= 0;
      case LESS -> sign < 0;
    };
  }

  private void collect(Sum sum) {
    int total = sums.size();
    sums.add(sum);
    for (Sum.Summand summand : sum.summands()) {
      if (summand.quantity() instanceof Quantity.Remainder remainder) {
        collect(remainder.dividend());
      } else {
        Cell cell = (Cell) summand.quantity();
        terms.add(new Term(total, summand.coefficient(), encoding.track(cell), place(cell)));
      }
    }
  }

  private int place(Cell cell) {
    Binder at = cell.at();
    if (at == null || encoding.isOneLetter()) {
      return FIRST;
    } else if (!positions.contains(encoding.track(at))) {
      positions.add(encoding.track(at));
    }
    if (positions.size() >= Integer.SIZE - 2) {
      throw new UndecidedException("a sum speaks of too many positions");
    }
    return 2 << positions.indexOf(encoding.track(at));
  }

  private Language language() {
    Progress start = new Progress(Collections.nCopies(sums.size(), BigInteger.ZERO), 0, FIRST);
    return encoding.language(layout, start, this);
  }

  @Override
  public @Nullable Progress step(Progress progress, int level, int digit) {
    if (accepts(progress)) {
      return progress;
    }
    Layout.Field field = layout.field(level);
    int position = positions.indexOf(field.track());
    int here = progress.here() | (position < 0 ? 0 : digit << (position + 1));
    if ((here & progress.passed()) != 0) {
      return null;
    }
    List<BigInteger> totals = new ArrayList<>(progress.totals());
    for (Term term : terms) {
      if (term.track().equals(field.track()) && (term.place() & here) != 0) {
        BigInteger part = term.coefficient().multiply(BigInteger.valueOf(digit));
        totals.set(term.total(), totals.get(term.total()).add(part.shiftLeft(field.shift())));
        if (field.shift() > 0
            && !test.admits(value(sums.get(0), totals.iterator()), 1 << field.shift())) {
          return null;
        }
      }
    }
    if (!layout.endsLetter(level)) {
      return new Progress(totals, progress.passed(), here);
    }
    int passed = progress.passed() | here;
    if (Integer.bitCount(passed) <= positions.size()) {
      return new Progress(totals, passed, 0);
    }
    return test.admits(value(sums.get(0), totals.iterator()), 1) ? MET : null;
  }

  @Override
  public boolean accepts(Progress progress) {
    return progress.passed() == MET.passed();
  }

  /** The totals come in the order in which {@link #collect} met their sums. */
  private static BigInteger value(Sum sum, Iterator<BigInteger> totals) {
    BigInteger value = totals.next().add(sum.constant());
    for (Sum.Summand summand : sum.summands()) {
      BigInteger rest =
          summand.quantity() instanceof Quantity.Remainder remainder
              ? value(remainder.dividend(), totals).mod(remainder.modulus())
              : BigInteger.valueOf(((Cell) summand.quantity()).variable().finite().offset());
      value = value.add(summand.coefficient().multiply(rest));
    }
    return value;
  }
}
