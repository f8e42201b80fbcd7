package org.weft.automata;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.weft.automata.RandomAutomata.KERNEL;
import static org.weft.automata.RandomAutomata.relabel;
import static org.weft.automata.RandomAutomata.spell;

import dk.brics.automaton.Automaton;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.weft.automata.RandomAutomata.Twin;
import org.weft.compile.Layout;
import org.weft.compile.Space;
import org.weft.logic.Kind;
import org.weft.logic.Signature;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/** Each operation on finite words against dk.brics.automaton, on seeded random operands. */
class KernelTest {
  private static final Automaton ALL = spell(Dfa.EVERYTHING);

  private static void forPairs(BiConsumer<Twin, Twin> check) {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      check.accept(RandomAutomata.next(random), RandomAutomata.next(random));
    }
  }

  /** Also that ours is minimal: it has the other's states, and perhaps a sink. */
  private static void assertSame(Automaton expected, Dfa actual) {
    Automaton spelt = spell(actual);
    assertTrue(expected.subsetOf(spelt) && spelt.subsetOf(expected));
    expected.minimize();
    int sink = actual.dead() > 0 ? 1 : 0;
    assertEquals(expected.getNumberOfStates() + sink, actual.states());
  }

  @Test
  void booleanOperations() {
    forPairs(
        (a, b) -> {
          assertSame(a.theirs().clone(), a.ours());
          assertSame(ALL.minus(a.theirs()), KERNEL.not(a.ours()));
          Automaton both = a.theirs().intersection(b.theirs());
          Automaton either = a.theirs().union(b.theirs());
          assertSame(both, KERNEL.and(a.ours(), b.ours()));
          assertSame(either, KERNEL.or(a.ours(), b.ours()));
          assertSame(a.theirs().minus(b.theirs()), KERNEL.minus(a.ours(), b.ours()));
          assertSame(ALL.minus(either.minus(both)), KERNEL.iff(a.ours(), b.ours()));
        });
  }

  @Test
  void equalLanguagesHaveEqualAutomata() {
    forPairs(
        (a, b) ->
            assertEquals(
                a.ours(),
                KERNEL.or(KERNEL.and(a.ours(), b.ours()), KERNEL.minus(a.ours(), b.ours()))));
  }

  @Test
  void projectionOfAnIntersection() {
    Random random = new Random(2);
    forPairs(
        (a, b) -> {
          int hidden = random.nextInt(RandomAutomata.LETTERS);
          assertSame(
              relabel(a.theirs().intersection(b.theirs()), (x, y) -> ((x ^ y) & ~hidden) == 0),
              KERNEL.project(a.ours(), b.ours(), track -> (hidden >> track & 1) == 1));
        });
  }

  @Test
  void pruningByDominanceChangesNoProjection() {
    Random random = new Random(6);
    forPairs(
        (a, b) -> {
          int hidden = random.nextInt(RandomAutomata.LETTERS);
          IntPredicate hides = track -> (hidden >> track & 1) == 1;
          assertEquals(
              KERNEL.project(a.ours(), b.ours(), hides),
              KERNEL.projectPruned(a.ours(), b.ours(), hides));
        });
  }

  @Test
  void renamingInAnyOrderAndOntoOneTrack() {
    Random random = new Random(3);
    forPairs(
        (a, b) -> {
          int[] to = random.ints(RandomAutomata.TRACKS, 0, RandomAutomata.TRACKS).toArray();
          assertSame(
              relabel(
                  a.theirs(),
                  (x, y) ->
                      IntStream.range(0, to.length)
                          .allMatch(t -> (x >> t & 1) == (y >> to[t] & 1))),
              KERNEL.rename(a.ours(), track -> to[track]));
        });
  }

  @Test
  void concatenationAndStar() {
    forPairs(
        (a, b) -> {
          assertSame(
              a.theirs().concatenate(b.theirs()), Repetition.concat(a.ours(), b.ours(), KERNEL));
          assertSame(a.theirs().repeat(), Repetition.star(a.ours(), Budget.UNLIMITED));
        });
  }

  @Test
  void aFailedInclusionGivesAShortestWitness() {
    forPairs(
        (a, b) -> {
          Automaton difference = a.theirs().minus(b.theirs());
          Optional<String> witness = KERNEL.outside(a.ours(), b.ours()).map(RandomAutomata::spell);
          assertEquals(difference.isEmpty(), witness.isEmpty());
          if (witness.isPresent()) {
            assertTrue(difference.run(witness.get()));
            assertEquals(difference.getShortestExample(true).length(), witness.get().length());
          }
        });
  }

  /** Tracks 0 and 1 are the two copies of one Boolean array; the others are projected away. */
  @Test
  void imageAndComposition() {
    Variable bit = new Variable("t", Type.BOOL, true);
    Space space = new Space(new Signature(Kind.ARRAY, List.of(bit)), Budget.UNLIMITED);
    int first = Layout.track(0, 0);
    forPairs(
        (a, b) -> {
          Dfa r =
              KERNEL.rename(KERNEL.project(a.ours(), Dfa.EVERYTHING, t -> t > 1), t -> t + first);
          Dfa s =
              KERNEL.rename(KERNEL.project(b.ours(), Dfa.EVERYTHING, t -> t > 1), t -> t + first);
          Automaton left = relabel(a.theirs(), (x, y) -> (x & 3) == (y & 3));
          Automaton right = relabel(b.theirs(), (x, y) -> (x & 3) == (y >> 1 & 3));
          Automaton joined = left.intersection(right);
          assertSame(
              relabel(joined, (x, y) -> (x & 1) == (y & 1) && (x >> 2 & 1) == (y >> 1 & 1)),
              KERNEL.rename(space.compose(r, s), t -> t - first));
          assertSame(
              relabel(joined, (x, y) -> (x >> 2 & 1) == (y & 1)),
              KERNEL.rename(space.image(space.targets(r), s), t -> t - first));
        });
  }

  @Test
  void overlapsAgreeWithIntersections() {
    forPairs(
        (a, b) ->
            assertEquals(
                !a.theirs().intersection(b.theirs()).isEmpty(),
                new Overlaps(a.ours(), b.ours(), Budget.UNLIMITED).of(0).get(0)));
  }

  @Test
  void lettersAreNeverListed() {
    Choices choices = new Choices(Budget.UNLIMITED);
    int equal = Choices.ALL;
    for (int track = 400; track >= 0; track -= 2) {
      int next = choices.bit(track + 1);
      equal = choices.and(choices.select(choices.bit(track), next, choices.not(next)), equal);
    }
    Nfa nfa = new Nfa(choices);
    nfa.addStart(choices.to(nfa.addState(true)));
    nfa.addEdge(0, equal, 0);
    Dfa identity = KERNEL.determinize(nfa);
    assertEquals(3 * 201, identity.nodes());
    assertEquals(Dfa.EVERYTHING, KERNEL.project(identity, identity, track -> track % 2 == 1));
  }

  @Test
  void anExhaustedBudgetEndsTheWork() {
    Kernel spent =
        new Kernel(
            false,
            () -> {
              throw new Budget.Exhausted("time limit");
            });
    Dfa some = RandomAutomata.next(new Random(5)).ours();
    assertThrows(Budget.Exhausted.class, () -> spent.iff(some, some));
  }
}
