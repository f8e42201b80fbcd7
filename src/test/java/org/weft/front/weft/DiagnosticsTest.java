package org.weft.front.weft;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.weft.front.Source;
import org.weft.logic.Diagnostic;
import org.weft.logic.InputException;
import org.weft.logic.Place;

class DiagnosticsTest {
  private static final String HEAD = "letters N, T var b : bool var c : 0..3 var q : position\n";

  /** Each line gives a declaration, with ▸ at its fault, and a part of the message. */
  private static final String ERRORS =
      """
      step a(i) do letter[i] ▸= N                    ⟹ expected ':='
      step a(i) do letter▸'[i] := N                  ⟹ without a prime
      step a(i) do b := true▸; c := 1                ⟹ separated by ','
      step a(i) ▸wen T[i]                            ⟹ did you mean 'when'?
      step a(i) do ▸leter[i] := N                    ⟹ did you mean 'letter'?
      step a(i) do ▸T[i] := true                     ⟹ is a value, not a variable
      step a(i) do letter[i] := ▸X                   ⟹ its values are N, T
      step a do c ▸:= N                              ⟹ holds a number
      step a do ▸b[0] := true                        ⟹ takes no position
      step a when ▸deadlock                          ⟹ a uses deadlock uses a
      step a when enabled(▸a)                        ⟹ a uses a
      step a when ▸always b                          ⟹ a step describes one move
      step a = ▸d define d = next b                  ⟹ 'd' is temporal
      step ▸next(i)                                  ⟹ reserved word
      step a step ▸a                                 ⟹ declared twice
      step a ▸when                                   ⟹ expected a formula
      ▸propery p: true                               ⟹ did you mean 'property'?
      property p: ▸allways b                         ⟹ did you mean 'always'?
      property p: ▸G F T[0]                          ⟹ 'always eventually'
      property p: cuont(i▸. T[i]) = 1                ⟹ is one of these misspelt?
      property p: ▸GF(b)                             ⟹ 'always eventually'
      property p: b ▸U T[0]                          ⟹ 'until'
      property p: ▸(T[0]                             ⟹ never closed
      property p: T[0▸)                              ⟹ does not close the '['
      property p: b ▸/* note                         ⟹ comment is never closed
      property p: ▸T                                 ⟹ needs a position
      property p: ▸T(0)                              ⟹ square brackets
      property p: 1 < c ▸< 3                         ⟹ do not chain
      property p: c ▸â‰¤ 1                           ⟹ opened as Windows-1252
      property p: forall i, j. i - ▸j = 1            ⟹ add or subtract a constant
      property p: count(i. T[i]) ▸= c                ⟹ with a constant
      property p: T[▸c]                              ⟹ a number that varies
      property p: c ▸/ 0 = 1                         ⟹ divides by zero
      property p: (c / 2) ▸% 2 = 1                   ⟹ for integers
      property p: word(▸!T*)                         ⟹ '[!a]'
      property p: word(▸NT*)                         ⟹ put spaces
      property p: word(T N▸^w)                       ⟹ an array is finite
      property p: word((N, ▸same))                   ⟹ already looks ahead
      property p: enabled(▸next b)                   ⟹ 'enabled' asks about one move
      property p: exists ▸k : int. c = k             ⟹ only a numeric system
      property p: exists ▸i, j. always T[i] = T[j]   ⟹ 'i' and 'j' are free
      property p: b | forall set ▸S. always 0 in S   ⟹ the set 'S' is free
      property p: exists i. ▸word([next (T & N[i])]) ⟹ and 'i' are free
      property p: exists ▸i. d(i, q) define d(x, y) = next T[x] = T[y] ⟹ the value of 'q'
      assume forall ▸i, j. always (T[i] | N[j])      ⟹ in an 'assume'
      init ▸d define d = b'                          ⟹ primes belong in steps
      init word(▸(T,N)*)                             ⟹ this pair
      init ▸d define d(i) = T[i]                     ⟹ takes 1 position
      init ▸N[0] local other : {N}                   ⟹ both 'letter' and 'other'
      local ▸step : bool                             ⟹ reserved word
      local x : ▸int                                 ⟹ finitely many values
      local x : ▸3..1                                ⟹ range is empty
      var ▸x : nat                                   ⟹ unbounded number
      automaton ▸a { accept s }                      ⟹ no start state
      buchi a { start s s -> s : ▸always b }         ⟹ one moment
      buchi a from ▸"none.hoa"                       ⟹ no such file
      """;

