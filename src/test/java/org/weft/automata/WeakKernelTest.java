package org.weft.automata;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The operations on weak automata against membership of random lassos in plain tables. */
class WeakKernelTest {
  private static final int LETTERS = 4;
  private static final Kernel KERNEL = new Kernel(true, Budget.UNLIMITED);

  private final Random random = new Random(11);

  /** States 2k and 2k + 1 accept alike, and no edge leads to an earlier pair. */
  private record Table(int[][] next, boolean[] accepting) {
    Dfa automaton() {
      Nodes nodes = new Nodes(Budget.UNLIMITED);
      int[] roots = new int[next.length];
      BitSet accepts = new BitSet();
      for (int state = 0; state < roots.length; state++) {
        int[] to = next[state];
        roots[state] = nodes.make(0, nodes.make(1, ~to[0], ~to[2]), nodes.make(1, ~to[1], ~to[3]));
        accepts.set(state, accepting[state / 2]);
      }
      return KERNEL.minimize(nodes.automaton(roots, accepts));
    }
  }

  private Table table() {
    int pairs = 1 + random.nextInt(4);
    Table table = new Table(new int[2 * pairs][LETTERS], new boolean[pairs]);
    for (int state = 0; state < 2 * pairs; state++) {
      int first = state & ~1;
      table.accepting()[state / 2] = random.nextBoolean();
      Arrays.setAll(
          table.next()[state],
          unused -> first + random.nextInt(random.nextBoolean() ? 2 : 2 * pairs - first));
    }
    return table;
  }

  private Word lasso() {
    int period = 1 + random.nextInt(3);
    return new Word(
        Stream.generate(() -> BitSet.valueOf(new long[] {random.nextInt(LETTERS)}))
            .limit(period + random.nextInt(4))
            .toList(),
        period);
  }

  /** Whether both tables accept the word; if {@code hiding}, with some values on track 1. */
  private static boolean accept(Table left, Table right, Word word, boolean hiding) {
    Function<List<Integer>, List<List<Integer>>> successors =
        at -> {
          BitSet letter = word.letters().get(at.get(0));
          int position = at.get(0) + 1 - (at.get(0) + 1 == word.length() ? word.period() : 0);
          return IntStream.range(0, LETTERS)
              .filter(a -> letter.get(0) == (a % 2 == 1) && (hiding || letter.get(1) == a > 1))
              .mapToObj(
                  a -> List.of(position, left.next()[at.get(1)][a], right.next()[at.get(2)][a]))
              .toList();
        };
    return after(List.of(0, 0, 0), successors).stream()
        .filter(at -> left.accepting()[at.get(1) / 2] && right.accepting()[at.get(2) / 2])
        .anyMatch(at -> after(at, successors).contains(at));
  }

  private static <T> Set<T> after(T start, Function<T, List<T>> successors) {
    Set<T> seen = new HashSet<>();
    for (Deque<T> open = new ArrayDeque<>(List.of(start)); !open.isEmpty(); ) {
      successors.apply(open.remove()).stream().filter(seen::add).forEach(open::add);
    }
    return seen;
  }

  @Test
  void booleanOperationsAndWitnesses() {
    for (int round = 0; round < 400; round++) {
      Table left = table();
      Table right = table();
      Dfa a = left.automaton();
      Dfa b = right.automaton();
      for (int k = 0; k < 20; k++) {
        Word word = lasso();
        boolean inA = accept(left, left, word, false);
        boolean inB = accept(right, right, word, false);
        assertEquals(inA && inB, KERNEL.and(a, b).accepts(word));
        assertEquals(inA || inB, KERNEL.or(a, b).accepts(word));
        assertEquals(inA && !inB, KERNEL.minus(a, b).accepts(word));
        assertEquals(inA == inB, KERNEL.iff(a, b).accepts(word));
        assertEquals(!inA, KERNEL.not(a).accepts(word));
        assertFalse(inA && inB && KERNEL.disjoint(a, b));
      }
      KERNEL.common(a, b).ifPresent(word -> assertTrue(accept(left, right, word, false)));
      assertEquals(KERNEL.disjoint(a, b), KERNEL.and(a, b).isEmpty());
    }
  }

  @Test
  void equalLanguagesHaveEqualAutomata() {
    for (int round = 0; round < 400; round++) {
      Dfa a = table().automaton();
      Dfa b = table().automaton();
      assertEquals(a, KERNEL.or(KERNEL.and(a, b), KERNEL.minus(a, b)));
      assertEquals(KERNEL.not(KERNEL.or(a, b)), KERNEL.and(KERNEL.not(a), KERNEL.not(b)));
    }
  }

  @Test
  void projectionOfAnIntersection() {
    int weak = 0;
    for (int round = 0; round < 500; round++) {
      Table left = table();
      Table right = table();
      try {
        Dfa projected = KERNEL.project(left.automaton(), right.automaton(), track -> track == 1);
        weak++;
        for (int k = 0; k < 20; k++) {
          Word word = lasso();
          assertEquals(accept(left, right, word, true), projected.accepts(word));
        }
        assertEquals(
            projected,
            KERNEL.projectPruned(left.automaton(), right.automaton(), track -> track == 1));
      } catch (NotWeakException expected) {
        // The next test has one that must be refused.
      }
    }
    assertTrue(weak > 300 && weak < 500, weak + " were weak");
  }

  @Test
  void finitelyManyOnesIsNotWeak() {
    // Track 1 marks a position from which track 0 stays 0.
    int[][] next = {
      {0, 0, 2, 4}, {0, 0, 0, 0}, {2, 4, 2, 4}, {2, 2, 2, 2}, {4, 4, 4, 4}, {4, 4, 4, 4}
    };
    Dfa marked = new Table(next, new boolean[] {false, true, false}).automaton();
    assertThrows(NotWeakException.class, () -> KERNEL.project(marked, marked, track -> track == 1));
  }
}
