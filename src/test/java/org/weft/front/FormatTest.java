package org.weft.front;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.weft.front.hoa.HoaReader;
import org.weft.logic.Binder;
import org.weft.logic.Definition;
import org.weft.logic.Diagnostic;
import org.weft.logic.Formula;
import org.weft.logic.InputException;
import org.weft.logic.Property;
import org.weft.logic.Syntax;

/** What holds for the readers of all other tools' formats. */
class FormatTest {
  private static final List<String> FILES =
      List.of("lock.l", "baton.txt", "lamps.json", "parcel-patterns.json", "recurring.hoa");
  private static final List<String> STRAYS =
      List.of("99999999999", "-1", "\"", "'", "\\", "/*", "é", "😀", "\u0001", "null", "[]", "{}");

  /** A text that depends on all that was read, and on no place. */
  private static String read(String file, Source source) {
    if (file.endsWith(".hoa")) {
      return HoaReader.read(source, (name, place) -> new Formula.Last(Binder.position(name)))
          .toString();
    }
    List<String> wanted = file.endsWith(".l") ? List.of("main", "starves") : List.of();
    StringBuilder out = new StringBuilder();
    for (Property property : Format.ofFile(file).orElseThrow().read(source, wanted).properties()) {
      out.append(property);
      List<Formula> parts = new ArrayList<>(property.system().assumptions());
      parts.addAll(List.of(property.formula(), property.system().init(), property.system().next()));
      for (Formula part : parts) {
        assertEquals(Set.of(), Syntax.free(part), source.text());
        appendDefinitions(part, out);
      }
    }
    return out.toString();
  }

  private static void appendDefinitions(Formula formula, StringBuilder out) {
    if (formula instanceof Formula.Call call) {
      Definition definition = call.definition();
      assertTrue(definition.parameters().containsAll(Syntax.free(definition.body())));
      appendDefinitions(definition.body(), out.append(definition.body()));
    }
    Syntax.children(formula).forEach(child -> appendDefinitions(child, out));
  }

  @Test
  void formatsAreFoundByNameAndByExtension() {
    assertEquals(Optional.of(Format.LSTAR), Format.named("lstar"));
    assertEquals(Optional.empty(), Format.named("txt"));
    assertEquals(Optional.of(Format.RTS), Format.ofFile("a.l/MODEL.JSON"));
    assertEquals(Optional.empty(), Format.ofFile("model.xml"));
  }

  @TestFactory
  Stream<DynamicTest> aFileMeansTheSameHoweverItIsSaved() {
    return FILES.stream().map(file -> DynamicTest.dynamicTest(file, () -> checkSavedForms(file)));
  }

  private static void checkSavedForms(String file) {
    String text = Samples.text(file);
    String pasted = text.replace("->", "→").replace("=>", "⇒").replace("'[", "′[");
    Charset legacy = Charset.forName("windows-1252");
    for (byte[] bytes :
        List.of(
            ("\uFEFF" + text.strip()).getBytes(StandardCharsets.UTF_8),
            text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16),
            text.replace("\n", "\r").getBytes(StandardCharsets.UTF_16LE),
            text.replace("  ", "\t").getBytes(StandardCharsets.UTF_8),
            text.replace(' ', '\u00A0').replaceAll("'(\\w+)'", "‘$1’").getBytes(legacy),
            pasted.getBytes(StandardCharsets.UTF_8))) {
      assertEquals(
          read(file, Samples.source(text)),
          read(file, Source.decode("sample", bytes, Optional.empty())));
    }
  }

  @TestFactory
  Stream<DynamicTest> aMutatedFileGivesAModelOrAnErrorWithAPlace() {
    return FILES.stream().map(file -> DynamicTest.dynamicTest(file, () -> fuzz(file)));
  }

  private static void fuzz(String file) {
    List<String> tokens = List.of(Samples.text(file).split("(?<=\\W)|(?=\\W)"));
    int models = 0;
    int errors = 0;
    for (int seed = 0; seed < Integer.getInteger("weft.seeds", 500); seed++) {
      String text = mutate(tokens, new Random(seed * 7919L));
      try {
        read(file, Samples.source(text));
        models++;
      } catch (InputException e) {
        errors++;
        for (Diagnostic error : e.errors()) {
          assertTrue(error.place() != null || error.message().contains("no property"), text);
        }
      } catch (RuntimeException e) {
        throw new AssertionError(text, e);
      }
    }
    assertTrue(models > 10 && errors > 10, models + " models, " + errors + " errors");
  }

  private static String mutate(List<String> original, Random random) {
    List<String> tokens = new ArrayList<>(original);
    for (int k = random.nextInt(3); k >= 0 && !tokens.isEmpty(); k--) {
      int at = random.nextInt(tokens.size());
      int end = Math.min(tokens.size(), at + 1 + random.nextInt(12));
      String other = original.get(random.nextInt(original.size()));
      switch (random.nextInt(12)) {
        case 0 -> tokens.subList(at, tokens.size()).clear();
        case 1 -> tokens.subList(at, end).clear();
        case 2 -> tokens.addAll(at, List.copyOf(tokens.subList(at, end)));
        case 3, 4 -> tokens.set(at, STRAYS.get(random.nextInt(STRAYS.size())));
        case 5, 6 -> tokens.remove(at);
        case 7, 8 -> tokens.add(at, other);
        default -> tokens.set(at, other);
      }
    }
    return String.join("", tokens);
  }
}
