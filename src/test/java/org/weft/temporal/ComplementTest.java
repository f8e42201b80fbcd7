package org.weft.temporal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.weft.logic.Formula;
import org.weft.logic.Graph;

class ComplementTest {
  @Test
  void eachConstructionGivesTheComplement() {
    Map<String, Integer> kinds = new TreeMap<>();
    for (int seed = 0; seed < Integer.getInteger("weft.formulas", 400); seed++) {
      Samples samples = new Samples(seed);
      Graph graph = samples.graph(2 + seed % 3);
      Alphabet alphabet = new Alphabet(() -> {});
      Guards guards = alphabet.guards();
      Buchi given = new Translator(alphabet).read(graph);
      Complement reduced = new Complement(guards, new Reduction(guards).reduce(given));
      kinds.merge(
          reduced.isWeak() ? "weak" : reduced.isDeterministic() ? "deterministic" : "general",
          1,
          Integer::sum);
      for (Buchi complement : List.of(reduced.cheapest(), reduced.bySlices())) {
        assertFalse(Samples.intersect(guards, given, complement), "seed " + seed);
        Formula rejected = Samples.modality(alphabet, complement);
        for (int k = 0; k < 6; k++) {
          List<Boolean> values = samples.onRandomLasso(new Formula.Accepts(graph), rejected);
          assertNotEquals(values.get(0), values.get(1), "seed " + seed);
        }
      }
    }
    assertEquals(3, kinds.values().stream().filter(count -> count >= 3).count(), kinds.toString());
  }
}
