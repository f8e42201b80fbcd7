package org.weft.front.weft;

import java.util.ArrayDeque;
import java.util.Deque;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.weft.front.weft.syntax.WeftParser;

/** Gives a keyword's token type to each name that its context makes a keyword. */
final class SoftKeywords {
  /** What the innermost open bracket holds. */
  private enum Inside {
    FORMULA,
    REGEX,
    AUTOMATON,
    BUCHI
  }

  private final TokenStream tokens;
  private final Deque<Inside> open = new ArrayDeque<>();
  private boolean userHasWord;

  private SoftKeywords(TokenStream tokens) {
    this.tokens = tokens;
  }

  static void mark(TokenStream tokens) {
    new SoftKeywords(tokens).markAll();
  }

  static boolean startsDeclaration(int type) {
    return type >= WeftParser.SYSTEM && type <= WeftParser.BUCHI;
  }

  static boolean isReserved(Token token) {
    return token.getType() >= WeftParser.SYSTEM
        && token.getType() <= WeftParser.SAME
        && Character.isLetter(token.getText().charAt(0));
  }

  /** Whether a formula or a term can end with a token of this type. */
  static boolean endsOperand(int type) {
    return switch (type) {
      case WeftParser.NAME, WeftParser.NUMBER, WeftParser.PRIME -> true;
      case WeftParser.RPAREN, WeftParser.RBRACKET, WeftParser.RBRACE -> true;
      default -> type >= WeftParser.TRUE && type <= WeftParser.SAME;
    };
  }

  private void markAll() {
    for (int k = 0; k < tokens.size(); k++) {
      if (type(k) == WeftParser.NAME) {
        String text = tokens.get(k).getText();
        ((CommonToken) tokens.get(k)).setText(text);
        userHasWord |=
            text.equals("word") && startsMacro(type(k - 1)) && type(k + 1) == WeftParser.LPAREN;
      }
    }
    int declaration = Token.EOF;
    for (int k = 0; k < tokens.size(); k++) {
      if (startsDeclaration(type(k))) {
        declaration = type(k);
        open.clear();
      } else if (type(k) == WeftParser.NAME) {
        ((CommonToken) tokens.get(k)).setType(classify(k));
      } else {
        follow(k, declaration);
      }
    }
  }

  private static boolean startsMacro(int type) {
    return type == WeftParser.DEFINE
        || type == WeftParser.STEP
        || type == WeftParser.BUCHI
        || type == WeftParser.AUTOMATON;
  }

  private void follow(int k, int declaration) {
    switch (type(k)) {
      case WeftParser.LPAREN ->
          open.push(type(k - 1) == WeftParser.WORD || inRegex() ? Inside.REGEX : Inside.FORMULA);
      case WeftParser.LBRACKET -> open.push(Inside.FORMULA);
      case WeftParser.LBRACE -> {
        if (open.isEmpty() && declaration == WeftParser.AUTOMATON) {
          open.push(Inside.AUTOMATON);
        } else {
          open.push(
              open.isEmpty() && declaration == WeftParser.BUCHI ? Inside.BUCHI : Inside.FORMULA);
        }
      }
      case WeftParser.RPAREN, WeftParser.RBRACKET, WeftParser.RBRACE -> open.poll();
      default -> {}
    }
  }

  private boolean inRegex() {
    return open.peek() == Inside.REGEX || open.peek() == Inside.AUTOMATON;
  }

  private int classify(int k) {
    int before = type(k - 1);
    int after = type(k + 1);
    boolean opens = after == WeftParser.LPAREN && !inRegex() && !startsMacro(before);
    return switch (tokens.get(k).getText()) {
      case "words" -> keywordIf(before == WeftParser.INFINITE, WeftParser.WORDS);
      case "from" -> keywordIf(namesFile(k), WeftParser.FROM);
      case "start" -> keywordIf(startsMarks(before, after), WeftParser.START);
      case "accept" -> keywordIf(startsMarks(before, after), WeftParser.ACCEPT);
      case "set" -> keywordIf(startsBinding(k), WeftParser.SET);
      case "count" -> keywordIf(opens && type(k + 3) == WeftParser.DOT, WeftParser.COUNT);
      case "word" -> keywordIf(opens && !(userHasWord && startsPosition(k + 2)), WeftParser.WORD);
      case "release" ->
          keywordIf(
              endsOperand(before) && after != WeftParser.IMPLIES && !inRegex(), WeftParser.RELEASE);
      default -> WeftParser.NAME;
    };
  }

  private static int keywordIf(boolean condition, int keyword) {
    return condition ? keyword : WeftParser.NAME;
  }

  private boolean namesFile(int k) {
    return type(k + 1) == WeftParser.STRING
        || (type(k - 2) == WeftParser.BUCHI && type(k - 1) == WeftParser.NAME);
  }

  private boolean startsMarks(int before, int after) {
    boolean automaton = open.peek() == Inside.AUTOMATON;
    return (automaton || open.peek() == Inside.BUCHI)
        && after != WeftParser.IMPLIES
        && (before == WeftParser.LBRACE
            || endsOperand(before)
            || (automaton && before == WeftParser.DOT));
  }

  private boolean startsBinding(int k) {
    int before = type(k - 1);
    int end = type(k + 2);
    return (before == WeftParser.FORALL
            || before == WeftParser.EXISTS
            || before == WeftParser.COMMA)
        && type(k + 1) == WeftParser.NAME
        && (end == WeftParser.DOT || end == WeftParser.COMMA)
        && !inRegex();
  }

  /** Tells the arguments of a user's own {@code word} from a regular expression. */
  private boolean startsPosition(int k) {
    if (type(k) != WeftParser.NAME) {
      return type(k) == WeftParser.NUMBER
          || type(k) == WeftParser.FIRST
          || type(k) == WeftParser.LAST;
    }
    String name = tokens.get(k).getText();
    return switch (type(k + 1)) {
      case WeftParser.RPAREN, WeftParser.COMMA, WeftParser.MINUS, WeftParser.PRIME -> true;
      case WeftParser.PLUS -> type(k + 2) == WeftParser.NUMBER;
      case WeftParser.LPAREN -> name.equals("left") || name.equals("right");
      default -> false;
    };
  }

  private int type(int k) {
    return k < 0 || k >= tokens.size() ? Token.EOF : tokens.get(k).getType();
  }
}
