package org.weft.front.weft;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.jspecify.annotations.Nullable;
import org.weft.front.Mismatch;
import org.weft.front.Suggestions;
import org.weft.front.weft.syntax.WeftParser;

/** Explains why the parser stopped at the current token, and skips to the next declaration. */
final class SyntaxErrors {
  private static final List<String> DECLARATIONS =
      List.of(
          "system",
          "local",
          "letters",
          "var",
          "infinite",
          "define",
          "init",
          "step",
          "fair",
          "strongly",
          "assume",
          "property",
          "automaton",
          "buchi");
  private static final List<String> CONNECTIVES =
      List.of("when", "do", "with", "until", "unless", "release", "and", "or", "in");

  private final Ledger ledger;
  private final TokenStream tokens;
  private final int start;
  private final @Nullable Mismatch mismatch;
  private final int index;
  private final Token found;
  private final Token before;

  /**
   * @param start the index of the declaration's first token
   * @param mismatch absent if the declaration is complete, but no other follows
   */
  SyntaxErrors(Ledger ledger, TokenStream tokens, int start, @Nullable Mismatch mismatch) {
    this.ledger = ledger;
    this.tokens = tokens;
    this.start = start;
    this.mismatch = mismatch;
    this.index = tokens.index();
    this.found = tokens.get(index);
    this.before = token(index - 1);
  }

  void report() {
    boolean misused = isMisusedWord();
    ledger.error(explain(misused));
    if (misused || index == start) {
      tokens.consume();
    }
    while (tokens.LA(1) != Token.EOF && !resumesAt(tokens.index())) {
      tokens.consume();
    }
  }

  private boolean resumesAt(int k) {
    int next = token(k + 1).getType();
    return SoftKeywords.startsDeclaration(token(k).getType())
        && (startsLine(k)
            || (SoftKeywords.endsOperand(token(k - 1).getType()) && next == WeftParser.NAME));
  }

  /** Whether a reserved word stands where a name should, and does not start a declaration. */
  private boolean isMisusedWord() {
    if (!expects(WeftParser.NAME) || !SoftKeywords.isReserved(found)) {
      return false;
    } else if (SoftKeywords.startsDeclaration(found.getType())) {
      return !startsLine(index) || token(index + 1).getType() == WeftParser.IMPLIES;
    }
    return !expects(WeftParser.LPAREN);
  }

  private Refusal explain(boolean misused) {
    Refusal habit = index > start ? Habits.temporalLetters(tokens, index) : null;
    if (habit != null) {
      return habit;
    } else if (misused) {
      return new Refusal(
          found, Ledger.quote(found) + " is a reserved word, so it cannot be a name");
    }
    String known = Habits.explain(before, found, token(index + 1), insideWord());
    if (known != null) {
      return new Refusal(found, known);
    }
    Token open = openBrackets().peek();
    if (open != null && (endsDeclaration() || isCloser(found)) && !expectsContent()) {
      return new Refusal(
          endsDeclaration() ? open : found,
          endsDeclaration()
              ? "this " + Ledger.quote(open) + " is never closed"
              : Ledger.quote(found)
                  + " does not close the "
                  + Ledger.quote(open)
                  + " at "
                  + Ledger.where(open));
    } else if (mismatch == null || index == start || endsStep(mismatch)) {
      return leftOver();
    } else if (endsDeclaration()) {
      return new Refusal(
          before, "expected " + expected(mismatch) + " after " + Ledger.quote(before));
    }
    return new Refusal(
        found, "expected " + expected(mismatch) + ", but found " + Ledger.quote(found));
  }

  /** A step may end after its name, so what follows there is left over like after any other. */
  private boolean endsStep(Mismatch failure) {
    return failure.rule() instanceof WeftParser.StepContext && expects(WeftParser.WHEN);
  }

  private boolean expectsContent() {
    return (expects(WeftParser.NAME) && !expects(WeftParser.RBRACE))
        || expects(WeftParser.COLON)
        || expects(WeftParser.DOT)
        || expects(WeftParser.IMPLIES);
  }

  private Refusal leftOver() {
    String text = Ledger.quote(found);
    if (isCloser(found)) {
      return new Refusal(found, "this " + text + " closes nothing");
    }
    String keyword = Suggestions.didYouMean(found.getText(), DECLARATIONS);
    String connective = Suggestions.didYouMean(found.getText(), CONNECTIVES);
    if (index == start || (!keyword.isEmpty() && startsLine(index))) {
      return new Refusal(
          found,
          text
              + " does not start a declaration"
              + (keyword.isEmpty()
                  ? ", as 'local', 'var', 'init', 'step' and 'property' do"
                  : keyword));
    }
    String hint = "";
    if (before.getType() == WeftParser.NAME) {
      hint =
          Suggestions.didYouMean(
              before.getText(), List.of("always", "eventually", "next", "forall", "exists", "not"));
    }
    if (!hint.isEmpty()) {
      return new Refusal(before, Ledger.quote(before) + " is not an operator" + hint);
    } else if (found.getType() == WeftParser.WHEN || found.getType() == WeftParser.DO) {
      hint = "; a step is either 'step NAME when GUARD do UPDATES' or 'step NAME = FORMULA'";
    } else if (found.getType() == WeftParser.ASSIGN) {
      hint = "; updates come after 'do' with commas between them, and a formula compares with '='";
    } else if (found.getType() == WeftParser.EQ) {
      hint = "; initial values are given by 'init'";
    } else if (!connective.isEmpty()) {
      hint = connective;
    } else if (found.getType() == WeftParser.NAME) {
      hint = "; an operator, a comma or a keyword is missing before it";
    }
    return new Refusal(found, text + " cannot follow " + Ledger.quote(before) + hint);
  }

