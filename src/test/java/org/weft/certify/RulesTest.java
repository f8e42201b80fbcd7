package org.weft.certify;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.weft.compile.Export;
import org.weft.logic.BuchiSystem;
import org.weft.logic.Condition;
import org.weft.logic.Configuration;
import org.weft.logic.Formula;
import org.weft.logic.Property;
import org.weft.logic.Query;
import org.weft.logic.Signature;
import org.weft.logic.TransitionSystem;
import org.weft.logic.evidence.Acceptor;
import org.weft.logic.evidence.Evidence;
import org.weft.logic.evidence.Link;
import org.weft.logic.evidence.Trace;

/** Each obligation of each proof rule, on evidence that is written as formulas. */
class RulesTest {
  private static final String DOWN = "var x : int init x >= 0 step tick when x > 0 do x := x - 1";
  private static final String UP = "var x : int init x = 0 step up do x := x + 1";
  private static final String LINE =
      "letters N, T init word(T N*) step pass(i) when T[i] do letter[i] := N, letter[i + 1] := T";
  private static final String STREAM =
      """
      infinite words letters N, T init word(T N^w)
      step pass(i) when T[i] do letter[i] := N, letter[i + 1] := T
      """;
  private static final String ONE = "count(i. T[i]) = 1";
  private static final String RIGHTWARDS =
      "exists i, j. T[i] & T'[j] & i <= j & count(k. T'[k]) = 1";

  /** A system whose accepting executions are those that meet the conditions. */
  private record Case(String model, List<Condition> conditions) {
    Query query() {
      Property property = Examples.model(model + "\nproperty p: false").properties().get(0);
      TransitionSystem base = property.system();
      BuchiSystem system =
          new BuchiSystem(
              base, base.signature(), Formula.TRUE, Formula.TRUE, Formula.FALSE, false, conditions);
      return new Query(property, Query.Augmentation.DEFAULT, system);
    }

    Acceptor acceptor(String text) {
      return export(model, text);
    }

    Link order(String text) {
      return new Link.Order(acceptor(text));
    }

    /** The bound is written as the variable {@code bound}, of the given type. */
    Link rank(String type, String text) {
      Acceptor read = export(model + "\nvar bound : " + type, text);
      List<Acceptor.Bit> bits =
          read.bits().stream()
              .map(bit -> bit.variable().equals("bound") ? new Acceptor.Bit("#", 0, 0) : bit)
              .toList();
      return new Link.Rank(new Acceptor(bits, read.nodes(), read.roots(), read.accepting()));
    }

    String proof(String invariant, Link... links) {
      return check(query(), new Evidence.Proof(acceptor(invariant), List.of(links)));
    }

    String imitation(String simulation, String steps, int... values) {
      Query query = query();
      List<Configuration> states = IntStream.of(values).mapToObj(x -> Examples.x(x, 1)).toList();
      Trace trace = Examples.replay(query).path(Trace.Shape.UNBOUNDED, states, 0);
      return check(
          query, new Evidence.Imitation(trace, acceptor(simulation), Optional.of(acceptor(steps))));
    }
  }

  private static Acceptor export(String model, String text) {
    Signature signature = Examples.model(model).system().signature();
    return Export.acceptor(signature, Examples.formula(model, text), Duration.ofMinutes(1));
  }

  private static Case often(String model, String grant) {
    return streett(model, "true", grant);
  }

  private static Case streett(String model, String request, String grant) {
    Formula asked = Examples.formula(model, request);
    return new Case(
        model, List.of(new Condition("c", null, asked, Examples.formula(model, grant))));
  }

  private static String check(Query query, Evidence evidence) {
    Checker.Outcome outcome = Checker.check(query, evidence, Examples.NO_LIMIT);
    return outcome instanceof Checker.Rejected rejected
        ? rejected.reason()
        : ((Checker.Accepted) outcome).claim();
  }

