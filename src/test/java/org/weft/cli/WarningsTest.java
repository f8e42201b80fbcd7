package org.weft.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each warning appears where it is true, and not in a near miss. */
class WarningsTest {
  private static final String LINE =
      """
      local pc : {a, b, c}
      init forall i. a[i]
      step go(i) when a[i] do pc[i] := b
      step back(i) when b[i] do pc[i] := a
      property p: always forall i. !c[i] | c[i]
      """;

  private static Object warnings(String model, String... options) {
    List<String> words = new ArrayList<>(List.of("check", "-", "--json", "--warning-time", "30"));
    words.addAll(List.of(options));
    return Invocation.piping(model, words.toArray(String[]::new)).json("warnings");
  }

  @Test
  void aSoundModelHasNone() {
    assertEquals(List.of(), warnings(LINE));
  }

  @Test
  void noInitialConfiguration() {
    assertEquals(
        List.of("there is no initial configuration, so every property holds vacuously"),
        warnings(LINE + "init exists i. b[i]"));
    assertEquals(List.of(), warnings(LINE + "init size = 9"));
    assertEquals(
        List.of("there is no initial configuration at size 2, so every property holds vacuously"),
        warnings(LINE + "init size = 9", "--size", "2"));
  }

  @Test
  void assumptionsThatNoExecutionMeets() {
    assertEquals(
        List.of("no execution meets the assumptions, so every property holds vacuously"),
        warnings(LINE + "assume eventually exists i. c[i]"));
    assertEquals(List.of(), warnings(LINE + "assume eventually count(i. b[i]) = 5"));
  }

  @Test
  void aStepThatIsNeverTaken() {
    assertEquals(
        List.of("<stdin>:6:6: step 'never' can never be taken"),
        warnings(LINE + "step never(i) when c[i] do pc[i] := a"));
    assertEquals(List.of(), warnings(LINE + "step late(i) when b[i] & i = 9 do pc[i] := a"));
  }

  @Test
  void anAssumptionDoesNotMakeAStepDead() {
    assertEquals(
        List.of(), warnings(LINE + "step late(i) when b[i] & i = 5 assume always a[first]"));
  }

  @Test
  void aDeadlockOfALargeSize() {
    String model = "letters A init size > 0 step stay when size != 6 property p: true";
    assertEquals(
        List.of("a deadlock is reachable at size 6: letter = [A, A, A, A, A, A]"), warnings(model));
  }

  @Test
  void numbersAndStreams() {
    assertEquals(
        List.of("a deadlock is reachable: x = 6", "<stdin>:1:66: step 'odd' can never be taken"),
        warnings(
            "var x : int init x = 0 step up when x < 6 do x := x + 2     step odd when x = 3 property p: true"));
    assertEquals(
        List.of("a deadlock is reachable: letter = [B, (A)^w]"),
        warnings("infinite words letters A, B init word(B A^w) property p: true"));
  }

  @Test
  void theFixedEffortFindsTheEasyOnes() {
    Invocation run =
        Invocation.piping("letters A, B init word(A+) step s when false", "check", "-");
    assertEquals(0, run.status());
    for (String warning :
        List.of("no properties", "deadlock is reachable at size 1", "'s' can never")) {
      assertTrue(run.err().contains(warning), run.err());
    }
  }
}
