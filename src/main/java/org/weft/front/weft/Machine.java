package org.weft.front.weft;

import java.util.List;
import org.antlr.v4.runtime.Token;

/** The states and edges of an {@code automaton} or a {@code buchi}, as they were written. */
record Machine(Token name, List<Token> starts, List<Token> accepting, List<Edge> edges) {
  record Edge(Token from, Token to, Expr label) {}
}
