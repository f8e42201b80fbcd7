package org.weft.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.weft.augment.Augmenter;
import org.weft.front.Format;
import org.weft.front.Source;
import org.weft.logic.Property;
import org.weft.logic.Query;
import org.weft.logic.evidence.Verdict;

/** What every method must do when it runs alone. A new method joins by naming what it proves. */
class ConformanceTest {
  private static final Limits AMPLE = new Limits(Duration.ofMinutes(2), () -> false);

  private static final String ONE_TOKEN = "array/token-ring.weft one_token";
  private static final String RETURNS = "array/token-ring.weft token_returns";
  private static final String MUTEX = "array/burns.weft mutex";
  private static final String BUFFER = "numeric/buffer.weft bounded_lead";
  private static final String TANK = "numeric/water-tank.weft in_bounds";
  private static final String COUNT_DOWN = "numeric/count-down.weft ends";

  private static final Map<String, List<String>> PROVES =
      Map.ofEntries(
          Map.entry("search", List.of(ONE_TOKEN + " 6", "array/bakery.weft no_starvation 3")),
          Map.entry("iteration", List.of(ONE_TOKEN, "array/mesi.weft single_writer")),
          Map.entry("learning", List.of(MUTEX, "array/bakery.weft no_starvation")),
          Map.entry("abstraction", List.of(MUTEX, RETURNS)),
          Map.entry("traps", List.of("array/merging-tokens.weft never_lost")),
          Map.entry("refinement", List.of("array/semaphore-strong.weft no_starvation", RETURNS)),
          Map.entry("closure", List.of(RETURNS, "array/token-line.weft everyone_once")),
          Map.entry("extrapolation", List.of(RETURNS, "stream/token-stream.weft one_token")),
          Map.entry("acceleration", List.of("numeric/count-up.weft even", BUFFER)),
          Map.entry("polyhedra", List.of(TANK, BUFFER)),
          Map.entry("congruences", List.of("numeric/count-up.weft even")),
          Map.entry("unrolling", List.of(TANK)),
          Map.entry("ranking", List.of(COUNT_DOWN, "numeric/nested-loops.weft ends")),
          Map.entry("simulation", List.of("numeric/count-up.weft even")),
          Map.entry("paper", List.of(ONE_TOKEN, RETURNS, COUNT_DOWN)));

  /** A row is a file, a property and perhaps a size. */
  private static Verdict check(String row, String method, Limits limits) {
    String[] words = row.split(" ");
    Property property =
        Format.WEFT
            .read(Source.read(Path.of("testdata", words[0])), List.of(words[1]))
            .properties()
            .get(0);
    Query query =
        Augmenter.augment(
            words.length > 2 ? property.atSize(Integer.parseInt(words[2])) : property,
            method.equals("paper") ? Query.Augmentation.PAPER : Query.Augmentation.DEFAULT,
            () -> {});
    return new Engine().check(query, Optional.of(method), limits, Progress.NONE);
  }

  private static Stream<DynamicTest> forEachMethod(Consumer<String> test) {
    return Engine.methods().stream().map(method -> dynamicTest(method, () -> test.accept(method)));
  }

  @Test
  void everyMethodHasJoined() {
    assertEquals(Set.copyOf(Engine.methods()), PROVES.keySet());
  }

  @TestFactory
  Stream<DynamicTest> provesUnderItsOwnName() {
    return forEachMethod(
        method -> {
          for (String row : PROVES.get(method)) {
            assertEquals(
                method,
                assertInstanceOf(Verdict.Holds.class, check(row, method, AMPLE), row).method());
          }
        });
  }

  /** Both properties hold at all smaller sizes. */
  @TestFactory
  Stream<DynamicTest> refutesAtTheSmallestSize() {
    Map<String, Integer> sizes =
        Map.of("array/late-bug.weft one_token", 12, "array/token-line.weft two_keep_it", 3);
    return forEachMethod(
        method ->
            sizes.forEach(
                (row, size) -> {
                  Verdict.Violated verdict =
                      assertInstanceOf(Verdict.Violated.class, check(row, method, AMPLE), row);
                  assertEquals(size, verdict.refutation().trace().states().get(0).length());
                }));
  }

  @TestFactory
  Stream<DynamicTest> saysWhyItStopped() {
    return forEachMethod(
        method -> {
          Verdict cancelled = check(MUTEX, method, new Limits(AMPLE.time(), () -> true));
          assertTrue(
              assertInstanceOf(Verdict.Unknown.class, cancelled).reason().startsWith("cancelled"));
          Verdict late = check(MUTEX, method, new Limits(Duration.ZERO, () -> false));
          assertTrue(
              assertInstanceOf(Verdict.Unknown.class, late).reason().startsWith("time limit"));
        });
  }

  @Test
  void smallSizesProveNothing() {
    AtomicInteger polls = new AtomicInteger();
    Verdict verdict =
        check(ONE_TOKEN, "search", new Limits(AMPLE.time(), () -> polls.incrementAndGet() > 3000));
    Verdict.Unknown unknown = assertInstanceOf(Verdict.Unknown.class, verdict);
    assertEquals("cancelled; holds up to size " + unknown.holdsUpTo(), unknown.reason());
  }
}
