package org.weft.front.weft;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.weft.front.Parsing;
import org.weft.front.Suggestions;
import org.weft.front.weft.syntax.WeftParser;
import org.weft.logic.Binder;
import org.weft.logic.Cell;
import org.weft.logic.Formula;
import org.weft.logic.Formula.Comparison;
import org.weft.logic.Formulas;
import org.weft.logic.Sum;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/** The atoms that compare two terms. An assignment is the equation of its primed target. */
final class Comparisons {
  /** A term, and how it was written. */
  record Side(Expr expr, Term term) {}

  private final Terms terms;
  private final Symbols symbols;
  private final Ledger ledger;

  Comparisons(Terms terms, Symbols symbols, Ledger ledger) {
    this.terms = terms;
    this.symbols = symbols;
    this.ledger = ledger;
  }

  /** Whether a difference of this sign compares so with zero. */
  static boolean holds(int sign, Comparison comparison) {
    return sign == 0 ? comparison != Comparison.LESS : sign < 0 && comparison != Comparison.EQUAL;
  }

  Formula atom(Expr.Comparison expr, Scope scope) {
    Atom atom = new Atom();
    Token at = expr.at();
    if (at.getType() == WeftParser.IN) {
      return atom.close(member(expr, scope, atom));
    }
    Term.Value value = value(expr.left(), enumerationOf(expr.right(), scope), scope);
    Side left = new Side(expr.left(), value != null ? value : terms.term(expr.left(), scope, atom));
    return atom.close(compare(at, left, opposite(left, expr.right(), scope, atom), scope, atom));
  }

  /** The equation of an update. The atom holds the target's position. */
  Formula assign(Token at, Side target, Expr value, Scope scope, Atom atom) {
    return atom.close(compare(at, target, opposite(target, value, scope, atom), scope, atom));
  }

  /** The other side, where the name of one of the first side's values means that value. */
  private Side opposite(Side first, Expr expr, Scope scope, Atom atom) {
    Type.Enumeration type =
        first.term() instanceof Term.Choice choice
            ? choice.type()
            : first.term() instanceof Term.Value value ? value.type() : null;
    Term.Value value = value(expr, type, scope);
    if (value != null) {
      return new Side(expr, value);
    } else if (type != null && isBare(expr)) {
      String name = expr.at().getText();
      if (scope.find(name) == null
          && symbols.variable(name) == null
          && (first.term() instanceof Term.Choice || !symbols.isValue(name))) {
        throw notAValue(expr.at(), first.expr().at(), type);
      }
    }
    return new Side(expr, terms.term(expr, scope, atom));
  }

  private static Refusal notAValue(Token at, Token variable, Type.Enumeration type) {
    String hint = Suggestions.didYouMean(at.getText(), type.values());
    if (hint.isEmpty() && type.size() <= 8) {
      hint = "; its values are " + String.join(", ", type.values());
    }
    return new Refusal(
        at, Ledger.quote(at) + " is not a value of " + Ledger.quote(variable) + hint);
  }

  private static boolean isBare(Expr expr) {
    return expr instanceof Expr.Name name && !name.primed() && name.index() == null;
  }

  private Type.@Nullable Enumeration enumerationOf(Expr expr, Scope scope) {
    if (!(expr instanceof Expr.Name)) {
      return null;
    }
    Term bound = isBare(expr) ? scope.find(expr.at().getText()) : null;
    if (bound != null) {
      return bound instanceof Term.Value value ? value.type() : null;
    }
    Variable variable = symbols.variable(expr.at().getText());
    return variable != null && variable.type() instanceof Type.Enumeration type ? type : null;
  }

  private Term.@Nullable Value value(Expr expr, Type.@Nullable Enumeration type, Scope scope) {
    String name = expr.at().getText();
    if (type == null
        || !isBare(expr)
        || symbols.code(type, name) < 0
        || scope.find(name) instanceof Term.Value) {
      return null;
    }
    Variable rival = symbols.variable(name);
    if (rival != null
        && (!rival.local() || scope.here() != null)
        && rival.type() instanceof Type.Enumeration other
        && overlap(expr.at(), type, other)) {
      throw new Refusal(
          expr.at(),
          Parsing.quote(name) + " could be the variable or the value here; rename one of them");
    }
    return new Term.Value(name, type);
  }

  private boolean overlap(Token at, Type.Enumeration a, Type.Enumeration b) {
    ledger.spend(at, a.size() / 16);
    for (String value : a.values()) {
      if (symbols.code(b, value) >= 0) {
        return true;
      }
    }
    return false;
  }

