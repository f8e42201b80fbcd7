package org.weft.compile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.weft.automata.Budget;
import org.weft.engine.core.KernelDecider;
import org.weft.front.Format;
import org.weft.front.Source;
import org.weft.logic.BuchiSystem;
import org.weft.logic.Configuration;
import org.weft.logic.Property;
import org.weft.logic.Query;
import org.weft.logic.eval.Replay;
import org.weft.logic.evidence.Trace;

/** Compiled formulas about arrays against their evaluation on random pairs of configurations. */
class CompilerTest {
  private static final String DECLARATIONS =
      """
      local pc : {a, b, c}
      local n : -2..3
      local f : bool
      var g : 1..5
      var mode : {a2, b2, c2}
      var turn : position
      define near(x, y) = x = y + 1 | (f[x] & pc[y] = b)
      define far(x) = exists y. y > x & f[y] & pc[x] != c
      step free = true
      """;

  private final Random random = new Random(7);

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String position(int bound) {
    return bound > 0 && random.nextInt(4) > 0
        ? "i" + random.nextInt(bound) + pick("", "", "", " + 1", " - 2")
        : pick("first", "last", "1", "turn", "right(turn)");
  }

  private String number(int bound) {
    String cell = "n" + pick("", "'") + "[" + position(bound) + "]";
    return pick(cell, cell, "g", "g'", "2 * " + cell, "(" + cell + " + g) % 3", "1", "-1");
  }

  private String atom(int bound) {
    String p = position(bound);
    String q = position(bound);
    String relation = pick(" = ", " != ", " < ", " <= ");
    return pick(
        "f[" + p + "]",
        "pc'[" + p + "] in {a, c}",
        "pc[" + p + "] = pc'[" + q + "]",
        number(bound) + relation + number(bound),
        p + relation + q,
        "near(" + p + ", " + q + ")",
        "far(" + p + ")",
        pick("mode = mode'", "mode' != b2", "turn' = turn", "size >= 3"));
  }

  private String regex(int depth, int bound) {
    if (depth == 0) {
      return pick(".", ".*", "a", "(a,b)", "f", "far", "[n > 0]", "[" + atom(bound) + "]");
    }
    String left = regex(depth - 1, bound);
    String right = regex(depth - 1, bound);
    return "("
        + pick(
            left + " " + right,
            left + " | " + right,
            left + " & " + right,
            "~" + left,
            "(" + left + ")*",
            "(" + left + ")+")
        + ")";
  }

  private String formula(int depth, int bound) {
    String i = "i" + bound;
    return switch (depth == 0 ? 0 : random.nextInt(9)) {
      case 0 -> "(" + atom(bound) + ")";
      case 1 -> "!" + formula(depth - 1, bound);
      case 2, 3 ->
          "("
              + formula(depth - 1, bound)
              + pick(" & ", " | ", " <-> ")
              + formula(depth - 1, bound)
              + ")";
      case 4, 5 ->
          "(" + pick("exists ", "forall ") + i + ". " + formula(depth - 1, bound + 1) + ")";
      case 6 ->
          "(count(" + i + ". " + formula(depth - 1, bound + 1) + ")" + pick(" = 1)", " >= 2)");
      case 7 -> "word(" + regex(2, bound) + ")";
      default -> "enabled(" + atom(bound) + " & " + atom(bound) + ")";
    };
  }

  private Configuration configuration(int size) {
    return new Configuration(
        size,
        0,
        Map.of("pc", codes(size, 3), "n", codes(size, 6), "f", codes(size, 2)),
        Map.of("g", random.nextInt(5), "mode", random.nextInt(3), "turn", random.nextInt(size)),
        Map.of());
  }

  private List<Integer> codes(int size, int bound) {
    return random.ints(size, 0, bound).boxed().toList();
  }

  @Test
  void automataAgreeWithEvaluation() {
    int[] seen = new int[2];
    for (int round = 0; round < 200; round++) {
      String text = formula(3, 0);
      byte[] bytes = (DECLARATIONS + "property p: " + text).getBytes(StandardCharsets.UTF_8);
      Property property =
          Format.WEFT
              .read(Source.decode("random.weft", bytes, Optional.empty()), List.of())
              .properties()
              .get(0);
      Space space = new Space(property.system().signature(), Budget.UNLIMITED);
      KernelDecider automata = new KernelDecider(space);
      Query query =
          new Query(property, Query.Augmentation.DEFAULT, BuchiSystem.of(property.system()));
      Replay replay =
          new Replay(
              query,
              (formula, now, next) -> {
                throw new AssertionError("arrays need no automata");
              },
              () -> {});
      for (int pair = 0; pair < 12; pair++) {
        List<Configuration> states =
            List.of(configuration(1 + pair % 4), configuration(1 + pair % 4));
        boolean holds = replay.fault(replay.path(Trace.Shape.PREFIX, states, -1)).isPresent();
        assertEquals(
            holds,
            automata.holds(property.formula(), states.get(0), states.get(1)),
            text + " on " + states);
        seen[holds ? 1 : 0]++;
      }
    }
    assertTrue(seen[0] > 500 && seen[1] > 500, Arrays.toString(seen));
  }

  @Test
  void aConfigurationComesBackFromItsSingleton() {
    Source source =
        Source.decode(
            "plain.weft", DECLARATIONS.getBytes(StandardCharsets.UTF_8), Optional.empty());
    Space space =
        new Space(Format.WEFT.read(source, List.of()).system().signature(), Budget.UNLIMITED);
    for (int size = 1; size < 40; size++) {
      Configuration configuration = configuration(size);
      assertEquals(Optional.of(configuration), space.member(space.singleton(configuration)));
    }
  }
}
