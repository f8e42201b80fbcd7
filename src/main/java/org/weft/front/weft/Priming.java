package org.weft.front.weft;

import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.weft.logic.Cell;
import org.weft.logic.Definition;
import org.weft.logic.Formula;
import org.weft.logic.Syntax;

/** Finds and adds primes, through calls too. Each definition is walked once. */
final class Priming {
  private final IdentityHashMap<Definition, Definition> primed = new IdentityHashMap<>();
  private final IdentityHashMap<Definition, Set<String>> variables = new IdentityHashMap<>();

  /** The names of the variables that have a prime outside {@code enabled}. */
  Set<String> primedIn(Formula formula) {
    Set<String> names = new LinkedHashSet<>();
    collect(formula, names);
    return names;
  }

  private void collect(Formula formula, Set<String> names) {
    for (Cell cell : Syntax.cells(formula)) {
      if (cell.primed()) {
        names.add(cell.variable().name());
      }
    }
    if (formula instanceof Formula.Call call && call.definition().primed()) {
      Set<String> known = variables.get(call.definition());
      if (known == null) {
        known = primedIn(call.definition().body());
        variables.put(call.definition(), known);
      }
      names.addAll(known);
    } else if (!(formula instanceof Formula.Enabled)) {
      for (Formula child : Syntax.children(formula)) {
        collect(child, names);
      }
    }
  }

  /** A formula about the current configuration, said of the next one. */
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
