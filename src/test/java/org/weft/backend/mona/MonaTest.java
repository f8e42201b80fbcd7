package org.weft.backend.mona;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.weft.backend.Conclusion;
import org.weft.backend.Request;
import org.weft.backend.Subject;
import org.weft.backend.Target;
import org.weft.backend.run.Crosscheck;
import org.weft.backend.run.Opinion;
import org.weft.certify.Checker;
import org.weft.compile.Export;
import org.weft.logic.BuchiSystem;
import org.weft.logic.Condition;
import org.weft.logic.Configuration;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Property;
import org.weft.logic.Query;
import org.weft.logic.Signature;
import org.weft.logic.TransitionSystem;
import org.weft.logic.evidence.Acceptor;
import org.weft.logic.evidence.Evidence;
import org.weft.logic.evidence.Link;
import org.weft.logic.evidence.Trace;
import org.weft.logic.evidence.Verdict;
import org.weft.reference.Models;
import org.weft.reference.RandomModels;

/** MONA accepts right evidence and no other, and its searches are exact to the step. */
class MonaTest {
  private static final Verdict NO_VERDICT = new Verdict.Unknown("not asked", 0, List.of());

  @TempDir Path scratch;

  @TestFactory
  Stream<DynamicTest> confirmsTheExamples() {
    return Stream.of(
            "array/bakery:no_starvation",
            "array/semaphore-strong:no_starvation",
            "array/dijkstra:mutex",
            "array/dijkstra:no_starvation",
            "array/alternation:modality_fails",
            "array/beyond-ltl:first_on_any_ring",
            "array/token-line:two_keep_it",
            "array/counter:seventh_bit_stays_low",
            "array/mesi:few_readers",
            "numeric/two-tickets:mutex",
            "numeric/count-up:even",
            "numeric/count-up:small")
        .map(
            name ->
                DynamicTest.dynamicTest(
                    name,
                    () -> Subject.of(Subject.example(name)).assertConfirmed(Target.MONA, scratch)));
  }

  @Test
  void acceptsRandomEvidenceButNotForTheOppositeProperty() {
    for (int seed = 0; seed < Subject.seeds(20); seed++) {
      String text = RandomModels.text(seed);
      Property property = Models.property(text).atSize(1 + seed % 3);
      Subject subject = Subject.of(property);
      assertEquals(Conclusion.EVIDENCE_ACCEPTED, judge(subject.query(), subject.evidence()), text);
      if (!subject.holds()) {
        Property opposite = new Property("no", property.system(), Formulas.not(property.formula()));
        Query query =
            new Query(opposite, Query.Augmentation.DEFAULT, BuchiSystem.of(property.system()));
        assertEquals(Conclusion.EVIDENCE_REJECTED, judge(query, subject.evidence()), text);
      }
    }
  }

  @Test
  void judgesDamagedProofsAsTheIndependentCheckerDoes() {
    Random random = new Random(1);
    Set<String> failed = new TreeSet<>();
    for (String name : List.of("array/bakery:mutex", "array/token-ring:token_returns")) {
      Subject subject = Subject.of(Subject.example(name));
      for (int round = 0; round < Subject.seeds(20); round++) {
        Evidence.Proof proof = damaged((Evidence.Proof) subject.evidence(), random);
        boolean right = Checker.check(subject.query(), proof, () -> {}) instanceof Checker.Accepted;
        Opinion opinion = ask(subject.request().withEvidence(subject.query(), proof));
        assertEquals(
            right ? Conclusion.EVIDENCE_ACCEPTED : Conclusion.EVIDENCE_REJECTED,
            opinion.conclusion());
        failed.add(opinion.detail());
      }
    }
    assertTrue(failed.size() >= 4, failed::toString);
  }

  private static Evidence.Proof damaged(Evidence.Proof proof, Random random) {
    List<Link> links = new ArrayList<>(proof.links());
    int k = random.nextInt(links.size() + 1);
    if (k == links.size()) {
      return new Evidence.Proof(damaged(proof.invariant(), random), links);
    } else if (random.nextInt(4) == 0) {
      links.remove(k);
    } else if (links.get(k) instanceof Link.Order order) {
      links.set(k, new Link.Order(damaged(order.relation(), random)));
    } else if (links.get(k) instanceof Link.Split split) {
      links.set(k, new Link.Split(damaged(split.set(), random)));
    }
    return new Evidence.Proof(proof.invariant(), links);
  }

  private static Acceptor damaged(Acceptor acceptor, Random random) {
    List<Boolean> accepting = new ArrayList<>(acceptor.accepting());
    List<Integer> roots = new ArrayList<>(acceptor.roots());
    int state = random.nextInt(acceptor.states());
    if (random.nextBoolean()) {
      accepting.set(state, !accepting.get(state));
    } else {
      roots.set(state, roots.get(random.nextInt(roots.size())));
    }
    return new Acceptor(acceptor.bits(), acceptor.nodes(), roots, accepting);
  }

