package org.weft.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** One run of the command line, in this process. */
record Invocation(int status, String out, String err) {
  static Invocation weft(String... words) {
    return piping("", words);
  }

  static Invocation piping(String input, String... words) {
    return of(input, false, System.getenv(), console -> {}, words);
  }

  /** {@code before} is given the console before the run starts. */
  static Invocation of(
      String input,
      boolean terminal,
      Map<String, String> environment,
      Consumer<Console> before,
      String... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(
            new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
            new Console.Channel(out, terminal),
            new Console.Channel(err, terminal),
            environment,
            Path.of(""));
    before.accept(console);
    int status = Cli.run(List.of(words), console);
    return new Invocation(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** The value at a path of keys and indices in the first line of JSON; null if there is none. */
  Object json(Object... path) {
    Object value = parse(out.lines().findFirst().orElseThrow(() -> new AssertionError(err)));
    for (Object key : path) {
      value =
          key instanceof Integer index
              ? ((List<?>) value).get(index)
              : ((Map<?, ?>) value).get(key);
    }
    return value;
  }

  static Object parse(String json) {
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      parser.nextToken();
      return value(parser);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Object value(JsonParser parser) throws IOException {
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      Map<String, Object> fields = new LinkedHashMap<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String name = parser.currentName();
        parser.nextToken();
        fields.put(name, value(parser));
      }
      return fields;
    } else if (parser.currentToken() == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(parser));
      }
      return items;
    } else if (parser.currentToken().isBoolean()) {
      return parser.getBooleanValue();
    }
    return parser.currentToken().isNumeric() ? parser.getNumberValue() : parser.getText();
  }
}
