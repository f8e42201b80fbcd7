package org.weft.front.weft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import org.weft.front.weft.syntax.WeftParser;

/** Turns the parse trees of regular expressions into patterns. */
final class PatternReader {
  private final ExprReader exprs;
  private final Ledger ledger;

  PatternReader(ExprReader exprs, Ledger ledger) {
    this.exprs = exprs;
    this.ledger = ledger;
  }

  Pattern regex(WeftParser.RegexContext tree) {
    List<Pattern> choices = new ArrayList<>();
    for (WeftParser.MeetContext meet : tree.meet()) {
      List<Pattern> operands = new ArrayList<>();
      for (WeftParser.SequenceContext sequence : meet.sequence()) {
        operands.add(sequence(sequence));
      }
      choices.add(combine(meet.AND(0), operands));
    }
    return combine(tree.OR(0), choices);
  }

  /** The label of an automaton's edge. */
  Expr label(WeftParser.ItemContext tree) {
    return single(item(tree), tree.start);
  }

  private static Pattern combine(@Nullable TerminalNode operator, List<Pattern> operands) {
    return operator == null
        ? operands.get(0)
        : new Pattern.Combination(operator.getSymbol(), operands);
  }

  private Pattern sequence(WeftParser.SequenceContext tree) {
    List<Pattern> parts = new ArrayList<>();
    for (WeftParser.FactorContext factor : tree.factor()) {
      List<Token> operators = new ArrayList<>(factor.repeats);
      for (TerminalNode complement : factor.TILDE()) {
        operators.add(complement.getSymbol());
      }
      int depth = ledger.descend(factor.start, Math.max(1, operators.size()));
      Pattern part = item(factor.item());
      ledger.resume(depth);
      for (Token operator : operators) {
        part = new Pattern.Unary(operator, part);
      }
      parts.add(part);
    }
    return parts.size() == 1 ? parts.get(0) : new Pattern.Sequence(parts);
  }

  private Pattern item(WeftParser.ItemContext tree) {
    Token at = tree.start;
    return switch (at.getType()) {
      case WeftParser.DOT -> new Pattern.Letter(new Expr.Literal(at));
      case WeftParser.LBRACKET -> new Pattern.Letter(exprs.expr(tree.expr()));
      case WeftParser.LPAREN -> group(at, tree.regex());
      default -> new Pattern.Letter(new Expr.Item(at, tree.PRIME() != null));
    };
  }

  private Pattern group(Token at, List<WeftParser.RegexContext> parts) {
    if (parts.size() < 2) {
      return parts.isEmpty() ? new Pattern.Sequence(List.of()) : regex(parts.get(0));
    }
    Expr now = single(regex(parts.get(0)), parts.get(0).start);
    return new Pattern.Letter(
        new Expr.Pair(at, now, single(regex(parts.get(1)), parts.get(1).start)));
  }

  /** The formula of a pattern that must match exactly one position. */
  private static Expr single(Pattern pattern, Token at) {
    if (pattern instanceof Pattern.Letter letter) {
      return letter.label();
    } else if (pattern instanceof Pattern.Combination combination) {
      List<Expr> operands = new ArrayList<>();
      for (Pattern operand : combination.operands()) {
        operands.add(single(operand, at));
      }
      return new Expr.Chain(
          Collections.nCopies(operands.size() - 1, combination.operator()), operands);
    }
    throw new Refusal(
        at, "this must match exactly one position: a name, '.', a pair or a formula in '[ ]'");
  }
}
