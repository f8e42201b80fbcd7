package org.weft.front.weft;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.apache.commons.numbers.fraction.BigFraction;
import org.weft.front.Source;
import org.weft.front.weft.syntax.WeftParser;
import org.weft.logic.Binder;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Graph;
import org.weft.logic.Sum;
import org.weft.logic.Type;

/**
 * Turns written formulas into the logic. An atom with an error is reported and stands as true, so
 * that the rest is read too.
 */
final class Elaborator {
  private final Symbols symbols;
  private final Ledger ledger;
  private final Macros macros;
  private final Names names;
  private final Terms terms;
  private final Comparisons comparisons;
  private final Words words;
  private final HoaFiles files;
  private final Checkable checkable;

  /** One binder for each binding in the text. No macro is recursive, so none is captured. */
  private final IdentityHashMap<Token, Binder> binders = new IdentityHashMap<>();

  Elaborator(Source source, Symbols symbols, Ledger ledger) {
    this.symbols = symbols;
    this.ledger = ledger;
    checkable = new Checkable(ledger);
    macros = new Macros(this, symbols, ledger);
    names = new Names(macros, symbols, ledger);
    terms = new Terms(this, symbols, ledger, names);
    comparisons = new Comparisons(terms, symbols, ledger);
    words = new Words(this, symbols, ledger, names);
    files = new HoaFiles(source, symbols, ledger, names);
  }

  Macros macros() {
    return macros;
  }

  Checkable checkable() {
    return checkable;
  }

  Commands commands() {
    return new Commands(this, symbols, ledger, names, terms, comparisons);
  }

  /** The binder of the variable that this token binds. */
  Binder binder(Token variable, Binder.Sort sort) {
    Binder binder = binders.get(variable);
    if (binder == null) {
      binder = new Binder(variable.getText(), sort);
      binders.put(variable, binder);
      checkable.noteBinder(binder, variable, Ledger.quote(variable));
    }
    return binder;
  }

  Formula formula(Expr expr, Scope scope) {
    ledger.spend(expr.at(), 1);
    int depth = ledger.descend(expr.at(), 1);
    try {
      return elaborate(expr, scope);
    } catch (Refusal refusal) {
      ledger.error(refusal);
      return Formula.TRUE;
    } finally {
      ledger.resume(depth);
    }
  }

  private Formula elaborate(Expr expr, Scope scope) {
    if (Terms.isTerm(expr)) {
      Atom atom = new Atom();
      return atom.close(terms.truth(expr, scope, atom));
    } else if (expr instanceof Expr.Comparison comparison) {
      return comparisons.atom(comparison, scope);
    } else if (expr instanceof Expr.Prefix prefix) {
      return prefixed(prefix, scope);
    } else if (expr instanceof Expr.Chain chain) {
      return ExprReader.Level.of(chain.at()) == ExprReader.Level.UNTIL
          ? until(chain, 0, scope)
          : connected(chain, scope);
    } else if (expr instanceof Expr.Quantified quantified) {
      return quantified(quantified, scope);
    } else if (expr instanceof Expr.Word word) {
      return words.word(word, scope);
    } else if (expr instanceof Expr.Item item) {
      return words.item(item, scope);
    } else if (expr instanceof Expr.Pair pair) {
      return words.pair(pair, scope);
    }
    Scope labels = scope.in(Scope.Setting.LABEL);
    Graph graph =
        expr instanceof Expr.Buchi buchi
            ? words.graph(buchi.machine(), labels)
            : files.graph((Expr.Hoa) expr, labels);
    return checkable.noteTemporal(new Formula.Accepts(graph), expr.at());
  }

  private Formula prefixed(Expr.Prefix prefix, Scope scope) {
    Token at = prefix.at();
    if (at.getType() == WeftParser.NOT) {
      return Formulas.not(formula(prefix.operand(), scope));
    }
    scope.allowTemporal(at);
    Formula operand = formula(prefix.operand(), scope);
    return checkable.noteTemporal(
        switch (at.getType()) {
          case WeftParser.ALWAYS -> new Formula.Always(operand);
          case WeftParser.EVENTUALLY -> new Formula.Eventually(operand);
          default -> new Formula.Next(operand);
        },
        at);
  }

