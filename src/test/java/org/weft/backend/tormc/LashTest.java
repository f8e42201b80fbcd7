package org.weft.backend.tormc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.weft.backend.Subject;
import org.weft.backend.tormc.LashAutomaton.Acceptance;
import org.weft.backend.tormc.LashAutomaton.Transition;
import org.weft.compile.Export;
import org.weft.logic.InputException;
import org.weft.logic.Property;
import org.weft.logic.Signature;
import org.weft.logic.evidence.Acceptor;
import org.weft.reference.Models;

class LashTest {
  @Test
  void theBytesAreThoseOfTheFormat() {
    LashAutomaton automaton =
        new LashAutomaton(
            Acceptance.WEAK,
            2,
            300,
            List.of(0),
            List.of(254),
            List.of(new Transition(0, List.of(7, 255), 256)),
            List.of(0, 2, 3));
    assertEquals(
        "10"
            + "1000010102021003ff022c01ff"
            + "20000100"
            + "0101ff01fe"
            + "0201"
            + "0001ff0200010107ff"
            + "0000ff"
            + "3000000203ffff"
            + "ff",
        HexFormat.of().formatHex(automaton.bytes()));
  }

  @Test
  void randomAutomataAreReadBack() {
    Random random = new Random(3);
    for (int round = 0; round < 100; round++) {
      LashAutomaton automaton = random(random, round % 10 == 0 ? 900 : 20);
      assertEquals(automaton, LashReader.read(automaton.bytes()));
    }
  }

  @Test
  void damagedFilesAreReadOrRefusedWithTheirOffset() {
    Random random = new Random(4);
    int refused = 0;
    for (int round = 0; round < 5000; round++) {
      byte[] bytes = random(random, 6).bytes();
      for (int k = random.nextInt(3); k >= 0; k--) {
        bytes[random.nextInt(bytes.length)] = (byte) (random.nextBoolean() ? random.nextInt() : -1);
      }
      int length = random.nextInt(8) == 0 ? random.nextInt(bytes.length) : bytes.length;
      try {
        LashAutomaton read = LashReader.read(Arrays.copyOf(bytes, length));
        assertEquals(read.states(), LashReader.read(read.bytes()).states());
      } catch (InputException e) {
        assertTrue(e.getMessage().startsWith("LASH file, after "), e.getMessage());
        refused++;
      }
    }
    assertTrue(refused > 1000 && refused < 5000, "refused " + refused);
  }

  @Test
  void aRelationHasTheWordsOfItsFormula() {
    LashAutomaton relation = written("local c : 0..2", "forall i. c'[i] = (c[i] + 1) % 3", true);
    for (int word = 0; word < 256; word++) {
      int[] c = {word & 3, word >> 2 & 3, word >> 4 & 3, word >> 6};
      assertEquals(
          c[0] < 3 && c[2] < 3 && c[1] == (c[0] + 1) % 3 && c[3] == (c[2] + 1) % 3,
          accepts(relation, List.of(List.of(c[0], c[1]), List.of(c[2], c[3]))));
    }
  }

  @Test
  void aLetterOfMoreThanEightBitsHasItsLowByteFirst() {
    LashAutomaton set = written("local c : 0..999", "forall i. c[i] = 258", false);
    assertTrue(accepts(set, List.of(List.of(2, 1))));
    assertFalse(accepts(set, List.of(List.of(1, 2))));
  }

  @Test
  void bothWordsOfARelationOnRealsHaveThePointTogether() {
    LashAutomaton relation = written("var x : real", "x' = 2*x", true);
    assertEquals(Acceptance.WEAK, relation.acceptance());
    assertEquals(
        Set.of(List.of(0, 0), List.of(2, 2)),
        relation.transitions().stream()
            .map(edge -> List.of(edge.label().get(0) & 2, edge.label().get(1) & 2))
            .collect(Collectors.toSet()));
  }

  private static LashAutomaton written(String variables, String formula, boolean relation) {
    Property property = Models.property(variables + " property p: " + formula);
    Signature signature = property.system().signature();
    Acceptor acceptor = Export.acceptor(signature, property.formula(), Subject.LIMIT);
    return LashReader.read(Lash.write(signature, acceptor, relation));
  }

  private static boolean accepts(LashAutomaton automaton, List<List<Integer>> word) {
    List<Integer> states = automaton.initial();
    for (List<Integer> symbol : word) {
      List<Integer> now = states;
      states =
          automaton.transitions().stream()
              .filter(edge -> now.contains(edge.from()) && edge.label().equals(symbol))
              .map(Transition::to)
              .toList();
    }
    return !Collections.disjoint(states, automaton.accepting());
  }

  private static LashAutomaton random(Random random, int mostEdges) {
    int width = 1 + random.nextInt(3);
    int states = 1 + random.nextInt(random.nextBoolean() ? 4 : 70_000);
    List<Transition> edges = new ArrayList<>();
    for (int k = random.nextInt(mostEdges); k > 0; k--) {
      List<Integer> label = random.ints(width * random.nextInt(3), 0, 256).boxed().toList();
      edges.add(new Transition(random.nextInt(Math.min(2, states)), label, random.nextInt(states)));
    }
    edges.sort(Comparator.comparing(Transition::from));
    return new LashAutomaton(
        Acceptance.values()[random.nextInt(4)],
        width,
        states,
        random.ints(random.nextInt(3), 0, states).boxed().toList(),
        random.ints(random.nextInt(3), 0, states).sorted().boxed().toList(),
        edges,
        random.nextBoolean() ? List.of() : List.of(2, 3));
  }
}
