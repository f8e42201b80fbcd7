package org.weft.report;

import java.util.ArrayList;
import java.util.List;
import org.weft.logic.Configuration;
import org.weft.logic.Signature;
import org.weft.logic.Type;
import org.weft.logic.Variable;
import org.weft.logic.evidence.Trace;

/** The values in a configuration, as users write them. */
public final class Values {
  private Values() {}

  public static String global(Configuration state, Variable variable) {
    if (variable.type() instanceof Type.Finite finite) {
      return finite.name(state.code(variable));
    }
    return variable.type() instanceof Type.Numeric
        ? Configuration.spell(state.number(variable))
        : Integer.toString(state.code(variable));
  }

  public static String local(Configuration state, Variable variable, int position) {
    return variable.finite().name(state.code(variable, position));
  }

  /** All values on one line, such as {@code pc = [idle, busy], locked = true}. */
  public static String configuration(Signature signature, Configuration state) {
    List<String> parts = new ArrayList<>();
    for (Variable variable : signature.variables()) {
      String value = variable.local() ? word(state, variable) : global(state, variable);
      parts.add(variable.name() + " = " + value);
    }
    return Text.list(parts);
  }

  private static String word(Configuration state, Variable variable) {
    List<String> letters = new ArrayList<>();
    for (int position = 0; position < state.length(); position++) {
      boolean opens = position == state.length() - state.period();
      letters.add((opens ? "(" : "") + local(state, variable, position));
    }
    return "[" + Text.list(letters) + (state.period() > 0 ? ")^w]" : "]");
  }

  /** A step with its positions, such as {@code enter(2)}. */
  public static String move(Trace.Move move) {
    return move.arguments().isEmpty()
        ? move.step()
        : move.step() + "(" + Text.list(move.arguments()) + ")";
  }
}