  private String expected(Mismatch failure) {
    return switch (failure.rule().getRuleIndex()) {
      case WeftParser.RULE_type ->
          expects(WeftParser.NAME)
              ? "a type, such as 'bool', '{a, b}' or '0..3'"
              : expects(WeftParser.DOT) ? "'..' and the end of the range" : "',' or '}'";
      case WeftParser.RULE_state -> "the name of a state";
      case WeftParser.RULE_prefix -> "the '.' of 'forall i. FORMULA' or 'exists i. FORMULA'";
      case WeftParser.RULE_names ->
          failure.rule().getParent() instanceof WeftParser.TypeContext
              ? "a name (numbers make a range, such as 0..3)"
              : "a name";
      case WeftParser.RULE_update ->
          expects(WeftParser.NAME) ? "an update like 'x := 1'" : expectedToken();
      case WeftParser.RULE_item ->
          expects(WeftParser.NAME) ? "a name, '.', a pair or a formula in '[ ]'" : expectedToken();
      default -> expectedToken();
    };
  }

  private String expectedToken() {
    if (expects(WeftParser.TRUE)) {
      return "a formula or a value";
    } else if (found.getType() == WeftParser.COLON && token(index - 3).getText().equals("count")) {
      return "the '.' of 'count(i. FORMULA)'";
    } else if (expects(WeftParser.WORDS)) {
      return "'words'";
    } else if (expects(WeftParser.RBRACE) && expects(WeftParser.START)) {
      return "'start', 'accept', an edge or '}'";
    } else if (expects(WeftParser.NAME)) {
      return "a name";
    } else if (before.getType() == WeftParser.FROM) {
      return "a file's name in double quotes";
    } else if (expects(WeftParser.FROM)) {
      return "'{', or 'from' and a file's name in double quotes";
    } else if (expects(WeftParser.RPAREN) || expects(WeftParser.RBRACKET)) {
      String closer = expects(WeftParser.RPAREN) ? "')'" : "']'";
      return inRule(WeftParser.RULE_parameters)
          ? "',' or ')' (parameters are positions, and have no type)"
          : "an operator or " + closer;
    }
    int[] types = {
      WeftParser.ASSIGN,
      WeftParser.EQ,
      WeftParser.IMPLIES,
      WeftParser.NUMBER,
      WeftParser.STEP,
      WeftParser.FAIR,
      WeftParser.COLON,
      WeftParser.LBRACE,
      WeftParser.RBRACE
    };
    String[] texts = {"':='", "'='", "'->'", "a number", "'step'", "'fair'", "':'", "'{'", "'}'"};
    for (int k = 0; k < types.length; k++) {
      if (expects(types[k])) {
        return texts[k];
      }
    }
    return "something else";
  }

  /** The brackets of this declaration that are still open, innermost first. */
  private Deque<Token> openBrackets() {
    Deque<Token> open = new ArrayDeque<>();
    for (int k = start; k < index; k++) {
      int type = token(k).getType();
      if (type == WeftParser.LPAREN || type == WeftParser.LBRACKET || type == WeftParser.LBRACE) {
        open.push(token(k));
      } else if (isCloser(token(k))) {
        open.poll();
      }
    }
    return open;
  }

  private boolean insideWord() {
    for (Token open : openBrackets()) {
      if (open.getType() != WeftParser.LPAREN) {
        return false;
      } else if (token(open.getTokenIndex() - 1).getType() == WeftParser.WORD) {
        return true;
      }
    }
    return false;
  }

  private static boolean isCloser(Token token) {
    int type = token.getType();
    return type == WeftParser.RPAREN || type == WeftParser.RBRACKET || type == WeftParser.RBRACE;
  }

  private boolean endsDeclaration() {
    return found.getType() == Token.EOF || SoftKeywords.startsDeclaration(found.getType());
  }

  private boolean startsLine(int k) {
    return k == 0 || token(k - 1).getLine() < token(k).getLine();
  }

  private boolean expects(int type) {
    return mismatch != null && mismatch.expects(type);
  }

  private boolean inRule(int rule) {
    return mismatch != null && mismatch.rule().getRuleIndex() == rule;
  }

  private Token token(int k) {
    return tokens.get(Math.max(0, Math.min(k, tokens.size() - 1)));
  }
}