  @Test
  void eachObligationOfAProofCanFailAlone() {
    String system = "local t : bool init word([!t]+) step s(i) when !t[i] do t[i] := true ";
    Query safe = query(system + "property p: always (size = 2 -> t[0] | !t[0])");
    assertEquals("", fault(safe, proof(system, "true")));
    assertEquals("fails: holds_initially", fault(safe, proof(system, "size > 1")));
    assertEquals("fails: is_closed", fault(safe, proof(system, "size != 3 | !t[0]")));
    Query unsafe = query(system + "property p: always !t[4]");
    assertEquals("fails: misses_bad", fault(unsafe, proof(system, "true")));

    // The grant is owed forever, but each step that gives it uses up a position.
    Query live = owing(system, "!deadlock");
    Link grows = new Link.Order(acceptor(system, "forall i. t[i] -> t'[i]"));
    assertEquals("", fault(live, proof(system, "true", grows)));
    assertEquals("fails: nothing_is_live", fault(live, proof(system, "true")));
    assertEquals(
        "fails: nothing_is_live", fault(owing(system, "true"), proof(system, "true", grows)));
    Link shrinks = new Link.Order(acceptor(system, "forall i. t'[i] -> t[i]"));
    assertEquals("fails: order_holds_steps_1", fault(live, proof(system, "true", shrinks)));
    Link once = new Link.Order(acceptor(system, "unchanged(t) | exists i. s(i)"));
    assertEquals("fails: order_is_transitive_1", fault(live, proof(system, "true", once)));
    Link left = new Link.Split(acceptor(system, "!t[0]"));
    assertEquals("fails: set_is_closed_1", fault(live, proof(system, "true", left, grows)));
  }

  @Test
  void checksRanksAndOrdersOnIntegers() {
    String system = "var x : int step down when x > -3 do x := x - 1 ";
    Query live = owing(system, "!deadlock");
    Link falls = rank("var x : int var n : nat", "n >= x + 3");
    Link rest = new Link.Split(acceptor(system, "true"));
    assertEquals("", fault(live, proof(system, "true", falls, rest)));
    Link flat = rank("var x : int var n : nat", "n >= x + 2");
    assertEquals("fails: nothing_is_live", fault(live, proof(system, "true", flat, rest)));
    Link partial = rank("var x : int var n : nat", "n = x + 3");
    assertEquals("fails: rank_never_rises_1", fault(live, proof(system, "true", partial, rest)));
    Link bounded = new Link.Order(acceptor(system, "x' = x | (x' < x & x' >= -3)"));
    assertEquals("", fault(live, proof(system, "true", bounded)));
    Link endless = new Link.Order(acceptor(system, "x' <= x"));
    assertEquals(Conclusion.OPEN, judge(live, proof(system, "true", endless)));
  }

  @Test
  void checksRanksOnArrays() {
    String system = "local t : bool var x : position step down do x := x - 1 ";
    Query live = owing(system, "!deadlock");
    String variables = "local t : bool var x, n : position";
    Link rest = new Link.Split(acceptor(system, "true"));
    assertEquals("", fault(live, proof(system, "true", rank(variables, "n = x"), rest)));
    assertEquals(
        "fails: nothing_is_live",
        fault(live, proof(system, "true", rank(variables, "true"), rest)));
  }

  @Test
  void checksAnImitation() {
    String system = "var x : int init x = -1 step up do x := x + 2 ";
    Query always = owing(system, "x > 0");
    assertEquals("", fault(always, imitation(system, "x <= x'", 1, -1, 1, 3)));
    assertEquals("fails: meets_conditions", fault(always, imitation(system, "x <= x'", 0, -1, 1)));
    assertEquals(
        "fails: ends_are_related", fault(always, imitation(system, "x = x'", 1, -1, 1, 3)));
    assertEquals("fails: moves_by_steps", fault(always, imitation(system, "x <= x'", 1, -1, 1, 4)));
    assertEquals("fails: starts_initially", fault(always, imitation(system, "x <= x'", 0, 1, 3)));
    assertEquals(
        "fails: is_simulation",
        fault(owing(system, "x < 9"), imitation(system, "x <= x'", 0, -1, 1)));
  }

  @Test
  void objectsToEveryChangeOfOneValueInATrace() {
    Subject subject = Subject.of(Subject.example("array/token-ring:token_rests"));
    Trace trace = ((Evidence.Refutation) subject.evidence()).trace();
    for (int change = 0; change < 4 * trace.states().size(); change++) {
      List<Configuration> states = new ArrayList<>(trace.states());
      List<Integer> row = new ArrayList<>(states.get(change / 4).locals().get("letter"));
      row.set(change % 2, row.get(change % 2) ^ (change % 4 < 2 ? 1 : 2));
      states.set(change / 4, new Configuration(2, 0, Map.of("letter", row), Map.of(), Map.of()));
      Trace wrong = new Trace(trace.shape(), states, trace.moves(), trace.loop());
      assertEquals(
          Conclusion.EVIDENCE_REJECTED, judge(subject.query(), new Evidence.Execution(wrong)));
    }
  }