  @Test
  void anInvariantIsInitialClosedAndSafe() {
    Query query = Examples.query(DOWN + " property p: always x >= 0");
    Function<String, String> proof =
        text -> check(query, new Evidence.Proof(export(DOWN, text), List.of()));
    assertEquals("holds", proof.apply("x >= 0"));
    assertEquals("the invariant lacks an initial configuration", proof.apply("x >= 0 & x < 999"));
    assertEquals("the invariant holds a bad configuration", proof.apply("x >= -1"));
    assertEquals("a step leaves the invariant", often(UP, "false").proof("x < 1000"));
  }

  @Test
  void aSplitIsClosedAndDropsOnlyWhatItsClassNeverGrants() {
    Case atStart = often(LINE, "T[first] & size > 1 & !T'[last]");
    assertEquals("holds", atStart.proof(ONE, new Link.Split(atStart.acceptor("!T[first]"))));
    assertEquals(
        "link 1: a live step leaves the set",
        atStart.proof(ONE, new Link.Split(atStart.acceptor("T[first]"))));
    assertEquals(
        "live steps remain after the last link",
        atStart.proof(ONE, new Link.Split(atStart.acceptor("true"))));
  }

  @Test
  void anOrderIsTransitiveAndHoldsTheLiveSteps() {
    Case moving = often(LINE, "!T[last]");
    assertEquals("holds", moving.proof(ONE, moving.order(RIGHTWARDS)));
    assertEquals(
        "link 1: the relation lacks a live step",
        moving.proof(ONE, moving.order(RIGHTWARDS.replace("<=", "<"))));
    assertEquals(
        "link 1: the relation is not transitive",
        moving.proof(ONE, moving.order("exists i. T[i] & (T'[i] | T'[i + 1])")));
    assertEquals(
        "live steps remain after the last link",
        often(LINE, "T[last]").proof(ONE, moving.order(RIGHTWARDS)));
  }

  @Test
  void aStreettPairDropsItsRequestsOnly() {
    Link all = new Link.Split(export(DOWN, "true"));
    assertEquals("holds", streett(DOWN, "x >= 0", "x < 0").proof("x >= 0", all));
    assertEquals(
        "live steps remain after the last link",
        streett(DOWN, "x > 0", "x < 0").proof("x >= 0", all));
  }

  @Test
  void integerOrdersHaveNoInfiniteChain() {
    Case positive = often(DOWN, "x > 0");
    assertEquals("holds", positive.proof("x >= 0", positive.order("0 <= x' & x' <= x")));
    String chain = "link 1: the relation has an infinite one-way chain";
    assertEquals(chain, positive.proof("x >= 0", positive.order("x' <= x")));
    assertEquals(chain, often(UP, "true").proof("x >= 0", positive.order("x' > x & x >= 0")));
    Map<String, Boolean> chains =
        Map.of(
            "x < x' & x' < 1000", false,
            "x < x' & x' <= y & y' = y", false,
            "x < x' & x' <= y & y' >= y", true,
            "x' >= 0 & y' >= 0 & (x' < x | x' = x & y' < y)", false,
            "x' >= 0 & (x' < x | x' = x & y' < y)", true,
            "x' > 2*x & x > 0 & y' < 3*y & y < 0", true,
            "x' - y' < x - y & x' >= y'", false);
    String pair = "var x, y : int";
    Compiler compiler =
        new Compiler(new Encoding(Examples.model(pair).system().signature(), Examples.NO_LIMIT));
    chains.forEach(
        (text, exists) ->
            assertEquals(
                exists, Comb.exists(compiler.compile(Examples.formula(pair, text))), text));
  }

  @Test
  void ordersOnRealsAreSymmetricAndOnStreamsStayNear() {
    Case halving = often("var x : real init x = 1 step halve do x := x / 2", "true");
    assertEquals(
        "link 1: the relation is not symmetric",
        halving.proof("x > 0", halving.order("0 < x' & x' < x")));
    Case running = often(STREAM, "true");
    assertEquals(
        "link 1: the relation may have an infinite one-way chain",
        running.proof(ONE, running.order(RIGHTWARDS)));
    Case early = often(STREAM, "T[2]");
    String upToThree =
        "count(k. T'[k]) = 1 & exists i, j. T[i] & T'[j] & (i < j & j <= 3 | j >= 3)";
    assertEquals("holds", early.proof(ONE, early.order(upToThree)));
  }