  private Formula until(Expr.Chain chain, int from, Scope scope) {
    if (from == chain.operators().size()) {
      return formula(chain.operands().get(from), scope);
    }
    Token at = chain.operators().get(from);
    scope.allowTemporal(at);
    Formula left = formula(chain.operands().get(from), scope);
    int depth = ledger.descend(at, from == 0 ? 0 : 1);
    long before = ledger.spent();
    Formula right = until(chain, from + 1, scope);
    ledger.resume(depth);
    if (at.getType() == WeftParser.UNLESS) {
      ledger.spend(at, ledger.spent() - before);
      return checkable.noteTemporal(new Formula.Release(right, Formulas.or(left, right)), at);
    }
    return checkable.noteTemporal(
        at.getType() == WeftParser.UNTIL
            ? new Formula.Until(left, right)
            : new Formula.Release(left, right),
        at);
  }

  private Formula connected(Expr.Chain chain, Scope scope) {
    int type = chain.at().getType();
    List<Formula> operands = new ArrayList<>();
    for (Expr operand : chain.operands()) {
      Formula formula = formula(operand, scope);
      boolean premise = type == WeftParser.IMPLIES && operands.size() < chain.operators().size();
      operands.add(premise ? Formulas.not(formula) : formula);
    }
    if (type == WeftParser.IFF) {
      return equivalence(operands);
    }
    return type == WeftParser.AND ? Formulas.and(operands) : Formulas.or(operands);
  }

  /** Equivalence is associative, so a long chain can be a shallow tree. */
  private static Formula equivalence(List<Formula> operands) {
    int half = (operands.size() + 1) / 2;
    return operands.size() == 1
        ? operands.get(0)
        : Formulas.iff(
            equivalence(operands.subList(0, half)),
            equivalence(operands.subList(half, operands.size())));
  }

  private Formula quantified(Expr.Quantified expr, Scope scope) {
    boolean universal = expr.at().getType() == WeftParser.FORALL;
    Token variable = expr.variable();
    Type type = expr.type() == null ? Type.POSITION : symbols.type(expr.type());
    if (type instanceof Type.Finite finite) {
      List<Formula> cases = new ArrayList<>();
      for (int code = 0; code < finite.size(); code++) {
        cases.add(formula(expr.body(), scope.with(variable, constant(finite, code))));
      }
      return universal ? conjoin(cases) : Formulas.or(cases);
    }
    Binder binder;
    Term meaning;
    if (type instanceof Type.Numeric) {
      if (!symbols.kind().numeric()) {
        throw new Refusal(
            variable,
            "only a numeric system has unbounded numbers; give "
                + Ledger.quote(variable)
                + " a range, such as 0..7");
      }
      binder = binder(variable, type == Type.Numeric.REAL ? Binder.Sort.REAL : Binder.Sort.INT);
      meaning = LinearForm.of(binder);
    } else {
      symbols.needPositions(
          variable,
          "without a type such as ': int', " + Ledger.quote(variable) + " ranges over positions");
      binder = binder(variable, expr.set() ? Binder.Sort.SET : Binder.Sort.POSITION);
      meaning = expr.set() ? new Term.Positions(binder) : new Position.Bound(binder);
    }
    Formula body = formula(expr.body(), scope.with(variable, meaning));
    if (type == Type.Numeric.NAT) {
      Formula natural =
          new Formula.Linear(
              Sum.of(binder).times(BigInteger.ONE.negate()), Formula.Comparison.AT_MOST);
      body = universal ? assuming(natural, body) : Formulas.and(natural, body);
    }
    return universal ? Formulas.forall(binder, body) : Formulas.exists(binder, body);
  }

  private static Term constant(Type.Finite type, int code) {
    if (type instanceof Type.Enumeration enumeration) {
      return new Term.Value(type.name(code), enumeration);
    }
    return type instanceof Type.Bool
        ? new Term.Truth(Formulas.constant(code == 1))
        : LinearForm.of(BigFraction.of(type.offset() + code));
  }

  /** An implication that keeps the conclusion's leading {@code forall}s in front. */
  private static Formula assuming(Formula premise, Formula conclusion) {
    return conclusion instanceof Formula.Forall forall
        ? Formulas.forall(forall.binder(), assuming(premise, forall.body()))
        : Formulas.implies(premise, conclusion);
  }

  /** A conjunction that keeps in front the leading {@code forall}s that its cases share. */
  private static Formula conjoin(List<Formula> cases) {
    Binder shared = null;
    List<Formula> bodies = new ArrayList<>();
    for (Formula formula : cases) {
      if (formula instanceof Formula.Forall forall
          && (shared == null || shared == forall.binder())) {
        shared = forall.binder();
        bodies.add(forall.body());
      } else if (!Formulas.isConstant(formula, true)) {
        return Formulas.and(cases);
      }
    }
    return shared == null ? Formula.TRUE : Formulas.forall(shared, conjoin(bodies));
  }
}
