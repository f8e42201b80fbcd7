package org.weft.augment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.weft.engine.Engine;
import org.weft.engine.Limits;
import org.weft.engine.Progress;
import org.weft.logic.Query;
import org.weft.logic.evidence.Verdict;
import org.weft.reference.Models;

/** Liveness that takes an induction along the positions. */
class PropheciesTest {
  private static final String LOSSY_LINE =
      """
      letters E, M
      init word(E+)
      fair step put when E[first] do letter[first] := M
      strongly fair step pass(i) when M[i] & E[i + 1] do letter[i] := E, letter[i + 1] := M
      step lose(i) when M[i] do letter[i] := E
      strongly fair step get when M[last] do letter[last] := E
      property delivers: always eventually get
      """;

  private static final String MATCHING =
      """
      local p : {none, l, r}
      init !l[first] & !r[last]
      define free(i) = none[i] & !r[i - 1] & !l[i + 1]
      step accept_left(i) when none[i] & r[i - 1] do p[i] := l
      step accept_right(i) when none[i] & l[i + 1] do p[i] := r
      step ask_left(i) when free(i) & none[i - 1] do p[i] := l
      step ask_right(i) when free(i) & none[i + 1] do p[i] := r
      step drop(i) when (l[i] & l[i - 1]) | (r[i] & r[i + 1]) do p[i] := none
      property stabilises: eventually deadlock
      """;

  private static Verdict refine(String text) {
    return new Engine()
        .check(
            Models.query(Models.property(text), Query.Augmentation.PROPHECY),
            Optional.of("refinement"),
            new Limits(Duration.ofMinutes(2), () -> false),
            Progress.NONE);
  }

  private static boolean mayHelp(String text) {
    return Prophecies.mayHelp(
        Models.query(Models.property(text), Query.Augmentation.DEFAULT).system());
  }

  @Test
  void foretellingChangeProvesAChainOfFairSteps() {
    assertInstanceOf(Verdict.Holds.class, refine(LOSSY_LINE));
  }

  @Test
  void foretellingValuesProvesStabilisation() {
    assertInstanceOf(Verdict.Holds.class, refine(MATCHING));
  }

  @Test
  void aWeakLinkStillBreaksTheChain() {
    Verdict verdict = refine(LOSSY_LINE.replace("strongly fair step pass", "fair step pass"));
    Verdict.Violated violated = assertInstanceOf(Verdict.Violated.class, verdict);
    assertEquals(2, violated.refutation().trace().states().get(0).length());
  }

  @Test
  void onlyLivenessAmongNeighboursIsHelped() {
    assertTrue(mayHelp(LOSSY_LINE));
    assertFalse(mayHelp(LOSSY_LINE.replace("always eventually get", "always E[last]")));
    assertFalse(mayHelp("local t : bool step s(i) do t[i] := true property p: eventually t[0]"));
  }
}
