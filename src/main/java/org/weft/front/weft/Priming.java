package org.weft.front.weft;

import java.util.IdentityHashMap;
import java.util.Map;
import org.antlr.v4.runtime.Token;
import org.weft.logic.Cell;
import org.weft.logic.Definition;
import org.weft.logic.Formula;
import org.weft.logic.Syntax;

/** Moves a formula about the current configuration to the next one. */
final class Priming {
  private final Map<Definition, Definition> primed = new IdentityHashMap<>();

  Formula prime(Formula formula, Token at) {
    if (formula instanceof Formula.In in) {
      return new Formula.In(next(in.cell(), at), in.codes());
    } else if (formula instanceof Formula.Same same) {
      return new Formula.Same(next(same.left(), at), next(same.right(), at));
    } else if (formula instanceof Formula.Points points) {
      return new Formula.Points(next(points.cell(), at), points.position());
    } else if (formula instanceof Formula.Linear linear) {
      return new Formula.Linear(
          linear.sum().map(leaf -> leaf instanceof Cell cell ? next(cell, at) : leaf),
          linear.comparison());
    } else if (formula instanceof Formula.Call call) {
      return prime(call.definition(), at).call(call.arguments());
    } else if (formula instanceof Formula.Enabled || formula instanceof Formula.Temporal) {
      throw looksAhead(at);
    }
    return Syntax.mapChildren(formula, child -> prime(child, at));
  }

  private Definition prime(Definition definition, Token at) {
    Definition result = primed.get(definition);
    if (result == null) {
      result =
          new Definition(
              definition.name() + "_next", definition.parameters(), prime(definition.body(), at));
      primed.put(definition, result);
    }
    return result;
  }

  private static Cell next(Cell cell, Token at) {
    if (cell.primed()) {
      throw looksAhead(at);
    }
    return cell.next();
  }

  private static Refusal looksAhead(Token at) {
    return new Refusal(
        at, "this already looks ahead, so it cannot be read in the next configuration");
  }
}
