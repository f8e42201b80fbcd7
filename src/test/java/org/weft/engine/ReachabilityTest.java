package org.weft.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.weft.compile.Export;
import org.weft.logic.InputException;
import org.weft.logic.TransitionSystem;
import org.weft.logic.evidence.Acceptor;
import org.weft.logic.evidence.Approximation;
import org.weft.reference.Models;

/** Reach and closure of numbers and streams, and the choice of a method. */
class ReachabilityTest {
  private static final Limits AMPLE = new Limits(Duration.ofMinutes(10), () -> false);

  private static Approximation reach(String model, Optional<String> method) {
    return new Engine()
        .reach(Models.parse(model).system(), method, AMPLE, Progress.NONE)
        .orElseThrow();
  }

  private static Acceptor set(String declarations, String formula) {
    TransitionSystem system =
        Models.parse(declarations + "init " + formula + "\nstep s\n").system();
    return Export.acceptor(system.signature(), system.init(), AMPLE.time());
  }

  @Test
  void eachMethodFindsTheSameSetUnderItsOwnName() {
    for (String method : List.of("extrapolation", "acceleration", "abstraction", "paper")) {
      Approximation answer =
          reach("var x : int\ninit x = 1\nstep s do x := x + 2\n", Optional.of(method));
      assertEquals(set("var x : int\n", "x > 0 & x % 2 = 1"), answer.acceptor());
      assertEquals(method, answer.method());
      assertTrue(answer.exact());
      assertFalse(answer.locallyFinite());
    }
  }

  @Test
  void aCountdownFromAnywhereIsLocallyFinite() {
    Approximation answer =
        reach("var x : nat\nstep s when x > 0 do x := x - 1\n", Optional.empty());
    assertTrue(answer.exact() && answer.locallyFinite());
  }

  @Test
  void aMethodThatComputesNoAutomatonIsRefused() {
    InputException refusal =
        assertThrows(
            InputException.class, () -> reach("letters A\nstep s\n", Optional.of("search")));
    assertTrue(refusal.getMessage().contains("use one of iteration"), refusal.getMessage());
  }

  @Test
  void noTimeGivesNoAnswer() {
    TransitionSystem system = Models.parse("var x : int\nstep s do x := x + 1\n").system();
    Limits none = new Limits(Duration.ZERO, () -> false);
    assertEquals(
        Optional.empty(), new Engine().closure(system, Optional.empty(), none, Progress.NONE));
  }
}
