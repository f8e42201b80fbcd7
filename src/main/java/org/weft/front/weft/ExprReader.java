package org.weft.front.weft;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import org.weft.front.Parsing;
import org.weft.front.weft.syntax.WeftParser;

/** Turns the parser's flat sequences of operators into trees, by precedence climbing. */
final class ExprReader {
  /** From loosest to tightest. */
  enum Level {
    IFF,
    IMPLIES,
    OR,
    AND,
    UNTIL,
    COMPARISON,
    SUM,
    PRODUCT,
    OPERAND;

    static Level of(Token operator) {
      return switch (operator.getType()) {
        case WeftParser.IFF -> IFF;
        case WeftParser.IMPLIES -> IMPLIES;
        case WeftParser.OR -> OR;
        case WeftParser.AND -> AND;
        case WeftParser.UNTIL, WeftParser.UNLESS, WeftParser.RELEASE -> UNTIL;
        case WeftParser.PLUS, WeftParser.MINUS -> SUM;
        case WeftParser.STAR, WeftParser.SLASH, WeftParser.PERCENT -> PRODUCT;
        default -> COMPARISON;
      };
    }

    boolean isArithmetic() {
      return this == SUM || this == PRODUCT;
    }
  }

  private final Ledger ledger;
  private boolean quantifiesReals;

  ExprReader(Ledger ledger) {
    this.ledger = ledger;
  }

  boolean quantifiesReals() {
    return quantifiesReals;
  }

  PatternReader patterns() {
    return new PatternReader(this, ledger);
  }

  Expr expr(WeftParser.ExprContext tree) {
    int depth = ledger.descend(tree.start, 1);
    Expr expr = new Climb(tree).from(Level.IFF);
    ledger.resume(depth);
    return expr;
  }

  /** A name that is being declared. */
  static Token name(TerminalNode node) {
    String text = node.getText();
    for (int k = 0; k < text.length(); k += Character.charCount(text.codePointAt(k))) {
      int c = text.codePointAt(k);
      if (c > 0x7f
          && !Character.isUnicodeIdentifierPart(c)
          && Character.getType(c) != Character.OTHER_NUMBER) {
        throw new Refusal(
            node.getSymbol(), "a name cannot hold " + Parsing.quote(Character.toString(c)));
      }
    }
    return node.getSymbol();
  }

  static List<Token> names(WeftParser.NamesContext tree) {
    List<Token> names = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (TerminalNode name : tree.NAME()) {
      if (!seen.add(name.getText())) {
        throw new Refusal(
            name.getSymbol(), Ledger.quote(name.getSymbol()) + " is in this list twice");
      }
      names.add(name(name));
    }
    return names;
  }

  static TypeSyntax type(WeftParser.TypeContext tree) {
    if (tree.NAME() != null) {
      return new TypeSyntax.Named(tree.start);
    }
    return tree.names() != null
        ? new TypeSyntax.Values(tree.start, names(tree.names()))
        : new TypeSyntax.Range(tree.start, bound(tree.bound(0)), bound(tree.bound(1)));
  }

  private static int bound(WeftParser.BoundContext tree) {
    String digits = tree.NUMBER().getText();
    if (digits.length() > 9 || digits.indexOf('.') >= 0) {
      throw new Refusal(
          tree.start, "the ends of a range are whole numbers within the limit of 9 digits");
    }
    return tree.MINUS() == null ? Integer.parseInt(digits) : -Integer.parseInt(digits);
  }

