package org.weft.logic.eval;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.weft.logic.Configuration;
import org.weft.logic.Signature;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/** Tests and compares the values of configurations. */
final class Values {
  private Values() {}

  /** Why these are not configurations of one execution, with all the signature's variables. */
  static Optional<String> fault(Signature signature, List<Configuration> states) {
    if (states.isEmpty()) {
      return Optional.of("the trace has no states");
    }
    for (int time = 0; time < states.size(); time++) {
      Configuration state = states.get(time);
      boolean shaped =
          switch (signature.kind()) {
            case ARRAY ->
                state.length() >= 1
                    && state.period() == 0
                    && state.length() == states.get(0).length();
            case STREAM -> state.period() >= 1 && state.period() <= state.length();
            case INTEGER, REAL -> state.length() == 0 && state.period() == 0;
          };
      if (!shaped) {
        return Optional.of("state " + time + " has the wrong size");
      }
      for (Variable variable : signature.variables()) {
        if (!fits(variable, state)) {
          return Optional.of(
              "state " + time + " gives " + variable.name() + " no value of its type");
        }
      }
    }
    return Optional.empty();
  }

  private static boolean fits(Variable variable, Configuration state) {
    if (variable.type() instanceof Type.Numeric type) {
      BigFraction value = state.numbers().get(variable.name());
      return value != null
          && (type == Type.Numeric.REAL || value.getDenominator().abs().equals(BigInteger.ONE))
          && (type != Type.Numeric.NAT || value.signum() >= 0);
    }
    int bound =
        variable.type() instanceof Type.Finite type
            ? type.size()
            : state.period() == 0 ? state.length() : Integer.MAX_VALUE;
    if (!variable.local()) {
      Integer code = state.globals().get(variable.name());
      return code != null && code >= 0 && code < bound;
    }
    List<Integer> codes = state.locals().get(variable.name());
    return codes != null
        && codes.size() == state.length()
        && Collections.min(codes) >= 0
        && Collections.max(codes) < bound;
  }

  /** Whether two states with the same variables are equal, however a stream is spelt. */
  static boolean equal(Signature signature, Configuration one, Configuration other) {
    // Two periodic words that agree for the sum of their periods agree for ever.
    int positions = one.period() == 0 ? one.length() : one.length() + other.length();
    for (Variable variable : signature.variables()) {
      for (int at = 0; variable.local() && at < positions; at++) {
        if (one.code(variable, at) != other.code(variable, at)) {
          return false;
        }
      }
    }
    return one.globals().equals(other.globals()) && one.numbers().equals(other.numbers());
  }
}
