package org.weft.front.weft;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.weft.compile.Export;
import org.weft.front.Source;
import org.weft.logic.Binder;
import org.weft.logic.Configuration;
import org.weft.logic.Diagnostic;
import org.weft.logic.Formula;
import org.weft.logic.InputException;
import org.weft.logic.Kind;
import org.weft.logic.Model;
import org.weft.logic.Syntax;
import org.weft.logic.TransitionSystem;

class WeftReaderTest {
  private static final String MACROS =
      """
      define d(i) = t[i] & !a[i]
      step s(i) when a[i] do pc[i] := b
      automaton alternating { start x accept x, y  x -> y : t  y -> x : [!t] }
      automaton drops { start 0 accept 1  0 -> 0 : same | (a, .)  0 -> 1 : (t, [!t])  1 -> 1 : . }
      buchi often(i) { start x accept y  x -> x : true  x -> y : t[i]  y -> x : true }
      """;

  /** Each line gives a shorthand, and what the manual says that it means. */
  private static final String SHORTHANDS =
      """
      g | t[0] & t[1]                   ≡ g | (t[0] & t[1])
      g -> t[0] -> t[1]                 ≡ g -> (t[0] -> t[1])
      g -> t[0] <-> t[1] | a[0]         ≡ (g -> t[0]) <-> (t[1] | a[0])
      !g until t[0] & t[1]              ≡ ((!g) until t[0]) & t[1]
      g until t[0] until t[1]           ≡ g until (t[0] until t[1])
      always g -> t[0]                  ≡ (always g) -> t[0]
      !n[0] = 2                         ≡ !(n[0] = 2)
      g & exists i. t[i] & a[i] | b[i]  ≡ g & (exists i. ((t[i] & a[i]) | b[i]))
      !forall i. t[i] | a[i]            ≡ !(forall i. (t[i] | a[i]))
      n[0] - 1 - 1 = -n[1] * 2 + 3      ≡ n[0] + 2 * n[1] = 5
      g unless t[0]                     ≡ (g until t[0]) | always g
      g release t[0]                    ≡ !(!g until !t[0])
      g <-> t[0] <-> t[1] <-> a[0]      ≡ ((g <-> t[0]) <-> t[1]) <-> a[0]
      ∀i. □(¬t[i] ∨ ○◇(n[i] ≥ 2 ∧ g))   ≡ forall i. always (!t[i] | next eventually (n[i] >= 2 & g))
      [] <> g && not t[0] || a[0] => g  ≡ (always eventually g) and !t[0] or a[0] -> g
      t′[0] –> n’[0] − 1 ≠ 1            ≡ t[0]' -> n'[0] - 1 != 1
      pc[0] in {a, c} & n[1] ∈ {1, 3}   ≡ !b[0] & n[1] != 2
      p in {0, 7}                       ≡ p = first
      same[1]                           ≡ pc'[1] = pc[1] & t'[1] = t[1] & n'[1] = n[1]
      unchanged(g, t)                   ≡ g' = g & forall i. t'[i] = t[i]
      p' = p + 1                        ≡ exists i. i = p & i + 1 = p'
      t[p']                             ≡ exists i. (next p = i) & t[i]
      d'(0)                             ≡ next d(0)
      enabled(s(1))                     ≡ a[1]
      enabled(n'[0] = n[0] + 1)         ≡ n[0] < 3
      deadlock                          ≡ forall i. !a[i]
      forall v : {a, b}. pc[0] != v     ≡ c[0]
      exists v : bool. t[0] = v & g = v ≡ t[0] = g
      exists k : 0..1. t[k]             ≡ t[0] | t[1]
      exists set S, V. 0 in S & S = V & forall i. i in V -> t[i] ≡ t[0]
      word(a t? | b .*)                 ≡ a[0] & (size = 1 | size = 2 & t[1]) | b[0]
      word(~a* & .* 2)                  ≡ (exists i. !a[i]) & n[last] = 2
      word((a | b, d) .*)               ≡ !c[0] & t'[0] & !a'[0]
      word([pc = a | n' > n]+)          ≡ forall i. a[i] | n'[i] > n[i]
      word([a = t]*)                    ≡ forall i. a[i] <-> t[i]
      word(.* [s] .*)                   ≡ exists i. s(i)
      word([!d & eventually b] .*)      ≡ !d(0) & eventually b[0]
      exists i. word([pc != pc[i]]* .)  ≡ exists i. forall j. j = last | pc[j] != pc[i]
      alternating                       ≡ word((t [!t])* t?)
      word(a alternating)               ≡ word(a (t [!t])* t?)
      drops                             ≡ word((same | a)* (t, [!t]) .*)
      often(1)                          ≡ always eventually t[1]
      !often(2)                         ≡ size < 3 | eventually always !t[2]
      """;

