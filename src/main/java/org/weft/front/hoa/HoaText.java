package org.weft.front.hoa;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.weft.front.Lines;
import org.weft.front.Mismatch;
import org.weft.front.Parsing;
import org.weft.front.Source;
import org.weft.front.hoa.syntax.HoaLexer;
import org.weft.front.hoa.syntax.HoaParser;
import org.weft.logic.InputException;
import org.weft.logic.Place;

/** The parse tree of a HOA file, and the values and places of its tokens. */
final class HoaText {
  private final Source source;
  private final Lines lines;

  HoaText(Source source) {
    this.source = source;
    this.lines = new Lines(source);
  }

  HoaParser.FileContext parse() {
    CommonTokenStream tokens = new CommonTokenStream(new ListTokenSource(automaton()));
    tokens.fill();
    try {
      return Parsing.apply(Parsing.prepare(source, new HoaParser(tokens)), HoaParser::file);
    } catch (Mismatch mismatch) {
      throw new InputException(mismatch.place(lines), mismatch.describe());
    }
  }

  /** The tokens without the automata that were aborted. */
  private List<Token> automaton() {
    HoaLexer lexer = new HoaLexer(CharStreams.fromString(source.text()));
    TokenStream all = Parsing.tokens(source, lexer);
    if (lexer._mode != HoaLexer.DEFAULT_MODE) {
      throw error(all.get(all.size() - 2), "this comment is never closed with '*/'");
    }
    List<Token> kept = new ArrayList<>();
    int complete = 0;
    for (int k = 0; k < all.size(); k++) {
      Token token = all.get(k);
      if (token.getType() == HoaLexer.ABORT) {
        kept.subList(complete, kept.size()).clear();
        if (complete == 0 && all.get(k + 1).getType() == Token.EOF) {
          throw error(token, "the tool that wrote this automaton aborted it");
        }
      } else if (token.getType() != HoaLexer.COMMENT) {
        kept.add(token);
        if (token.getType() == HoaLexer.END) {
          if (complete > 0) {
            throw error(
                kept.get(complete), "a second automaton starts here; give each its own file");
          }
          complete = kept.size();
        }
      }
    }
    return kept;
  }

  Place place(Token token) {
    return lines.place(token);
  }

  InputException error(Token token, String message) {
    return new InputException(place(token), message);
  }

  int number(Token token) {
    try {
      return Integer.parseInt(token.getText());
    } catch (NumberFormatException e) {
      throw error(token, "this number is larger than the limit of " + Integer.MAX_VALUE);
    }
  }

  /** A number that refers to one of the {@code count} things which a header declares. */
  int index(Token token, int count, String thing, String header) {
    int index = number(token);
    if (index >= count) {
      String declared = count == 0 ? "none" : count == 1 ? "only 0" : "0 to " + (count - 1);
      throw error(
          token, "there is no " + thing + " " + index + ": '" + header + "' declares " + declared);
    }
    return index;
  }

  static String string(Token token) {
    String text = token.getText();
    StringBuilder out = new StringBuilder();
    boolean escaped = false;
    for (int k = 1; k < text.length() - 1; k++) {
      escaped = !escaped && text.charAt(k) == '\\';
      if (!escaped) {
        out.append(text.charAt(k));
      }
    }
    return out.toString();
  }
}
