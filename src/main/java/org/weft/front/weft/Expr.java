package org.weft.front.weft;

import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** A formula or a term as it was written. The type of its token tells the operator. */
sealed interface Expr {
  /** Where an error about this expression points. */
  Token at();

  /** A name or {@code same}, perhaps at a position: {@code x}, {@code pc'[i]}. */
  record Name(Token at, boolean primed, @Nullable Expr index) implements Expr {}

  /** A name with arguments in parentheses. */
  record Apply(Token at, boolean primed, List<Expr> arguments) implements Expr {}

  /** A number, a reserved word that stands alone, or the dot of a regular expression. */
  record Literal(Token at) implements Expr {}

  /** A prefix operator. */
  record Prefix(Token at, Expr operand) implements Expr {}

  /** Two or more operands, with operators of one precedence between them. */
  record Chain(List<Token> operators, List<Expr> operands) implements Expr {
    @Override
    public Token at() {
      return operators.get(0);
    }
  }

  /** A comparison, or {@code in}. */
  record Comparison(Token at, Expr left, Expr right) implements Expr {}

  /** Values in braces. */
  record Choices(Token at, List<Expr> members) implements Expr {}

  /** A quantifier over one variable, which is a position if it is not a set and has no type. */
  record Quantified(Token at, Token variable, boolean set, @Nullable TypeSyntax type, Expr body)
      implements Expr {}

  /** The number of positions that satisfy the body. */
  record Count(Token at, Token variable, Expr body) implements Expr {}

  /** The word matches. */
  record Word(Token at, Pattern pattern) implements Expr {}

  /** A name or a number in a regular expression. */
  record Item(Token at, boolean primed) implements Expr {}

  /** A pair in a regular expression. */
  record Pair(Token at, Expr now, Expr next) implements Expr {}

  /** The body of a {@code buchi} given state by state. */
  record Buchi(Token at, Machine machine) implements Expr {}

  /** The body of a {@code buchi} given by a file; the token is the file's name in quotes. */
  record Hoa(Token at, List<Token> parameters) implements Expr {}
}
