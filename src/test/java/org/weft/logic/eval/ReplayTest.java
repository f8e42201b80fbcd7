package org.weft.logic.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.weft.certify.Examples.word;
import static org.weft.certify.Examples.x;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.weft.certify.Examples;
import org.weft.logic.Configuration;
import org.weft.logic.Formula;
import org.weft.logic.Signature;
import org.weft.logic.evidence.Trace;

class ReplayTest {
  private static final String LETTERS =
      """
      letters N, T
      buchi often { start a accept b  a -> a : true  a -> b : T[0]  b -> a : true }
      buchi settles { start a, b accept b  a -> a : true  a -> b : true  b -> b : T[0] }
      """;
  private static final String RING =
      """
      letters N, T
      init word(T N*)
      fair step pass(i) when T[i] & size > 1 do letter[i] := N, letter[right(i)] := T
      step rest when size > 1
      """;

  @Test
  void temporalOperatorsAgreeWithTheirDefinitions() {
    Signature signature = Examples.model(LETTERS).system().signature();
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      Meaning meaning = meaning(random, 3);
      Formula formula = Examples.formula(LETTERS, meaning.text());
      for (int k = 0; k < 10; k++) {
        List<Configuration> states =
            Stream.generate(() -> word(random.nextInt(2) + "" + random.nextInt(2), 0))
                .limit(1 + random.nextInt(5))
                .toList();
        int loop = random.nextInt(states.size());
        IntFunction<Configuration> run =
            t -> states.get(t < loop ? t : loop + (t - loop) % (states.size() - loop));
        boolean holds = meaning.at().test(run, 0);
        assertEquals(!holds, Examples.refutes(signature, formula, states, loop), meaning.text());
        assertFalse(holds && Examples.refutes(signature, formula, states, -1), meaning.text());
      }
    }
  }

  private record Meaning(String text, BiPredicate<IntFunction<Configuration>, Integer> at) {}

  /** Lassos have five states at most, so five steps ahead show all that is to come. */
  private static Meaning meaning(Random random, int depth) {
    int cell = random.nextInt(2);
    if (depth == 0) {
      int ahead = random.nextInt(2);
      return new Meaning(
          (ahead == 0 ? "T[" : "T'[") + cell + "]", (run, t) -> token(run.apply(t + ahead), cell));
    }
    Meaning a = meaning(random, depth - 1);
    Meaning b = meaning(random, depth - 1);
    return switch (random.nextInt(8)) {
      case 0 -> new Meaning("!" + a.text(), a.at().negate());
      case 1 -> new Meaning("(" + a.text() + " & " + b.text() + ")", a.at().and(b.at()));
      case 2 -> new Meaning("(next " + a.text() + ")", (run, t) -> a.at().test(run, t + 1));
      case 3 ->
          new Meaning(
              "(always " + a.text() + ")", (run, t) -> ahead(t).allMatch(u -> a.at().test(run, u)));
      case 4 ->
          new Meaning(
              "(eventually " + a.text() + ")",
              (run, t) -> ahead(t).anyMatch(u -> a.at().test(run, u)));
      case 5 -> new Meaning("(" + a.text() + " until " + b.text() + ")", until(a.at(), b.at()));
      case 6 ->
          new Meaning(
              "(" + a.text() + " release " + b.text() + ")",
              until(a.at().negate(), b.at().negate()).negate());
      default ->
          cell == 0
              ? new Meaning("often", (run, t) -> ahead(5).anyMatch(u -> token(run.apply(u), 0)))
              : new Meaning("settles", (run, t) -> ahead(5).allMatch(u -> token(run.apply(u), 0)));
    };
  }

  private static <R> BiPredicate<R, Integer> until(
      BiPredicate<R, Integer> left, BiPredicate<R, Integer> right) {
    return (run, t) ->
        ahead(t)
            .anyMatch(
                u -> right.test(run, u) && IntStream.range(t, u).allMatch(v -> left.test(run, v)));
  }

  private static IntStream ahead(int time) {
    return IntStream.range(time, time + 5);
  }

  private static boolean token(Configuration state, int position) {
    return state.locals().get("letter").get(position) == 1;
  }

  @Test
  void eachFaultOfALoopIsNamed() {
    String stays = RING + "property p: eventually always T[0]\n";
    assertEquals("", fault(stays, 0, "10", "01"));
    assertEquals("state 0 is not initial", fault(stays, 0, "01", "10"));
    assertEquals("the move ? does not lead from state 1 to state 0", fault(stays, 0, "100", "010"));
    assertEquals("the loop is unfair to the step pass", fault(stays, 1, "10", "01"));
    assertEquals("the property holds on the trace", fault(stays, 0, "1"));
    assertEquals("state 1 gives letter no value of its type", fault(stays, 0, "10", "02"));
    assertEquals(
        "the trace breaks assumption 1", fault(stays + "assume always T[0]", 0, "10", "01"));
  }

  @Test
  void aPrefixCountsOnlyIfItSettlesThePropertyAndGoesOn() {
    assertEquals("", fault(RING + "property p: always T[0]", -1, "10", "01"));
    assertEquals(
        "the prefix leaves the property open",
        fault(RING + "property p: always (T[0] | T'[0])", -1, "10", "01"));
    assertEquals(
        "in this system a prefix need not go on to an execution that counts",
        fault(RING + "assume always T[0] property p: always T[0]", -1, "10", "01"));
  }

  @Test
  void aLoopIsShortenedAndItsMovesAndCulpritsAreNamed() {
    Replay replay =
        Examples.replay(Examples.query(RING + "property p: forall i, j. j != 1 | next next T[i]"));
    Trace trace = replay.loop(words("10", "01", "10", "01", "10", "01", "10"), 3);
    assertEquals(words("10", "01"), trace.states());
    assertEquals(0, trace.loop());
    assertEquals(
        List.of(new Trace.Move("pass", List.of(0)), new Trace.Move("pass", List.of(1))),
        trace.moves());
    assertEquals(List.of(1, 1), replay.culprits(trace));
    assertEquals(Trace.Move.DEADLOCK, replay.loop(words("1"), 0).moves().get(0).step());
    Trace misnamed =
        new Trace(trace.shape(), trace.states(), Collections.nCopies(2, trace.moves().get(0)), 0);
    assertTrue(replay.fault(misnamed).orElseThrow().contains("from state 1 to state 0"));
  }

  @Test
  void longTracesAndLargeSetsNeedNoListing() {
    String counter =
        """
        letters O, I
        init word(O+)
        fair step carry = word((I,O)* (O,I) same*)
        fair step overflow = word((I,O)+)
        property p: eventually (deadlock | always O[last])
        """;
    String[] states = new String[1 << 12];
    Arrays.setAll(
        states,
        n -> new StringBuilder(Integer.toBinaryString(n | 1 << 12)).reverse().substring(0, 12));
    assertEquals("", fault(counter, 0, states));
    String alternating =
        "exists set S. first in S & !(last in S) & "
            + "forall j. j != last -> (j in S <-> !(j + 1 in S))";
    assertTrue(refutes(LETTERS, alternating, 0, word("0".repeat(61), 0)));
    assertFalse(refutes(LETTERS, alternating, 0, word("0".repeat(60), 0)));
  }

  @Test
  void positionsOfAStreamAreQuantifiedOverTime() {
    String stream = "infinite words letters N, T";
    Configuration[] halves = {word("01", 2), word("10", 2)};
    Configuration[] sixths = {word("01", 2), word("110", 3)};
    assertFalse(refutes(stream, "forall i. always eventually T[i]", 0, halves));
    assertTrue(refutes(stream, "forall i. always eventually T[i]", 0, sixths));
    assertTrue(refutes(stream, "forall i. i > 1 | eventually N[i]", 0, sixths));
    assertFalse(refutes(stream, "exists i. i > 20 & always (T[i] & T'[i])", 0, sixths));
    assertFalse(refutes(stream, "word(([next T] [next N])^w)", 0, halves));
    assertTrue(refutes(stream, "exists i. always T[i]", -1, halves));
    assertFalse(refutes(stream, "exists i. always T[i]", -1, sixths));
    assertFalse(refutes(stream, "forall i. always enabled(T'[i] <-> N[i + 1])", 0, sixths));
  }

  @Test
  void numbersAreQuantifiedOverTime() {
    String real = "var x : real";
    Configuration[] states = {x(1, 2), x(2, 1), x(-7, 3)};
    assertFalse(refutes(real, "forall k : int. always (x = k -> next x < k)", 0, states));
    assertTrue(refutes(real, "forall k : int. always (x = k -> next x > k)", -1, states));
    assertTrue(refutes(real, "forall k : real. x = k -> next eventually x = k", 1, states));
    assertFalse(refutes(real, "forall k : real. x = k -> next eventually x = k", 0, states));
    assertTrue(refutes(real, "always exists k : int. 2*x = k", -1, states));
  }

  @Test
  void quantifiersOverTimeStaySmallOnLongTraces() {
    Configuration[] numbers = new Configuration[40];
    Arrays.setAll(numbers, time -> x(time, 1));
    String grows = "forall k : int. always (x = k -> next x > k)";
    assertTrue(refutes("var x : int", grows, 0, numbers));
    assertFalse(refutes("var x : int", grows, -1, numbers));
    Configuration[] tokens = new Configuration[24];
    Arrays.setAll(tokens, time -> word("0".repeat(time) + "10", 1));
    String stream = "infinite words letters N, T";
    assertFalse(refutes(stream, "!exists i. eventually (T[i] & next T[i])", 0, tokens));
    assertTrue(refutes(stream, "!exists i. eventually (T[i] & next T[i])", 23, tokens));
  }

  private static boolean refutes(
      String declarations, String text, int loop, Configuration... states) {
    Signature signature = Examples.model(declarations).system().signature();
    return Examples.refutes(signature, Examples.formula(declarations, text), List.of(states), loop);
  }

  private static String fault(String model, int loop, String... states) {
    Replay replay = Examples.replay(Examples.query(model));
    Trace.Shape shape = loop < 0 ? Trace.Shape.PREFIX : Trace.Shape.LOOP;
    return replay.fault(replay.path(shape, words(states), loop)).orElse("");
  }

  private static List<Configuration> words(String... states) {
    return Stream.of(states).map(codes -> word(codes, 0)).toList();
  }
}
