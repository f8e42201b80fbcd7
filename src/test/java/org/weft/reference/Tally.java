package org.weft.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Counts what a random comparison met, and keeps its disagreements. */
final class Tally {
  private final Map<String, Integer> counts = new TreeMap<>();
  private final List<String> faults = new ArrayList<>();

  /** The seeds to try: {@code -Dweft.pairs} of them, from {@code -Dweft.seed} on. */
  static List<Long> seeds(int usually) {
    long first = Long.getLong("weft.seed", 0);
    return java.util.stream.LongStream.range(
            first, first + Integer.getInteger("weft.pairs", usually))
        .boxed()
        .toList();
  }

  /** Runs one comparison; one that needs too much work is counted as skipped. */
  void compare(String kind, String what, Runnable comparison) {
    try {
      comparison.run();
      count(kind);
    } catch (Effort.Exceeded e) {
      count(kind + " skipped");
    } catch (AssertionError | RuntimeException e) {
      faults.add(kind + ", " + what + e + " at " + e.getStackTrace()[0]);
      System.out.println(faults.get(faults.size() - 1));
    }
  }

  void count(String kind) {
    if (counts.merge(kind, 1, Integer::sum) % 500 == 0 && kind.equals("pair")) {
      System.out.println(counts + ", disagreements: " + faults.size());
    }
  }

  /** Fails on a disagreement, or if one of these kinds was met too rarely to have been tested. */
  void finish(int atLeast, String... kinds) {
    System.out.println(counts);
    assertEquals(0, faults.size(), () -> faults.get(0));
    for (String kind : kinds) {
      assertTrue(counts.getOrDefault(kind, 0) >= atLeast, kind + " in " + counts);
    }
  }
}
