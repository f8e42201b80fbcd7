package org.weft.front.weft;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.weft.front.Parsing;
import org.weft.front.weft.syntax.WeftParser;
import org.weft.logic.Binder;
import org.weft.logic.Cell;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/**
 * Resolves names. Among the meanings that fit the way a name is written, a bound variable comes
 * first, then a state variable, a value and a macro.
 */
final class Names {
  private final Macros macros;
  private final Symbols symbols;
  private final Ledger ledger;

  Names(Macros macros, Symbols symbols, Ledger ledger) {
    this.macros = macros;
    this.symbols = symbols;
    this.ledger = ledger;
  }

  /** The meaning of a name, with the position in brackets after it if there is one. */
  Term resolve(Token at, boolean primed, @Nullable Position index, Scope scope, Atom atom) {
    String name = at.getText();
    Position position =
        index != null || scope.here() == null ? index : new Position.Bound(scope.here());
    if (primed) {
      scope.allowPrime(at);
    }
    if (at.getType() == WeftParser.SAME) {
      return new Term.Truth(same(at, primed, position, scope, atom));
    }
    Term bound = scope.find(name);
    if (bound != null && index == null && !primed) {
      ledger.spend(at, bound instanceof Position term ? term.key().size() - 1 : 0);
      return bound;
    } else if (bound instanceof Term.Value value && position != null) {
      return new Term.Truth(test(at, value.name(), primed, atom.binder(position)));
    } else if (bound instanceof Term.Positions set && index != null && !primed) {
      return new Term.Truth(new Formula.Member(atom.binder(index), set.set()));
    } else if (bound != null && index == null) {
      throw new Refusal(
          at, Ledger.quote(at) + " is a bound variable, which never changes and takes no prime");
    }
    Variable variable = symbols.variable(name);
    if (variable != null && (variable.local() ? position != null : index == null)) {
      return read(cell(at, variable, primed, variable.local() ? position : null, atom));
    }
    Declaration.Macro macro = symbols.macro(name);
    if (position != null && !symbols.holders(name).isEmpty()) {
      if (macro != null && !Macros.isStep(macro) && index == null) {
        ledger.warn(
            at,
            Ledger.quote(at)
                + " is read as the value here, not as the "
                + macro.keyword().getText());
      }
      return index == null && !primed
          ? new Term.Value(name, null)
          : new Term.Truth(test(at, name, primed, atom.binder(position)));
    } else if (macro != null
        && (variable == null || (macro.parameters().isEmpty() && index == null))) {
      boolean applied = position != null && (index != null || macro.parameters().size() == 1);
      List<Position> arguments = applied ? List.of(position) : List.of();
      return new Term.Truth(macros.call(macro, at, primed, arguments, scope, atom));
    } else if (variable != null) {
      throw misplaced(at, variable);
    } else if (symbols.isValue(name) && index == null && !primed) {
      return new Term.Value(name, null);
    } else if (symbols.isValue(name)) {
      throw new Refusal(
          at,
          index == null
              ? "the value " + Ledger.quote(at) + " needs a position after its prime"
              : noHolder(name));
    }
    throw bound == null
        ? symbols.unknown(at, scope)
        : new Refusal(
            at,
            Ledger.quote(at) + " is " + bound.sort() + ", which cannot be tested at a position");
  }

  private Formula same(
      Token at, boolean primed, @Nullable Position position, Scope scope, Atom atom) {
    symbols.needPositions(at, "'same' is about one position");
    scope.allowPrime(at);
    if (primed || position == null) {
      throw new Refusal(at, "'same' takes a position and no prime, as in same[i]");
    }
    ledger.spend(at, symbols.locals().size());
    return Commands.kept(symbols.locals(), atom.binder(position));
  }

  /** The state variable of this name. */
  Variable variable(Token at, Scope scope) {
    Variable variable = symbols.variable(at.getText());
    String name = at.getText();
    if (variable != null) {
      return variable;
    } else if (!symbols.holders(name).isEmpty()) {
      throw new Refusal(
          at,
          Ledger.quote(at)
              + " is a value, not a variable; did you mean "
              + Parsing.quote(symbols.holders(name).get(0).name())
              + "?");
    } else if (scope.find(name) != null || symbols.declares(name)) {
      throw new Refusal(at, Ledger.quote(at) + " is not a 'local' or a 'var'");
    }
    throw symbols.unknown(at, scope);
  }

