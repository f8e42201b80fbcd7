package org.weft.temporal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;

class TranslatorTest {
  /** A formula, then the states and marks of its automaton, then those of its negation's. */
  private static final String SIZES =
      """
      true                                                   ; 1 0 ; 1 0
      a                                                      ; 2 0 ; 2 0
      always a                                               ; 1 0 ; 2 1
      always eventually a                                    ; 1 1 ; 2 1
      next next a                                            ; 4 0 ; 4 0
      a until b                                              ; 2 1 ; 2 0
      a unless b                                             ; 2 0 ; 2 1
      a until (b until c)                                    ; 3 1 ; 3 0
      always (a -> eventually b)                             ; 2 1 ; 2 1
      always (a -> next b)                                   ; 2 0 ; 3 1
      always (a -> (b until c))                              ; 2 1 ; 3 1
      always (a -> always b)                                 ; 2 0 ; 3 1
      (eventually a) & eventually b                          ; 4 1 ; 3 0
      (always eventually a) & (always eventually b) & always eventually c ; 1 3 ; 4 1
      (always eventually a) -> always eventually b           ; 4 1 ; 2 1
      (eventually always a) & eventually always b            ; 2 1 ; 1 1
      always always eventually eventually next a             ; 1 1 ; 2 1
      (always a) & eventually !a                             ; 1 0 ; 4 1
      """;

  @Test
  void commonPatternsHaveSmallAutomata() {
    StringBuilder found = new StringBuilder();
    for (String line : SIZES.lines().toList()) {
      String text = line.substring(0, line.indexOf(';'));
      Formula formula = Samples.parse(text);
      found.append(text + "; " + size(formula) + " ; " + size(Formulas.not(formula)) + "\n");
    }
    assertEquals(SIZES, found.toString());
  }

  private static String size(Formula formula) {
    Buchi automaton = new Translator(new Alphabet(() -> {})).automaton(formula);
    return automaton.size() + " " + automaton.marks();
  }

  @Test
  void aFormulaAndItsNegationShareNoWordAndLeaveNoLassoOut() {
    for (int seed = 0; seed < Integer.getInteger("weft.formulas", 400); seed++) {
      Samples samples = new Samples(seed);
      Formula formula = samples.formula(2 + seed % 3);
      Alphabet alphabet = new Alphabet(() -> {});
      Buchi holds = new Translator(alphabet).automaton(formula);
      Buchi fails = new Translator(alphabet).automaton(Formulas.not(formula));
      assertFalse(Samples.intersect(alphabet.guards(), holds, fails), "seed " + seed);
      Formula accepted = Samples.modality(alphabet, holds);
      Formula rejected = Samples.modality(alphabet, fails);
      for (int k = 0; k < 6; k++) {
        List<Boolean> values = samples.onRandomLasso(formula, accepted, rejected);
        assertEquals(List.of(values.get(0), values.get(0), !values.get(0)), values, "seed " + seed);
      }
    }
  }

  @Test
  void aStreettPairIsRecognisedInEitherSpelling() {
    for (String text :
        List.of(
            "(always eventually a) -> always eventually b",
            "(always eventually b) | eventually always !a")) {
      Alphabet alphabet = new Alphabet(() -> {});
      Translator.Streett pair = new Translator(alphabet).streett(Samples.parse(text)).orElseThrow();
      assertEquals(alphabet.guard(Samples.parse("a")), pair.request());
      assertEquals(alphabet.guard(Samples.parse("b")), pair.grant());
    }
    Formula twoRequests = Samples.parse("(eventually always a) | eventually always b");
    assertTrue(new Translator(new Alphabet(() -> {})).streett(twoRequests).isEmpty());
  }
}
