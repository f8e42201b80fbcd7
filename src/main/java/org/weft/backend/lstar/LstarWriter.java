package org.weft.backend.lstar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.weft.backend.Conclusion;
import org.weft.backend.InexpressibleException;
import org.weft.backend.Request;
import org.weft.backend.Target;
import org.weft.backend.Translation;
import org.weft.backend.lower.Alphabet;
import org.weft.backend.lower.Compiled;
import org.weft.backend.lower.Diagram;
import org.weft.backend.lower.Reachability;
import org.weft.backend.text.Names;
import org.weft.backend.text.Templates;
import org.weft.logic.BuchiSystem;
import org.weft.logic.Kind;
import org.weft.logic.Property;
import org.weft.logic.Signature;
import org.weft.logic.Variable;

/**
 * Writes the initial words, the transducer and the bad words. Only the letters that the transducer
 * can derive from initial ones are listed: no reachable word has any other.
 */
public final class LstarWriter {
  private static final int LETTERS = 1 << 14;
  private static final int LONGEST_NAME = 24;

  private static final Map<String, Conclusion> MEANINGS =
      Map.of("safe", Conclusion.HOLDS, "unsafe", Conclusion.VIOLATED);

  private final Templates templates = new Templates(Target.LSTAR);
  private final Alphabet alphabet;
  private final Map<Long, Letter> letters = new LinkedHashMap<>();
  private final Deque<Long> unread = new ArrayDeque<>();
  private final Names names = new Names(Set.of());

  private record Letter(String name, List<String> values) {}

  private record Edge(int from, int to, String input, @Nullable String output) {}

  private LstarWriter(Signature signature) {
    alphabet = new Alphabet(signature);
  }

  public static Translation write(Request request, String main) {
    Kind kind = request.property().system().kind();
    if (kind.infiniteWords()) {
      throw new InexpressibleException(
          "the L* prover reads finite words, so it cannot express "
              + (kind == Kind.REAL ? "real numbers" : "streams"));
    }
    BuchiSystem system = request.system();
    if (kind != Kind.ARRAY && !system.safety()) {
      throw new InexpressibleException(
          "the L* prover decides reachability, and on unbounded numbers this property can fail"
              + " without a bad configuration or a loop");
    }
    Reachability question = Reachability.of(system);
    String text = new LstarWriter(question.signature()).file(request, question, !system.safety());
    return Translation.of(main, text, MEANINGS);
  }

  private String file(Request request, Reachability question, boolean reduced) {
    Compiled compiled = new Compiled(question.signature(), request.limit());
    Diagram init = compiled.set(question.init());
    Diagram next = compiled.relation(question.next());
    Diagram bad = compiled.set(question.bad());
    List<Alphabet.Edge> starts = alphabet.edges(init, false);
    if (starts.isEmpty()) {
      // The alphabet may not be empty, so an edge leads to a state that accepts nothing.
      starts.add(new Alphabet.Edge(0, 0, 0, init.states() + 1));
    }
    starts.forEach(edge -> name(edge.input()));
    List<Alphabet.Edge> moves = new ArrayList<>();
    List<Alphabet.Edge> faults = new ArrayList<>();
    while (!unread.isEmpty()) {
      long letter = unread.remove();
      int known = moves.size();
      alphabet.edges(next, letter, true, moves);
      alphabet.edges(bad, letter, false, faults);
      moves.subList(known, moves.size()).forEach(edge -> name(edge.output()));
    }
    Property property = request.property();
    return templates.render(
        "file",
        Names.remark(property.system().name()),
        Names.remark(property.name()),
        reduced,
        question.signature().kind().numeric(),
        letters.values(),
        automaton(init, starts, false),
        automaton(next, moves, true),
        automaton(bad, faults, false));
  }

  private String name(long letter) {
    Letter known = letters.get(letter);
    if (known == null) {
      if (letters.size() == LETTERS) {
        throw new InexpressibleException("it needs more than " + LETTERS + " letters");
      }
      List<String> values = new ArrayList<>();
      StringBuilder wish = new StringBuilder("a");
      for (Variable row : alphabet.rows()) {
        String value = row.finite().name(alphabet.code(letter, row));
        values.add(templates.render("value", Names.remark(row.name()), Names.remark(value)));
        wish.append('_').append(Names.ascii(value));
      }
      String name = wish.length() > LONGEST_NAME ? "a" + letters.size() : wish.toString();
      known = new Letter(names.declare(name), values);
      letters.put(letter, known);
      unread.add(letter);
    }
    return known.name();
  }

  private String automaton(Diagram diagram, List<Alphabet.Edge> edges, boolean relation) {
    List<Edge> named =
        edges.stream()
            .sorted(Comparator.comparing(Alphabet.Edge::from))
            .map(
                e ->
                    new Edge(e.from(), e.to(), name(e.input()), relation ? name(e.output()) : null))
            .toList();
    // The list may not be empty, so a state that nothing leads to stands in.
    List<Integer> accepting = diagram.accepting();
    return templates.render(
        "automaton", named, accepting.isEmpty() ? List.of(diagram.states()) : accepting);
  }
}
