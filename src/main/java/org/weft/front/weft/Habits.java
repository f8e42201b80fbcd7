package org.weft.front.weft;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.jspecify.annotations.Nullable;
import org.weft.front.weft.syntax.WeftParser;

/** Recognises the notation of other languages, and damage from saving, behind an error. */
final class Habits {
  private Habits() {}

  /** The words for prefix letters such as {@code GF} or {@code AG}; empty for any other name. */
  static String spellOut(String letters) {
    List<String> words = new ArrayList<>();
    for (int k = letters.startsWith("A") ? 1 : 0; k < letters.length(); k++) {
      int letter = "GFX".indexOf(letters.charAt(k));
      if (letter < 0 || k > 3) {
        return "";
      }
      words.add(List.of("always", "eventually", "next").get(letter));
    }
    return String.join(" ", words);
  }

  /** The error for {@code G F p} or {@code p U q}, if parsing stopped there because of them. */
  static @Nullable Refusal temporalLetters(TokenStream tokens, int index) {
    Token found = tokens.get(index);
    Token first = tokens.get(index - 1);
    int infix = List.of("U", "W", "R").indexOf(found.getText());
    if (!spellOut(first.getText()).isEmpty() && startsFormula(found)) {
      String letters = first.getText();
      String words = spellOut(letters);
      for (int k = index;
          k < index + 8
              && !spellOut(tokens.get(k).getText()).isEmpty()
              && startsFormula(tokens.get(k + 1));
          k++) {
        letters += " " + tokens.get(k).getText();
        words += " " + spellOut(tokens.get(k).getText());
      }
      return new Refusal(first, wordsNotLetters(letters, words));
    } else if (infix >= 0
        && SoftKeywords.endsOperand(first.getType())
        && startsFormula(tokens.get(index + 1))) {
      return new Refusal(
          found,
          wordsNotLetters(found.getText(), List.of("until", "unless", "release").get(infix)));
    }
    return null;
  }

  static String wordsNotLetters(String letters, String words) {
    return "temporal operators are words: write '" + words + "' for '" + letters + "'";
  }

  private static boolean startsFormula(Token token) {
    int type = token.getType();
    return switch (type) {
      case WeftParser.NAME,
          WeftParser.NUMBER,
          WeftParser.NOT,
          WeftParser.LPAREN,
          WeftParser.WORD,
          WeftParser.COUNT ->
          true;
      default ->
          (type >= WeftParser.FORALL && type <= WeftParser.NEXT)
              || (type >= WeftParser.TRUE && type <= WeftParser.SAME);
    };
  }

  /** The likely cause of an unexpected token, if there is one. */
  static @Nullable String explain(Token before, Token found, Token after, boolean inRegex) {
    boolean touches = before.getStopIndex() + 1 == found.getStartIndex();
    boolean infix = before != found && SoftKeywords.endsOperand(before.getType());
    int type = found.getType();
    if (isDoublyEncoded(before, found) || isDoublyEncoded(found, after)) {
      return "the file seems to be UTF-8 that was opened as Windows-1252 and saved again; type this symbol anew";
    } else if (type == WeftParser.STRAY) {
      return stray(found);
    } else if (type == WeftParser.OPEN_COMMENT) {
      return "this comment is never closed with '*/'";
    } else if (inRegex) {
      return type == WeftParser.NOT
          ? "in a regular expression, write '[!a]' for one position without a, or '~r' for all that r does not match"
          : null;
    } else if (type == WeftParser.QUESTION) {
      return "'?' has no meaning here; a symbol may have been lost when the file was saved, which UTF-8 avoids";
    } else if (type == WeftParser.TILDE) {
      return "'~' belongs to regular expressions; a formula is negated with '!'";
    } else if (infix && found.getText().equals("<>")) {
      return "'<>' means 'eventually'; write '!=' for 'not equal'";
    } else if (infix && type == WeftParser.NOT && after.getType() == WeftParser.IN) {
      return "write '!(a in b)' for 'a not in b'";
    } else if (touches && before.getType() == WeftParser.NUMBER && type == WeftParser.NAME) {
      return "a name cannot start with a digit, and a product needs '*'";
    } else if (type == WeftParser.PRIME
        && (after.getType() == WeftParser.ASSIGN || after.getType() == WeftParser.LBRACKET)) {
      return "an update names its variable without a prime: 'x := 1'";
    } else if (type == WeftParser.DOT && before.getType() == WeftParser.NAME) {
      return "a '.' follows only the variable of 'forall', 'exists' or 'count(…)'; is one of these misspelt?";
    } else if (type == WeftParser.PRIME && infix) {
      return "a prime goes directly after a name that is read in the next configuration";
    }
    return null;
  }

  /** Whether a token ends in the first byte of a UTF-8 sequence, and the next goes on with it. */
  private static boolean isDoublyEncoded(Token lead, Token rest) {
    String text = lead.getText();
    return "âÃÂ".indexOf(text.charAt(text.length() - 1)) >= 0
        && lead.getStopIndex() + 1 == rest.getStartIndex()
        && rest.getText().charAt(0) > 0x7f;
  }

  private static String stray(Token found) {
    int c = found.getText().codePointAt(0);
    String message = "the character " + Ledger.quote(found) + " has no meaning here";
    if (c == ';') {
      return "';' is not needed: declarations have no terminator, and updates are separated by ','";
    } else if (c == '#') {
      return message + "; a comment starts with '//'";
    } else if (c == '^') {
      return message + "; write '&' for 'and', or '^w' for 'repeated forever'";
    } else if ("\"“”„".indexOf(c) >= 0) {
      return "this string is never closed";
    } else if (c == 0xfffd) {
      return "a character was lost here when the file was converted; type it again and save as UTF-8";
    }
    return c > 0x7f
        ? message + " (U+" + Integer.toHexString(c).toUpperCase(Locale.ROOT) + ")"
        : message;
  }
}
