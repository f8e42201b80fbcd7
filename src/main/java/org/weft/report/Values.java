package org.weft.report;

import org.weft.logic.Configuration;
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

  /** A step with its positions, such as {@code enter(2)}. */
  public static String move(Trace.Move move) {
    return move.arguments().isEmpty()
        ? move.step()
        : move.step() + "(" + Text.list(move.arguments()) + ")";
  }
}
