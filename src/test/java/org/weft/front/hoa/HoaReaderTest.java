package org.weft.front.hoa;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.weft.front.Lasso;
import org.weft.front.Samples;
import org.weft.front.Source;
import org.weft.logic.Binder;
import org.weft.logic.Cell;
import org.weft.logic.Formula;
import org.weft.logic.Graph;
import org.weft.logic.InputException;
import org.weft.logic.Type;
import org.weft.logic.Variable;

class HoaReaderTest {
  private static final Binder AT = Binder.position("i");
  private static final Cell LETTER =
      new Cell(new Variable("letter", new Type.Range(0, 3), true), false, AT);
  private static final List<String> VALUATIONS = List.of("!0&!1", "@p&!1", "!(0|!1)", "0&1&t");

  /** An edge that reads one valuation; the marks are bits. */
  private record Edge(int from, int letter, int to, int marks) {}

  /** Proposition "lit" is the low bit of the letter and "dark" the high one. */
  private static Graph read(Source source) {
    return HoaReader.read(
        source,
        (name, place) ->
            switch (name) {
              case "lit" -> new Formula.In(LETTER, List.of(1, 3));
              case "dark" -> new Formula.In(LETTER, List.of(2, 3));
              default -> throw new InputException(place, "unknown " + name);
            });
  }

  private static void refused(String from, String to, String cause) {
    Samples.assertRefused(HoaReaderTest::read, Samples.changed("recurring.hoa", from, to), cause);
  }

  /** Whether a run on the lasso ends in a component whose edges meet every demand. */
  private static boolean accepts(
      List<Edge> edges, List<Integer> starts, List<IntPredicate> demands, int[] word, int loop) {
    List<Edge> product = new ArrayList<>();
    for (Edge edge : edges) {
      for (int time = 0; time < word.length; time++) {
        int after = time + 1 < word.length ? time + 1 : loop;
        if (edge.letter() == word[time]) {
          product.add(new Edge(8 * edge.from() + time, 0, 8 * edge.to() + after, edge.marks()));
        }
      }
    }
    for (int node : reach(product, starts.stream().map(start -> 8 * start).toList())) {
      Set<Integer> ahead = reach(product, List.of(node));
      List<Edge> inside =
          product.stream()
              .filter(e -> ahead.contains(e.from()))
              .filter(e -> reach(product, List.of(e.to())).contains(node))
              .toList();
      if (!inside.isEmpty()
          && demands.stream().allMatch(d -> inside.stream().anyMatch(e -> d.test(e.marks())))) {
        return true;
      }
    }
    return false;
  }

  private static Set<Integer> reach(List<Edge> edges, List<Integer> from) {
    Set<Integer> found = new HashSet<>(from);
    for (int size = -1; size < found.size(); ) {
      size = found.size();
      edges.stream().filter(e -> found.contains(e.from())).forEach(e -> found.add(e.to()));
    }
    return found;
  }

  private static List<Edge> spellOut(Graph graph) {
    List<Edge> edges = new ArrayList<>();
    for (Graph.Edge edge : graph.edges()) {
      for (int letter = 0; letter < 4; letter++) {
        int[] word = {letter};
        if (Lasso.ofLetters(word, word).satisfies(new Formula.Exists(AT, edge.label()))) {
          int marks = graph.accepting().contains(edge.from()) ? 1 : 0;
          edges.add(new Edge(edge.from(), letter, edge.to(), marks));
        }
      }
    }
    return edges;
  }

  private static String marks(int bits) {
    return IntStream.range(0, 3)
        .filter(set -> (bits >> set & 1) == 1)
        .mapToObj(Integer::toString)
        .collect(Collectors.joining(" ", " {", "} "));
  }

  /** Writes a state with edge labels, a state label or implicit labels, and notes its edges. */
  private static String state(Random random, int state, boolean edgeMarks, List<Edge> edges) {
    int style = random.nextInt(5);
    int shared = random.nextInt(4);
    int own = random.nextInt(8) & random.nextInt(8);
    StringBuilder text = new StringBuilder("State: ");
    text.append(style == 0 ? "[" + VALUATIONS.get(shared) + "] " : "").append(state + marks(own));
    for (int k = 0, count = style <= 2 ? 4 : random.nextInt(8); k < count; k++) {
      int letter = style == 0 ? shared : style <= 2 ? k : random.nextInt(4);
      int to = random.nextInt(3);
      int marks = edgeMarks ? random.nextInt(8) : 0;
      edges.add(new Edge(state, letter, to, own | marks));
      text.append(style > 2 ? "[" + VALUATIONS.get(letter) + "] " : "").append(to + marks(marks));
    }
    return text + "\n";
  }

