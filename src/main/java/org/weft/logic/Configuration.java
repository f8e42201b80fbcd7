package org.weft.logic;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The values of the variables, by name.
 *
 * @param length how many positions are spelt out; 0 in a numeric system
 * @param period in a stream, how many of the last positions repeat forever; otherwise 0
 * @param locals {@code length} codes for each local variable
 * @param globals the code of each finite variable, and the index that each position variable holds
 * @param numbers the value of each {@code int}, {@code nat} and {@code real}
 */
public record Configuration(
    int length,
    int period,
    Map<String, List<Integer>> locals,
    Map<String, Integer> globals,
    Map<String, BigFraction> numbers) {
  public Configuration {
    locals = Map.copyOf(locals);
    globals = Map.copyOf(globals);
    numbers = Map.copyOf(numbers);
  }

  /** The code of a local variable at a position, which in a stream may be any. */
  public int code(Variable local, int position) {
    int start = length - period;
    int index = position < length ? position : start + (position - start) % period;
    return Objects.requireNonNull(locals.get(local.name())).get(index);
  }

  /** The code of a finite global variable, or the index that a position variable holds. */
  public int code(Variable global) {
    return Objects.requireNonNull(globals.get(global.name()));
  }

  public BigFraction number(Variable variable) {
    return Objects.requireNonNull(numbers.get(variable.name()));
  }

  /** This configuration without the variables that the signature lacks. */
  public Configuration restrictedTo(Signature signature) {
    Set<String> names = new HashSet<>();
    for (Variable variable : signature.variables()) {
      names.add(variable.name());
    }
    return new Configuration(
        length, period, only(names, locals), only(names, globals), only(names, numbers));
  }

  private static <V> Map<String, V> only(Set<String> names, Map<String, V> values) {
    Map<String, V> kept = new HashMap<>(values);
    kept.keySet().retainAll(names);
    return kept;
  }

  /** A number as users read it: {@code 3} or {@code -22/7}. */
  public static String spell(BigFraction number) {
    BigInteger denominator = number.getDenominator().abs();
    BigInteger numerator =
        number.getNumerator().abs().multiply(BigInteger.valueOf(number.signum()));
    return denominator.equals(BigInteger.ONE)
        ? numerator.toString()
        : numerator + "/" + denominator;
  }
}