  @TestFactory
  Stream<DynamicTest> shorthandsMeanWhatTheManualSays() {
    return SHORTHANDS
        .lines()
        .map(line -> DynamicTest.dynamicTest(line, () -> agree(line.split("≡"))));
  }

  private static void agree(String[] sides) {
    agree(
        Rig.read(
            Ring.DECLARATIONS + MACROS + "property l: " + sides[0] + " property r: " + sides[1]));
  }

  private static void agree(Model model) {
    Random random = new Random(2);
    Set<Boolean> answers = new HashSet<>();
    for (int round = 0; round < 150 || (answers.size() < 2 && round < 3000); round++) {
      int size = 1 + random.nextInt(3);
      Configuration[] states =
          Stream.generate(() -> new Ring(size, random).configuration())
              .limit(1 + random.nextInt(3))
              .toArray(Configuration[]::new);
      if (round % 10 == 0) {
        states = stepAtFirst(new Ring(size, random));
      }
      boolean expected = Rig.holds(model, Rig.property(model, 1), states);
      assertEquals(
          expected, Rig.holds(model, Rig.property(model, 0), states), Arrays.toString(states));
      answers.add(expected);
    }
    assertEquals(2, answers.size(), "the formula must be able to hold and to fail");
  }

  private static Configuration[] stepAtFirst(Ring ring) {
    Configuration before = ring.configuration();
    ring.pc[0] = 1;
    return new Configuration[] {before, ring.configuration()};
  }

  @Test
  void aBuchiFileIsFoundBesideTheModel(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("my file.hoa"),
        """
        HOA: v1 Start: 0 AP: 2 "d" "g" Acceptance: 1 Inf(0) --BODY--
        State: 0 [0 & 1] 0 {0} [!0 | !1] 0 --END--
        """);
    Path file = folder.resolve("model.weft");
    String uses =
        "buchi h(i) from \"my file.hoa\" property l: h(last - 1) property r: always eventually (d(last - 1) & g)";
    Files.writeString(file, Ring.DECLARATIONS + MACROS + uses);
    agree(WeftReader.read(Source.read(file)));

