package org.weft.front.rts;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.weft.front.Parsing;
import org.weft.front.Source;
import org.weft.logic.InputException;

/** A cursor over JSON text that checks shapes and words errors. It stands on a token. */
final class Json {
  private final Source source;
  private final JsonParser parser;

  /** Stands on the first token. */
  Json(Source source) throws IOException {
    this.source = source;
    parser = new JsonFactory().createParser(source.text().toCharArray());
    advance();
  }

  private @Nullable JsonToken advance() throws IOException {
    try {
      return parser.nextToken();
    } catch (JsonProcessingException e) {
      throw malformed(e);
    }
  }

  /** Where the token starts in the text. */
  int offset() {
    return (int) parser.currentTokenLocation().getCharOffset();
  }

  void expectObject(String what) {
    if (!parser.hasToken(JsonToken.START_OBJECT)) {
      throw error(what + " must be an object, in { }");
    }
  }

  void expectList(String what) {
    if (!atList()) {
      throw error(what + " must be a list, in [ ]");
    }
  }

  boolean atList() {
    return parser.hasToken(JsonToken.START_ARRAY);
  }

  /** Moves to the value of the object's next key and gives the key; null at the object's end. */
  @Nullable String nextKey() throws IOException {
    if (advance() != JsonToken.FIELD_NAME) {
      return null;
    }
    String key = parser.currentName();
    advance();
    return key;
  }

  /** Moves to the list's next item, if there is one. */
  boolean nextItem() throws IOException {
    return advance() != JsonToken.END_ARRAY;
  }

  /** A string, or a whole number as it is written. */
  String name(String what) throws IOException {
    JsonToken token = parser.currentToken();
    if (token != JsonToken.VALUE_STRING && token != JsonToken.VALUE_NUMBER_INT) {
      throw error(what + " must be a string or a whole number");
    }
    try {
      return parser.getText();
    } catch (JsonProcessingException e) {
      throw malformed(e);
    }
  }

  int count(String what, int limit) throws IOException {
    String digits = parser.hasToken(JsonToken.VALUE_NUMBER_INT) ? parser.getText() : "-";
    if (digits.startsWith("-") || digits.length() > 9 || Integer.parseInt(digits) > limit) {
      throw error(what + " must be a whole number from 0 to " + limit);
    }
    return Integer.parseInt(digits);
  }

  void skip() throws IOException {
    try {
      parser.skipChildren();
    } catch (JsonProcessingException e) {
      throw malformed(e);
    }
  }

  void expectEnd() throws IOException {
    if (advance() != null) {
      throw error("the file goes on after the end of the system");
    }
  }

  InputException error(String message) {
    return error(offset(), message);
  }

  InputException error(int offset, String message) {
    return new InputException(source.place(offset), message);
  }

  /** Jackson's own messages name its settings, so only the kind of fault is taken from them. */
  private InputException malformed(JsonProcessingException e) {
    String text = source.text();
    int at =
        (int)
            (e.getLocation() == null ? parser.currentLocation() : e.getLocation()).getCharOffset();
    String said = String.valueOf(e.getOriginalMessage());
    if (e instanceof StreamConstraintsException) {
      return error(
          at, "this is beyond the limit of 1000 levels, 1000 digits or 50000 characters in a key");
    } else if (e instanceof JsonEOFException
        || said.startsWith("Unexpected end-of-input")
        || (at >= text.length() && !said.startsWith("Unrecognized token"))) {
      return error(
          text.stripTrailing().length(), "the file ends inside a string, a list or an object");
    } else if (said.startsWith("Unrecognized token") || said.startsWith("Non-standard token")) {
      at = Math.min(at, text.length());
      while (at > 0 && Character.isJavaIdentifierPart(text.charAt(at - 1))) {
        at--;
      }
      return error(at, "this is not a JSON value; a string needs double quotes");
    } else if (said.contains("escape") && !said.startsWith("Illegal unquoted")) {
      return error(at, "JSON has no such escape; write a pattern's backslash twice, as in \\\\1");
    }
    at = Math.max(0, Math.min(at, text.length() - 1));
    String found = Character.toString(text.codePointAt(at));
    return error(at, cause(said, found, text.substring(0, at).stripTrailing().endsWith(",")));
  }

  private static String cause(String said, String found, boolean afterComma) {
    if (said.startsWith("Illegal unquoted")) {
      return "a string is not closed on its line, or holds a control character";
    } else if ("'‘’“”„".contains(found)) {
      return "JSON needs straight double quotes (\"), not " + Parsing.quote(found);
    } else if (found.equals("/") || found.equals("#")) {
      return "JSON has no comments";
    } else if (afterComma && "]}".contains(found)) {
      return "JSON allows no comma before " + Parsing.quote(found);
    }
    String expected =
        said.contains("expecting comma")
            ? "',' or a closing bracket"
            : said.contains("expecting a colon")
                ? "':'"
                : said.contains("start field name") ? "a key in double quotes" : null;
    if (expected != null) {
      return "expected " + expected + ", but found " + Parsing.quote(found);
    }
    return said.contains("numeric value")
        ? "this is not a JSON number"
        : Parsing.quote(found) + " cannot stand here in JSON";
  }
}
