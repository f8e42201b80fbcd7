package org.weft.front.weft;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.Token;
import org.weft.front.Limits;
import org.weft.front.Lines;
import org.weft.front.Parsing;
import org.weft.front.Problems;
import org.weft.front.Source;
import org.weft.logic.Diagnostic;
import org.weft.logic.Place;

/** What the reading of one file has met so far: errors, warnings, and its use of the limits. */
final class Ledger {
  /** Expansion can meet one error over and over; reading stops after this many meetings. */
  private static final int PATIENCE = 200;

  private final Lines lines;
  private final Problems problems = new Problems();
  private final Map<String, Diagnostic> warnings = new LinkedHashMap<>();
  private int errors;
  private long spent;
  private int depth;

  Ledger(Source source) {
    lines = new Lines(source);
  }

  /** A token's text for a message. */
  static String quote(Token token) {
    return token.getType() == Token.EOF ? "the end of the file" : Parsing.quote(token.getText());
  }

  /** A token's place for a message. */
  static String where(Token token) {
    return "line " + token.getLine() + ", column " + (token.getCharPositionInLine() + 1);
  }

  Place place(Token token) {
    return lines.place(token);
  }

  void error(Refusal refusal) {
    error(refusal.at(), refusal.reason());
  }

  void error(Token at, String message) {
    error(place(at), message);
  }

  void error(Place place, String message) {
    problems.add(place, message);
    if (++errors > PATIENCE) {
      problems.throwIfAny();
    }
  }

  /** How often an error was met, with repetitions. */
  int errors() {
    return errors;
  }

  void stopOnErrors() {
    problems.throwIfAny();
  }

  void warn(Token at, String message) {
    if (warnings.size() < Limits.ERRORS) {
      warnings.putIfAbsent(where(at), new Diagnostic(place(at), message));
    }
  }

  List<Diagnostic> warnings() {
    return new ArrayList<>(warnings.values());
  }

  /** Accounts for operators and atoms. A shared formula is paid for at each use. */
  void spend(Token at, long cost) {
    spent += cost;
    if (spent > Limits.EXPANSION) {
      error(
          at,
          "written out in full, the model has more than the limit of "
              + Limits.EXPANSION
              + " operators and atoms");
      stopOnErrors();
    }
  }

  long spent() {
    return spent;
  }

  /** Goes some levels deeper, and returns the depth to {@link #resume} afterwards. */
  int descend(Token at, int levels) {
    needRoom(at, levels);
    return resume(depth + levels);
  }

  /** Stops the reading if this many further levels would pass the limit. */
  void needRoom(Token at, int levels) {
    if (depth + levels > Limits.NESTING) {
      problems.addAll(Parsing.tooDeep(place(at)));
      stopOnErrors();
    }
  }

  /** Sets the depth of nesting and returns the former one. */
  int resume(int level) {
    int former = depth;
    depth = level;
    return former;
  }
}