  @Test
  void randomAutomataKeepTheirLanguages() {
    int accepted = 0;
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      StringBuilder text = new StringBuilder("HOA: v1 Alias: @p 0 AP: 2 \"lit\" \"dark\"\n");
      List<Integer> starts = random.ints(seed % 20 == 0 ? 0 : 2, 0, 3).boxed().toList();
      starts.forEach(start -> text.append("Start: " + start + "\n"));
      text.append("Acceptance: 3 t");
      List<IntPredicate> demands = new ArrayList<>();
      for (int k = random.nextInt(4); k > 0; k--) {
        int set = random.nextInt(3);
        boolean inside = random.nextInt(4) > 0;
        boolean never = random.nextInt(20) == 0;
        text.append(never ? " & f" : " & (Inf(" + (inside ? "" : "!") + set + "))");
        demands.add(marks -> !never && (marks >> set & 1) == (inside ? 1 : 0));
      }
      text.append("\n--BODY--\n");
      List<Edge> edges = new ArrayList<>();
      for (int state = 0; state < 3; state++) {
        text.append(state(random, state, seed % 2 == 0, edges));
      }
      Graph graph = read(Samples.source(text + "--END--"));
      List<Edge> result = spellOut(graph);
      for (int k = 0; k < 10; k++) {
        int[] word = random.ints(1 + random.nextInt(4), 0, 4).toArray();
        int loop = random.nextInt(word.length);
        boolean expected = accepts(edges, starts, demands, word, loop);
        assertEquals(
            expected,
            accepts(result, graph.starts(), List.of(marks -> marks == 1), word, loop),
            text.toString());
        accepted += expected ? 1 : 0;
      }
    }
    assertTrue(accepted > 500, "only " + accepted + " accepted");
  }

  @Test
  void aStateBasedBuchiAutomatonKeepsItsStates() {
    Graph graph =
        read(
            Samples.source(
                "HOA: v1 States: 7 --ABORT-- HOA: v1 /* a /* nested */ comment */ tool: \"x\" \"1\""
                    + " name: \"say \\\"hi\\\"\" my-header: t 3 Start: 0 Acceptance: 1 Inf(0)"
                    + " --BODY-- State: 0 1 State: 1 \"end\" {0} [t] 1 --END--"));
    assertEquals("say \"hi\"", graph.name());
    assertEquals(List.of("s0", "s1"), graph.states());
    assertEquals(List.of(1), graph.accepting());
  }

  @Test
  void otherAcceptanceAndAlternationAreRefusedByName() {
    String condition = "acc-name: generalized-Buchi 2\nAcceptance: 2 Inf(0) & Inf(1)";
    refused(condition, "Acceptance: 1 §Fin(0)", "co-Büchi");
    refused(condition, "Acceptance: 2 §Fin(0) & Inf(1)", "Rabin");
    refused(condition, "Acceptance: 4 §(Fin(0) | Inf(1)) & (Fin(2) | Inf(3))", "Streett");
    refused(condition, "acc-name: parity min even 2 Acceptance: 2 §Inf(0) | Fin(1)", "parity");
    refused("Start: 0", "Start: 0§&0", "alternating");
    refused("] 0 {0}", "] 0§&0 {0}", "alternating");
  }

  @Test
  void errorsHaveAPlaceAndACause() {
    refused("v1", "§v2", "only version v1");
    refused("Start:", "§Strat:", "did you mean 'Start:'?");
    refused("[@lit & !1]", "[§@lti & !1]", "did you mean '@lit'?");
    refused("[@lit & !1]", "[@lit & !§2]", "no proposition 2");
    refused("] 0 {0}", "] §1 {0}", "no state 1");
    refused("{0 1}", "{0 §2}", "no acceptance set 2");
    refused("AP: 2", "AP: §3", "announces 3");
    refused("\"dark\"", "§\"dim\"", "unknown dim");
    refused("[!(@lit | 1)] 0", "§0", "all edges of a state");
    refused("--END--", "State: §0 --END--", "twice");
    refused("--END--", "--END-- §HOA: v1 --BODY-- --END--", "second automaton");
    refused("--END--", "§--ABORT--", "aborted");
    refused("/* the marks are on the edges */", "§/* /* */", "never closed");
    refused("Acceptance: 2 Inf(0) & Inf(1)\n", "§", "'Acceptance:' is missing");
    refused("Alias: @lit 0", "Alias: @lit " + "(".repeat(30_000), "limit");
    String doubling =
        IntStream.range(0, 60)
            .mapToObj(k -> " Alias: @a" + (k + 1) + " @a" + k + " & !@a" + k)
            .collect(Collectors.joining());
    refused("Alias:", "Alias: @a0 0" + doubling + " Alias:", "limit");
  }
}
