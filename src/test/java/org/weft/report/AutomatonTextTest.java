package org.weft.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.weft.automata.Budget;
import org.weft.automata.Dfa;
import org.weft.compile.Export;
import org.weft.compile.Space;
import org.weft.front.Source;
import org.weft.front.hoa.HoaReader;
import org.weft.front.weft.WeftReader;
import org.weft.logic.Binder;
import org.weft.logic.Cell;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Graph;
import org.weft.logic.Kind;
import org.weft.logic.Model;
import org.weft.logic.Regex;
import org.weft.logic.Signature;
import org.weft.logic.TransitionSystem;

/** Printed automata, read back, must accept what they were printed from. */
class AutomatonTextTest {
  private static final String DECLARATIONS =
      """
      local pc : {a, b, c}
      local level : 2..6
      local flag : bool
      var mode : {x, y, z}
      var owner : position
      """;

  private static final List<String> ATOMS =
      List.of(
          "a[i]",
          "pc'[i] = pc[i]",
          "level[i] < 4",
          "level'[i] != 5",
          "flag[i]",
          "flag'[i] = flag[i]",
          "mode = y",
          "mode' != mode",
          "owner = i",
          "owner' = i",
          "i = first",
          "false");

  private static Model read(String text) {
    return WeftReader.read(new Source("test.weft", text, Optional.empty()));
  }

  private static String formula(Random random, int depth) {
    if (depth == 0) {
      return (random.nextBoolean() ? "!(" : "(") + ATOMS.get(random.nextInt(ATOMS.size())) + ")";
    }
    return "("
        + formula(random, depth - 1)
        + (random.nextBoolean() ? " & " : " | ")
        + formula(random, depth - 1)
        + ")";
  }

  @Test
  void randomRelationsReadBackFromTheModellingLanguage() {
    Random random = new Random(1);
    for (int round = 0; round < 40; round++) {
      String relation = (random.nextBoolean() ? "forall i. " : "exists i. ") + formula(random, 2);
      String model = DECLARATIONS + "step original = " + relation + "\n";
      TransitionSystem system = read(model).system();
      Space space = new Space(system.signature(), Budget.UNLIMITED);
      Dfa original = space.relation(system.anyStep());
      Machine machine =
          Machine.of(
              system.signature(),
              Export.acceptor(space.layout(), original),
              name -> name,
              Long.MAX_VALUE);
      String printed =
          String.join("\n", AutomatonText.weft("copy", List.of(), machine, name -> name));
      TransitionSystem again = read(DECLARATIONS + printed + "\nstep copied = copy").system();
      assertEquals(
          original,
          new Space(again.signature(), Budget.UNLIMITED).relation(again.anyStep()),
          relation + "\n" + printed);
    }
  }

  @Test
  void hoaHasTheAcceptorsTransitions() {
    TransitionSystem system =
        read("infinite words local p, q : bool init word((p | [p & q] [!q])* [!p & q]^w)").system();
    Signature signature = system.signature();
    Space space = new Space(signature, Budget.UNLIMITED);
    Dfa set = space.set(system.init());
    String hoa =
        String.join(
            "\n",
            AutomatonText.hoa("a \"title\"", signature, Export.acceptor(space.layout(), set)));
    Binder at = Binder.position("k");
    Graph graph =
        HoaReader.read(
            new Source("test.hoa", hoa, Optional.empty()),
            (name, place) ->
                Formulas.is(
                    new Cell(signature.find(name.substring(0, 1)).orElseThrow(), false, at), 1));
    assertEquals(set, space.set(new Formula.Word(at, new Regex.Automaton(graph))));
  }

  @Test
  void dotQuotesNames() {
    Machine machine =
        new Machine(
            new Signature(Kind.ARRAY, List.of()),
            List.of(true),
            List.of(new Machine.Edge(0, "\"]; \\N &lt; & b", 0)));
    List<String> lines = AutomatonText.dot("g", List.of("two\nlines"), machine);
    assertTrue(lines.contains("  0 -> 0 [label=\"\\\"]; \\\\N &amp;lt; & b\"];"), lines.toString());
    assertFalse(lines.get(0).contains("\n"));
  }
}