  Cell cell(Token at, Variable variable, boolean primed, @Nullable Position position, Atom atom) {
    if (variable.local() != (position != null)) {
      throw misplaced(at, variable);
    }
    ledger.needRoom(at, atom.size());
    return new Cell(variable, primed, position == null ? null : atom.binder(position));
  }

  private static Refusal misplaced(Token at, Variable variable) {
    return new Refusal(
        at,
        variable.local()
            ? Ledger.quote(at)
                + " has a value at each position; say which, as in "
                + variable.name()
                + "[i]"
            : Ledger.quote(at)
                + " is a 'var', with one value for the whole configuration, so it takes no position");
  }

  static Term read(Cell cell) {
    Type type = cell.variable().type();
    if (type instanceof Type.Bool) {
      return new Term.Truth(Formulas.is(cell, 1), cell);
    } else if (type instanceof Type.Enumeration enumeration) {
      return new Term.Choice(cell, enumeration);
    }
    return type instanceof Type.Position ? new Position.Pointer(cell) : LinearForm.of(cell);
  }

  /** The one local that can hold this named value holds it. */
  Formula test(Token at, String value, boolean primed, Binder position) {
    Variable holder = onlyHolder(at, value, symbols.holders(value));
    return Formulas.is(
        new Cell(holder, primed, position), symbols.code((Type.Enumeration) holder.type(), value));
  }

  /** The one local whose range holds the token's number has that value. */
  Formula testNumber(Token at, boolean primed, Binder position) {
    String text = at.getText();
    if (text.length() > 9 || text.contains(".") || (text.length() > 1 && text.startsWith("0"))) {
      throw new Refusal(
          at, noHolder(text) + "; put spaces between the items of a regular expression");
    }
    int value = Integer.parseInt(text);
    List<Variable> holders = new ArrayList<>();
    for (Variable local : symbols.locals()) {
      if (local.type() instanceof Type.Range range
          && range.low() <= value
          && value <= range.high()) {
        holders.add(local);
      }
    }
    ledger.spend(at, symbols.locals().size() / 16);
    Variable holder = onlyHolder(at, text, holders);
    return Formulas.is(new Cell(holder, primed, position), value - holder.finite().offset());
  }

  private static Variable onlyHolder(Token at, String value, List<Variable> holders) {
    if (holders.isEmpty()) {
      throw new Refusal(at, noHolder(value));
    } else if (holders.size() > 1) {
      throw new Refusal(
          at,
          "both "
              + Parsing.quote(holders.get(0).name())
              + " and "
              + Parsing.quote(holders.get(1).name())
              + " can hold "
              + Parsing.quote(value)
              + "; say which, as in "
              + holders.get(0).name()
              + "[i] = "
              + value);
    }
    return holders.get(0);
  }

  private static String noHolder(String value) {
    return "no 'local' can hold the value " + Parsing.quote(value);
  }

  /** The error for parentheses after a name that is no macro. */
  Refusal notCallable(Token at, Scope scope) {
    String name = at.getText();
    Variable variable = symbols.variable(name);
    if (at.getType() == WeftParser.SAME
        || !symbols.holders(name).isEmpty()
        || (variable != null && variable.local())) {
      return new Refusal(
          at,
          "the position of "
              + Ledger.quote(at)
              + " goes in square brackets, as in "
              + name
              + "[i]");
    }
    String usage =
        switch (name) {
          case "count" -> "count(i. FORMULA)";
          case "enabled" -> "enabled(FORMULA)";
          case "unchanged" -> "unchanged(x, y)";
          case "left", "right" -> name + "(i)";
          default -> null;
        };
    if (usage != null) {
      return new Refusal(at, Ledger.quote(at) + " is written " + usage);
    }
    return scope.find(name) != null || symbols.declares(name)
        ? new Refusal(at, Ledger.quote(at) + " takes no arguments")
        : symbols.unknown(at, scope);
  }
}