  private Formula member(Expr.Comparison expr, Scope scope, Atom atom) {
    if (!(expr.right() instanceof Expr.Choices choices)) {
      if (terms.term(expr.right(), scope, atom) instanceof Term.Positions set) {
        return new Formula.Member(atom.binder(terms.position(expr.left(), scope)), set.set());
      }
      throw new Refusal(expr.right().at(), "'in' needs a set variable, or values in braces");
    }
    long before = ledger.spent();
    Side left = new Side(expr.left(), terms.term(expr.left(), scope, atom));
    long cost = ledger.spent() - before;
    Cell cell = cellOf(left.term());
    SortedSet<Integer> codes = new TreeSet<>();
    List<Formula> cases = new ArrayList<>();
    for (Expr member : choices.members()) {
      ledger.spend(member.at(), cost);
      Atom inner = new Atom();
      Formula equal =
          inner.close(compare(expr.at(), left, opposite(left, member, scope, inner), scope, inner));
      if (equal instanceof Formula.In in && in.cell() == cell) {
        codes.addAll(in.codes());
      } else {
        cases.add(equal);
      }
    }
    if (cell != null && !codes.isEmpty()) {
      cases.add(new Formula.In(cell, new ArrayList<>(codes)));
    }
    return Formulas.or(cases);
  }

  private static @Nullable Cell cellOf(Term term) {
    if (term instanceof LinearForm number && number.parts().size() == 1) {
      return number.parts().get(0).quantity() instanceof Cell cell ? cell : null;
    }
    return term instanceof Term.Choice choice ? choice.cell() : null;
  }

  private Formula compare(Token at, Side left, Side right, Scope scope, Atom atom) {
    return switch (at.getType()) {
      case WeftParser.LT -> relate(at, left, Comparison.LESS, right, scope, atom);
      case WeftParser.LE -> relate(at, left, Comparison.AT_MOST, right, scope, atom);
      case WeftParser.GT -> relate(at, right, Comparison.LESS, left, scope, atom);
      case WeftParser.GE -> relate(at, right, Comparison.AT_MOST, left, scope, atom);
      case WeftParser.NE -> Formulas.not(relate(at, left, Comparison.EQUAL, right, scope, atom));
      default -> relate(at, left, Comparison.EQUAL, right, scope, atom);
    };
  }

  /** The relation, for positions that are in range: the atom sees to those that are not. */
  private Formula relate(
      Token at, Side left, Comparison comparison, Side right, Scope scope, Atom atom) {
    Term a = left.term();
    Term b = right.term();
    if (isTruth(left, right, scope) && isTruth(right, left, scope)) {
      if (comparison != Comparison.EQUAL) {
        throw new Refusal(at, "truth values have no order; compare them with '=' or '!='");
      }
      return equivalent(truth(left, scope, atom), truth(right, scope, atom));
    } else if (a instanceof LinearForm x && b instanceof LinearForm y) {
      return new Arithmetic(ledger, at).compare(x, comparison, y);
    } else if (a instanceof Term.Tally x && b instanceof LinearForm y) {
      return new Arithmetic(ledger, at).compare(x, true, comparison, y);
    } else if (a instanceof LinearForm x && b instanceof Term.Tally y) {
      return new Arithmetic(ledger, at).compare(y, false, comparison, x);
    } else if (isPosition(a) && isPosition(b)) {
      return positions(
          at,
          terms.asPosition(a, left.expr().at()),
          comparison,
          terms.asPosition(b, right.expr().at()),
          atom);
    } else if (isNamed(a) && isNamed(b)) {
      return named(at, a, comparison, b);
    } else if (a instanceof Term.Positions x
        && b instanceof Term.Positions y
        && comparison == Comparison.EQUAL) {
      Binder k = Binder.position("k");
      return Formulas.forall(
          k, Formulas.iff(new Formula.Member(k, x.set()), new Formula.Member(k, y.set())));
    }
    if (at.getType() == WeftParser.ASSIGN) {
      String hint =
          right.expr() instanceof Expr.Chain && b instanceof Term.Truth
              ? "; updates are separated by ','"
              : "";
      throw new Refusal(
          at,
          Ledger.quote(left.expr().at())
              + " holds "
              + a.sort()
              + ", but is assigned "
              + b.sort()
              + hint);
    }
    throw new Refusal(at, "cannot compare " + a.sort() + " with " + b.sort());
  }

  /** A value inside {@code [ ]}, or a call of the user's own {@code left}, can be a truth value. */
  private boolean isTruth(Side side, Side other, Scope scope) {
    if (side.term() instanceof Term.Value value) {
      return scope.here() != null && value.type() == null;
    }
    return side.term() instanceof Term.Truth
        || (other.term() instanceof Term.Truth
            && side.expr() instanceof Expr.Apply
            && symbols.macro(side.expr().at().getText()) != null);
  }

