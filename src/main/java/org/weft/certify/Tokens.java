package org.weft.certify;

import java.math.BigInteger;
import java.util.HexFormat;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.weft.logic.InputException;
import org.weft.logic.Place;

/** The words and quoted names of a certificate, read one at a time. */
final class Tokens {
  private static final int MAX_DIGITS = 100_000;
  private static final int MAX_SHOWN = 40;
  private static final int ESCAPE_DIGITS = 4;

  private final String file;
  private final String text;

  /** The token at hand; empty at the end of the text. */
  private String token = "";

  private int start;
  private int end;

  Tokens(String file, String text) {
    this.file = file;
    this.text = text.startsWith("\uFEFF") ? text.substring(1) : text;
    advance();
  }

  /** A name in quotes, with what could end it or disturb a terminal as an escape. */
  static String quote(String name) {
    StringBuilder quoted = new StringBuilder("\"");
    name.codePoints()
        .forEach(
            c -> {
              if (c == '"' || c == '\\' || !isPlain(c)) {
                quoted.append("\\u").append(HexFormat.of().toHexDigits((char) c));
              } else {
                quoted.appendCodePoint(c);
              }
            });
    return quoted.append('"').toString();
  }

  private static boolean isPlain(int c) {
    return !Character.isISOControl(c) && Character.getType(c) != Character.SURROGATE;
  }

  private static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  private boolean inLine(int offset) {
    return offset < text.length() && text.charAt(offset) != '\n' && text.charAt(offset) != '\r';
  }

  private void advance() {
    start = end;
    while (start < text.length() && (isBlank(text.charAt(start)) || text.charAt(start) == '#')) {
      boolean comment = text.charAt(start++) == '#';
      while (comment && inLine(start)) {
        start++;
      }
    }
    end = start;
    if (text.startsWith("\"", start)) {
      do {
        end++;
      } while (inLine(end) && text.charAt(end) != '"');
      if (!inLine(end++)) {
        throw error("this name has no closing quote");
      }
    } else {
      while (end < text.length() && !isBlank(text.charAt(end))) {
        end++;
      }
    }
    token = text.substring(start, end);
  }

  boolean atEnd() {
    return token.isEmpty();
  }

  boolean atNumber() {
    return isDigits(token);
  }

  /** Passes the keyword if it is at hand. */
  boolean skip(String keyword) {
    boolean found = token.equals(keyword);
    if (found) {
      advance();
    }
    return found;
  }

  void expect(String keyword) {
    if (!skip(keyword)) {
      throw expected("'" + keyword + "'");
    }
  }

  /** The token as the reader takes it. The reader throws {@link #expected} if it cannot. */
  <T> T take(Function<String, T> reader) {
    T value = reader.apply(token);
    advance();
    return value;
  }

  String name() {
    if (!token.startsWith("\"")) {
      throw expected("a name in quotes");
    }
    StringBuilder name = new StringBuilder();
    for (int k = 1; k < token.length() - 1; k++) {
      if (token.charAt(k) != '\\') {
        name.append(token.charAt(k));
        continue;
      }
      String digits = token.substring(Math.min(k + 2, token.length()));
      if (token.charAt(k + 1) != 'u'
          || digits.length() <= ESCAPE_DIGITS
          || !digits.chars().limit(ESCAPE_DIGITS).allMatch(HexFormat::isHexDigit)) {
        throw error("a backslash in a name must be followed by 'u' and four hexadecimal digits");
      }
      name.append((char) HexFormat.fromHexDigits(digits, 0, ESCAPE_DIGITS));
      k += 1 + ESCAPE_DIGITS;
    }
    advance();
    return name.toString();
  }

  int natural() {
    return numbered("", 0, Integer.MAX_VALUE, "a number from 0 to " + Integer.MAX_VALUE);
  }

  boolean startsWith(String prefix) {
    return token.startsWith(prefix);
  }

  /** The number after the prefix, from {@code least} to {@code most}. */
  int numbered(String prefix, int least, int most, String what) {
    String digits = token.startsWith(prefix) ? token.substring(prefix.length()) : "";
    long value = isDigits(digits) && digits.length() <= 10 ? Long.parseLong(digits) : -1;
    if (value < least || value > most) {
      throw expected(what);
    }
    advance();
    return (int) value;
  }

  BigFraction fraction() {
    int slash = token.indexOf('/');
    String above = slash < 0 ? token : token.substring(0, slash);
    String below = slash < 0 ? "1" : token.substring(slash + 1);
    if (token.length() > MAX_DIGITS) {
      throw error("a number has at most " + MAX_DIGITS + " digits");
    } else if (!isDigits(above.substring(above.startsWith("-") ? 1 : 0))
        || !isDigits(below)
        || new BigInteger(below).signum() == 0) {
      throw expected("an integer or a fraction, such as -22/7");
    }
    advance();
    return BigFraction.of(new BigInteger(above), new BigInteger(below));
  }

  private static boolean isDigits(String word) {
    return !word.isEmpty() && word.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  InputException expected(String what) {
    String shown = token.length() > MAX_SHOWN ? token.substring(0, MAX_SHOWN) + "…" : token;
    String found = shown.startsWith("\"") ? "a name" : quote(shown);
    return error("expected " + what + ", but found " + (atEnd() ? "the end of the file" : found));
  }

  InputException error(String message) {
    return errorAt(start, message);
  }

  int offset() {
    return start;
  }

  InputException errorAt(int offset, String message) {
    int line = 1;
    int first = 0;
    for (int k = 0; k < offset; k++) {
      if (!inLine(k)) {
        line += text.startsWith("\r\n", k) ? 0 : 1;
        first = k + 1;
      }
    }
    int last = offset;
    while (inLine(last)) {
      last++;
    }
    int column = text.codePointCount(first, offset) + 1;
    return new InputException(new Place(file, line, column, text.substring(first, last)), message);
  }
}
