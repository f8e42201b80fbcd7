package org.weft.engine.extrapolate;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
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
    Optional<Bound> found = Extrapolation.search(space, goal, state -> {}, bound -> false);
    Bound expected = new Bound(space.relation(formula), Bound.Exactness.PRECISENESS);
    if (!found.equals(Optional.of(expected))) {
      throw new AssertionError("x + " + added + ": expected " + expected + " but found " + found);
    }
  }

  private static void time(String sort, String added, String multiple) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long start = System.nanoTime();
    long used = threads.getCurrentThreadCpuTime();
    check(sort, added, multiple);
    System.out.printf(
        "x + %s: %.1f s, %.1f s on the processor%n",
        added, (System.nanoTime() - start) / 1e9, (threads.getCurrentThreadCpuTime() - used) / 1e9);
  }

  public static void main(String[] arguments) {
    time("int", "1", "x' = x + k");
    time("int", "7", "x' = x + 7*k");
    time("int", "73", "x' = x + 73*k");
    time("real", "1/7", "7*x' = 7*x + k");
  }
}