  @Test
  void searchesToExactlyTheDepth() {
    Map.of("array/late-bug:one_token", 11, "array/token-ring:token_rests", 3)
        .forEach(
            (name, depth) -> {
              Request request = Subject.request(Subject.example(name));
              assertEquals(Conclusion.VIOLATED, ask(request.withDepth(depth)).conclusion(), name);
              Opinion shorter = ask(request.withDepth(name.contains("ring") ? 1 : depth - 1));
              assertEquals("inconclusive: nothing was found", shorter.detail(), name);
            });
  }

  @Test
  void calculatesAsJavaDoes() {
    Random random = new Random(2);
    for (int round = 0; round < Subject.seeds(4); round++) {
      int x = random.nextInt(81) - 40;
      int y = random.nextInt(40);
      int c = random.nextInt(5) - 2;
      List<String> facts = new ArrayList<>();
      for (int k = 0; k < 6; k++) {
        int a = random.nextInt(13) - 6;
        int b = random.nextInt(7) - 3;
        int m = 1 + random.nextInt(5);
        int value = a * x + b * y + c + Math.floorMod(x - c, m);
        int bound = value + random.nextInt(3) - 1;
        String sum = "(%d)*x + (%d)*y + c + (x - c) %% %d ".formatted(a, b, m);
        facts.add(
            switch (k % 3) {
              case 0 -> "(" + sum + "= " + bound + " <-> " + (value == bound) + ")";
              case 1 -> "(" + sum + "< " + bound + " <-> " + (value < bound) + ")";
              default -> "(" + sum + ">= " + bound + " <-> " + (value >= bound) + ")";
            });
      }
      String text =
          "var x : int var y : nat var c : -2..2 init x = %d & y = %d & c = %d property p: always !(%s)"
              .formatted(x, y, c, String.join(" & ", facts));
      Request request = Subject.request(Models.property(text)).withDepth(0);
      assertEquals(Conclusion.VIOLATED, ask(request).conclusion(), text);
    }
  }

  private static Query query(String text) {
    return Models.query(Models.property(text), Query.Augmentation.DEFAULT);
  }

  private static Formula formula(String system, String formula) {
    return Models.property(system + " property p: " + formula).formula();
  }

  /** The system without a monitor, accepting where the grant comes again and again. */
  private static Query owing(String system, String grant) {
    Property property = Models.property(system + "property p: " + grant);
    TransitionSystem base = property.system();
    List<Condition> owed = List.of(new Condition("owed", null, Formula.TRUE, property.formula()));
    return new Query(
        property,
        Query.Augmentation.DEFAULT,
        new BuchiSystem(
            base, base.signature(), Formula.TRUE, Formula.TRUE, Formula.FALSE, false, owed));
  }

  private static Acceptor acceptor(String system, String formula) {
    Signature signature = Models.property(system + " property p: true").system().signature();
    return Export.acceptor(signature, formula(system, formula), Subject.LIMIT);
  }

  /** The variable n is the bound. */
  private static Link rank(String variables, String formula) {
    Acceptor plain = acceptor(variables, formula);
    List<Acceptor.Bit> bits =
        plain.bits().stream()
            .map(bit -> bit.variable().equals("n") ? new Acceptor.Bit(Acceptor.RANK, 0, 0) : bit)
            .toList();
    return new Link.Rank(new Acceptor(bits, plain.nodes(), plain.roots(), plain.accepting()));
  }

  private static Evidence proof(String system, String invariant, Link... links) {
    return new Evidence.Proof(acceptor(system, invariant), List.of(links));
  }

  private static Evidence imitation(String system, String relation, int loop, int... values) {
    List<Configuration> states =
        Arrays.stream(values)
            .mapToObj(
                x -> new Configuration(0, 0, Map.of(), Map.of(), Map.of("x", BigFraction.of(x))))
            .toList();
    List<Trace.Move> moves =
        Collections.nCopies(values.length - 1, new Trace.Move("up", List.of()));
    return new Evidence.Imitation(
        new Trace(Trace.Shape.UNBOUNDED, states, moves, loop),
        acceptor(system, relation),
        Optional.empty());
  }

  /** What MONA objects to; empty if it accepts. */
  private String fault(Query query, Evidence evidence) {
    Opinion opinion = ask(Subject.request(query.property()).withEvidence(query, evidence));
    assertEquals(opinion.detail().isEmpty(), opinion.conclusion() == Conclusion.EVIDENCE_ACCEPTED);
    return opinion.detail();
  }

  private Conclusion judge(Query query, Evidence evidence) {
    return ask(Subject.request(query.property()).withEvidence(query, evidence)).conclusion();
  }

  private Opinion ask(Request request) {
    return new Crosscheck(Subject.settings(scratch))
        .ask(List.of(Subject.installed(Target.MONA)), request, NO_VERDICT)
        .get(0);
  }
}
