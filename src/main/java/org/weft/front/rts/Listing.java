package org.weft.front.rts;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.weft.front.Parsing;
import org.weft.front.Source;
import org.weft.front.Suggestions;
import org.weft.front.nfa.Names;
import org.weft.front.nfa.Nfa;
import org.weft.logic.Diagnostic;

/** One automaton as the file lists it. Its letters stay text, since the alphabet may come later. */
final class Listing {
  /** Gives the symbols that a transition's letter stands for. */
  interface Meaning {
    int[] of(String letter, boolean pattern, int offset);
  }

  private final Source source;
  private final Json json;
  private final Nfa nfa;
  private final Names states = new Names();
  private final Names letters = new Names();
  private final BitSet declared = new BitSet();

  /** Where each state and each letter is first written. */
  private final List<Integer> stateOffsets = new ArrayList<>();

  private final List<Integer> letterOffsets = new ArrayList<>();

  /** Source, letter and target of each edge. */
  private final List<int[]> edges = new ArrayList<>();

  private boolean literals;
  private boolean patterns;
  private final boolean listsStates;

  /** Reads the object that the cursor stands on. */
  Listing(Source source, Json json, String name) throws IOException {
    this.source = source;
    this.json = json;
    Keys keys = new Keys(json, "the automaton " + Parsing.quote(name));
    nfa = new Nfa(name, json.offset());
    for (String key = keys.next(); key != null; key = keys.next()) {
      switch (key) {
        case "states" -> states().forEach(declared::set);
        case "initialStates", "initialState" -> states().forEach(nfa::start);
        case "accepting", "acceptingStates" -> states().forEach(nfa::accept);
        case "transitions" -> {
          json.expectList("'transitions'");
          while (json.nextItem()) {
            transition();
          }
        }
        default -> json.skip();
      }
    }
    keys.requireOne("initialStates", "initialState");
    keys.requireOne("accepting", "acceptingStates");
    if (!keys.has("transitions")) {
      throw keys.missing("transitions");
    }
    listsStates = keys.has("states");
  }

  /** One state or a list of them. */
  private List<Integer> states() throws IOException {
    if (!json.atList()) {
      return List.of(state());
    }
    List<Integer> list = new ArrayList<>(2);
    while (json.nextItem()) {
      list.add(state());
    }
    return list;
  }

  private int state() throws IOException {
    String name = json.name("a state");
    int state = states.add(name);
    if (state == stateOffsets.size()) {
      stateOffsets.add(json.offset());
      nfa.state(name);
      nfa.checkSize(source);
    }
    return state;
  }

  private void transition() throws IOException {
    json.expectObject("a transition");
    int offset = json.offset();
    int from = -1;
    int letter = -1;
    List<Integer> targets = null;
    String stray = "";
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      boolean repeated = false;
      switch (key) {
        case "source", "origin" -> {
          repeated = from >= 0;
          from = state();
          literals |= key.equals("source");
          patterns |= key.equals("origin");
        }
        case "letter" -> {
          repeated = letter >= 0;
          letter = letters.add(json.name("a letter"));
          if (letter == letterOffsets.size()) {
            letterOffsets.add(json.offset());
          }
        }
        case "target" -> {
          repeated = targets != null;
          targets = states();
        }
        default -> {
          stray = key;
          json.skip();
        }
      }
      if (repeated) {
        throw json.error("this transition already has its '" + key + "'");
      }
    }
    if (from < 0 || letter < 0 || targets == null) {
      List<String> lacking =
          from < 0 ? List.of("source", "origin") : List.of(letter < 0 ? "letter" : "target");
      throw json.error(
          offset,
          "this transition has no '"
              + String.join("' or '", lacking)
              + "'"
              + Suggestions.didYouMean(stray, lacking));
    } else if (literals && patterns) {
      throw json.error(
          offset, "one automaton cannot mix 'source' (literal letters) and 'origin' (patterns)");
    }
    for (int to : targets) {
      edges.add(new int[] {from, letter, to});
    }
  }

  /** The automaton; to be called once. */
  Nfa resolve(Meaning meaning) {
    int[][] symbols = new int[letters.size()][];
    for (int letter = 0; letter < symbols.length; letter++) {
      symbols[letter] = meaning.of(letters.get(letter), patterns, letterOffsets.get(letter));
    }
    for (int[] edge : edges) {
      nfa.edges(edge[0], symbols[edge[1]], edge[2]);
    }
    return nfa;
  }

  /** Published benchmarks use states that they do not list, so that is only a warning. */
  Optional<Diagnostic> unlistedState() {
    int state = declared.nextClearBit(0);
    if (!listsStates || state >= states.size()) {
      return Optional.empty();
    }
    List<String> known = new ArrayList<>();
    for (int k = declared.nextSetBit(0); k >= 0; k = declared.nextSetBit(k + 1)) {
      known.add(states.get(k));
    }
    return Optional.of(
        new Diagnostic(
            source.place(stateOffsets.get(state)),
            "the state "
                + Parsing.quote(states.get(state))
                + " is not listed in 'states'"
                + Suggestions.didYouMean(states.get(state), known)));
  }
}
