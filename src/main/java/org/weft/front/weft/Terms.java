package org.weft.front.weft;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.weft.front.Limits;
import org.weft.front.weft.syntax.WeftParser;
import org.weft.logic.Binder;
import org.weft.logic.Cell;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Kind;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/** Gives terms their meaning. The positions that they read at go into the enclosing atom. */
final class Terms {
  private final Elaborator formulas;
  private final Symbols symbols;
  private final Ledger ledger;
  private final Names names;

  Terms(Elaborator formulas, Symbols symbols, Ledger ledger, Names names) {
    this.formulas = formulas;
    this.symbols = symbols;
    this.ledger = ledger;
    this.names = names;
  }

  /** Whether the expression is built by no connective, quantifier or comparison. */
  static boolean isTerm(Expr expr) {
    if (expr instanceof Expr.Chain) {
      return ExprReader.Level.of(expr.at()).isArithmetic();
    }
    return expr instanceof Expr.Name
        || expr instanceof Expr.Apply
        || expr instanceof Expr.Literal
        || expr instanceof Expr.Count
        || expr instanceof Expr.Choices
        || (expr instanceof Expr.Prefix && expr.at().getType() == WeftParser.MINUS);
  }

  Term term(Expr expr, Scope scope, Atom atom) {
    if (!isTerm(expr)) {
      return new Term.Truth(formulas.formula(expr, scope));
    }
    ledger.spend(expr.at(), 1);
    if (expr instanceof Expr.Name name) {
      Position at = name.index() == null ? null : position(name.index(), scope);
      return names.resolve(name.at(), name.primed(), at, scope, atom);
    } else if (expr instanceof Expr.Apply apply) {
      return isNeighbour(apply)
          ? neighbour(apply, scope)
          : new Term.Truth(apply(apply, scope, atom));
    } else if (expr instanceof Expr.Prefix minus) {
      LinearForm operand = number(minus.operand(), scope, atom);
      ledger.spend(minus.at(), operand.parts().size());
      return operand.negate();
    } else if (expr instanceof Expr.Chain chain) {
      return ExprReader.Level.of(chain.at()) == ExprReader.Level.SUM
          ? sum(chain, scope, atom)
          : product(chain, scope, atom);
    } else if (expr instanceof Expr.Count count) {
      symbols.needPositions(count.at(), "'count' counts positions");
      Binder binder = formulas.binder(count.variable(), Binder.Sort.POSITION);
      long before = ledger.spent();
      Formula body =
          formulas.formula(count.body(), scope.with(count.variable(), new Position.Bound(binder)));
      return new Term.Tally(binder, body, ledger.spent() - before);
    } else if (expr instanceof Expr.Choices) {
      throw new Refusal(expr.at(), "values in braces can only follow 'in'");
    }
    return literal(expr.at());
  }

  private Term literal(Token at) {
    int type = at.getType();
    if (type == WeftParser.NUMBER) {
      return new Arithmetic(ledger, at).literal();
    } else if (type == WeftParser.DEADLOCK) {
      return new Term.Truth(formulas.macros().deadlock(at).call(List.of()));
    } else if (type != WeftParser.FIRST && type != WeftParser.LAST && type != WeftParser.SIZE) {
      return new Term.Truth(Formulas.constant(type != WeftParser.FALSE));
    }
    symbols.needPositions(at, Ledger.quote(at) + " is about positions");
    if (symbols.kind() == Kind.STREAM && type != WeftParser.FIRST) {
      ledger.warn(
          at,
          type == WeftParser.LAST
              ? "a stream has no last position, so this atom is always false"
              : "the size of a stream is greater than every number");
    }
    if (type == WeftParser.SIZE) {
      return new Term.Tally(Binder.position("k"), Formula.TRUE, 1);
    }
    return type == WeftParser.FIRST ? new Position.First() : new Position.Last();
  }

  /** A term that must be a truth value. */
  Formula truth(Expr expr, Scope scope, Atom atom) {
    if (expr instanceof Expr.Apply apply && symbols.macro(apply.at().getText()) != null) {
      return apply(apply, scope, atom);
    }
    Term term = term(expr, scope, atom);
    if (term instanceof Term.Value value && scope.here() != null) {
      return names.test(expr.at(), value.name(), false, scope.here());
    } else if (term instanceof Term.Value value && !symbols.holders(value.name()).isEmpty()) {
      throw new Refusal(
          expr.at(), Ledger.quote(expr.at()) + " needs a position, as in " + value.name() + "[i]");
    }
    return asTruth(term, expr.at());
  }

  static Formula asTruth(Term term, Token at) {
    if (term instanceof Term.Truth truth) {
      return truth.formula();
    }
    throw wrongSort(at, "a formula", term);
  }

  private static Refusal wrongSort(Token at, String wanted, Term found) {
    return new Refusal(
        at, "expected " + wanted + ", but " + Ledger.quote(at) + " gives " + found.sort());
  }

  Position position(Expr expr, Scope scope) {
    return asPosition(term(expr, scope, new Atom()), expr.at());
  }

  /** A position, or a constant as one. */
  Position asPosition(Term term, Token at) {
    Position position;
    if (term instanceof Position given) {
      position = given;
    } else if (term instanceof LinearForm number) {
      symbols.needPositions(at, "a position is needed here");
      position = new Position.First().plus(distance(number, at));
    } else {
      throw wrongSort(at, "a position", term);
    }
    if (position.isNowhere()) {
      ledger.warn(at, "this position is out of range in every configuration");
    }
    return position;
  }

