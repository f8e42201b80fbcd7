package org.weft.engine.extrapolate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.weft.automata.Budget;
import org.weft.compile.Space;
import org.weft.logic.Formula;
import org.weft.logic.TransitionSystem;
import org.weft.reference.Models;

/** The closures of four translations by extrapolation alone. Run it to see their times. */
final class Translations {
  private Translations() {}

  /** Throws unless the test for preciseness passes and the result equals the formula's. */
  static void check(String sort, String added, String multiple) {
    TransitionSystem system =
        Models.parse("var x : " + sort + "\nstep add do x := x + " + added + "\n").system();
    Formula formula =
        Models.parse("var x : " + sort + "\nstep many = exists k : nat. " + multiple + "\n")
            .system()
            .anyStep();
    Space space = new Space(system.signature(), Budget.UNLIMITED);
    Goal goal = Goal.closure(space, space.all(), space.relation(system.anyStep()));
    assertEquals(
        Optional.of(new Bound(space.relation(formula), Bound.Exactness.PRECISENESS)),
        Extrapolation.search(space, goal, state -> {}, bound -> false));
  }

  private static void time(String sort, String added, String multiple) {
    long start = System.nanoTime();
    check(sort, added, multiple);
    System.out.println("x + " + added + ": " + (System.nanoTime() - start) / 1_000_000 + " ms");
  }

  public static void main(String[] arguments) {
    time("int", "1", "x' = x + k");
    time("int", "7", "x' = x + 7*k");
    time("int", "73", "x' = x + 73*k");
    time("real", "1/7", "7*x' = 7*x + k");
  }
}
