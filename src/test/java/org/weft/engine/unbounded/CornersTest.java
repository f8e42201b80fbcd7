package org.weft.engine.unbounded;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.weft.augment.Augmenter;
import org.weft.automata.Budget;
import org.weft.automata.Choices;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.automata.Nfa;
import org.weft.automata.Padding;
import org.weft.engine.Engine;
import org.weft.engine.Limits;
import org.weft.engine.Progress;
import org.weft.front.Source;
import org.weft.front.weft.WeftReader;
import org.weft.logic.InputException;
import org.weft.logic.Model;
import org.weft.logic.Property;
import org.weft.logic.Query;
import org.weft.logic.evidence.Verdict;

/** Corners of the encodings of numbers and streams. */
class CornersTest {
  private static final Limits LIMITS = new Limits(Texts.AMPLE, () -> false);
  private static final String TOKEN =
      """
      infinite words
      letters N, T
      var p : position
      init word(T N^w) & p = 0
      step pass = word((N,N)* (T,N) (N,T) (N,N)^w) & p' = p + 1
      """;

  private static Model model(String text) {
    return WeftReader.read(new Source("test.weft", text, Optional.empty()));
  }

  private static void validate(String property) {
    new Engine().validate(model(TOKEN + "property x: " + property), LIMITS);
  }

  private static void acceptedAs(String outcome, String property) {
    assertDoesNotThrow(() -> validate(property));
    assertEquals(outcome, Texts.outcome(TOKEN + "property x: " + property, ""));
  }

  /** "Nothing but N after i" is weak for each i, though "for some i" is not. */
  @Test
  void aSetNeedBeWeakOnlyForEachValueOfItsFreePositions() {
    acceptedAs("prefix", "forall i. always forall j. j > i -> N[j]");
    acceptedAs("prefix", "forall i. (forall j. j > i -> N[j]) until T[i] & next next T[i]");
    assertThrows(InputException.class, () -> validate("always exists i. forall j. j > i -> N[j]"));
  }

  @Test
  void aLabelNeedBeWeakOnlyWhereEachPositionHasOneValue() {
    acceptedAs("prefix", "always count(i. i < p) <= 2");
    acceptedAs("holds", "always count(i. T[i] & i >= p) = 1");
  }

  /** The words 0 (1 0)* 0 0* spell 1 as 0 1 0 0, but not as 0 1 0. */
  @Test
  void paddingIsTestedWhereTheInitialStateIsEnteredAgain() {
    Choices choices = new Choices(Budget.UNLIMITED);
    int zero = choices.not(choices.bit(0));
    Nfa nfa = new Nfa(choices);
    nfa.addStart(choices.to(nfa.addState(false)));
    nfa.addEdge(0, zero, nfa.addState(false));
    nfa.addEdge(1, zero, nfa.addState(true));
    nfa.addEdge(1, choices.bit(0), 0);
    nfa.addEdge(2, zero, 2);
    Kernel kernel = new Kernel(false, Budget.UNLIMITED);
    Dfa words = kernel.determinize(nfa);
    assertFalse(Padding.ignoresLast(words, Budget.UNLIMITED));
    assertTrue(Padding.ignoresLast(Padding.last(words, kernel), Budget.UNLIMITED));
  }

  @Test
  void aSharedInvariantOfAllConfigurationsNamesItsMethod() {
    Model model =
        model("var x : int step up do x := x + 1 property a: always true property b: always x = x");
    Engine engine = new Engine();
    for (Property property : model.properties()) {
      Query query = Augmenter.augment(property, Query.Augmentation.DEFAULT, () -> {});
      Verdict verdict = engine.check(query, Optional.empty(), LIMITS, Progress.NONE);
      assertTrue(
          Engine.methods().contains(assertInstanceOf(Verdict.Holds.class, verdict).method()));
    }
  }
}
