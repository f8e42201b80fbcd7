package org.weft.certify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.weft.logic.Configuration;
import org.weft.logic.Kind;
import org.weft.logic.Variable;

/** Spells one or two configurations as a word, and runs an automaton on it. */
final class Membership {
  private static final int MAX_LETTERS = 1 << 22;

  /** The values on one track: some that come first, and then, if infinite, some that repeat. */
  private record Row(List<Integer> values, int period) {
    int at(int letter) {
      int start = values.size() - period;
      return values.get(letter < start ? letter : start + (letter - start) % period);
    }
  }

  private final Encoding encoding;
  private final List<Configuration> copies;

  /** How many digits, the sign among them, every number has before the point. */
  private final int digits;

  private Membership(Encoding encoding, List<Configuration> copies) {
    this.encoding = encoding;
    this.copies = copies;
    int longest = 0;
    for (Configuration copy : copies) {
      for (BigFraction number : copy.numbers().values()) {
        longest = Math.max(longest, floor(number).bitLength());
      }
    }
    this.digits = longest + 1;
  }

  /** Whether a language without bound variables holds these configurations, one for each copy. */
  static boolean holds(Language language, Configuration... copies) {
    return new Membership(language.encoding(), List.of(copies)).run(language.table());
  }

  private boolean run(Table table) {
    List<Row> rows = table.layout().fields().stream().map(field -> row(field.track())).toList();
    if (!encoding.kind().infiniteWords()) {
      int length = encoding.kind().numeric() ? 1 + digits : copies.get(0).length();
      return table.accepts(read(table, rows, 0, 0, length));
    }
    int start = 0;
    long period = 1;
    for (Row row : rows) {
      start = Math.max(start, row.values().size());
      period *=
          row.period()
              / BigInteger.valueOf(period).gcd(BigInteger.valueOf(row.period())).intValue();
      checkLength(start + period);
    }
    Set<Integer> seen = new HashSet<>();
    int state = read(table, rows, 0, 0, start);
    while (seen.add(state)) {
      state = read(table, rows, state, start, start + (int) period);
    }
    return table.accepts(state);
  }

  private int read(Table table, List<Row> rows, int from, int first, int end) {
    encoding.poll().run();
    int state = from;
    for (int letter = first; letter < end; letter++) {
      for (int level = 0; level < rows.size(); level++) {
        state = table.step(state, table.layout().field(level).digitOf(rows.get(level).at(letter)));
      }
    }
    return state;
  }

  private Row row(Track track) {
    if (track.role() == Track.Role.FRAME) {
      return encoding.kind() == Kind.REAL ? once(1 + digits, 1) : once(0, 0);
    }
    Variable variable = encoding.variable(track);
    Configuration state = copies.get(track.copy());
    if (track.isNumber()) {
      return number(state.number(variable));
    } else if (variable.local()) {
      return new Row(Objects.requireNonNull(state.locals().get(variable.name())), state.period());
    }
    int code = state.code(variable);
    return track.role() == Track.Role.POSITION ? once(code, 1) : once(0, code);
  }

  private static Row once(int letter, int value) {
    checkLength(letter);
    List<Integer> values = new ArrayList<>(Collections.nCopies(letter + 2, 0));
    values.set(letter, value);
    return new Row(values, 1);
  }

  private Row number(BigFraction number) {
    boolean real = encoding.kind() == Kind.REAL;
    BigInteger whole = floor(number);
    List<Integer> values = new ArrayList<>(List.of(0));
    for (int k = 0; k < digits; k++) {
      values.add(whole.testBit(real ? digits - 1 - k : k) ? 1 : 0);
    }
    if (!real) {
      return new Row(values, 0);
    }
    values.add(0);
    BigInteger denominator = number.getDenominator().abs();
    BigInteger rest = number.subtract(whole).getNumerator().abs();
    // The digits repeat once the powers of two in the denominator are used up.
    int start = values.size() + denominator.getLowestSetBit();
    BigInteger first = rest.shiftLeft(denominator.getLowestSetBit()).mod(denominator);
    do {
      checkLength(values.size());
      rest = rest.shiftLeft(1);
      values.add(rest.compareTo(denominator) >= 0 ? 1 : 0);
      rest = rest.mod(denominator);
    } while (values.size() <= start || !rest.equals(first));
    return new Row(values, values.size() - start);
  }

  private static BigInteger floor(BigFraction number) {
    BigInteger towardsZero = number.getNumerator().divide(number.getDenominator());
    return number.subtract(towardsZero).signum() < 0
        ? towardsZero.subtract(BigInteger.ONE)
        : towardsZero;
  }

  private static void checkLength(long letters) {
    if (letters > MAX_LETTERS) {
      throw new UndecidedException("a state takes more than " + MAX_LETTERS + " letters to spell");
    }
  }
}