  @Test
  void inAStreamEveryPositionMayRequestOnce() {
    Formula.Exists token = (Formula.Exists) Examples.formula(STREAM, "exists i. T[i]");
    Condition once = new Condition("c", token.binder(), token.body(), Formula.FALSE);
    Case running = new Case(STREAM, List.of(once));
    assertEquals(
        "live steps remain after the last link",
        running.proof(ONE, new Link.Split(running.acceptor("true"))));
  }

  @Test
  void aRankExistsAndNeverRises() {
    for (String model : List.of(DOWN, DOWN.replace(": int", ": real"))) {
      Case positive = often(model, "x > 0");
      Link rest = new Link.Split(positive.acceptor("true"));
      assertEquals("holds", positive.proof("true", positive.rank("nat", "bound >= x"), rest));
      assertEquals(
          "link 1: an end of a live step has no rank",
          positive.proof("true", positive.rank("nat", "bound = x"), rest));
      assertEquals(
          "link 1: a live step raises the rank",
          positive.proof("true", positive.rank("nat", "bound + x >= 100"), rest));
      assertEquals(
          "live steps remain after the last link",
          positive.proof("true", positive.rank("nat", "2*bound >= x"), rest));
    }
    Case moving = often(LINE, "true");
    assertEquals(
        "link 1: a live step raises the rank",
        moving.proof(ONE, moving.rank("position", "T[bound]")));
  }

  @Test
  void anImitationKeepsGrantsAndAddsNoRequests() {
    String broken = "the relation is not a simulation that keeps the conditions";
    Case even = often(UP, "x % 2 = 0");
    assertEquals("violated", even.imitation("x' = x + 2", "true", 0, 1, 2));
    assertEquals(broken, even.imitation("x' = x + 1", "true", 0, 1));
    assertEquals(broken, even.imitation("x' = x + 2", "x < 50", 0, 1, 2));
    assertEquals(broken, often(UP, "x < 50").imitation("x' = x + 1", "true", 0, 1));
    assertEquals(broken, streett(UP, "x > 50", "false").imitation("x' = x + 1", "true", 0, 1));
    assertEquals(
        "the simulation does not relate the two ends of the repeated part",
        even.imitation("x' = x + 4", "true", 0, 1, 2));
    assertEquals(
        "the move from state 0 is not among the chosen steps",
        even.imitation("x' = x + 2", "false", 0, 1, 2));
    assertEquals(
        "the repeated part does not meet the condition c",
        often(UP, "x % 2 = 1").imitation("x' = x + 1", "true", 0, 1));
    assertEquals(
        "the loop does not start at a state that a move leaves",
        even.imitation("x' = x", "true", 0));
  }

  @Test
  void automataAreWeakAndBlindToSpelling() {
    Acceptor evenLength = new Acceptor(List.of(), List.of(), List.of(~1, ~0), List.of(true, false));
    Evidence parity = new Evidence.Proof(evenLength, List.of());
    assertEquals(
        "the automaton is not closed under padding", check(often(UP, "true").query(), parity));
    assertEquals("the automaton is not weak", check(often(STREAM, "true").query(), parity));
    // Accepts if the first digit of the fraction is 0, so it holds 1.000… and not 0.111….
    Acceptor firstDigit =
        new Acceptor(
            List.of(new Acceptor.Bit(".", 0, 0), new Acceptor.Bit("x", 0, 0)),
            List.of(new Acceptor.Node(0, ~0, ~1), new Acceptor.Node(1, ~2, ~3)),
            List.of(0, 1, ~2, ~3),
            List.of(false, false, true, false));
    assertEquals(
        "the automaton tells the two expansions of a number apart",
        check(often("var x : real", "true").query(), new Evidence.Proof(firstDigit, List.of())));
  }
}
