package org.weft.front;

import java.util.Locale;
import java.util.function.Function;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.InputMismatchException;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.tree.ErrorNode;
import org.antlr.v4.runtime.tree.ParseTreeListener;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.weft.logic.InputException;
import org.weft.logic.Place;

/**
 * Runs ANTLR's lexers and parsers within the limits, and words their errors. Call it inside {@link
 * DeepStack#call}.
 */
public final class Parsing {
  /** How many rules a grammar may enter for one level of nesting. */
  private static final int RULES_PER_LEVEL = 10;

  private Parsing() {}

  /**
   * The tree of a start rule that ends in EOF; throws {@link InputException} at the first error.
   */
  public static <P extends Parser, T> T parse(
      Source source,
      Function<CharStream, Lexer> lexer,
      Function<TokenStream, P> parser,
      Function<P, T> rule) {
    TokenStream tokens = tokens(source, lexer.apply(CharStreams.fromString(source.text())));
    try {
      return apply(prepare(source, parser.apply(tokens)), rule);
    } catch (Mismatch mismatch) {
      throw new InputException(mismatch.place(new Lines(source)), mismatch.describe());
    }
  }

  /** All tokens. A character that the lexer does not know is an {@link InputException}. */
  public static TokenStream tokens(Source source, Lexer lexer) {
    lexer.removeErrorListeners();
    lexer.addErrorListener(new Strays(source));
    CommonTokenStream tokens = new CommonTokenStream(lexer);
    while (tokens.LA(1) != Token.EOF) {
      if (tokens.index() >= Limits.TOKENS) {
        throw new InputException(
            new Lines(source).place(tokens.LT(1)),
            "the file has more than the limit of " + Limits.TOKENS + " names, numbers and symbols");
      }
      tokens.consume();
    }
    tokens.seek(0);
    return tokens;
  }

  /** Makes a parser throw {@link Mismatch} at an error, and refuse deep nesting. */
  public static <P extends Parser> P prepare(Source source, P parser) {
    parser.removeErrorListeners();
    parser.setErrorHandler(new Bail());
    parser.addParseListener(new Depth(source));
    return parser;
  }

  /** Applies a rule of a prepared parser at its current token: with SLL, and on failure with LL. */
  public static <P extends Parser, T> T apply(P parser, Function<P, T> rule) {
    int start = parser.getTokenStream().index();
    try {
      parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
      return rule.apply(parser);
    } catch (Mismatch mismatch) {
      parser.reset();
      parser.getTokenStream().seek(start);
      parser.getInterpreter().setPredictionMode(PredictionMode.LL);
      return rule.apply(parser);
    }
  }

  /** The error for nesting beyond the limit. */
  public static InputException tooDeep(Place place) {
    return new InputException(
        place, "this is nested more deeply than the limit of " + Limits.NESTING + " levels");
  }

  /** Users' text in quotes, shortened, with what cannot be seen spelt as a code. */
  public static String quote(String text) {
    StringBuilder out = new StringBuilder();
    for (int k = 0; k < text.length(); k += Character.charCount(text.codePointAt(k))) {
      int c = text.codePointAt(k);
      if (k >= 60 || (k > 0 && c == '\n')) {
        out.append("...");
        break;
      } else if (Character.isISOControl(c) || !Character.isDefined(c)) {
        String hex = Integer.toHexString(c).toUpperCase(Locale.ROOT);
        out.append("U+").append("0".repeat(Math.max(0, 4 - hex.length()))).append(hex);
      } else {
        out.appendCodePoint(c);
      }
    }
    return text.indexOf('\'') >= 0 ? "\"" + out + "\"" : "'" + out + "'";
  }

  private static final class Strays extends BaseErrorListener {
    private final Source source;

    Strays(Source source) {
      this.source = source;
    }

    @Override
    public void syntaxError(
        Recognizer<?, ?> lexer,
        Object symbol,
        int line,
        int column,
        String message,
        RecognitionException e) {
      Place place = source.place(line, column + 1);
      String rest = place.text().substring(place.text().offsetByCodePoints(0, column));
      String first = rest.isEmpty() ? "\n" : Character.toString(rest.codePointAt(0));
      throw new InputException(
          place,
          rest.startsWith("/*")
              ? "this comment is never closed with '*/'"
              : first.equals("\"")
                  ? "this string is never closed"
                  : "the character " + quote(first) + " has no meaning here");
    }
  }

  private static final class Bail extends DefaultErrorStrategy {
    @Override
    public void reportError(Parser parser, RecognitionException e) {
      throw new Mismatch(parser, e);
    }

    @Override
    public Token recoverInline(Parser parser) {
      throw new Mismatch(parser, new InputMismatchException(parser));
    }

    @Override
    public void sync(Parser parser) {}
  }

  private static final class Depth implements ParseTreeListener {
    private final Source source;
    private int depth;

    Depth(Source source) {
      this.source = source;
    }

    @Override
    public void enterEveryRule(ParserRuleContext rule) {
      if (++depth > RULES_PER_LEVEL * Limits.NESTING) {
        throw tooDeep(new Lines(source).place(rule.start));
      }
    }

    @Override
    public void exitEveryRule(ParserRuleContext rule) {
      depth--;
    }

    @Override
    public void visitTerminal(TerminalNode node) {}

    @Override
    public void visitErrorNode(ErrorNode node) {}
  }
}