  private static int distance(LinearForm number, Token at) {
    if (!number.isConstant()) {
      throw new Refusal(
          at,
          "a number that varies cannot be a position or a distance; a 'var' of type 'position' can point at one");
    } else if (!number.isWhole()) {
      throw new Refusal(at, "a position or a distance must be a whole number");
    }
    BigInteger value = LinearForm.whole(number.constant());
    if (value.abs().compareTo(BigInteger.valueOf(Limits.POSITION)) > 0) {
      throw tooFar(at);
    }
    return value.intValue();
  }

  private static Refusal tooFar(Token at) {
    return new Refusal(at, "this position or distance is beyond the limit of " + Limits.POSITION);
  }

  private LinearForm number(Expr expr, Scope scope, Atom atom) {
    return asNumber(term(expr, scope, atom), expr.at());
  }

  private static LinearForm asNumber(Term term, Token at) {
    if (term instanceof LinearForm number) {
      return number;
    } else if (term instanceof Position) {
      throw new Refusal(
          at,
          "the only arithmetic on a position is to add or subtract a constant, as in 'j = i + 2'");
    }
    throw wrongSort(at, "a number", term);
  }

  private Term sum(Expr.Chain chain, Scope scope, Atom atom) {
    Position base = null;
    List<LinearForm> numbers = new ArrayList<>();
    for (int k = 0; k < chain.operands().size(); k++) {
      Expr operand = chain.operands().get(k);
      boolean minus = k > 0 && chain.operators().get(k - 1).getType() == WeftParser.MINUS;
      Term term = term(operand, scope, atom);
      if (term instanceof Position position && base == null && !minus) {
        base = position;
      } else {
        LinearForm number = asNumber(term, operand.at());
        ledger.spend(operand.at(), number.parts().size());
        numbers.add(minus ? number.negate() : number);
      }
    }
    LinearForm sum = LinearForm.sum(numbers, new Arithmetic(ledger, chain.at()));
    if (base == null) {
      return sum;
    }
    Position moved = base.plus(distance(sum, chain.at()));
    if (moved instanceof Position.Offset offset && Math.abs(offset.by()) > Limits.POSITION) {
      throw tooFar(chain.at());
    }
    return moved;
  }

  private LinearForm product(Expr.Chain chain, Scope scope, Atom atom) {
    LinearForm product = number(chain.operands().get(0), scope, atom);
    int remainders = 0;
    for (int k = 1; k < chain.operands().size(); k++) {
      Token operator = chain.operators().get(k - 1);
      remainders += operator.getType() == WeftParser.PERCENT ? 1 : 0;
      ledger.needRoom(operator, remainders);
      product =
          new Arithmetic(ledger, operator)
              .multiply(product, number(chain.operands().get(k), scope, atom));
    }
    return product;
  }

  private static boolean isNeighbour(Expr.Apply apply) {
    String name = apply.at().getText();
    return (name.equals("left") || name.equals("right"))
        && apply.arguments().size() == 1
        && !apply.primed();
  }

  private Position neighbour(Expr.Apply apply, Scope scope) {
    return new Position.Neighbour(
        position(apply.arguments().get(0), scope), apply.at().getText().equals("right"));
  }

  private Formula apply(Expr.Apply apply, Scope scope, Atom atom) {
    Token at = apply.at();
    String name = at.getText();
    List<Expr> arguments = apply.arguments();
    Declaration.Macro macro = symbols.macro(name);
    boolean builtIn =
        !apply.primed()
            && !arguments.isEmpty()
            && (macro == null
                || macro.parameters().isEmpty()
                || !isPosition(arguments.get(0), scope));
    if (builtIn && name.equals("enabled") && arguments.size() == 1) {
      Formula action = formulas.formula(arguments.get(0), scope.in(Scope.Setting.ENABLED));
      return action instanceof Formula.Constant ? action : new Formula.Enabled(action);
    } else if (builtIn && name.equals("unchanged")) {
      scope.allowPrime(at);
      return unchanged(arguments, scope, atom);
    } else if (macro == null) {
      throw names.notCallable(at, scope);
    }
    List<Position> positions = new ArrayList<>();
    for (Expr argument : arguments) {
      positions.add(position(argument, scope));
    }
    return formulas.macros().call(macro, at, apply.primed(), positions, scope, atom);
  }

  /** Tells a call of the user's own {@code enabled} or {@code unchanged} from the built-in one. */
  private boolean isPosition(Expr expr, Scope scope) {
    if (expr instanceof Expr.Name) {
      Variable variable = symbols.variable(expr.at().getText());
      return scope.find(expr.at().getText()) instanceof Position
          || (variable != null && variable.type() == Type.POSITION);
    } else if (expr instanceof Expr.Apply apply) {
      return isNeighbour(apply);
    }
    int type = expr.at().getType();
    return isTerm(expr)
        && type != WeftParser.TRUE
        && type != WeftParser.FALSE
        && type != WeftParser.DEADLOCK;
  }

  private Formula unchanged(List<Expr> arguments, Scope scope, Atom atom) {
    List<Variable> everywhere = new ArrayList<>();
    List<Formula> kept = new ArrayList<>();
    for (Expr argument : arguments) {
      if (!(argument instanceof Expr.Name name) || name.primed()) {
        throw new Refusal(
            argument.at(), "'unchanged' takes the names of variables, without primes");
      }
      Variable variable = names.variable(name.at(), scope);
      if (name.index() == null) {
        everywhere.add(variable);
      } else {
        Cell cell = names.cell(name.at(), variable, false, position(name.index(), scope), atom);
        kept.add(new Formula.Same(cell, cell.next()));
      }
    }
    ledger.spend(arguments.get(0).at(), arguments.size());
    kept.add(Formulas.unchanged(everywhere));
    return Formulas.and(kept);
  }
}
