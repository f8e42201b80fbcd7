package org.weft.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.weft.cli.Invocation.piping;
import static org.weft.cli.Invocation.weft;

import org.junit.jupiter.api.Test;

class ApproximationCommandTest {
  private static final String RING = "testdata/array/token-ring.weft";

  @Test
  void theReachableSetCanBePastedIntoItsModel() {
    String model =
        """
        local pc : {idle, busy}
        var locked : bool
        var owner : position
        init !locked & forall i. idle[i]
        step take(i) when !locked do pc[i] := busy, locked := true, owner := i
        step give(i) when busy[i] do pc[i] := idle, locked := false
        """;
    Invocation reach = piping(model, "reach", "-");
    assertTrue(reach.out().startsWith("// exact"), reach.out());
    String claim = "property equal: reachable <-> forall i. (busy[i] <-> locked & owner = i)";
    Invocation check = piping(model.replaceAll("init .*", "") + reach.out() + claim, "check", "-");
    assertEquals(0, check.status(), check.out() + check.err());
  }

  @Test
  void theClosureOfTheRingMovesAnyTokenAnywhere() {
    String declarations = "letters N, T\n";
    String steps =
        "step pass(i) when T[i] & count(j. T[j]) = 1 & size > 1 do letter[i] := N, letter[right(i)] := T\n";
    Invocation closure = piping(declarations + steps, "closure", "-");
    assertTrue(closure.out().startsWith("// exact"), closure.out() + closure.err());
    String claim =
        """
        step anything = true
        property equal: closure <-> (unchanged(letter) | count(i. T[i]) = 1 & count(i. T'[i]) = 1)
        """;
    Invocation check = piping(declarations + closure.out() + claim, "check", "-");
    assertEquals(0, check.status(), check.out() + check.err());
  }

  @Test
  void eachFormatSaysWhetherItIsExact() {
    String dot = weft("reach", RING, "--format", "dot").out();
    assertTrue(dot.startsWith("// exact") && dot.contains("0 -> 1 [label=\"letter = T\"];"), dot);
    assertTrue(weft("reach", RING, "--format", "hoa").out().contains("name: \"exact"));
    Invocation lash = weft("reach", RING, "--format", "lash");
    assertTrue(lash.err().startsWith("exact") && !lash.out().isEmpty());
  }
}
