package org.weft.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.weft.cli.Invocation.piping;
import static org.weft.cli.Invocation.weft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class SimulateCommandTest {
  private static final String BAKERY = "testdata/array/bakery.weft";

  private static List<?> states(Invocation run) {
    return (List<?>) run.json("trace", "states");
  }

  @Test
  void theSeedFixesTheExecution() {
    Invocation first = weft("simulate", BAKERY, "--json");
    assertEquals(first, weft("simulate", BAKERY, "--json", "--seed", (String) first.json("seed")));
    assertNotEquals(
        states(weft("simulate", BAKERY, "--json", "--seed", "1")),
        states(weft("simulate", BAKERY, "--json", "--seed", "-2")));
  }

  @Test
  void eachMoveIsTheNamedStepAtTheNamedPosition() {
    Invocation run =
        weft("simulate", BAKERY, "--json", "--seed", "5", "--size", "5", "--steps", "200");
    Map<String, String> results =
        Map.of("request", "waiting", "enter", "critical", "leave", "idle");
    List<String> pc = new ArrayList<>(Collections.nCopies(5, "idle"));
    for (int time = 0; time < 200; time++) {
      String step = (String) run.json("trace", "steps", time);
      if (!step.equals("rest")) {
        pc.set(
            Integer.parseInt((String) run.json("trace", "arguments", time, 0)), results.get(step));
      }
      assertEquals(pc, run.json("trace", "states", time + 1, "pc"));
      assertTrue(Collections.frequency(pc, "critical") <= 1);
    }
    assertEquals(4, new HashSet<>((List<?>) run.json("trace", "steps")).size());
  }

  @Test
  void successorsAreDrawnEvenly() {
    String model = "var at : position letters A step jump do at := any";
    List<?> states =
        states(
            piping(
                model, "simulate", "-", "--json", "--seed", "1", "--size", "6", "--steps", "600"));
    for (int at = 0; at < 6; at++) {
      String position = Integer.toString(at);
      long visits =
          states.stream().filter(state -> ((Map<?, ?>) state).get("at").equals(position)).count();
      assertTrue(visits > 60 && visits < 140, at + " is visited " + visits + " times");
    }
  }

  @Test
  void numbersKeepToTheirGuards() {
    for (String type : List.of("int", "real")) {
      String model =
          "var x : " + type + " init x = -5 step grow when x' > x & x' <= x + 3 do x := any";
      BigFraction before = BigFraction.of(-6);
      for (Object state : states(piping(model, "simulate", "-", "--json", "--seed", "3"))) {
        BigFraction x = BigFraction.parse((String) ((Map<?, ?>) state).get("x"));
        assertTrue(x.subtract(before).signum() > 0 && x.subtract(before).subtract(3).signum() <= 0);
        before = x;
      }
    }
  }

  @Test
  void aStreamMovesOn() {
    Invocation run =
        weft("simulate", "testdata/stream/token-stream.weft", "--json", "--steps", "2");
    assertEquals(
        Map.of("prefix", List.of("N", "N", "T"), "period", List.of("N")),
        run.json("trace", "states", 2, "letter"));
  }

  @Test
  void aDeadlockEndsTheRun() {
    Invocation run = piping("var x : nat init x = 2 step down do x := x - 1", "simulate", "-");
    assertEquals(0, run.status());
    assertTrue(run.out().contains("No step is enabled at time 2."), run.out());
  }

  @Test
  void theSizeFollowsTheInitialSet() {
    Map.of("true", 4, "size <= 2", 2, "size >= 7", 7)
        .forEach(
            (init, size) -> {
              Invocation run = piping("letters A init " + init, "simulate", "-", "--json");
              assertEquals(
                  Collections.nCopies(size, "A"), run.json("trace", "states", 0, "letter"));
            });
    Invocation none = piping("letters A init size = 2", "simulate", "-", "--size", "3");
    assertEquals(2, none.status());
    assertTrue(none.err().contains("no initial configuration of size 3"));
  }
}
