package org.weft.front.lstar;

import org.weft.front.Parsing;
import org.weft.front.Source;
import org.weft.logic.InputException;

/**
 * A scanner with one token in hand. It is written by hand because these files run to hundreds of
 * kilobytes, on which a cold ANTLR takes longer than the check.
 */
final class Tokens {
  static final char NAME = 'a';
  static final char ARROW = '>';
  static final char END = '\0';

  private final Source source;
  private final char[] text;

  /** One of the constants, or the punctuation mark itself. */
  private char kind;

  private int start;
  private int end;
  private int previousEnd;

  Tokens(Source source) {
    this.source = source;
    this.text = source.text().toCharArray();
    advance();
  }

  boolean at(char wanted) {
    return kind == wanted;
  }

  /** Whether this word is next, with a colon after it; otherwise it is an ordinary name. */
  boolean atKey(String key) {
    if (kind != NAME || end - start != key.length() || !source.text().startsWith(key, start)) {
      return false;
    }
    int after = skipSpace(end);
    return after < text.length && text[after] == ':';
  }

  boolean take(char wanted) {
    boolean found = kind == wanted;
    if (found) {
      advance();
    }
    return found;
  }

  void expect(char wanted, String what) {
    if (!take(wanted)) {
      throw expected(what, "");
    }
  }

  String name(String what) {
    String name = text();
    expect(NAME, what);
    return name;
  }

  String text() {
    return source.text().substring(start, end);
  }

  int offset() {
    return start;
  }

  InputException expected(String what, String hint) {
    return kind == END
        ? error(previousEnd, "expected " + what + ", but found the end of the file")
        : error(start, "expected " + what + ", but found " + Parsing.quote(text()) + hint);
  }

  InputException error(int offset, String message) {
    return new InputException(source.place(offset), message);
  }

  void advance() {
    previousEnd = end;
    start = skipSpace(end);
    end = endOfName(start);
    if (end > start) {
      kind = NAME;
    } else if (start == text.length) {
      kind = END;
    } else {
      char c = text[start];
      end += Character.charCount(Character.codePointAt(text, start));
      if ((c == '-' || c == '–' || c == '−') && end < text.length && text[end] == '>') {
        end++;
        kind = ARROW;
      } else if (c == '→' || c == '⟶') {
        kind = ARROW;
      } else {
        kind = c == ARROW || c == END ? '?' : c;
      }
    }
  }

  private int endOfName(int from) {
    int at = from;
    while (at < text.length) {
      char c = text[at];
      if ((c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_') {
        at++;
      } else if (c >= 0x80 && Character.isUnicodeIdentifierPart(Character.codePointAt(text, at))) {
        at += Character.charCount(Character.codePointAt(text, at));
      } else {
        break;
      }
    }
    return at;
  }

  private int skipSpace(int from) {
    int at = from;
    while (at < text.length) {
      char c = text[at];
      if (c == ' ' || c == '\n' || c == '\t' || c == '\r') {
        at++;
      } else if (c == '/' && source.text().startsWith("//", at)) {
        int close = source.text().indexOf('\n', at);
        at = close < 0 ? text.length : close;
      } else if (c == '/' && source.text().startsWith("/*", at)) {
        int close = source.text().indexOf("*/", at + 2);
        if (close < 0) {
          throw error(at, "this comment is never closed with '*/'");
        }
        at = close + 2;
      } else {
        break;
      }
    }
    return at;
  }
}
