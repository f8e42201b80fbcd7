package org.weft.front;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.weft.logic.Diagnostic;
import org.weft.logic.InputException;
import org.weft.logic.Place;

class SourceTest {
  private static final String TEXT = "letters libre, occupé\n// l’état – É’\ninit\toccupé[0]";

  private static String decode(byte[] bytes) {
    return Source.decode("file", bytes, Optional.empty()).text();
  }

  private static String decode(String text) {
    return decode(text.getBytes(StandardCharsets.UTF_8));
  }

  private static Diagnostic refusal(byte[] bytes) {
    return assertThrows(InputException.class, () -> decode(bytes)).errors().get(0);
  }

  @Test
  void everyEncodingGivesTheSameText() {
    for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      assertEquals(TEXT, decode(TEXT.getBytes(Charset.forName(name))), name);
      assertEquals(TEXT, decode(("\ufeff" + TEXT).getBytes(Charset.forName(name))), name);
    }
    assertEquals(TEXT, decode(TEXT.getBytes(Charset.forName("windows-1252"))));
  }

  @Test
  void aStrayByteLeavesTheRestAsUtf8() {
    byte[] bytes = "∀i. é ≤ ? →".getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 5] = (byte) 0xe9;
    assertEquals("∀i. é ≤ é →", decode(bytes));
  }

  @Test
  void lineEndsSpacesAndAccentsAreMadePlain() {
    for (String end : List.of("\r\n", "\r", "\r\r\n", "\u2028")) {
      assertEquals(TEXT, decode(TEXT.replace("\n", end)));
    }
    for (String space : List.of("\u00a0", "\u202f", "\u3000", " \u200b", "\u200e ")) {
      assertEquals(TEXT, decode(TEXT.replace(" ", space)));
    }
    assertEquals(TEXT, decode(Normalizer.normalize(TEXT, Normalizer.Form.NFD) + "\u001a"));
  }

  @Test
  void whatIsNotTextIsRefusedWithItsCause() {
    assertTrue(refusal(new byte[] {0x1f, (byte) 0x8b, 8}).message().contains("gzip"));
    assertTrue(refusal(new byte[Limits.FILE_BYTES + 1]).message().contains("limit of"));
    assertEquals(
        "file:3:15", refusal((TEXT + "\0").getBytes(StandardCharsets.UTF_8)).place().toString());
    byte[] cut = ("\ufeff" + TEXT).getBytes(StandardCharsets.UTF_16LE);
    assertTrue(refusal(Arrays.copyOf(cut, cut.length - 1)).message().contains("UTF-16"));
  }

  @Test
  void placesCountCodePoints() {
    Source source = new Source("file", "a\n𝑥 = y\n", Optional.empty());
    assertEquals(new Place("file", 2, 5, "𝑥 = y"), source.place(source.text().indexOf('y')));
    assertEquals(new Place("file", 3, 1, ""), source.place(source.text().length()));
  }

  @Test
  void aFileThatCannotBeReadSaysWhy(@TempDir Path folder) {
    assertTrue(
        assertThrows(InputException.class, () -> Source.read(folder))
            .getMessage()
            .endsWith("it is a folder"));
    assertTrue(
        assertThrows(InputException.class, () -> Source.read(folder.resolve("x")))
            .getMessage()
            .endsWith("no such file"));
  }
}
