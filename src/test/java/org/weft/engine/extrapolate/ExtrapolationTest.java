package org.weft.engine.extrapolate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.weft.automata.Budget;
import org.weft.automata.Dfa;
import org.weft.compile.Space;
import org.weft.logic.TransitionSystem;
import org.weft.reference.Models;

/** Limits against the formulas that describe them. */
class ExtrapolationTest {
  private static final String STREAM = "infinite words\nletters N, T\n";
  private static final String PASS = "step pass = word((N,N)* (T,N) (N,T) (N,N)^w)\n";

  /** A model's automata, in which further formulas can be compiled. */
  private record Rig(String declarations, Space space, Goal reach, Goal closure) {
    static Rig of(String declarations, String rest) {
      TransitionSystem system = Models.parse(declarations + rest).system();
      Space space = new Space(system.signature(), Budget.UNLIMITED);
      Dfa step = space.relation(system.anyStep());
      return new Rig(
          declarations,
          space,
          Goal.reach(space.set(system.init()), step),
          Goal.closure(space, space.all(), step));
    }

    Dfa set(String formula) {
      return space.set(
          Models.parse(declarations + "init " + formula + "\nstep s\n").system().init());
    }

    Dfa relation(String formula) {
      return space.relation(Models.parse(declarations + "step s = " + formula).system().anyStep());
    }

    Bound exact(Goal goal) {
      return Extrapolation.search(space, goal, state -> {}, bound -> false).orElseThrow();
    }

    /** The first guess from a repeating increment that is safe for the goal. */
    Samples.Repetition repetition(Goal goal) {
      Samples samples = new Samples(goal.relation());
      Dfa sample = goal.base();
      for (int k = 1; k < 20; k++) {
        sample = goal.advance(space, sample);
        samples.add(sample);
        Optional<Samples.Repetition> guess = samples.repetition(space);
        if (guess.isPresent() && goal.isSafe(space, guess.get().limit())) {
          return guess.get();
        }
      }
      throw new AssertionError("no safe guess");
    }
  }

  @Test
  void translationsOfIntegers() {
    Translations.check("int", "1", "x' = x + k");
    Translations.check("int", "7", "x' = x + 7*k");
    Translations.check("int", "-3", "x' = x - 3*k");
  }

  @Test
  void aTranslationOfReals() {
    Translations.check("real", "1/3", "3*x' = 3*x + k");
  }

  @Test
  void aReachableSetComesFromTheClosure() {
    Rig rig = Rig.of("var x : int\n", "init x = -5\nstep add do x := x + 3\n");
    assertEquals(rig.set("x >= -5 & x % 3 = 1"), rig.exact(rig.reach()).automaton());
  }

  @Test
  void linearSamplesOfAnArray() {
    Rig rig =
        Rig.of("letters N, T\n", "init word(T N*)\nstep pass = word((N,N)* (T,N) (N,T) (N,N)*)\n");
    assertEquals(
        new Bound(rig.set("word(N* T N*)"), Bound.Exactness.PRECISENESS), rig.exact(rig.reach()));
  }

  /** No sample holds N^w, though each of its prefixes begins a word of some sample. */
  @Test
  void theNewLoopsOfAWeakAutomatonDoNotAccept() {
    Rig rig = Rig.of(STREAM, "init word(T N^w)\n" + PASS);
    assertEquals(
        new Bound(rig.set("word(N* T N^w)"), Bound.Exactness.PRECISENESS), rig.exact(rig.reach()));
    assertEquals(
        rig.relation("unchanged(letter) | word((N,N)* (T,N) (N,N)* (N,T) (N,N)^w)"),
        rig.exact(rig.closure()).automaton());
  }

  @Test
  void aFixedPointIsExact() {
    Rig rig = Rig.of("var x : int\n", "init x = 0\nstep add when x < 3 do x := x + 1\n");
    assertEquals(
        new Bound(rig.set("0 <= x & x <= 3"), Bound.Exactness.FIXED_POINT), rig.exact(rig.reach()));
  }

