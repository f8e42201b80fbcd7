package org.weft.front.rmc;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.weft.front.Limits;
import org.weft.front.Lines;
import org.weft.front.Mismatch;
import org.weft.front.Parsing;
import org.weft.front.Problems;
import org.weft.front.Source;
import org.weft.front.Suggestions;
import org.weft.front.rmc.syntax.RmcLexer;
import org.weft.front.rmc.syntax.RmcParser;
import org.weft.logic.Diagnostic;
import org.weft.logic.InputException;
import org.weft.logic.Place;

/** The parse tree of a file, with its errors and warnings. */
final class RmcText {
  final RmcParser.FormulaContext formula;
  final Problems problems = new Problems();

  private final Lines lines;
  private final TokenStream tokens;
  private final Set<String> indexed = new HashSet<>();
  private final Map<String, Diagnostic> warnings = new LinkedHashMap<>();

  RmcText(Source source) {
    lines = new Lines(source);
    tokens = Parsing.tokens(source, new RmcLexer(CharStreams.fromString(source.text())));
    RmcParser parser = Parsing.prepare(source, new RmcParser(tokens));
    // SLL decides this grammar. A second try with full context would only blur the errors.
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    try {
      formula = parser.file().formula();
    } catch (Mismatch mismatch) {
      throw explain(mismatch);
    }
    for (int k = 0; k < tokens.size(); k++) {
      if (type(k) == RmcLexer.NAME
          && (type(k + 1) == RmcLexer.OPEN_INDEX || type(k + 1) == RmcLexer.PRIME)) {
        indexed.add(tokens.get(k).getText());
      }
    }
  }

  private int type(int index) {
    return index < 0 || index >= tokens.size() ? Token.EOF : tokens.get(index).getType();
  }

  private InputException explain(Mismatch mismatch) {
    int at = mismatch.found().getTokenIndex();
    Token first = mismatch.rule().start;
    boolean operand = mismatch.rule() instanceof RmcParser.OperandContext;
    if (operand && first == mismatch.found()) {
      return new InputException(
          mismatch.place(lines), "expected a formula, but found " + mismatch.foundText());
    } else if (type(at - 1) == RmcLexer.NAME && first.getTokenIndex() == at - 1) {
      if (operand) {
        return error(first, Parsing.quote(first.getText()) + " cannot stand alone" + hint(first));
      } else if (mismatch.rule() instanceof RmcParser.CellContext) {
        return error(first, "a value is written in quotes, as '" + first.getText() + "'");
      }
    }
    return new InputException(mismatch.place(lines), mismatch.describe());
  }

  private static String hint(Token token) {
    String name = token.getText();
    return switch (name) {
      case "always", "G" -> "; did you mean 'alw'?";
      case "eventually", "F" -> "; did you mean 'ev'?";
      case "forall", "all" -> "; did you mean 'all1'?";
      case "exists", "ex" -> "; did you mean 'ex1'?";
      case "not" -> "; did you mean '~'?";
      default -> {
        String keyword =
            Suggestions.didYouMean(name, List.of("alw", "all1", "ex1", "let", "true", "false"));
        yield keyword.isEmpty()
            ? ": a macro is called with parentheses, and an array takes a position in brackets"
            : keyword;
      }
    };
  }

  /** Whether the name is followed by an index anywhere in the file. */
  boolean isIndexed(String name) {
    return indexed.contains(name);
  }

  Place place(Token token) {
    return lines.place(token);
  }

  InputException error(Token token, String message) {
    return new InputException(place(token), message);
  }

  /** Notes a warning once, however many formulas use the place. */
  void warn(Token token, String message) {
    warnings.putIfAbsent(token.getTokenIndex() + message, new Diagnostic(place(token), message));
  }

  List<Diagnostic> warnings() {
    return new ArrayList<>(warnings.values());
  }

  /** A value without its quotes, or a number without leading zeros. */
  static String value(Token token) {
    String text = token.getText();
    if (token.getType() == RmcLexer.VALUE) {
      return text.substring(1, text.length() - 1);
    }
    int start = 0;
    while (start < text.length() - 1 && text.charAt(start) == '0') {
      start++;
    }
    return text.substring(start);
  }

  int position(Token number) {
    String digits = value(number);
    if (digits.length() > 9 || Integer.parseInt(digits) > Limits.POSITION) {
      throw error(number, "this is larger than the limit of " + Limits.POSITION + " on positions");
    }
    return Integer.parseInt(digits);
  }
}
