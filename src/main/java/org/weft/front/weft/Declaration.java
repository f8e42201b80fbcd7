package org.weft.front.weft;

import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.weft.logic.Step;

/** A declaration as it was written. */
sealed interface Declaration {
  record SystemName(Token at, String name) implements Declaration {}

  record InfiniteWords(Token at) implements Declaration {}

  /** Some formula quantifies over reals, which takes infinite words to encode. */
  record RealQuantifier() implements Declaration {}

  /** One variable of a {@code local}, {@code letters} or {@code var} declaration. */
  record State(Token at, String name, boolean local, TypeSyntax type) implements Declaration {}

  /** An {@code init} or an {@code assume}. */
  record Constraint(Token at, Expr formula) implements Declaration {}

  record Claim(Token name, Expr formula) implements Declaration {}

  /**
   * What can be called: a {@code define}, step, {@code automaton} or {@code buchi}.
   *
   * @param body of a guarded command, its guard
   * @param updates given exactly for a guarded command
   */
  record Macro(
      Token keyword,
      Token name,
      List<Token> parameters,
      Expr body,
      @Nullable List<Update> updates,
      Step.Fairness fairness)
      implements Declaration {}

  /** An assignment under its loops, outermost first; without a value it assigns {@code any}. */
  record Update(List<Loop> loops, Expr.Name target, Token at, @Nullable Expr value) {}

  /** One variable of a {@code for}. */
  record Loop(Token variable, @Nullable Expr guard) {}
}