  private Term.Truth truth(Side side, Scope scope, Atom atom) {
    return side.term() instanceof Term.Truth truth
        ? truth
        : new Term.Truth(terms.truth(side.expr(), scope, atom));
  }

  private static Formula equivalent(Term.Truth a, Term.Truth b) {
    if (a.cell() != null && b.cell() != null) {
      return new Formula.Same(a.cell(), b.cell());
    } else if (a.cell() != null && b.formula() instanceof Formula.Constant constant) {
      return Formulas.is(a.cell(), constant.value() ? 1 : 0);
    }
    return Formulas.iff(a.formula(), b.formula());
  }

  private static boolean isPosition(Term term) {
    return term instanceof Position || term instanceof LinearForm;
  }

  private Formula positions(Token at, Position a, Comparison comparison, Position b, Atom atom) {
    if (comparison != Comparison.EQUAL) {
      Binder x = atom.binder(a);
      Binder y = atom.binder(b);
      if (x == y) {
        return Formulas.constant(comparison == Comparison.AT_MOST);
      }
      return comparison == Comparison.LESS
          ? new Formula.Before(x, y)
          : Formulas.not(new Formula.Before(y, x));
    } else if (a instanceof Position.Pointer x && b instanceof Position.Pointer y) {
      return new Formula.Same(x.cell(), y.cell());
    }
    Position anchor = b instanceof Position.Bound ? b : a;
    Position other = anchor == b ? a : b;
    // An equation is false out of range by itself; its negation needs the atom's quantifier.
    if (at.getType() == WeftParser.NE && !other.isTotal(symbols.kind())) {
      other = new Position.Bound(atom.binder(other));
    }
    return other.is(atom.binder(anchor));
  }

  private static boolean isNamed(Term term) {
    return term instanceof Term.Choice || term instanceof Term.Value;
  }

  /** Values are equal by name, and ordered as their enumeration lists them. */
  private Formula named(Token at, Term a, Comparison comparison, Term b) {
    if (a instanceof Term.Choice x && b instanceof Term.Choice y) {
      return choices(at, x, comparison, y);
    } else if (a instanceof Term.Choice x) {
      return against(at, x, comparison, ((Term.Value) b).name(), 1);
    } else if (b instanceof Term.Choice y) {
      return against(at, y, comparison, ((Term.Value) a).name(), -1);
    }
    Term.Value x = (Term.Value) a;
    Term.Value y = (Term.Value) b;
    if (comparison == Comparison.EQUAL) {
      return Formulas.constant(x.name().equals(y.name()));
    } else if (x.type() == null || x.type() != y.type()) {
      throw unordered(at);
    }
    return Formulas.constant(
        holds(symbols.code(x.type(), x.name()) - symbols.code(x.type(), y.name()), comparison));
  }

  private Formula against(
      Token at, Term.Choice choice, Comparison comparison, String value, int sign) {
    int code = symbols.code(choice.type(), value);
    if (comparison == Comparison.EQUAL) {
      return code < 0 ? Formula.FALSE : Formulas.is(choice.cell(), code);
    } else if (code < 0) {
      throw unordered(at);
    }
    ledger.spend(at, choice.type().size() / 4);
    List<Integer> codes = new ArrayList<>();
    for (int other = 0; other < choice.type().size(); other++) {
      if (holds(sign * (other - code), comparison)) {
        codes.add(other);
      }
    }
    return codes.isEmpty() ? Formula.FALSE : new Formula.In(choice.cell(), codes);
  }

  private Formula choices(Token at, Term.Choice x, Comparison comparison, Term.Choice y) {
    if (x.type() == y.type()) {
      return comparison == Comparison.EQUAL
          ? new Formula.Same(x.cell(), y.cell())
          : new Formula.Linear(Sum.of(x.cell()).minus(Sum.of(y.cell())), comparison);
    } else if (comparison != Comparison.EQUAL) {
      throw unordered(at);
    } else if (!overlap(at, x.type(), y.type())) {
      throw new Refusal(
          at,
          Parsing.quote(x.cell().variable().name())
              + " and "
              + Parsing.quote(y.cell().variable().name())
              + " have no value in common");
    }
    ledger.spend(at, x.type().size());
    List<Formula> cases = new ArrayList<>();
    for (int code = 0; code < x.type().size(); code++) {
      cases.add(
          Formulas.and(
              Formulas.is(x.cell(), code), against(at, y, comparison, x.type().name(code), 1)));
    }
    return Formulas.or(cases);
  }

  private static Refusal unordered(Token at) {
    return new Refusal(at, "only the values of one enumeration have an order");
  }
}
