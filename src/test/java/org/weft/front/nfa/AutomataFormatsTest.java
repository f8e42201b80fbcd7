package org.weft.front.nfa;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.weft.front.Format;
import org.weft.front.Lasso;
import org.weft.front.Samples;
import org.weft.logic.Definition;
import org.weft.logic.Diagnostic;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.InputException;
import org.weft.logic.Model;
import org.weft.logic.Property;
import org.weft.logic.Step;
import org.weft.logic.Syntax;
import org.weft.logic.TransitionSystem;

/** The readers of the L* prover's format and of both JSON dialects. */
class AutomataFormatsTest {
  private static final List<String> LETTERS = List.of("a", "b", "c");
  private static final int STATES = 4;

  /** An edge; a letter of -1 reads nothing. A set's edges write what they read. */
  private record Edge(int from, int read, int written, int to) {}

  private record Machine(boolean pairs, List<Edge> edges, int accepting) {
    static Machine of(Random random, boolean pairs, boolean silent) {
      List<Edge> edges = new ArrayList<>();
      for (int k = random.nextInt(pairs ? 60 : 20); k > 0; k--) {
        int read = silent && random.nextInt(8) == 0 ? -1 : random.nextInt(3);
        int written = pairs && random.nextBoolean() ? random.nextInt(3) : read;
        edges.add(new Edge(random.nextInt(STATES), read, written, random.nextInt(STATES)));
      }
      return new Machine(pairs, edges, random.nextInt(STATES));
    }

    boolean accepts(int[] now, int[] next, int state, int at, Set<Integer> visited) {
      if (at == now.length && state == accepting) {
        return true;
      } else if (!visited.add(at * STATES + state)) {
        return false;
      }
      return edges.stream()
          .filter(e -> e.from() == state)
          .filter(
              e ->
                  e.read() < 0
                      || (at < now.length && e.read() == now[at] && e.written() == next[at]))
          .anyMatch(e -> accepts(now, next, e.to(), e.read() < 0 ? at : at + 1, visited));
    }

    String spell(Edge edge, String between) {
      return edge.read() < 0
          ? ""
          : LETTERS.get(edge.read()) + (pairs ? between + LETTERS.get(edge.written()) : "");
    }

    String lstar() {
      // The edges of the unreachable state fix the alphabet and its order.
      return "{ init: 0;"
          + (pairs ? "" : " z -> z a; z -> z b; z -> z c;")
          + join("", e -> " " + e.from() + " -> " + e.to() + " " + spell(e, "/") + ";")
          + " accepting: %d; }".formatted(accepting);
    }

    String explicit() {
      String letter = pairs ? "[%s]" : "%s";
      return "{'initialStates': [0], 'accepting': [%d], 'transitions': [%s]}"
          .formatted(
              accepting,
              join(
                  ",",
                  e ->
                      "{'source': %d, 'target': [%d], 'letter': '%s'}"
                          .formatted(e.from(), e.to(), letter.formatted(spell(e, ",")))));
    }

    String patterns() {
      return "{'initialState': '0', 'acceptingStates': ['%d'], 'transitions': [%s]}"
          .formatted(
              accepting,
              join(
                  ",",
                  e ->
                      "{'origin': '%d', 'target': '%d', 'letter': '%s'}"
                          .formatted(e.from(), e.to(), spell(e, e.to() % 2 == 0 ? "," : "."))));
    }

    private String join(String separator, Function<Edge, String> spell) {
      return edges.stream().map(spell).collect(Collectors.joining(separator));
    }
  }

  private static Model read(Format format, String text, String... wanted) {
    return format.read(Samples.source(text), List.of(wanted));
  }

  private static void refused(String file, String from, String to, String cause) {
    Format format = Format.ofFile(file).orElseThrow();
    Samples.assertRefused(s -> format.read(s, List.of()), Samples.changed(file, from, to), cause);
  }

  private static void compare(Machine machine, Formula formula, String text) {
    for (int size = 1; size <= (machine.pairs() ? 2 : 3); size++) {
      for (int[] now : Lasso.spellings(3, size)) {
        for (int[] next : machine.pairs() ? Lasso.spellings(3, size) : List.of(now)) {
          assertEquals(
              machine.accepts(now, next, 0, 0, new HashSet<>()),
              Lasso.ofLetters(now, next).satisfies(formula),
              text);
        }
      }
    }
  }

