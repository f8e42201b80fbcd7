package org.weft.engine.unbounded;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.weft.automata.Budget;
import org.weft.automata.Dfa;
import org.weft.compile.Space;
import org.weft.engine.core.Simulation;
import org.weft.engine.core.Streett;
import org.weft.logic.Query;
import org.weft.logic.Sum;
import org.weft.logic.TransitionSystem;
import org.weft.logic.evidence.Verdict;

/** Each method on a model that needs it; the independent checker accepts all evidence. */
class MethodsTest {
  private static final String UP = "var x : int init x = 0 step up do x := x + 1\n";
  private static final String TOKEN =
      "infinite words letters N, T init word(T N^w) step pass = word((N,N)* (T,N) (N,T) (N,N)^w)\n";
  private static final String CONVEYOR =
      "infinite words letters N, T init word(N^w) step shift = forall i. (T'[i + 1] <-> T[i])\n";

  @Test
  void noLoopIsNoProof() {
    for (String method : List.of("", "simulation", "paper")) {
      assertEquals("unbounded", Texts.outcome(UP + "property p: eventually x < 0", method));
      assertEquals(
          "unbounded", Texts.outcome(TOKEN + "property p: always eventually T[first]", method));
    }
  }

  /** With state properties alone, each state would simulate the one before, on its way to 3. */
  @Test
  void aSimulationKeepsAcceptance() {
    Space space =
        new Space(
            Texts.query(UP + "property p: true", Query.Augmentation.DEFAULT).system().signature(),
            Budget.UNLIMITED);
    Sum x = Terms.of(space.signature().variables().get(0));
    Dfa step = space.relation(Terms.zero(Terms.change(x).minus(Sum.of(BigInteger.ONE))));
    Streett early = new Streett(false, Dfa.EVERYTHING, space.compile(Terms.negative(x)));
    assertEquals(step, new Simulation(space, step, List.of()).refine(step));
    assertNotEquals(step, new Simulation(space, step, List.of(early)).refine(step));
    assertEquals("holds", Texts.outcome(UP + "property p: eventually always x > 3", "paper"));
  }

  /** Sim relates 9 to 1000, whose shortest encodings differ in length. */
  @Test
  void aSimulationComparesValues() {
    String text = "var x : int init x = 9 step leap do x := x + 991 property p: eventually x < 0";
    assertEquals("unbounded", Texts.outcome(text, "paper"));
  }

  /** Every Simₖ holds (2, 0) below (1, 0), but no simulation does. */
  @Test
  void theLimitOfTheSequenceIsNotTrusted() throws IOException {
    String text = Files.readString(Path.of("testdata/numeric/early-exit.weft"));
    assertInstanceOf(
        Verdict.Unknown.class, Texts.check(text, Optional.of("simulation"), Duration.ofSeconds(1)));
    assertEquals("holds", Texts.outcome(text, "ranking"));
  }

  @Test
  void aPrefixComesBeforeALoopAndALoopBeforeAnImitation() {
    String restless = UP + "step back when x = 20 do x := 0\n";
    assertEquals("loop", Texts.outcome(restless + "property p: eventually x < 0", ""));
    assertEquals(
        "prefix", Texts.outcome(restless + "property p: (always x < 60) & eventually x < 0", ""));
  }

  @Test
  void aLongCycleIsNotCalledUnbounded() {
    String text =
        "var x : int init x = 0 step up do x := (x + 1) % 90 property p: eventually x < 0";
    assertEquals("loop", Texts.outcome(text, ""));
  }

  @Test
  void imitationsThatAreNoTranslations() {
    for (String update : List.of("2*x", "0 - 2*x", "x + y, y := y + 1")) {
      String text = "var x, y : int init x = 1 & y = 1 step s do x := " + update;
      assertEquals("unbounded", Texts.outcome(text + " property p: eventually x = 0", "search"));
    }
    assertEquals(
        "unbounded",
        Texts.outcome(
            "var x : real init x = 0 step s when x < x' & x' < 1 do x := any property p: eventually x >= 1",
            ""));
  }

  @Test
  void congruencesAndEquations() {
    String text =
        """
        var x, y, z : int var m : bool init x = 0 & y = 1 & z = 1 & m
        step a when m do x := x + 4, y := y + 6, z := z + 10, m := false
        step b when !m do x := x + 2*y, z := z + 2*y, m := true
        step c do x := x - 6, z := z - 6
        property p: always (x != y & (y = 1 -> z != x + 3))
        """;
    assertEquals("holds", Texts.outcome(text, "congruences"));
  }