  /** The samples grow as if the token went on for ever, but it stops at position 30. */
  @Test
  void aSafeGuessThatIsTooLargeIsNotPrecise() {
    Rig rig =
        Rig.of(STREAM, "init word(T N^w)\nstep pass = !T[30] & word((N,N)* (T,N) (N,T) (N,N)^w)\n");
    Samples.Repetition guess = rig.repetition(rig.reach());
    assertEquals(rig.set("word(N* T N^w)"), guess.limit());
    for (int slack = 0; slack < 3; slack++) {
      assertFalse(guess.runs().isPrecise(rig.space(), rig.reach(), slack));
    }
    assertEquals(Bound.Exactness.FIXED_POINT, rig.exact(rig.reach()).exactness());
  }

  @Test
  void aCounterThatStopsLateIsNotTakenForOneThatGoesOn() {
    Rig rig = Rig.of("var x : int\n", "init x = 0\nstep add when x < 1000 do x := x + 1\n");
    assertEquals(rig.set("0 <= x & x <= 1000"), rig.exact(rig.reach()).automaton());
    assertEquals(
        rig.relation("x' = x | x < x' & x' <= 1000"), rig.exact(rig.closure()).automaton());
  }

  @Test
  void theTestForSafetyNeedsTheBaseEveryStepAndEveryEncoding() {
    Rig rig = Rig.of("var x : int\n", "init x = 0\nstep add do x := x + 2\n");
    Space space = rig.space();
    assertTrue(rig.reach().isSafe(space, rig.set("x >= 0")));
    assertFalse(rig.reach().isSafe(space, rig.set("x > 0")));
    assertFalse(rig.reach().isSafe(space, rig.set("x < 1000")));
    Dfa someOdd = space.kernel().and(rig.set("x % 2 = 1"), space.ofSize(4));
    assertFalse(rig.reach().isSafe(space, space.kernel().or(rig.set("x % 2 = 0"), someOdd)));
    assertTrue(rig.closure().isSafe(space, rig.relation("x' >= x")));
    assertFalse(rig.closure().isSafe(space, rig.relation("x' > x")));
  }

  @Test
  void pruningChangesNoCompositionOfWeakAutomata() {
    Rig rig = Rig.of("var x : real\n", "step s\n");
    List<Dfa> relations =
        Stream.of("x <= x' & x' < x + 5/3", "x' > x/2", "exists k : nat. k < 4 & 3*x' = 3*x + k")
            .map(rig::relation)
            .toList();
    for (Dfa first : relations) {
      for (Dfa second : relations) {
        assertEquals(
            rig.closure().followInPlace(rig.space(), first, second, false),
            rig.closure().followInPlace(rig.space(), first, second, true));
      }
    }
  }

  @Test
  void aSafeClosureIsMadeTransitive() {
    Rig rig = Rig.of("var x : int\n", "step add do x := x + 1\n");
    Dfa safe = rig.relation("x' >= x - 1");
    assertTrue(rig.closure().isSafe(rig.space(), safe));
    assertEquals(rig.relation("x' >= x"), rig.closure().transitive(rig.space(), safe));
  }

  @Test
  void guessesAtAnySequenceHoldEveryEncoding() {
    for (String sort : List.of("int", "real")) {
      Rig rig = Rig.of("var x : " + sort + "\n", "step s\n");
      Samples samples = new Samples(false);
      Set<Dfa> guesses = new HashSet<>();
      for (int k = 1; k < 9; k++) {
        Dfa sample = rig.set("1 <= x & x <= " + (3 << k));
        samples.add(sample);
        for (Dfa guess : samples.guesses(rig.space())) {
          assertTrue(
              rig.space().isSaturatedSet(guess) && rig.space().kernel().subset(sample, guess));
          guesses.add(guess);
        }
      }
      assertTrue(guesses.contains(rig.set("1 <= x")), sort);
    }
  }
}
