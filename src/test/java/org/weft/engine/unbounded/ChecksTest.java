package org.weft.engine.unbounded;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.weft.automata.Budget;
import org.weft.automata.Dfa;
import org.weft.compile.Layout;
import org.weft.compile.Space;
import org.weft.engine.core.Board;
import org.weft.engine.core.Chains;
import org.weft.engine.core.CompiledSystem;
import org.weft.engine.core.Residue;
import org.weft.engine.race.Race;
import org.weft.logic.Binder;
import org.weft.logic.Configuration;
import org.weft.logic.Formula;
import org.weft.logic.Query;
import org.weft.logic.Sum;
import org.weft.logic.TransitionSystem;

/** The checks of ranks, orders and imitations refuse what is no evidence. */
class ChecksTest {
  private static final String DOWN =
      "var x : int step down when x > 0 do x := x - 1 property p: eventually x = 0";
  private static final Binder K = new Binder("k", Binder.Sort.INT);

  private static Board board(String text) {
    Query query = Texts.query(text, Query.Augmentation.DEFAULT);
    Race race = new Race(Texts.AMPLE, () -> false, (method, state) -> {});
    return new Board(query, new CompiledSystem(query.system().base(), Budget.UNLIMITED), race);
  }

  private static boolean hasFiniteChains(String declarations, String order) {
    TransitionSystem system =
        Texts.query(
                declarations + " step s = " + order + " property p: true",
                Query.Augmentation.DEFAULT)
            .system()
            .base();
    Space space = new Space(system.signature(), Budget.UNLIMITED);
    return Chains.areFinite(space, space.relation(system.anyStep()));
  }

  @Test
  void theTestForCombsIsExact() {
    Map<String, Boolean> orders =
        Map.of(
            "x' < x", false,
            "x' < x & x > -1000", true,
            "x' > x & x' < 1000", true,
            "x' > x & x' <= y & y' = y", true,
            "x' > x & x' <= y & y' >= y", false,
            "x >= 0 & y >= 0 & (x' < x | x' = x & y' < y)", true,
            "x >= 0 & (x' < x | x' = x & y' < y)", false,
            "x > 0 & x' >= 3*x & y < 0 & y' <= 5*y", false,
            "y' - x' < y - x & x < y", true,
            "x' > x & x % 2 = 0 & x' % 2 = 1", true);
    orders.forEach(
        (order, finite) -> assertEquals(finite, hasFiniteChains("var x, y : int", order), order));
  }

  @Test
  void denseOrdersAreRefused() {
    assertFalse(hasFiniteChains("var x : real", "0 < x' & x' < x"));
  }

  @Test
  void anOrderOnStreamsMustSettleBeforeAPosition() {
    String marks = "infinite words letters A var p, q : position";
    assertTrue(hasFiniteChains(marks, "p' < p"));
    assertTrue(hasFiniteChains(marks, "p' > p & p' < q & q' = q"));
    assertFalse(hasFiniteChains(marks, "p' > p & p' < q'"));
  }

  @Test
  void aRankMustExistNeverRiseAndHoldAllEncodings() {
    Board board = board(DOWN);
    Space space = board.space(Budget.UNLIMITED);
    Residue residue = Residue.of(space, board.problem(), board.invariant());
    Sum x = Terms.of(space.signature().variables().get(0));
    Function<Formula, Dfa> bounds = formula -> space.compile(formula, K, Layout.RANK);
    Dfa above = bounds.apply(Terms.notPositive(x.minus(Sum.of(K))));
    Dfa left = residue.rank(space, above).orElseThrow().live();
    assertEquals(space.kernel().and(residue.live(), space.identity()), left);
    Dfa rising = bounds.apply(Terms.notPositive(Sum.of(BigInteger.TEN).minus(x).minus(Sum.of(K))));
    Dfa partial = bounds.apply(Terms.zero(x.minus(Sum.of(K))));
    for (Dfa wrong : List.of(rising, partial, space.kernel().minus(above, space.ofSize(5)))) {
      assertEquals(Optional.empty(), residue.rank(space, wrong));
    }
  }

  @Test
  void anImitationNeedsASimulationThatHoldsTheEnds() {
    Board board = board(DOWN.replace("when x > 0", "when x != -5").replace("x = 0", "x = -5"));
    Space space = board.space(Budget.UNLIMITED);
    Sum x = Terms.of(space.signature().variables().get(0));
    Dfa below = space.set(Terms.negative(x.plus(Sum.of(BigInteger.valueOf(5)))));
    Dfa square = space.between(below, Dfa.EVERYTHING, below);
    Function<Integer, List<Configuration>> from =
        start ->
            Stream.of(start, start - 1)
                .map(
                    value ->
                        new Configuration(
                            0, 0, Map.of(), Map.of(), Map.of("x", BigFraction.of(value))))
                .toList();
    Optional<Dfa> all = Optional.empty();
    assertFalse(board.refuteByImitation(space, from.apply(3), 0, Dfa.EVERYTHING, all, "test"));
    assertFalse(board.refuteByImitation(space, from.apply(3), 0, square, all, "test"));
    assertFalse(
        board.refuteByImitation(
            space, from.apply(3), 0, Dfa.EVERYTHING, Optional.of(Dfa.NOTHING), "test"));
    Dfa gappy = space.kernel().minus(square, space.ofSize(9));
    assertFalse(board.refuteByImitation(space, from.apply(-7), 0, gappy, all, "test"));
    assertEquals(Optional.empty(), board.verdict());
    assertTrue(board.refuteByImitation(space, from.apply(-7), 0, square, all, "test"));
  }
}
