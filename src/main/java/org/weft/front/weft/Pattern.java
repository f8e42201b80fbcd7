package org.weft.front.weft;

import java.util.List;
import org.antlr.v4.runtime.Token;

/** A regular expression as it was written. */
sealed interface Pattern {
  /** One position. */
  record Letter(Expr label) implements Pattern {}

  /** Juxtaposition. */
  record Sequence(List<Pattern> parts) implements Pattern {}

  /** Union or intersection. */
  record Combination(Token operator, List<Pattern> operands) implements Pattern {}

  /** Complement or a repetition. */
  record Unary(Token operator, Pattern operand) implements Pattern {}

  /** The body of an {@code automaton}. */
  record Automaton(Machine machine) implements Pattern {}
}
