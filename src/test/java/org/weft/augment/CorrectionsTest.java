package org.weft.augment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.weft.engine.Engine;
import org.weft.engine.Limits;
import org.weft.engine.Progress;
import org.weft.logic.Property;
import org.weft.logic.Query;
import org.weft.logic.evidence.Trace;
import org.weft.logic.evidence.Verdict;
import org.weft.reference.Models;

/** Systems without loops, on which the paper's text would give a wrong verdict or none. */
class CorrectionsTest {
  private static final String COUNTER = "var x : int\ninit x = 0\nstep up do x := x + 1\n";
  private static final Duration AMPLE = Duration.ofSeconds(120);

  private static Verdict check(Property property, String method, Duration time) {
    Query query =
        Models.query(
            property,
            method.equals("paper") ? Query.Augmentation.PAPER : Query.Augmentation.DEFAULT);
    Optional<String> chosen = Optional.of(method).filter(name -> !name.isEmpty());
    return new Engine().check(query, chosen, new Limits(time, () -> false), Progress.NONE);
  }

  /** The property holds, and the paper's method, which may not end, does not say otherwise. */
  private static void assertNotRefuted(Property property) {
    assertInstanceOf(Verdict.Holds.class, check(property, "", AMPLE));
    assertFalse(check(property, "paper", Duration.ofSeconds(1)) instanceof Verdict.Violated);
  }

  private static void assertUnbounded(Verdict verdict) {
    Trace trace = assertInstanceOf(Verdict.Violated.class, verdict).refutation().trace();
    assertEquals(Trace.Shape.UNBOUNDED, trace.shape());
  }

  @Test
  void aSimulationKeepsAcceptance() {
    String once =
        "buchi b { start s accept t s -> t : x >= 0 t -> u : x >= 0 u -> u : x >= 0 u -> s : x < 0 }\n";
    assertNotRefuted(Models.property(COUNTER + once + "property p: !b"));
  }

  @Test
  void theLimitOfTheIterationNeedNotBeASimulation() {
    assertNotRefuted(Models.example("numeric/early-exit.weft", "ends"));
  }

  @Test
  void simulationComparesValues() {
    assertUnbounded(check(Models.example("numeric/count-up.weft", "returns"), "paper", AMPLE));
  }

  @Test
  void noLoopProvesNothingWithoutLocalFiniteness() {
    for (String method : List.of("", "paper")) {
      assertUnbounded(
          check(Models.property(COUNTER + "property p: eventually x < 0"), method, AMPLE));
    }
  }

  @Test
  void failingTheTestForLocalFinitenessRefutesNothing() {
    String twoStates = "var x : int\ninit x = 0\nstep flip do x := 1 - x\n";
    assertNotRefuted(Models.property(twoStates + "property p: always eventually x = 0"));
  }

  @Test
  void aStreamIsAugmentedBothWays() {
    for (String method : List.of("", "paper")) {
      Property fails = Models.example("stream/token-stream.weft", "stays_near");
      Verdict.Violated violated =
          assertInstanceOf(Verdict.Violated.class, check(fails, method, AMPLE));
      assertEquals(4, violated.refutation().trace().states().size());
    }
  }
}
