package org.weft.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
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

/** The engine, after either augmentation, against the reference checker. */
class EngineAgreesTest {
  private static final int EFFORT = 60_000;
  private static final boolean THOROUGH = Boolean.getBoolean("weft.thorough");
  private static final int LARGEST = 3;
  private static final Duration AT_ONE_SIZE = Duration.ofSeconds(300);
  private static final Duration BRIEFLY = Duration.ofMillis(Integer.getInteger("weft.millis", 300));

  private final Tally tally = new Tally();

  @Test
  void onEveryExampleAtSmallSizes() {
    for (Path file : Models.arrayFiles()) {
      for (Property property : Models.examples(file)) {
        for (int size = 1; size <= LARGEST; size++) {
          int n = size;
          String where = file + ", " + property.name() + ", size " + size + ": ";
          tally.compare("example", where, () -> compareExample(property, n, where));
        }
      }
    }
    tally.finish(100, "DEFAULT", "PAPER");
  }

  private void compareExample(Property property, int size, String where) {
    Effort effort = new Effort(THOROUGH ? Long.MAX_VALUE : EFFORT);
    boolean violated = new Reference(property, size).allows(false, Lasso.ANY, effort);
    Class<?> expected = violated ? Verdict.Violated.class : Verdict.Holds.class;
    for (Query.Augmentation augmentation : Query.Augmentation.values()) {
      if (isCompared(property, augmentation)) {
        tally.compare(
            augmentation.name(),
            where,
            () -> {
              Verdict verdict = check(property.atSize(size), augmentation, AT_ONE_SIZE);
              assertInstanceOf(expected, verdict);
              checkTrace(property, verdict);
            });
      }
    }
  }

  /** Prophecies are left to the random pairs, since they never run at one size. */
  private static boolean isCompared(Property property, Query.Augmentation augmentation) {
    return switch (augmentation) {
      case DEFAULT -> true;
      case PROPHECY -> false;
      // Each fair step doubles the paper's alphabet, and these cases take seconds each.
      case PAPER -> THOROUGH || property.system().fairness().size() <= 3;
    };
  }

  @Test
  void onRandomPairs() {
    List<Long> seeds = Tally.seeds(40);
    for (long seed : seeds) {
      String text = RandomModels.text(seed);
      String what = "seed " + seed + ":\n" + text;
      tally.compare(
          "pair", what, () -> compare(Models.property(text), 1 + (int) (seed % LARGEST), what));
    }
    tally.finish(
        1,
        "DEFAULT at one size: Holds",
        "PAPER at one size: Violated",
        "DEFAULT at all sizes: Violated");
  }

  private void compare(Property property, int size, String what) {
    List<Boolean> violated = new ArrayList<>();
    for (int n = 1; n <= LARGEST; n++) {
      violated.add(new Reference(property, n).allows(false, Lasso.ANY, new Effort(EFFORT)));
    }
    int smallest = violated.indexOf(true) + 1;
    for (Query.Augmentation augmentation : Query.Augmentation.values()) {
      tally.compare(
          "one size",
          augmentation + ", size " + size + ", " + what,
          () -> {
            Verdict verdict = check(property.atSize(size), augmentation, BRIEFLY);
            tally.count(augmentation + " at one size: " + verdict.getClass().getSimpleName());
            agree(verdict, violated.get(size - 1) ? size : 0, LARGEST);
            checkTrace(property, verdict);
          });
      tally.compare(
          "all sizes",
          augmentation + ", " + what,
          () -> {
            Verdict verdict = check(property, augmentation, BRIEFLY);
            tally.count(augmentation + " at all sizes: " + verdict.getClass().getSimpleName());
            agree(verdict, smallest, LARGEST);
            checkTrace(property, verdict);
          });
    }
  }

  /** The property fails first at {@code smallest}; if that is 0, at no size up to {@code known}. */
  private static void agree(Verdict verdict, int smallest, int known) {
    if (verdict instanceof Verdict.Violated violated) {
      int size = violated.refutation().trace().states().get(0).length();
      assertEquals(smallest, size > known ? 0 : size, "the smallest size");
    } else if (verdict instanceof Verdict.Unknown unknown) {
      assertTrue(smallest == 0 || unknown.holdsUpTo() < smallest, unknown.reason());
    } else {
      assertEquals(0, smallest, "holds, but fails at this size");
    }
  }

  private void checkTrace(Property property, Verdict verdict) {
    if (!(verdict instanceof Verdict.Violated violated)) {
      return;
    }
    Trace trace = violated.refutation().trace();
    int size = trace.states().get(0).length();
    if (size > LARGEST + 1) {
      return;
    }
    Reference reference = new Reference(property, size);
    Lasso lasso =
        new Lasso(trace.states().stream().map(reference.cells()::read).toList(), trace.loop());
    tally.count(trace.shape().name());
    assertTrue(reference.allows(false, lasso, new Effort(EFFORT)), "no violation along the trace");
    int shortest =
        property.system().everyPathGoesOn() ? reference.shortestRefutation(new Effort(EFFORT)) : 0;
    if (trace.shape() == Trace.Shape.PREFIX) {
      assertFalse(reference.allows(true, lasso, new Effort(EFFORT)), "the prefix is not bad");
      assertTrue(shortest == 0 || trace.states().size() <= shortest, "a shorter prefix exists");
    } else {
      assertTrue(reference.isViolatedBy(lasso), "the loop is no violation");
      assertEquals(0, shortest, "a loop, though a prefix this long would do");
    }
  }

  private static Verdict check(Property property, Query.Augmentation augmentation, Duration time) {
    Optional<String> method =
        augmentation == Query.Augmentation.PAPER ? Optional.of("paper") : Optional.empty();
    return new Engine()
        .check(
            Models.query(property, augmentation),
            method,
            new Limits(time, () -> false),
            Progress.NONE);
  }
}