  @Test
  void eachDialectKeepsTheLanguagesOfRandomAutomata() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      boolean lstar = seed % 3 == 0;
      Machine initial = Machine.of(random, false, lstar);
      Machine moves = Machine.of(random, true, lstar);
      Machine bad = Machine.of(random, false, lstar);
      Function<Machine, String> write =
          lstar ? Machine::lstar : seed % 3 == 1 ? Machine::explicit : Machine::patterns;
      String text =
          (lstar
                  ? "Initial %s Transition %s Bad %s"
                  : "{'initial': %s, 'transducer': %s, 'properties': {'p': %s},"
                      + " 'alphabet': ['a', 'b', 'c']}")
              .formatted(write.apply(initial), write.apply(moves), write.apply(bad))
              .replace('\'', '"');
      Model model = read(lstar ? Format.LSTAR : Format.RTS, text);
      compare(initial, model.system().init(), text);
      compare(moves, model.system().anyStep(), text);
      Formula good = ((Formula.Always) model.properties().get(0).formula()).operand();
      compare(bad, Formulas.not(good), text);
      int[] empty = {};
      assertEquals(
          Stream.of(initial, bad).allMatch(m -> m.accepts(empty, empty, 0, 0, new HashSet<>())),
          model.warnings().stream().anyMatch(w -> w.message().contains("empty word")),
          text);
    }
  }

  @Test
  void aLoopCopiesAlsoTheLettersThatComeLater() {
    Model model =
        read(
            Format.LSTAR,
            "Initial { init: loop; loop -> init a; accepting: init; }"
                + "Transition { init: s; loop: s accepting: s; }"
                + "Bad { init: s; s -> s late; s -> accepting accepting: ; }"
                + "symmetries: rotation, rotationStartingWith {a};");
    Formula step = model.system().anyStep();
    assertTrue(Lasso.ofLetters(new int[] {0, 1}, new int[] {0, 1}).satisfies(step));
    assertFalse(Lasso.ofLetters(new int[] {0, 1}, new int[] {0, 0}).satisfies(step));
  }

  @Test
  void aThresholdImpliesDeadlockFromThatSizeOn() {
    String text = Samples.text("parcel-patterns.json");
    assertEquals(
        List.of("lost", "deadlock"),
        read(Format.RTS, text).properties().stream().map(Property::name).toList());
    Property deadlock = read(Format.RTS, text, "deadlock").properties().get(0);
    Predicate<int[]> stuck =
        word ->
            Lasso.ofLetters(word, word)
                .refutes(new Property("p", anywhere(deadlock.system()), deadlock.formula()));
    assertTrue(stuck.test(new int[] {0, 2, 1}));
    assertFalse(stuck.test(new int[] {0, 1}));
    assertFalse(stuck.test(new int[] {0, 3, 0}));
  }

  private static TransitionSystem anywhere(TransitionSystem system) {
    Step any = new Step(new Definition("any", List.of(), Formula.TRUE), Step.Fairness.NONE);
    return new TransitionSystem(
        "any", system.signature(), Formula.TRUE, List.of(any), system.deadlock(), false, List.of());
  }

  @Test
  void anUnwantedPropertyIsNotRead() {
    String text = Samples.changed("lamps.json", "\"on\", \"target\": [0, 1]", "\"no\"");
    assertEquals(1, read(Format.RTS, text, "second_on").properties().size());
    assertThrows(InputException.class, () -> read(Format.RTS, text));
    assertTrue(
        assertThrows(InputException.class, () -> read(Format.RTS, text, "secondon"))
            .getMessage()
            .endsWith("did you mean 'second_on'?"));
  }

  @Test
  void likelySlipsGetWarnings() {
    String file = "parcel-patterns.json";
    for (String[] slip :
        new String[][] {
          {"\"target\": \"sent\"", "\"target\": \"snet\"", "did you mean 'sent'?"},
          {"r0|b0", "x.", "matches no letter"},
          {"deadlockThreshold", "deadlockTreshold", "did you mean 'deadlockThreshold'?"}
        }) {
      List<Diagnostic> warnings =
          read(Format.RTS, Samples.changed(file, slip[0], slip[1])).warnings();
      assertEquals(1, warnings.size());
      assertTrue(warnings.get(0).message().contains(slip[2]), warnings.toString());
    }
  }

  @Test
  void lstarErrorsHaveAPlaceAndACause() {
    String file = "baton.txt";
    refused(file, "Transition", "§Transitions", "did you mean 'Transition'?");
    refused(file, "accepting: rest", "§acepting: rest", "did you mean 'accepting'?");
    refused(file, "rest has;", "rest has§/has;", "only the edges of 'Transition'");
    refused(file, "has/empty;", "has§;", "expected '/'");
    refused(file, "rest has;\n  rest", "rest has\n  §rest", "expected ';'");
    refused(file, "rest -> rest empty", "§loop: rest", "'Transition' only");
    refused(file, "/* Round the ring. */", "§/* Round", "never closed");
    refused(file, "logLevel: 0;", "Bad §{ init: s; }", "';'");
    String twice = Samples.text(file).replace("start -> be", "start be");
    assertEquals(
        2, assertThrows(InputException.class, () -> read(Format.LSTAR, twice)).errors().size());
  }

  @Test
  void jsonErrorsHaveAPlaceAndACause() {
    String file = "lamps.json";
    refused(file, "\"letter\": \"off\"", "\"letter\": §\"of f\"", "did you mean 'off'?");
    refused(file, "\"[off,on]\"", "§\"[off,no]\"", "'no' is not in the alphabet");
    refused(file, "\"[off,on]\"", "§\"off\"", "a pair");
    refused(file, "\"on\"],", "\"on\",§],", "no comma before ']'");
    refused(file, "\"off\", \"on\"", "\"off\" §\"on\"", "expected ','");
    refused(file, "\"off\", \"on\"", "\"off\", §on", "double quotes");
    refused(file, "\"alphabet\"", "§“alphabet”", "straight double quotes");
    refused(file, "\"alphabet\"", "§// note\n\"alphabet\"", "no comments");
    refused(file, "[\"off\", \"on\"]", "§{}", "must be a list");
    refused(file, "\"transducer\"", "\"transduser\"", "did you mean 'transducer'?");
    refused(file, "{\"source\": 0", "§{\"sorce\": 0", "did you mean 'source'?");
    refused(file, "\"second_on\": {", "\"neighbours_on\": §{", "given twice");
    refused(file, "\n  }\n}", "§", "the file ends inside");
    refused(file, "\n  }\n}", "}}§{}", "goes on after");
    refused(file, "\"description\":", "\"deep\":" + "[".repeat(5000), "limit");
    refused("parcel-patterns.json", "\\\\1", "\\§1", "backslash twice");
    refused("parcel-patterns.json", "\".1\"", "§\"(.1\"", "unclosed group");
  }

  @Test
  void tooManyStatesAreRefused() {
    String states =
        IntStream.range(0, 200_001).mapToObj(Integer::toString).collect(Collectors.joining(","));
    refused("baton.txt", "init: start", "init: " + states, "limit of 200000 states");
    refused("lamps.json", "\"states\": [0", "\"states\": [" + states, "limit of 200000 states");
  }

  @Test
  void aChainOfEmptyEdgesIsReadAndAHugeAlphabetRefused() {
    String rest = " accepting: 20000; } Transition { init: s; accepting: s; }";
    String bad = " Bad { init: s; s -> s a; accepting: s; }";
    String chain =
        IntStream.range(0, 20_000)
            .mapToObj(k -> k + " -> " + (k + 1) + (k == 9_000 ? " a;" : ";"))
            .collect(Collectors.joining());
    Formula init = read(Format.LSTAR, "Initial { init: 0; " + chain + rest + bad).system().init();
    assertEquals(1, Syntax.children(init).size());
    String letters =
        IntStream.range(0, 70_000).mapToObj(k -> "0 -> 0 " + k + ";").collect(Collectors.joining());
    Samples.assertRefused(
        s -> Format.LSTAR.read(s, List.of()),
        "Initial { init: 0; " + letters + rest + bad,
        "limit");
  }
}
