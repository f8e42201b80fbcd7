package org.weft.certify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.weft.logic.Configuration;
import org.weft.logic.Formula;
import org.weft.logic.Signature;
import org.weft.logic.eval.Decider;

/** The checker's automata against the replay, which evaluates formulas without any. */
class CompilerTest {
  private static final int SEEDS = Integer.getInteger("seeds", 60);
  private static final String STREAM = "infinite words letters A, B";

  @Test
  void arrayFormulasMeanTheSameToAutomataAndToTheReplay() {
    int[] outcomes = new int[2];
    for (int seed = 0; seed < SEEDS; seed++) {
      ArrayFormulas random = new ArrayFormulas(seed);
      Formula formula = random.closed();
      Decider automata = Examples.decider(ArrayFormulas.SIGNATURE);
      for (int k = 0; k < 20; k++) {
        List<Configuration> step =
            List.of(random.configuration(1 + k % 4), random.configuration(1 + k % 4));
        boolean holds = !Examples.refutes(ArrayFormulas.SIGNATURE, formula, step, 1);
        assertEquals(holds, automata.holds(formula, step.get(0), step.get(1)), "seed " + seed);
        outcomes[holds ? 1 : 0]++;
      }
    }
    assertTrue(Math.min(outcomes[0], outcomes[1]) > 4 * SEEDS);
  }

  @Test
  void linearConstraintsAgreeWithExactArithmetic() {
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      Random random = new Random(seed);
      boolean real = seed % 2 == 0;
      String declarations = "var n : nat var m : -2..17 var x : " + (real ? "real" : "int");
      String text =
          "%d*x + %d*x' + %d*((n + m) %% 3) + %d*m %s %d"
              .formatted(
                  random.nextInt(-3, 4),
                  random.nextInt(-3, 4),
                  random.nextInt(-1, 2),
                  random.nextInt(2),
                  List.of("=", "<", "<=", ">", "!=").get(random.nextInt(5)),
                  random.nextInt(-9, 10));
      Signature signature = Examples.model(declarations).system().signature();
      Formula formula = Examples.formula(declarations, text);
      Decider automata = Examples.decider(signature);
      Supplier<Configuration> point =
          () -> {
            BigFraction x = BigFraction.of(random.nextInt(-9, 10), real ? random.nextInt(1, 7) : 1);
            Map<String, BigFraction> numbers =
                Map.of("x", x, "n", BigFraction.of(random.nextInt(9)));
            return new Configuration(0, 0, Map.of(), Map.of("m", random.nextInt(20)), numbers);
          };
      for (int k = 0; k < 60; k++) {
        List<Configuration> step = List.of(point.get(), point.get());
        assertEquals(
            !Examples.refutes(signature, formula, step, 1),
            automata.holds(formula, step.get(0), step.get(1)),
            text + " at " + step);
      }
    }
  }

  @Test
  void quantifiersFindWitnessesWithMoreDigits() {
    for (String type : List.of("int", "real")) {
      String x = "var x : " + type;
      assertTrue(valid(x, "exists k : int. k > 8*x + 1000"));
      assertTrue(valid(x, "enabled(x' = x - 4096)"));
      assertTrue(valid(x, "x < 10000000000000000000000 <-> 2*x < 20000000000000000000000"));
      assertFalse(valid(x, "x < 10000000000000000000000 <-> x < 10000000000000000000001"));
      assertEquals(type.equals("int"), valid(x, "exists k : int. x = 2*k | x = 2*k + 1"));
      assertEquals(type.equals("real"), valid(x, "enabled(x < x' & x' < x + 1)"));
    }
    assertTrue(valid("var x : real var n : nat", "n >= 0 & enabled(n' = 0) & !enabled(2*n' = 1)"));
  }

  @Test
  void expressionsOnStreamsMeanWhatTheirFormulasDo() {
    assertTrue(valid(STREAM, "word(A^w) <-> forall i. A[i]"));
    assertTrue(valid(STREAM, "word((A+)^w) <-> !word(.* B .^w)"));
    assertTrue(valid(STREAM, "word(A* B A^w) <-> count(i. B[i]) = 1"));
    assertTrue(valid(STREAM, "word((A B)^w) <-> A[0] & forall i. A[i] <-> B[i + 1]"));
    assertTrue(valid(STREAM, "word(~(A .^w) & . B .^w) <-> B[0] & B[1]"));
    assertFalse(valid(STREAM, "word(A* B A^w) <-> exists i. B[i]"));
    Formula even = Examples.formula(STREAM, "word((A .)^w)");
    Decider decider = Examples.decider(Examples.model(STREAM).system().signature());
    for (String codes : List.of("010001", "010100", "010010")) {
      Configuration stream = Examples.word(codes, 4);
      assertEquals(!codes.equals("010010"), decider.holds(even, stream, stream), codes);
    }
  }

  @Test
  void aLongChainLosesOnlyItsRepetitions() {
    String chain = "A[0] & B[1] & ".repeat(1000) + "A[2]";
    assertTrue(valid("letters A, B", chain + " <-> word(A B A .*)"));
  }

  @Test
  void aSetThatIsNotWeakIsNotGuessedAt() {
    assertThrows(UndecidedException.class, () -> valid(STREAM, "word((A* B)^w)"));
    assertThrows(UndecidedException.class, () -> valid(STREAM, "word(.* A^w)"));
    assertThrows(UndecidedException.class, () -> valid(STREAM, "forall i. exists j. j > i & B[j]"));
  }

  private static boolean valid(String declarations, String text) {
    Signature signature = Examples.model(declarations).system().signature();
    Compiler compiler = new Compiler(new Encoding(signature, Examples.NO_LIMIT));
    return compiler.compile(Examples.formula(declarations, text)).not().isEmpty();
  }
}