  private Expr primary(WeftParser.PrimaryContext tree) {
    if (tree instanceof WeftParser.ReferenceContext c) {
      List<TerminalNode> primes = c.PRIME();
      if (primes.size() > 1) {
        throw new Refusal(
            primes.get(1).getSymbol(),
            "a name takes one prime at most; use 'next' to look further ahead");
      }
      return c.LPAREN() != null
          ? new Expr.Apply(c.start, !primes.isEmpty(), exprs(c.exprs()))
          : new Expr.Name(c.start, !primes.isEmpty(), c.index == null ? null : expr(c.index));
    } else if (tree instanceof WeftParser.GroupContext c) {
      return expr(c.expr());
    } else if (tree instanceof WeftParser.ChoicesContext c) {
      return new Expr.Choices(c.start, exprs(c.exprs()));
    } else if (tree instanceof WeftParser.CountContext c) {
      return new Expr.Count(c.start, name(c.NAME()), expr(c.expr()));
    } else if (tree instanceof WeftParser.WordContext c) {
      return new Expr.Word(c.start, patterns().regex(c.regex()));
    }
    return new Expr.Literal(tree.start);
  }

  private List<Expr> exprs(WeftParser.@Nullable ExprsContext tree) {
    List<Expr> exprs = new ArrayList<>();
    if (tree != null) {
      for (WeftParser.ExprContext expr : tree.expr()) {
        exprs.add(expr(expr));
      }
    }
    return exprs;
  }

  /** A type belongs to the untyped names before it, and {@code set} to those after it. */
  private Expr quantify(Token quantifier, List<WeftParser.BindingContext> bindings, Expr body) {
    boolean[] sets = new boolean[bindings.size()];
    for (int k = 0; k < sets.length; k++) {
      WeftParser.BindingContext binding = bindings.get(k);
      sets[k] = binding.SET() != null || (k > 0 && sets[k - 1] && binding.type() == null);
    }
    Expr result = body;
    TypeSyntax type = null;
    for (int k = sets.length - 1; k >= 0; k--) {
      WeftParser.BindingContext binding = bindings.get(k);
      if (sets[k]) {
        type = null;
      } else if (binding.type() != null) {
        type = type(binding.type());
        quantifiesReals |= type.at().getText().equals("real");
      }
      result = new Expr.Quantified(quantifier, name(binding.NAME()), sets[k], type, result);
    }
    return result;
  }

  /** A walk along one sequence. Operator k follows operand k. */
  private final class Climb {
    private final WeftParser.ExprContext tree;
    private int operand;
    private int prefix;

    Climb(WeftParser.ExprContext tree) {
      this.tree = tree;
    }

    /** The longest expression whose operators are at least as tight as the level. */
    Expr from(Level loosest) {
      Expr left = prefixed();
      while (operand < tree.operators.size() && nextLevel().compareTo(loosest) >= 0) {
        left = chain(left, nextLevel());
      }
      return left;
    }

    private Level nextLevel() {
      return Level.of(tree.operators.get(operand));
    }

    private Expr chain(Expr first, Level level) {
      List<Token> operators = new ArrayList<>(1);
      List<Expr> operands = new ArrayList<>(2);
      operands.add(first);
      while (operand < tree.operators.size() && nextLevel() == level) {
        operators.add(tree.operators.get(operand++));
        prefix = 0;
        operands.add(from(Level.values()[level.ordinal() + 1]));
      }
      if (level != Level.COMPARISON) {
        return new Expr.Chain(operators, operands);
      } else if (operators.size() > 1) {
        throw new Refusal(
            operators.get(1), "comparisons do not chain; join them with '&', or use parentheses");
      }
      return new Expr.Comparison(operators.get(0), first, operands.get(1));
    }

    private Expr prefixed() {
      WeftParser.OperandContext current = tree.operands.get(operand);
      if (!(current.getChild(prefix++) instanceof WeftParser.PrefixContext operator)) {
        return primary(current.primary());
      }
      Token at = operator.start;
      List<WeftParser.BindingContext> bindings = operator.binding();
      int depth = ledger.descend(at, Math.max(1, bindings.size()));
      Expr result =
          bindings.isEmpty()
              ? new Expr.Prefix(
                  at, from(at.getType() == WeftParser.MINUS ? Level.OPERAND : Level.COMPARISON))
              : quantify(at, bindings, from(Level.IFF));
      ledger.resume(depth);
      return result;
    }
  }
}
