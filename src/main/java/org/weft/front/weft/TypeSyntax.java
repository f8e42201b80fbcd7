package org.weft.front.weft;

import java.util.List;
import org.antlr.v4.runtime.Token;

/** A type as it was written. */
sealed interface TypeSyntax {
  Token at();

  record Named(Token at) implements TypeSyntax {}

  record Values(Token at, List<Token> values) implements TypeSyntax {}

  record Range(Token at, int low, int high) implements TypeSyntax {}
}
