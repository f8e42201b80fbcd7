package org.weft.compile;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.weft.automata.Word;
import org.weft.logic.Configuration;
import org.weft.logic.Kind;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/** Reads values off a well-formed word. Equal configurations come out equal, also in streams. */
final class Decoder {
  private Decoder() {}

  static Configuration decode(Layout layout, Word word, int copy) {
    Map<String, List<Integer>> locals = new HashMap<>();
    Map<String, Integer> globals = new HashMap<>();
    Map<String, BigFraction> numbers = new HashMap<>();
    Kind kind = layout.signature().kind();
    for (Variable variable : layout.signature().variables()) {
      List<Integer> codes = new ArrayList<>();
      for (BitSet letter : word.letters()) {
        int code = 0;
        for (int index = 0; index < Layout.width(variable); index++) {
          code |= letter.get(layout.track(variable, copy, index)) ? 1 << index : 0;
        }
        codes.add(code);
      }
      if (variable.local()) {
        locals.put(variable.name(), List.copyOf(codes));
      } else if (variable.type() instanceof Type.Numeric) {
        numbers.put(variable.name(), kind == Kind.REAL ? real(codes, word) : integer(codes));
      } else {
        boolean finite = variable.type() instanceof Type.Finite;
        globals.put(variable.name(), finite ? codes.get(0) : codes.indexOf(1));
      }
    }
    if (kind == Kind.STREAM) {
      return shortest(word.length(), word.period(), locals, globals);
    }
    return new Configuration(kind.numeric() ? 0 : word.length(), 0, locals, globals, numbers);
  }

  private static BigFraction integer(List<Integer> digits) {
    List<Integer> signFirst = new ArrayList<>(digits.subList(1, digits.size()));
    Collections.reverse(signFirst);
    return BigFraction.of(signed(signFirst));
  }

  private static BigFraction real(List<Integer> digits, Word word) {
    int point = 0;
    while (!word.letters().get(point).get(Layout.POINT)) {
      point++;
    }
    int loop = word.length() - word.period();
    BigInteger cycle = BigInteger.ONE.shiftLeft(word.period()).subtract(BigInteger.ONE);
    BigInteger scaled = shiftIn(signed(digits.subList(1, point)), digits.subList(point + 1, loop));
    BigInteger repeating = shiftIn(BigInteger.ZERO, digits.subList(loop, word.length()));
    return BigFraction.of(scaled.multiply(cycle).add(repeating), cycle.shiftLeft(loop - point - 1));
  }

  private static BigInteger signed(List<Integer> signFirst) {
    return shiftIn(BigInteger.valueOf(-signFirst.get(0)), signFirst.subList(1, signFirst.size()));
  }

  private static BigInteger shiftIn(BigInteger start, List<Integer> digits) {
    BigInteger value = start;
    for (int digit : digits) {
      value = value.shiftLeft(1).add(BigInteger.valueOf(digit));
    }
    return value;
  }

  /** The same stream with the shortest period, and then the shortest prefix. */
  private static Configuration shortest(
      int length, int period, Map<String, List<Integer>> locals, Map<String, Integer> globals) {
    int start = length - period;
    int shortest = 1;
    while (period % shortest != 0 || !repeats(locals, start, length, shortest)) {
      shortest++;
    }
    while (start > 0 && repeats(locals, start - 1, start + shortest, shortest)) {
      start--;
    }
    int end = start + shortest;
    locals.replaceAll((name, codes) -> List.copyOf(codes.subList(0, end)));
    return new Configuration(end, shortest, locals, globals, Map.of());
  }

  private static boolean repeats(Map<String, List<Integer>> locals, int from, int to, int period) {
    for (List<Integer> codes : locals.values()) {
      if (!codes.subList(from, to - period).equals(codes.subList(from + period, to))) {
        return false;
      }
    }
    return true;
  }
}
