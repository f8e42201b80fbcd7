package org.weft.augment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.weft.logic.BuchiSystem;
import org.weft.logic.Condition;
import org.weft.logic.Formula;
import org.weft.logic.Property;
import org.weft.logic.Query;
import org.weft.logic.Type;
import org.weft.logic.Variable;
import org.weft.reference.Explicit;
import org.weft.reference.Models;

/** How little the default augmentation adds. */
class LeanMonitorsTest {
  private static final String SYSTEM =
      """
      local p, q : bool
      init forall i. !p[i] & !q[i]
      step raise(i) when !p[i] do p[i] := true
      step follow(i) when p[i] do q[i] := true
      buchi b(i) { start s accept s s -> t : p[i] t -> s : true }
      """;

  private static BuchiSystem augment(String rest) {
    return Models.query(Models.property(SYSTEM + rest), Query.Augmentation.DEFAULT).system();
  }

  /** The added variables, with [] on local ones and the number of values, then the acceptance. */
  private static String outline(BuchiSystem system) {
    List<String> parts = new ArrayList<>();
    List<Variable> variables = system.signature().variables();
    for (Variable added :
        variables.subList(system.base().signature().variables().size(), variables.size())) {
      parts.add(
          added.name()
              + (added.local() ? "[]" : "")
              + (added.type() instanceof Type.Range range ? ":" + range.size() : ""));
    }
    for (Condition condition : system.conditions()) {
      parts.add(
          (condition.isBuchi() ? "Buchi" : "Streett") + (condition.each() == null ? "" : "[]"));
    }
    if (system.safety()) {
      parts.add("safety");
    }
    return String.join(" ", parts);
  }

  @Test
  void commonPropertiesAddLittle() {
    String expected =
        """
        always !q[first] => safety
        forall i, j. i != j -> always !(q[i] & q[j]) => safety
        (always !q[first]) & forall i. always (q[i] -> p[i]) => safety
        p[first] => safety
        forall i. !q[i] unless p[i] => mark_i safety
        forall i. always (p[i] -> next p[i]) => mark_i monitor:2 safety
        forall i. always (p[i] -> p'[i]) => monitor:2 safety
        eventually p[last] =>\s
        always eventually p[last] => Streett
        eventually always p[last] => Buchi
        forall i. always (p[i] -> eventually q[i]) => mark_i monitor:2 Buchi
        always forall i. p[i] -> eventually q[i] => mark_i monitor:2 Buchi
        exists i. eventually always p[i] => Buchi[]
        exists i. always !p[i] => monitor[]:2 safety
        (forall i. (always eventually p[i]) -> always eventually q[i]) -> eventually q[first] => Streett[]
        (forall i. eventually p[i]) & forall j. always eventually q[j] => mark_i monitor:4 Buchi
        b(first) => monitor:2 safety
        word([eventually p]* [always !p]*) => guess[] guess_2[] monitor[]:2 Buchi[]
        always exists i. always p[i] => auxiliary[] monitor[]:2 monitor_2:2 safety
        """;
    StringBuilder found = new StringBuilder();
    for (String line : expected.lines().toList()) {
      String property = line.substring(0, line.indexOf(" =>"));
      found.append(property + " => " + outline(augment("property x: " + property)) + "\n");
    }
    assertEquals(expected, found.toString());
  }

  @Test
  void anInvariantLeavesTheSystemAsItIs() {
    BuchiSystem system = augment("fair step idle\nproperty x: forall i. always (q[i] -> p[i])");
    assertEquals(List.of(Formula.TRUE, Formula.TRUE), List.of(system.start(), system.monitor()));
    assertEquals("safety", outline(system));
  }

  @Test
  void anAssumptionLeavesNothingBad() {
    BuchiSystem system =
        augment("assume forall i. always eventually !p[i]\nproperty x: always !p[first]");
    assertEquals(Formula.FALSE, system.bad());
    assertEquals("monitor:2 Buchi[] Buchi", outline(system));
    assertFalse(Explicit.violated(system, 2));
  }

  @Test
  void aPropertyThatIsNotSafetyHasItsBadPrefixes() {
    BuchiSystem system = augment("property x: (always !q[first]) & always eventually p[last]");
    assertFalse(system.safety());
    assertEquals(3, Explicit.stepsToBad(system, 2));
  }

  @Test
  void anAtomWithPrimesMayBeDecidedWithoutThem() {
    assertEquals(2, Explicit.stepsToBad(augment("property x: always forall i. !p[i] & !q'[i]"), 2));
  }

  @Test
  void namesAreFresh() {
    String rest =
        "var monitor : {mark_i, monitor_2}\nproperty x: forall i. always (p[i] -> eventually q[i])";
    assertEquals("mark_i_2 monitor_3:2 Buchi", outline(augment(rest)));
  }

  @Test
  void manyAssumptionsMakeNoProduct() {
    StringBuilder rest = new StringBuilder();
    for (int k = 0; k < 200; k++) {
      rest.append("assume always (p[" + k + "] -> eventually q[" + k + "])\n");
    }
    BuchiSystem system = augment(rest + "property x: eventually q[first]");
    assertEquals(202, system.signature().variables().size());
  }

  @Test
  void aLongChainOfInvariantsIsOne() {
    String chain = String.join(" & ", Collections.nCopies(5000, "(always !q[first])"));
    assertEquals("safety", outline(augment("property x: " + chain)));
  }

  @Test
  void aLeadingNumberIsFrozen() {
    Property property =
        Models.property(
            "var x : int\nstep up do x := x + 1\nproperty p: forall k : int. always (x = k -> eventually x > k)");
    assertEquals(
        "mark_k monitor:2 Buchi",
        outline(Models.query(property, Query.Augmentation.DEFAULT).system()));
  }

  @Test
  void positionsOfAStreamNeedNotSettleTogether() {
    Property property =
        Models.property("infinite words\n" + SYSTEM + "property x: exists i. always !p[i]");
    assertEquals(
        "monitor[]:2 Buchi[]",
        outline(Models.query(property, Query.Augmentation.DEFAULT).system()));
  }
}
