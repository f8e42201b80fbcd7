package org.weft.front;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.weft.logic.Place;

/** A parser met a token that its grammar does not allow. */
public final class Mismatch extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int MOST_CHOICES = 4;

  private final transient Parser parser;
  private final transient Token found;
  private final transient ParserRuleContext rule;
  private final transient IntervalSet expected;

  Mismatch(Parser parser, RecognitionException cause) {
    super(null, null, false, false);
    this.parser = parser;
    this.found = cause.getOffendingToken();
    this.rule = parser.getContext();
    this.expected = cause.getExpectedTokens();
  }

  public Token found() {
    return found;
  }

  /** The innermost rule that was being read. */
  public ParserRuleContext rule() {
    return rule;
  }

  public boolean expects(int tokenType) {
    return expected.contains(tokenType);
  }

  /** Where the token is; for the end of the file, just after the last token. */
  public Place place(Lines lines) {
    if (found.getType() != Token.EOF || found.getTokenIndex() == 0) {
      return lines.place(found);
    }
    Token last = parser.getTokenStream().get(found.getTokenIndex() - 1);
    int length = last.getStopIndex() - last.getStartIndex() + 1;
    return lines.place(last.getLine(), last.getCharPositionInLine() + length + 1);
  }

  /** The token, for a message. */
  public String foundText() {
    return found.getType() == Token.EOF ? "the end of the file" : Parsing.quote(found.getText());
  }

  /** A message that names what was expected, if there are few choices. */
  public String describe() {
    List<String> choices = new ArrayList<>();
    for (int type : expected.toArray()) {
      String literal = parser.getVocabulary().getLiteralName(type);
      String symbol =
          parser.getVocabulary().getDisplayName(type).toLowerCase(Locale.ROOT).replace('_', ' ');
      String article = "aeiou".indexOf(symbol.charAt(0)) >= 0 ? "an " : "a ";
      choices.add(
          type == Token.EOF ? "the end of the file" : literal != null ? literal : article + symbol);
    }
    if (choices.isEmpty() || choices.size() > MOST_CHOICES) {
      return found.getType() == Token.EOF
          ? "the file ends too early"
          : foundText() + " cannot stand here";
    }
    return "expected " + String.join(" or ", choices) + ", but found " + foundText();
  }
}
