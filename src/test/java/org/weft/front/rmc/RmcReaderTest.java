package org.weft.front.rmc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.weft.front.Format;
import org.weft.front.Lasso;
import org.weft.front.Samples;
import org.weft.logic.Diagnostic;
import org.weft.logic.Formula;
import org.weft.logic.InputException;
import org.weft.logic.Model;
import org.weft.logic.Property;
import org.weft.logic.Syntax;
import org.weft.logic.Variable;

class RmcReaderTest {
  private static Model read(String text, String... wanted) {
    return Format.RMC.read(Samples.source(text), List.of(wanted));
  }

  private static void refused(String marked, String cause) {
    Samples.assertRefused(source -> Format.RMC.read(source, List.of()), marked, cause);
  }

  private static Lasso lasso(Random random, Map<String, Integer> arrays) {
    int size = 1 + random.nextInt(3);
    List<Map<String, int[]>> words = new ArrayList<>();
    for (int time = random.nextInt(3); time >= 0; time--) {
      Map<String, int[]> word = new HashMap<>();
      new TreeMap<>(arrays).forEach((name, n) -> word.put(name, random.ints(size, 0, n).toArray()));
      words.add(word);
    }
    return new Lasso(size, words, random.nextInt(words.size()));
  }

  /** The two texts have the same models among random lassos, of which some are models. */
  private static void same(String text, String plain) {
    Property first = read(text).properties().get(0);
    Property second = read(plain).properties().get(0);
    Random random = new Random(1);
    Set<Boolean> outcomes = new HashSet<>();
    for (int k = 0; k < 200; k++) {
      Lasso lasso = lasso(random, Map.of("a", 2, "b", 2, "c", 2));
      assertEquals(lasso.refutes(second), lasso.refutes(first), text);
      outcomes.add(lasso.refutes(first));
    }
    assertEquals(2, outcomes.size(), text);
  }

  @Test
  void theCounterexamplesAreTheModelsOfTheFormula() {
    int models = 0;
    for (int seed = 0; seed < Integer.getInteger("weft.seeds", 600); seed++) {
      Random random = new Random(seed);
      RandomFormulas.Written written = new RandomFormulas(random).file();
      Property property = read(written.text()).properties().get(0);
      assertFalse(Syntax.isPrimed(property.system().init()), written.text());
      for (int k = 0; k < 8; k++) {
        Lasso lasso = lasso(random, RandomFormulas.ARRAYS);
        boolean model =
            written.meaning().test(new RandomFormulas.Point(lasso, 0, Map.of(), Map.of()).at(0));
        assertEquals(model, lasso.refutes(property), written.text());
        models += model ? 1 : 0;
      }
    }
    assertTrue(models > 500, "only " + models + " models");
  }

  @Test
  void operatorsGroupAsInRmc() {
    same("all1 i a[i] | b[i] & c[i]", "all1 i (a[i] | (b[i] & c[i]))");
    same("all1 i a[i] => b[i] => c[i]", "all1 i (a[i] => (b[i] => c[i]))");
    same("all1 i a[i] => b[i] <=> c[i]", "all1 i (a[i] => (b[i] <=> c[i]))");
    same("all1 i a[i] <=> b[i] => c[i]", "all1 i (a[i] <=> (b[i] => c[i]))");
    same("all1 i alw a[i] | ~b[i] & c[i]", "all1 i ((alw a[i]) | ((~b[i]) & c[i]))");
    same("all1 i a[i] & ~ex1 j b[j] | c[i]", "all1 i (a[i] & ~(ex1 j (b[j] | c[i])))");
    same("∀i □ (a[i] → ¬b′[i]) ∨ ◇ c’[i]", "all1 i alw (a[i] => ~b'[i]) | ev c'[i]");
  }

  @Test
  void setsAndArraysCanBeArgumentsAndServeAsEachOther() {
    same("let f(X, i) = i in X in ex2 Y Y sub a & ex1 i f(Y, i) & b[i]", "ex1 i a[i] & b[i]");
    same("ex2 X X = a & all1 i X[i] => b[i]", "all1 i a[i] => b[i]");
    same("a = b & ex1 i a[i]", "(all1 i a[i] <=> b[i]) & ex1 i b[i]");
    same(
        "let keep(x, i) = x[i] = x'[i] in ex1 i keep(a, i) & ~keep(b, i)",
        "ex1 i (a[i] <=> a'[i]) & ~(b[i] <=> b'[i])");
    same("let a :: {1, 2} b :: {2, 3} in all1 i a[i] = b[i]", "all1 i a[i] & ~b[i]");
    same("all1 i let f(j) = a[i] & b[j] in ex1 i f(i)", "(all1 i a[i]) & ex1 j b[j]");
    same("all2 X let f(j) = j in X in ex1 i f(i) => a[i]", "ex1 i a[i]");
  }

