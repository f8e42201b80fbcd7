package org.weft.engine.unbounded;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.weft.logic.Step;
import org.weft.logic.evidence.Verdict;

/** Verdicts against explicit search, on random systems of two bounded counters and a mode. */
class BoundedCountersTest {
  private static final int TOP = 5;
  private static final int SIDE = 2 * TOP + 1;
  private static final int STATES = 2 * SIDE * SIDE;
  private static final int SEEDS = Integer.getInteger("weft.seeds", 40);

  private record Atom(String text, IntPredicate holds) {}

  /** Its successor is -1 where it is disabled. */
  private record Move(String text, Step.Fairness fairness, IntUnaryOperator next) {}

  private static int x(int state) {
    return state / 2 % SIDE - TOP;
  }

  private static int y(int state) {
    return state / 2 / SIDE - TOP;
  }

  private static Atom test(Random random) {
    int a = random.nextInt(5) - 2;
    int drawn = random.nextInt(3) - 1;
    // A constant goal would rightly make a prefix of what is expected to be a loop.
    int b = a == 0 && drawn == 0 ? 1 : drawn;
    int c = random.nextInt(9) - 4;
    String sum = "(" + a + ")*x + (" + b + ")*y";
    IntUnaryOperator value = state -> a * x(state) + b * y(state);
    return switch (random.nextInt(6)) {
      case 0 -> new Atom("mode", state -> state % 2 == 1);
      case 1 -> new Atom("!mode", state -> state % 2 == 0);
      case 2 -> new Atom(sum + " != " + c, state -> value.applyAsInt(state) != c);
      default -> new Atom(sum + " <= " + c, state -> value.applyAsInt(state) <= c);
    };
  }

  private static Move move(Random random, int number) {
    Atom guard = test(random);
    int dx = random.nextInt(5) - 2;
    int dy = random.nextInt(3) - 1;
    int kept = Math.min(random.nextInt(6), 1);
    int added = random.nextInt(5) / 4;
    int flip = random.nextInt(2);
    int fairness = random.nextInt(3);
    String newX = "(" + kept + "*x + " + added + "*y + (" + dx + "))";
    String newY = "(y + (" + dy + "))";
    String text =
        "%s step s%d when %s & -%d <= %s & %5$s <= %4$d & -%4$d <= %s & %6$s <= %4$d do x := %5$s, y := %6$s%s\n"
            .formatted(
                List.of("", "fair", "strongly fair").get(fairness),
                number,
                guard.text(),
                TOP,
                newX,
                newY,
                flip == 1 ? ", mode := !mode" : "");
    return new Move(
        text,
        Step.Fairness.values()[fairness],
        state -> {
          int x = kept * x(state) + added * y(state) + dx;
          int y = y(state) + dy;
          boolean enabled = guard.holds().test(state) && Math.abs(x) <= TOP && Math.abs(y) <= TOP;
          return enabled ? 2 * ((y + TOP) * SIDE + x + TOP) + (state % 2 ^ flip) : -1;
        });
  }

  private record Explicit(List<Move> moves) {
    BitSet image(BitSet from, IntPredicate within) {
      BitSet image = new BitSet();
      from.stream()
          .forEach(
              state -> {
                int[] next =
                    moves.stream()
                        .mapToInt(m -> m.next().applyAsInt(state))
                        .filter(s -> s >= 0)
                        .toArray();
                Arrays.stream(next.length == 0 ? new int[] {state} : next)
                    .filter(within)
                    .forEach(image::set);
              });
      return image;
    }

    BitSet reach(BitSet from, IntPredicate within) {
      BitSet reached = where(state -> from.get(state) && within.test(state));
      for (int before = -1; before < reached.cardinality(); ) {
        before = reached.cardinality();
        reached.or(image(reached, within));
      }
      return reached;
    }

    /** Whether a fair cycle within the set meets a state that is wanted. */
    boolean hasFairCycle(BitSet set, IntPredicate wanted) {
      Map<Integer, BitSet> after = new HashMap<>();
      set.stream().forEach(s -> after.put(s, reach(image(where(t -> t == s), set::get), set::get)));
      Set<BitSet> components = new HashSet<>();
      after.forEach((s, later) -> components.add(where(t -> later.get(t) && after.get(t).get(s))));
      return components.stream().anyMatch(c -> c.stream().anyMatch(wanted) && isFair(c, wanted));
    }

    private boolean isFair(BitSet component, IntPredicate wanted) {
      for (Move move : moves) {
        IntPredicate enabled = state -> move.next().applyAsInt(state) >= 0;
        boolean taken =
            component.stream().filter(enabled).map(move.next()).anyMatch(component::get);
        if (!taken
            && move.fairness() == Step.Fairness.WEAK
            && component.stream().allMatch(enabled)) {
          return false;
        } else if (!taken
            && move.fairness() == Step.Fairness.STRONG
            && component.stream().anyMatch(enabled)) {
          return hasFairCycle(where(enabled.negate().and(component::get)), wanted);
        }
      }
      return true;
    }
  }

  private static BitSet where(IntPredicate test) {
    BitSet set = new BitSet();
    IntStream.range(0, STATES).filter(test).forEach(set::set);
    return set;
  }

  @Test
  void verdictsAndShapesAgree() {
    Set<String> seen = new TreeSet<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      List<Move> moves =
          IntStream.range(0, 2 + random.nextInt(3)).mapToObj(k -> move(random, k)).toList();
      Explicit system = new Explicit(moves);
      Atom p = test(random);
      Atom q = test(random);
      BitSet init =
          where(state -> y(state) == 0 && (x(state) == 0 || x(state) == 1) && state % 2 == 0);
      BitSet reached = system.reach(init, state -> true);
      IntPredicate notQ = q.holds().negate();
      BitSet asking = where(state -> reached.get(state) && p.holds().test(state));
      String property =
          List.of(
                  "always (%2$s)",
                  "eventually (%2$s)", "always (%s -> eventually (%s))", "eventually always (%2$s)")
              .get(seed % 4)
              .formatted(p.text(), q.text());
      boolean violated =
          switch (seed % 4) {
            case 0 -> reached.stream().anyMatch(notQ);
            case 1 -> system.hasFairCycle(system.reach(init, notQ), state -> true);
            case 2 -> system.hasFairCycle(system.reach(asking, notQ), state -> true);
            default -> system.hasFairCycle(reached, notQ);
          };
      String text =
          "var x, y : %s var mode : bool init y = 0 & (x = 0 | x = 1) & !mode\n%sproperty p: %s"
              .formatted(
                  seed % 7 == 0 ? "real" : "int",
                  moves.stream().map(Move::text).collect(Collectors.joining()),
                  property);
      // Each fair step multiplies the paper's monitor, whose search then runs out of memory.
      boolean paper =
          random.nextInt(4) == 0
              && moves.stream().filter(move -> move.fairness() != Step.Fairness.NONE).count() <= 2;
      Verdict verdict =
          Texts.check(text, Optional.of("paper").filter(unused -> paper), Texts.AMPLE);
      String expected = !violated ? "holds" : seed % 4 == 0 ? "prefix" : "loop";
      assertEquals(expected, Texts.outcome(verdict), text);
      seen.add(expected);
      if (expected.equals("prefix")) {
        int length = 1;
        for (BitSet layer = init; layer.stream().noneMatch(notQ); length++) {
          layer = system.image(layer, state -> true);
        }
        assertEquals(
            length, ((Verdict.Violated) verdict).refutation().trace().states().size(), text);
      }
    }
    assertEquals(Set.of("holds", "loop", "prefix"), seen);
  }
}
