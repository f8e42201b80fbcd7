package org.weft.front.hoa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.weft.front.DeepStack;
import org.weft.front.Parsing;
import org.weft.front.Problems;
import org.weft.front.Source;
import org.weft.front.Suggestions;
import org.weft.front.hoa.syntax.HoaLexer;
import org.weft.front.hoa.syntax.HoaParser.EdgeContext;
import org.weft.front.hoa.syntax.HoaParser.FileContext;
import org.weft.front.hoa.syntax.HoaParser.ItemContext;
import org.weft.front.hoa.syntax.HoaParser.StateContext;
import org.weft.front.hoa.syntax.HoaParser.TargetsContext;
import org.weft.logic.Formula;
import org.weft.logic.Graph;
import org.weft.logic.InputException;
import org.weft.logic.Place;

/** Reads a HOA v1 file with Büchi or generalised Büchi acceptance, on states or on edges. */
public final class HoaReader {
  private static final List<String> HEADERS =
      List.of("States:", "Start:", "AP:", "Alias:", "Acceptance:", "State:", "name:", "tool:");

  private final HoaText text;
  private final FileContext file;
  private final Problems problems = new Problems();

  /** The first header of each name. */
  private final Map<String, ItemContext> headers = new HashMap<>();

  private HoaReader(Source source) {
    text = new HoaText(source);
    file = text.parse();
  }

  /**
   * The automaton with one set of accepting states; it has at least one start state.
   *
   * @param proposition gives the formula for an atomic proposition's name, or throws {@link
   *     InputException}
   */
  public static Graph read(Source source, BiFunction<String, Place, Formula> proposition) {
    return DeepStack.call(source, () -> new HoaReader(source).graph(proposition));
  }

  private Graph graph(BiFunction<String, Place, Formula> proposition) {
    checkHeaders();
    ItemContext condition = headers.get("Acceptance:");
    if (condition == null) {
      throw text.error(file.BODY().getSymbol(), "the header 'Acceptance:' is missing before this");
    }
    Acceptance acceptance = new Acceptance(text, condition, firstValue("acc-name:"));
    Labels labels = new Labels(text, propositions(proposition));
    Set<Integer> starts = new LinkedHashSet<>();
    for (ItemContext item : file.item()) {
      if (item.key.getType() == HoaLexer.ALIAS) {
        labels.define(item.ALIAS_NAME().getSymbol(), item.disjunction());
      } else if (item.key.getType() == HoaLexer.START) {
        starts.add(target(item.targets()));
      }
    }
    Map<Integer, Degeneraliser.State> states = new LinkedHashMap<>();
    for (StateContext state : file.state()) {
      try {
        Token number = state.NUMBER().getSymbol();
        if (states.put(stateNumber(number), state(state, labels, acceptance)) != null) {
          throw text.error(number, "state " + number.getText() + " is described twice");
        }
      } catch (InputException e) {
        problems.addAll(e);
      }
    }
    problems.throwIfAny();
    return new Degeneraliser(states, acceptance, text.place(file.start))
        .graph(firstValue("name:").orElse("automaton"), starts);
  }

  private void checkHeaders() {
    String version = file.version.getText();
    if (!version.equals("v1") && !version.startsWith("v1.")) {
      throw text.error(
          file.version, "only version v1 of HOA is read, not " + Parsing.quote(version));
    }
    for (ItemContext item : file.item()) {
      String key = item.key.getText();
      int type = item.key.getType();
      boolean repeated = headers.putIfAbsent(key, item) != null;
      // The format lets a reader ignore an unknown header only if it starts in lower case.
      if (type == HoaLexer.HEADER && Character.isUpperCase(key.charAt(0))) {
        problems.add(
            text.place(item.key),
            "the header "
                + Parsing.quote(key)
                + " is unknown and may change the automaton's meaning"
                + Suggestions.didYouMean(key, HEADERS));
      } else if (repeated
          && (type == HoaLexer.STATES || type == HoaLexer.AP || type == HoaLexer.ACCEPTANCE)) {
        problems.add(text.place(item.key), "the header '" + key + "' is given twice");
      }
    }
    problems.throwIfAny();
  }

  private Optional<String> firstValue(String key) {
    ItemContext item = headers.get(key);
    if (item == null || item.values.isEmpty()) {
      return Optional.empty();
    }
    Token value = item.values.get(0);
    return Optional.of(
        value.getType() == HoaLexer.STRING ? HoaText.string(value) : value.getText());
  }

  private List<Formula> propositions(BiFunction<String, Place, Formula> proposition) {
    List<Formula> formulas = new ArrayList<>();
    ItemContext item = headers.get("AP:");
    if (item == null) {
      return formulas;
    }
    List<TerminalNode> names = item.STRING();
    int count = text.number(item.NUMBER(0).getSymbol());
    if (count != names.size()) {
      throw text.error(
          item.NUMBER(0).getSymbol(),
          "'AP:' announces " + count + " propositions, but names " + names.size());
    }
    for (TerminalNode name : names) {
      try {
        formulas.add(
            proposition.apply(HoaText.string(name.getSymbol()), text.place(name.getSymbol())));
      } catch (InputException e) {
        problems.addAll(e);
      }
    }
    problems.throwIfAny();
    return formulas;
  }

  private Degeneraliser.State state(StateContext state, Labels labels, Acceptance acceptance) {
    List<EdgeContext> written = state.edge();
    Labels.Label shared = state.label() == null ? null : labels.of(state.label().disjunction());
    boolean explicit = shared == null && !written.isEmpty() && written.get(0).label() != null;
    List<Degeneraliser.Edge> edges = new ArrayList<>();
    for (EdgeContext edge : written) {
      if ((edge.label() != null) != explicit) {
        throw text.error(
            edge.start,
            shared != null
                ? "the state has a label, so its edges cannot have one"
                : "either all edges of a state have a label or none has");
      }
      Labels.Label label =
          explicit
              ? labels.of(edge.label().disjunction())
              : shared != null ? shared : labels.valuation(edges.size());
      edges.add(
          new Degeneraliser.Edge(label, target(edge.targets()), acceptance.marks(edge.marks())));
    }
    if (shared == null && !explicit && !edges.isEmpty() && !labels.coversValuations(edges.size())) {
      throw text.error(
          state.start,
          "without labels, a state needs one edge for each valuation of the propositions;"
              + " this one has "
              + edges.size());
    }
    return new Degeneraliser.State(acceptance.marks(state.marks()), edges);
  }

  private int target(TargetsContext targets) {
    if (targets.AND(0) != null) {
      throw text.error(
          targets.AND(0).getSymbol(),
          "alternating automata are not supported: '&' between states is universal branching");
    }
    return stateNumber(targets.start);
  }

  private int stateNumber(Token number) {
    ItemContext count = headers.get("States:");
    return count == null
        ? text.number(number)
        : text.index(number, text.number(count.NUMBER(0).getSymbol()), "state", "States:");
  }
}