    Files.writeString(file, "local d : bool buchi h(i) from \"my file.hoa\"");
    Diagnostic error =
        assertThrows(InputException.class, () -> WeftReader.read(Source.read(file)))
            .errors()
            .get(0);
    assertEquals("'g' is not declared", error.message());
    assertTrue(error.place().file().endsWith(".hoa"));
  }

  @Test
  void numericQuantifiersRangeOverTheirTypes() {
    Map<String, Boolean> sentences =
        Map.of(
            "forall k : nat. k >= 0", true,
            "exists k : nat. k < 0", false,
            "exists k : int. k < 0", true,
            "exists k : int. 2 * k = 1", false,
            "exists k : real. 0.5 < k & k < 2/3", true,
            "forall j, k : nat. j + k >= k", true,
            "forall k : int. (k - 3) % 4 in {0, 1, 2, 3}", true,
            "forall k : int. k % 2 != 1", false);
    sentences.forEach(
        (sentence, truth) -> {
          Model model = Rig.read("var x : bool init " + sentence);
          TransitionSystem system = model.system();
          assertEquals(
              truth,
              Export.acceptor(system.signature(), system.init(), Duration.ofMinutes(1))
                  .accepting()
                  .contains(true),
              sentence);
        });
  }

  @Test
  void declarationsMakeTheKind() {
    assertEquals(Kind.ARRAY, Rig.read("letters a var x : 0..3").system().kind());
    assertEquals(Kind.STREAM, Rig.read("letters a infinite words").system().kind());
    assertEquals(Kind.INTEGER, Rig.read("var x : bool").system().kind());
    assertEquals(Kind.REAL, Rig.read("var x : nat var y : real").system().kind());
    assertEquals("test", Rig.read("letters a").system().name());
    assertEquals("token-ring", Rig.read("system token-ring letters a").system().name());
  }

  @Test
  void wordsThatAreNotReservedAreNames() {
    String words =
        "release start accept set left right count int nat real bool position words from word enabled unchanged w G F X U W R größe Состояние 状态";
    String template =
        """
        property p1: forall i. always (@[i] release @[i] -> @[left(i)])
        property p2: word(@ (@, @)* [@]) & count(i. @[i]) = 1 & unchanged(v)
        property p3: forall @. exists set S. @ in S & v[@] = @
        property p4: exists set @. first in @
        automaton m { start @ accept @  @ -> @ : @  @ -> @ : . accept @ }
        buchi n(i) { start @ accept @  @ -> @ : @[i]  @ -> @ : true start @ }
        """;
    for (String word : words.split(" ")) {
      String call =
          "property p5: forall i. @(i) & @(right(i)) & right(i) != i & enabled(@(i)) & word(@ .*) & unchanged(v)";
      assertEquals(
          4,
          Rig.read(("local v : {@, other}" + template).replace("@", word)).properties().size(),
          word);
      assertEquals(
          1,
          Rig.read(
                  ("local v : {@} step @(i) when @[right(i)] do v[i] := @ " + call)
                      .replace("@", word))
              .properties()
              .size(),
          word);
      assertEquals(
          1,
          Rig.read(
                  "var @ : int step s when @ > 0 do @ := @ - 1 property @: @' = @"
                      .replace("@", word))
              .properties()
              .size(),
          word);
    }
  }

  @Test
  void enumerationsCompareByName() {
    Model model =
        Rig.read(
            "var x : {a, b} var y : {c, b} var a : bool property p: x = y property q: x = a & a");
    for (int x = 0; x < 2; x++) {
      for (int y = 0; y < 2; y++) {
        Configuration state =
            new Configuration(0, 0, Map.of(), Map.of("x", x, "y", y, "a", 1), Map.of());
        assertEquals(x == 1 && y == 1, Rig.holds(model, Rig.property(model, 0), state));
        assertEquals(x == 0, Rig.holds(model, Rig.property(model, 1), state));
      }
    }
  }

  @Test
  void leadingQuantifiersDoNotCount() {
    String pair =
        "letters T define both(x, y) = always (T[x] | T[y]) define all = forall i, j. both(i, j) ";
    List<String> models =
        List.of(
            pair + "property p: all",
            pair + "property p: forall k : 0..1. forall i, j. both(i, j + k)",
            pair + "property p: always exists i. both(i, right(i + 1)) & both(first, i)",
            pair + "property p: forall set S. forall i. always exists j. j in S & both(i, j)",
            pair + "define at(k) = forall i, j. always (T[i] | T[j] | T[k]) property p: at(2)",
            "var x : int property p: forall a, b : nat. always (x = a -> next x != b)");
    for (String text : models) {
      Formula body = Rig.property(Rig.read(text), 0);
      Set<Binder> leading = new HashSet<>();
      while (body instanceof Formula.Forall forall) {
        leading.add(forall.binder());
        body = forall.body();
      }
      assertWithinLimit(body, leading);
    }
  }

  private static void assertWithinLimit(Formula formula, Set<Binder> leading) {
    Set<Binder> free = Syntax.free(formula);
    free.removeAll(leading);
    assertTrue(free.size() <= 1 || !(formula instanceof Formula.Temporal), formula::toString);
    Syntax.children(formula).forEach(child -> assertWithinLimit(child, leading));
  }

  @TestFactory
  Stream<DynamicTest> everyExampleInTheManualIsRead() throws IOException {
    String[] parts = Files.readString(Path.of("docs/language.md")).split("```weft\n");
    assertTrue(parts.length > 5);
    return Arrays.stream(parts, 1, parts.length)
        .map(part -> part.substring(0, part.indexOf("```")))
        .map(
            text ->
                DynamicTest.dynamicTest(
                    text.lines().findFirst().orElseThrow(),
                    () -> assertEquals(List.of(), Rig.read(text).warnings())));
  }
}
