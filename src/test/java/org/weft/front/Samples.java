package org.weft.front;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.weft.logic.Diagnostic;
import org.weft.logic.InputException;

/** Reads texts and the example files, for the tests of the formats. */
public final class Samples {
  private Samples() {}

  public static Source source(String text) {
    return new Source("sample", text, Optional.empty());
  }

  public static String text(String file) {
    return Source.read(Path.of("testdata/formats", file)).text();
  }

  /** The file with one passage, which it must have, replaced. */
  public static String changed(String file, String from, String to) {
    String text = text(file);
    int at = text.indexOf(from);
    assertTrue(at >= 0, from);
    return text.substring(0, at) + to + text.substring(at + from.length());
  }

  /**
   * Checks the first error of a text, in which {@code §} marks the place.
   *
   * @param cause a part of the message
   */
  public static void assertRefused(Consumer<Source> reader, String marked, String cause) {
    Source source = source(marked.replace("§", ""));
    Diagnostic error =
        assertThrows(InputException.class, () -> reader.accept(source), cause).errors().get(0);
    assertTrue(error.message().contains(cause), error.message());
    if (marked.contains("§")) {
      assertEquals(source.place(marked.indexOf('§')), error.place(), error.message());
    }
  }
}
