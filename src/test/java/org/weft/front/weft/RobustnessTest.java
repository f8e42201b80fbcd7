package org.weft.front.weft;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.weft.front.Limits;
import org.weft.front.Source;
import org.weft.logic.Diagnostic;
import org.weft.logic.Formula;
import org.weft.logic.InputException;
import org.weft.logic.Model;
import org.weft.logic.Syntax;

/** Long, deep and damaged input. Set {@code -Dweft.mutations} for a longer run of the fuzzer. */
class RobustnessTest {
  private static final String HEAD = "letters N, T var x : 0..3 ";
  private static final int CHAIN = 20_000;

  private static String chain(String operand, String operator) {
    return String.join(operator, Collections.nCopies(CHAIN, operand));
  }

  @Test
  void longChainsStayFlatOnASmallStack() throws InterruptedException {
    String text =
        HEAD
            + ("property a: " + chain("T[0]", " & "))
            + (" property b: " + chain("x = 1", " -> "))
            + (" property c: word(" + chain("T N", " | ") + ")")
            + (" property d: " + chain("x'", " + ") + " = x");
    AtomicReference<Model> read = new AtomicReference<>();
    Thread caller = new Thread(null, () -> read.set(Rig.read(text)), "caller", 128 << 10);
    caller.start();
    caller.join();
    assertEquals(CHAIN, Syntax.children(Rig.property(read.get(), 0)).size());
    assertEquals(CHAIN, Syntax.children(Rig.property(read.get(), 1)).size());
    assertEquals(2 * CHAIN, Syntax.children(Rig.property(read.get(), 2)).size());
    assertEquals(2, Syntax.cells(Rig.property(read.get(), 3)).size());
  }

  @Test
  void nestingWithinTheLimitIsRead() {
    int depth = Limits.NESTING - 10;
    Model model =
        Rig.read(
            HEAD
                + "property p: "
                + "(x = 1 & ".repeat(depth / 2)
                + "T[0]"
                + ")".repeat(depth / 2)
                + " property q: "
                + "next ".repeat(depth)
                + "true");
    assertEquals(depth / 2 + 1, Syntax.children(Rig.property(model, 0)).size());
    assertInstanceOf(Formula.Next.class, Rig.property(model, 1));
  }

  @TestFactory
  Stream<DynamicTest> beyondALimitTheRefusalNamesIt() {
    StringBuilder doubling = new StringBuilder("define d0 = next T[0] ");
    StringBuilder descending = new StringBuilder();
    for (int k = 1; k <= Limits.NESTING + 1; k++) {
      doubling.append(k > 60 ? "" : "define d" + k + " = d" + (k - 1) + " & d" + (k - 1) + " ");
      descending.append("define d" + k + " = d" + (k + 1) + " ");
    }
    List<String> texts =
        List.of(
            "init " + "(".repeat(CHAIN) + "true" + ")".repeat(CHAIN),
            "init " + "!".repeat(CHAIN) + "true",
            "init word(T" + "*".repeat(CHAIN) + ")",
            "init x" + " % 7".repeat(CHAIN) + " = 1",
            "assume " + chain("true", " until "),
            "assume " + "T[0] unless ".repeat(60) + "T[1]",
            "init " + "count(i. ".repeat(60) + "T[i]" + ") = 1".repeat(60),
            "init forall a, b, c : 0..9999. x != a + b + c",
            doubling.toString(),
            descending.toString(),
            "init T[" + (Limits.POSITION + 1) + "]",
            "init size < " + (Limits.POSITION + 1),
            "init x < " + "9".repeat(Limits.DIGITS + 1),
            "init x < 1" + (" * " + "9".repeat(1000)).repeat(11),
            "local y : 0.." + Limits.VALUES,
            "local y : 0..99999999999",
            "init " + "x ".repeat(Limits.TOKENS));
    return texts.stream()
        .map(
            text ->
                DynamicTest.dynamicTest(
                    text.substring(0, Math.min(30, text.length())),
                    () ->
                        assertTrue(Rig.errors(HEAD + text).get(0).message().contains("limit of"))));
  }

  @Test
  void everyMutationEndsInAModelOrAnErrorWithAPlace() throws IOException {
    List<String[]> seeds = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("testdata"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".weft")).sorted().toList()) {
        seeds.add(words(Files.readString(file)));
      }
    }
    String[] manual = Files.readString(Path.of("docs/language.md")).split("```");
    for (int k = 1; k < manual.length; k += 2) {
      seeds.add(words(manual[k].substring(manual[k].indexOf('\n'))));
    }
    Random random = new Random(3);
    int rounds = Integer.getInteger("weft.mutations", 3000);
    int read = 0;
    for (int round = 0; round < rounds; round++) {
      read += survives(mutate(seeds, random)) ? 1 : 0;
    }
    assertTrue(
        read > rounds / 50 && read < rounds - rounds / 50, "both ends must be common: " + read);
  }

  private static String[] words(String text) {
    return text.replaceAll("//.*", "")
        .strip()
        .split("\\b(?=\\w)|(?<=[^\\w<>=:!-])(?=\\S)|(?<=\\w)(?=[^\\w\\s])");
  }

  private static byte[] mutate(List<String[]> seeds, Random random) {
    String[] seed = seeds.get(random.nextInt(seeds.size()));
    List<String> words = new ArrayList<>(List.of(seed));
    for (int edits = 1 + random.nextInt(2); edits > 0 && !words.isEmpty(); edits--) {
      String[] donor = random.nextInt(3) > 0 ? seed : seeds.get(random.nextInt(seeds.size()));
      int from = random.nextInt(donor.length);
      int at = random.nextInt(words.size());
      switch (random.nextInt(8)) {
        case 0 -> words.remove(at);
        case 1 -> words.subList(at, words.size()).clear();
        case 2 ->
            words.addAll(
                at,
                List.of(donor).subList(from, Math.min(donor.length, from + 1 + random.nextInt(8))));
        default -> words.set(at, donor[from] + " ");
      }
    }
    byte[] bytes = String.join("", words).getBytes(StandardCharsets.UTF_8);
    if (bytes.length > 0 && random.nextInt(10) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    }
    return bytes;
  }

  private static boolean survives(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    try {
      Model model = WeftReader.read(Source.decode("fuzz.weft", bytes, Optional.empty()));
      model
          .passages()
          .forEach(passage -> assertEquals(Set.of(), Syntax.free(passage.formula()), text));
      assertFalse(
          Syntax.isPrimed(model.system().init()) || Syntax.isTemporal(model.system().init()), text);
      return true;
    } catch (InputException e) {
      for (Diagnostic error : e.errors()) {
        assertTrue(
            error.place() != null && !error.message().contains("something else"), error + text);
      }
      return false;
    } catch (RuntimeException e) {
      throw new AssertionError(text, e);
    }
  }
}
