package org.weft.compile;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;
import org.weft.automata.Choices;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.automata.Nfa;
import org.weft.automata.Nodes;

/**
 * Automata for given numbers on given tracks. They accept every encoding, and their size is that of
 * the digits, where an equation would cost a state for each unit of a denominator.
 */
final class Numerals {
  private Numerals() {}

  static Dfa integers(NavigableMap<Integer, BigFraction> numbers, Kernel kernel) {
    int sign = 0;
    for (BigFraction number : numbers.values()) {
      sign = Math.max(sign, number.bigDecimalValue().toBigIntegerExact().bitLength());
    }
    // State 0 reads the header, 1 + k digit k, and the one after the sign reads more signs.
    Nodes nodes = new Nodes(kernel.budget());
    int[] roots = new int[sign + 4];
    int dead = ~(sign + 3);
    roots[0] = ~1;
    roots[~dead] = dead;
    for (int digit = 0; digit <= sign + 1; digit++) {
      roots[1 + digit] = ~(2 + Math.min(digit, sign));
    }
    for (Map.Entry<Integer, BigFraction> number : numbers.descendingMap().entrySet()) {
      BigInteger value = number.getValue().bigDecimalValue().toBigIntegerExact();
      for (int digit = 0; digit <= sign + 1; digit++) {
        boolean set = value.testBit(digit);
        int rest = roots[1 + digit];
        roots[1 + digit] = nodes.make(number.getKey(), set ? dead : rest, set ? rest : dead);
      }
    }
    BitSet accepting = new BitSet();
    accepting.set(sign + 2);
    return kernel.minimize(nodes.automaton(roots, accepting));
  }

  static Dfa reals(NavigableMap<Integer, BigFraction> numbers, Kernel kernel) {
    Dfa all = Dfa.EVERYTHING;
    for (Map.Entry<Integer, BigFraction> number : numbers.entrySet()) {
      BigInteger denominator = number.getValue().getDenominator();
      BigInteger numerator =
          number.getValue().getNumerator().multiply(BigInteger.valueOf(denominator.signum()));
      Nfa nfa = new Nfa(new Choices(kernel.budget()));
      expand(nfa, number.getKey(), numerator, denominator.abs(), 0);
      if (denominator.abs().bitCount() == 1) {
        expand(nfa, number.getKey(), numerator, denominator.abs(), 1);
      }
      all = kernel.and(all, kernel.determinize(nfa));
    }
    return all;
  }

  /** Adds the long division of a fraction; if {@code below} is 1, the one that ends in ones. */
  private static void expand(
      Nfa nfa, int track, BigInteger numerator, BigInteger denominator, int below) {
    Choices choices = nfa.choices();
    int point = choices.bit(Layout.POINT);
    int zero = choices.and(choices.not(point), choices.not(choices.bit(track)));
    int one = choices.and(choices.not(point), choices.bit(track));
    BigInteger less = BigInteger.valueOf(below);
    BigInteger rest = numerator.subtract(less).mod(denominator).add(less);
    BigInteger whole = numerator.subtract(rest).divide(denominator);
    int header = nfa.addState(false);
    int state = nfa.addState(false);
    nfa.addStart(choices.to(header));
    nfa.addEdge(header, Choices.ALL, state);
    nfa.addEdge(state, whole.signum() < 0 ? one : zero, state);
    for (int digit = whole.bitLength(); digit >= 0; digit--, state++) {
      nfa.addEdge(state, whole.testBit(digit) ? one : zero, nfa.addState(false));
    }
    Map<BigInteger, Integer> fractions = new HashMap<>();
    int guard = point;
    while (!fractions.containsKey(rest)) {
      fractions.put(rest, nfa.addState(true));
      nfa.addEdge(state, guard, ++state);
      boolean set = rest.shiftLeft(1).compareTo(denominator) >= below;
      rest = set ? rest.shiftLeft(1).subtract(denominator) : rest.shiftLeft(1);
      guard = set ? one : zero;
    }
    nfa.addEdge(state, guard, Objects.requireNonNull(fractions.get(rest)));
  }
}
