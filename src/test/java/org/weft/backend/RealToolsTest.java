package org.weft.backend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.weft.backend.run.Opinion;
import org.weft.compile.Export;
import org.weft.logic.Property;
import org.weft.logic.evidence.Acceptor;
import org.weft.logic.evidence.Evidence;
import org.weft.reference.Models;

/** Runs the tools themselves. Each test is skipped where its tool is not installed. */
class RealToolsTest {
  @TempDir Path scratch;

  @TestFactory
  Stream<DynamicTest> awkwardNamesRunInEveryTool() {
    return Stream.of(Target.MONA, Target.RMC, Target.TORMC, Target.LSTAR)
        .map(
            target ->
                confirms(target, "names", () -> Models.parse(Subject.AWKWARD_NAMES).properties()));
  }

  @TestFactory
  Stream<DynamicTest> examplesAreConfirmed() {
    return Stream.of(
            examples(Target.RMC, "array/token-ring:token_rests", "array/token-line:one_token"),
            examples(
                Target.LSTAR, "array/token-ring:token_returns", "numeric/count-down:starts_small"),
            examples(
                Target.TORMC,
                "array/token-ring:one_token",
                "array/token-ring:token_rests",
                "array/settles:stops_rising",
                "stream/token-stream:one_token",
                "stream/token-stream:stays_near",
                "numeric/water-tank:in_bounds",
                "numeric/water-tank:below_twelve"))
        .flatMap(tests -> tests);
  }

  /** Each of these forms makes RMC abort or err if it is written as it stands. */
  @TestFactory
  Stream<DynamicTest> rmcsFaultsAreAvoided() {
    String system =
        """
        local a : {x, y}
        local t : bool
        define less(i, j) = i < j
        init size = 3 & x[0] & x[1] & y[2] & forall i. !t[i]
        step flip do for j: t[j] := !t[j]
        property p:
        """;
    return Stream.of(
            "forall i. (x[i] & i = 0 -> y[i + 2]) & !less(i, i) & a[0] = a[1] & a[1] != a[2]",
            "(eventually t[0]) <-> (always t[1])",
            "forall i. eventually always t[i]")
        .map(
            formula ->
                confirms(Target.RMC, formula, () -> List.of(Models.property(system + formula))));
  }

  @TestFactory
  Stream<DynamicTest> rmcAgreesOnRandomTemporalFormulas() {
    return IntStream.range(0, Subject.seeds(4))
        .mapToObj(
            seed -> {
              Random random = new Random(new SplittableRandom(seed).nextLong());
              String steps =
                  List.of(
                          "step s(i) when t[i] do t[i] := false, t[right(i)] := true",
                          "step s(i) when !t[i] do t[i] := true",
                          "step s(i) when !t[i] | i = 0 do t[i] := !t[i]")
                      .get(seed % 3);
              String text =
                  "local t : bool init size = 2 & t[0] & !t[1] %s property p: %s"
                      .formatted(steps, temporal(random, 5, false));
              return confirms(Target.RMC, text, () -> List.of(Models.property(text)));
            });
  }

  private static String temporal(Random random, int depth, boolean bound) {
    if (depth == 0) {
      return (random.nextBoolean() ? "!" : "")
          + (bound ? "t[i]" : random.nextBoolean() ? "t[first]" : "t[last]");
    }
    int kind = random.nextInt(bound ? 6 : 8);
    String operand = "(" + temporal(random, depth - 1, bound || kind >= 6) + ")";
    return switch (kind) {
      case 0, 1 -> "always " + operand;
      case 2, 3 -> "eventually " + operand;
      case 4, 5 -> operand + (kind == 4 ? " & " : " | ") + temporal(random, depth / 3, bound);
      default -> (kind == 6 ? "forall i. " : "exists i. ") + operand;
    };
  }

  @Test
  void lashObjectsToEachFaultOfAnInvariant() {
    String system = "letters N, T init word(T N*) step s = word((N,N)* (T,N) (N,T) (N,N)*) ";
    Subject subject = Subject.of(Models.property(system + "property p: always word(N* T N*)"));
    Map.of(
            "word(N+ T N*)", "lacks an initial configuration",
            "word(N? T N*)", "A step leaves",
            "true", "holds a bad configuration")
        .forEach(
            (invariant, fault) -> {
              Property set = Models.property(system + "property p: " + invariant);
              Acceptor acceptor =
                  Export.acceptor(set.system().signature(), set.formula(), Subject.LIMIT);
              Evidence proof = new Evidence.Proof(acceptor, List.of());
              Request request = subject.request().withEvidence(subject.query(), proof);
              Opinion opinion = subject.ask(Target.TORMC, request, scratch);
              assertEquals(Conclusion.EVIDENCE_REJECTED, opinion.conclusion());
              assertTrue(opinion.detail().contains(fault), opinion.detail());
            });
  }

  @Test
  void lashFindsLoopsOfInfiniteWordsAndInventsNone() {
    String lamp =
        """
        infinite words
        letters N, T
        init word(T N^w)
        step there = word((T,N) (N,T) (N,N)^w)
        step back = word((N,T) (T,N) (N,N)^w)
        property p:
        """;
    String level = "var x : real init x = 0 step flip do x := 1 - x property p: ";
    for (String text :
        List.of(lamp + "eventually always T[0]", level + "eventually always x < 1")) {
      Subject.of(Models.property(text)).assertConfirmed(Target.TORMC, scratch);
    }
    for (String text :
        List.of(lamp + "always eventually T[0]", level + "always eventually x < 1")) {
      Subject subject = Subject.of(Models.property(text));
      String detail = subject.ask(Target.TORMC, subject.request(), scratch).detail();
      assertTrue(detail.contains("No accepting loop was found"), detail);
    }
  }

  private Stream<DynamicTest> examples(Target target, String... names) {
    return Stream.of(names)
        .map(name -> confirms(target, name, () -> List.of(Subject.example(name))));
  }

  private DynamicTest confirms(Target target, String name, Supplier<List<Property>> properties) {
    return DynamicTest.dynamicTest(
        target.id() + " " + name,
        () -> {
          Subject.installed(target);
          properties.get().forEach(each -> Subject.of(each).assertConfirmed(target, scratch));
        });
  }
}
