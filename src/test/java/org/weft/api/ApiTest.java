package org.weft.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.weft.Answer;
import org.weft.Cancellation;
import org.weft.Counterexample;
import org.weft.Options;
import org.weft.Weft;
import org.weft.WeftException;

/** Uses the API from outside its package, and nothing else of Weft. */
class ApiTest {
  private static final Path RING = Path.of("testdata/array/token-ring.weft");

  /** False, but only after 2^199 steps. */
  private static final String ENDLESS =
      """
      local bit : bool
      init size >= 200 & forall i. !bit[i]
      step add(i) when !bit[i] & forall j. j < i -> bit[j]
        do bit[i] := true, for j with j < i: bit[j] := false
      property low: always !bit[last]
      """;

  @Test
  void aViolationComesWithItsTrace() throws WeftException {
    Answer answer = Weft.load(RING).check("token_rests");
    Counterexample trace = answer.counterexample().orElseThrow();
    assertEquals(Answer.Verdict.VIOLATED, answer.verdict());
    assertEquals(Counterexample.Shape.LOOP, trace.shape());
    assertEquals(OptionalInt.of(2), trace.size());
    assertEquals(
        List.of("pass", "wrap"), trace.steps().stream().map(Counterexample.Step::name).toList());
    assertEquals(Map.of("letter", List.of("N", "T")), trace.states().get(1).locals());
  }

  @Test
  void threadsShareOneModel() throws Exception {
    Weft model = Weft.load(RING);
    List<Callable<Answer>> questions = new ArrayList<>();
    for (int size = 1; size <= 8; size++) {
      Options options = Options.defaults().withSize(size);
      questions.add(() -> model.check("back_within_four", options));
    }
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      List<Future<Answer>> answers = threads.invokeAll(questions);
      for (int size = 1; size <= 8; size++) {
        assertEquals(
            size <= 4 ? Answer.Verdict.HOLDS : Answer.Verdict.VIOLATED,
            answers.get(size - 1).get().verdict());
      }
    } finally {
      threads.shutdownNow();
    }
  }

  @Test
  void aSignalOrAnInterruptCancels() throws Exception {
    Weft model = Weft.parse("endless", ENDLESS, "weft");
    Cancellation signal = new Cancellation();
    var timer = Executors.newSingleThreadScheduledExecutor();
    try {
      timer.schedule(signal::cancel, 100, TimeUnit.MILLISECONDS);
      Answer signalled = model.check("low", Options.defaults().withCancellation(signal));
      timer.schedule(Thread.currentThread()::interrupt, 100, TimeUnit.MILLISECONDS);
      Answer interrupted = model.check("low");
      assertTrue(Thread.interrupted());
      for (Answer answer : List.of(signalled, interrupted)) {
        assertEquals(Answer.Verdict.UNKNOWN, answer.verdict());
        assertFalse(answer.reason().orElseThrow().contains("time limit"));
      }
    } finally {
      timer.shutdownNow();
    }
  }

  @Test
  void aTranslationLoadsAgain() throws WeftException {
    Map<String, byte[]> files = Weft.load(RING).translate("token_rests", "rmc", Options.defaults());
    Weft again =
        Weft.parse("again", new String(files.get("token_rests.l"), StandardCharsets.UTF_8), "rmc");
    assertEquals(Answer.Verdict.VIOLATED, again.check("main").verdict());
  }

  @Test
  void problemsHaveTheirPlace() throws WeftException {
    WeftException bad =
        assertThrows(WeftException.class, () -> Weft.parse("m", "letters A\ninit B[0]", "weft"));
    WeftException.Problem problem = bad.problems().get(0);
    assertEquals(List.of("m", 2, 6), List.of(problem.file(), problem.line(), problem.column()));
    Weft model = Weft.load(RING);
    assertTrue(
        assertThrows(WeftException.class, () -> model.check("one_tokn"))
            .getMessage()
            .contains("one_token"));
    assertThrows(WeftException.class, () -> Weft.load(Path.of("absent.weft")));
    assertThrows(IllegalArgumentException.class, () -> Options.defaults().withMethod("guessing"));
  }
}
