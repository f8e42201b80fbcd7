package org.weft.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;

/** One line of JSON that is safe to show on a terminal. */
public final class Json {
  /** Writes the fields of an object. */
  public interface Fields {
    void write(JsonGenerator json) throws IOException;
  }

  private Json() {}

  public static String object(Fields fields) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartObject();
      fields.write(json);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // Only strings can hold a control character, and there its escape means the same.
    return Text.safe(text.toString());
  }

  /** A field with an array of the items as strings. */
  public static void strings(JsonGenerator json, String name, List<?> items) throws IOException {
    json.writeFieldName(name);
    strings(json, items);
  }

  static void strings(JsonGenerator json, List<?> items) throws IOException {
    json.writeStartArray();
    for (Object item : items) {
      json.writeString(item.toString());
    }
    json.writeEndArray();
  }

  /** A field with a time, to the millisecond. */
  public static void seconds(JsonGenerator json, Duration time) throws IOException {
    long millis = time.toMillis();
    json.writeFieldName("seconds");
    json.writeNumber(millis / 1000 + "." + Long.toString(1000 + millis % 1000).substring(1));
  }
}