  @Test
  void anUnboundPositionIsExistentialAndNoCallerBindsIt() {
    same("let f = a[i] in all1 i b[i] & f()", "(all1 i b[i]) & ex1 j a[j]");
    same("let f = a[i] in ~f()", "ex1 j ~a[j]");
    same("let f = a[i] in ~alw f()", "ev ex1 j ~a[j]");
    same("let f = a[i] g = b'[i] in alw (f() & g())", "alw ex1 j a[j] & b'[j]");
    Diagnostic warning = read("let f = a[i]\nin all1 i f()").warnings().get(0);
    assertEquals("sample:1:11", warning.place().toString());
    assertTrue(warning.message().contains("existential"));
  }

  @Test
  void theConjunctsBecomeASystem() {
    Model model = read(Samples.text("lock.l"), "starves", "unused", "main");
    Property starves = model.properties().get(0);
    assertEquals(
        List.of("ask[i]", "take[i]", "drop[i]"),
        starves.system().steps().stream().map(s -> s.name() + s.relation().parameters()).toList());
    assertFalse(starves.system().repeatsAtDeadlock());
    assertInstanceOf(Formula.Forall.class, starves.formula());
    assertEquals(
        List.of(1, 0, 0),
        model.properties().stream().map(p -> p.system().assumptions().size()).toList());
  }

  @Test
  void aDeniedEventualityStaysInTheProperty() {
    Property property =
        read("(alw all1 i a'[i]) & ~(ev all1 i a[i]) & ~ev alw ex1 i b[i]").properties().get(0);
    assertEquals(2, Syntax.children(property.formula()).size());
    assertEquals(List.of(), property.system().assumptions());
  }

  @Test
  void onlyWhatTheFormulaUsesIsRead() {
    String text = "let pc :: {1} broken = nothing() & b[i] = 'x' in all1 i a[i]";
    assertEquals(
        List.of("a"),
        read(text).system().signature().variables().stream().map(Variable::name).toList());
    assertEquals(2, assertThrows(InputException.class, () -> read(text, "broken")).errors().size());
    assertTrue(
        assertThrows(InputException.class, () -> read(text, "brokn"))
            .getMessage()
            .endsWith("did you mean 'broken'?"));
  }

  @Test
  void errorsHaveAPlaceAndACause() {
    refused("let move = true in §mvoe()", "did you mean 'move'?");
    refused("let pc :: {'idle'} in ex1 i pc[i] = §'idel'", "did you mean 'idle'?");
    refused("let pc :: {'idle'} in ex1 i pc[i] = §idle", "in quotes");
    refused("let state :: {1} in ex1 i §stat[i] = '1'", "did you mean 'state'?");
    refused("let pc :: {1} in ex1 i §pc[i]", "is not Boolean");
    refused("let f(i) = true in §f()", "takes 1 argument, not 0");
    refused("let f = g() g = §f() in f()", "calls itself");
    refused("let f = true in (§f)", "called with parentheses");
    refused("§always a[i]", "did you mean 'alw'?");
    refused("ex1 i a[i] & §& b[i]", "expected a formula");
    refused("ex1 i (a[i]§", "expected ')'");
    refused("ex1 i §!a[i]", "'!'");
    refused("ex2 X ex1 i i < §X", "is a set, not a position");
    refused("ex1 i §i[i]", "is a position");
    refused("ex1 i §guard(ev a[i])", "'guard'");
    refused("ex1 i i = §99999999999", "limit");
  }

  @Test
  void aTemporalOperatorHasOneFreePositionBesideTheLeadingOnes() {
    refused("all1 i all1 j §ev (a[i] & b[j])", "'i' and 'j'");
    refused("let f(i, j) = §ev (a[i] & b[j]) in ~ex1 k ex1 l f(k, l)", "'k' and 'l'");
    refused("alw ex2 X §ev ex1 i i in X", "the set 'X'");
    same(
        "ex1 i ex1 j i = j & ~all1 k ~(k = i & ev (a[i] & b[j] & c[k]))",
        "ex1 i ev (a[i] & b[i] & c[i])");
  }

  @Test
  void longChainsAreReadAndExplosionsRefused() {
    for (String operator : List.of(" & ", " | ", " => ")) {
      Model model = read("alw ex1 i " + "a'[i]".concat(operator).repeat(20_000) + "b[i]");
      assertEquals(operator.equals(" & ") ? 1 : 20_001, model.system().steps().size());
    }
    refused("(".repeat(50_000) + "true", "limit");
    refused("~".repeat(5_000) + "true", "limit");
    refused("ex1 i " + "a[i] <=> ".repeat(5_000) + "b[i]", "limit");
    StringBuilder doubling = new StringBuilder("let f0 = ev ex1 i a[i]\n");
    for (int k = 0; k < 60; k++) {
      doubling.append("f" + (k + 1) + " = f" + k + "() & ~f" + k + "()\n");
    }
    refused(doubling + "in f60()", "limit");
    String shared = doubling.toString().replace("ev ", "") + "in f60()";
    assertInstanceOf(Formula.Call.class, read(shared).system().init());
  }
}