  private static final String WARNINGS =
      """
      step ▸a when c' > c                                   ⟹ assign it 'any'
      init T[last ▸+ 1]                                     ⟹ out of range
      automaton a { start even accept ▸evn }                ⟹ did you mean 'even'?
      infinite words init ▸word(T N*)                       ⟹ only finite words
      infinite words init T[▸last]                          ⟹ no last position
      """;

  @TestFactory
  Stream<DynamicTest> errorsHavePlaceAndCause() {
    return cases(ERRORS, Rig::errors);
  }

  @TestFactory
  Stream<DynamicTest> likelyMistakesGetAWarning() {
    return cases(WARNINGS, text -> Rig.read(text).warnings());
  }

  private static Stream<DynamicTest> cases(String table, Function<String, List<Diagnostic>> read) {
    return table
        .lines()
        .map(line -> DynamicTest.dynamicTest(line, () -> check(line.split(" +⟹ "), read)));
  }

  private static void check(String[] row, Function<String, List<Diagnostic>> read) {
    List<Diagnostic> found = read.apply(HEAD + row[0].replace("▸", "") + "\nproperty fine: true");
    assertEquals(1, found.size(), found::toString);
    assertEquals("test.weft:2:" + (row[0].indexOf('▸') + 1), found.get(0).place().toString());
    assertTrue(found.get(0).message().contains(row[1]), found.get(0).message());
  }

  @Test
  void oneRunReportsSeveralErrors() {
    assertEquals(List.of(2, 3, 5), lines(HEAD + "init (b\nstep a when & b\nstep ok\nproperty p b"));
    assertEquals(
        List.of(2, 2, 3, 4), lines(HEAD + "init d & x & y\nstep a do z := 1\ndefine d = u"));
  }

  private static List<Integer> lines(String text) {
    return Rig.errors(text).stream().map(error -> error.place().line()).toList();
  }

  @Test
  void numericSystemsHaveNoPositions() {
    for (String text :
        List.of(
            "step s(i)",
            "init forall i. x = 0",
            "init size = 1",
            "var p : position",
            "infinite words",
            "init word(.)")) {
      assertTrue(
          Rig.errors("var x : int " + text).get(0).message().contains("has no positions"), text);
    }
  }

  @TestFactory
  Stream<DynamicTest> exampleModelsAreReadOrRefusedAsExpected() throws IOException {
    return Files.readAllLines(Path.of("testdata/expected.tsv")).stream()
        .map(line -> line.split("\t"))
        .filter(row -> row[0].endsWith(".weft"))
        .map(row -> DynamicTest.dynamicTest(row[0] + " " + row[1], () -> readsAsExpected(row)));
  }

  private static void readsAsExpected(String[] row) {
    Source source = Source.read(Path.of("testdata", row[0]));
    if (!row[2].equals("error")) {
      assertTrue(
          WeftReader.read(source).properties().stream().anyMatch(p -> p.name().equals(row[1])));
      return;
    }
    // That a set of streams is not weak shows only on compiling, which takes its place from a
    // passage.
    Place place =
        row[0].endsWith("not-weak.weft")
            ? WeftReader.read(source).passages().get(0).place()
            : assertThrows(InputException.class, () -> WeftReader.read(source))
                .errors()
                .get(0)
                .place();
    assertTrue(Integer.toString(place.line()).matches(row[3]), place::toString);
  }
}