  @Test
  void accelerationOfACycleIsExact() {
    String text =
        """
        var x, y : int var m : bool init x = 0 & y = 0 & m
        step a when m & x < 7000 do x := x + 7, m := false
        step b when !m do y := y + 3, m := true
        property p: always (deadlock -> y = 3000)
        """;
    assertEquals("holds", Texts.outcome(text, "acceleration"));
  }

  @Test
  void theWitnessOfLocalFinitenessLetsTheLoopTestDecide() {
    String down = "var x : nat fair step down when x > 0 do x := x - 1 step idle ";
    assertEquals("holds", Texts.outcome(down + "property p: eventually x = 0", "paper"));
  }

  @Test
  void failingTheTestForLocalFinitenessSaysNothing() {
    assertTrue(isLocallyFinite("var x : nat step down when x > 0 do x := x - 1"));
    assertTrue(
        isLocallyFinite(
            "infinite words letters N, T init word(N* T N^w) step left = word((N,N)* (N,T) (T,N) (N,N)^w)"));
    assertFalse(isLocallyFinite(UP));
    String flip = "var x : int init x = 0 step flip do x := 1 - x ";
    assertFalse(isLocallyFinite(flip));
    assertEquals("holds", Texts.outcome(flip + "property p: always eventually x = 1", "paper"));
  }

  private static boolean isLocallyFinite(String text) {
    TransitionSystem system =
        Texts.query(text + " property p: true", Query.Augmentation.DEFAULT).system().base();
    Space space = new Space(system.signature(), Budget.UNLIMITED);
    return LocalFiniteness.witness(
            space, space.set(system.init()), space.relation(system.anyStep()), 24)
        .isPresent();
  }

  @Test
  void aTermMayRiseIfTheNextStepLowersItMore() {
    String text =
        """
        var x : nat init x >= 1
        step halve when x > 1 & x % 2 = 0 do x := x / 2
        step round when x > 1 & x % 2 = 1 do x := x + 1
        property p: eventually x = 1
        """;
    assertEquals("holds", Texts.outcome(text, "ranking"));
  }

  @Test
  void aLoopEndsAfterThreePhases() {
    String text =
        """
        var x, y, z : int
        step s when x > 0 do x := x + y, y := y + z, z := z - 1
        property p: eventually x <= 0
        """;
    assertEquals("holds", Texts.outcome(text, "abstraction"));
  }

  /** The monitor could wait for ever, but only from streams that it never starts to wait in. */
  @Test
  void stepsThatCannotBeRankedMayBeUnreachable() {
    assertEquals(
        "holds",
        Texts.outcome(CONVEYOR + "property p: always (T[0] -> eventually T[4])", "abstraction"));
  }

  @Test
  void aStreamIsImitatedThoughMostChoicesLeadNowhere() {
    assertEquals(
        "unbounded", Texts.outcome(CONVEYOR + "property p: eventually always N[2]", "search"));
  }

  /** The steps get shorter, so x stays positive, and no rank may say otherwise. */
  @Test
  void aRealThatFallsAtEachStepNeedNotArrive() {
    String text =
        "var x : real init x = 2 step s when 2*x' = x + 1 do x := any property p: eventually ";
    assertEquals("unbounded", Texts.outcome(text + "x <= 1", ""));
    assertEquals("holds", Texts.outcome(text + "x <= 9/8", ""));
  }

  /** At 0 the only step is the one that the assumption rules out, and that is no deadlock. */
  @Test
  void anAssumptionCanLeaveNoExecution() {
    String text =
        """
        var x : nat init x = 5
        fair step down when x > 0 do x := x - 1
        step up %s do x := x + 1
        assume eventually always !up
        property p: always x < 6
        """;
    assertEquals("holds", Texts.outcome(text.formatted(""), ""));
    assertEquals("loop", Texts.outcome(text.formatted("when x > 0"), ""));
  }

  @Test
  void localPropertiesOfStreams() {
    assertEquals("holds", Texts.outcome(TOKEN + "property p: forall i. eventually T[i]", ""));
    assertEquals(
        "unbounded", Texts.outcome(TOKEN + "property p: forall i. always eventually T[i]", ""));
    Verdict open =
        Texts.check(
            TOKEN + "property p: exists i. always N[i]", Optional.empty(), Duration.ofSeconds(2));
    assertTrue(
        assertInstanceOf(Verdict.Unknown.class, open)
            .reason()
            .contains("infinitely many positions"));
  }

  @Test
  void aPositionVariableDoesNotMakeASetNonWeak() {
    String text =
        """
        infinite words local seen : bool var head : position
        init head = first & forall i. !seen[i]
        step go(i) when head = i do seen[i] := true, head := i + 1
        property p: always forall i. (seen[i] <-> i < head)
        """;
    assertEquals("holds", Texts.outcome(text, ""));
  }
}
