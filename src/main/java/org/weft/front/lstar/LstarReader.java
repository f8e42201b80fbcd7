package org.weft.front.lstar;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.weft.front.Limits;
import org.weft.front.Parsing;
import org.weft.front.Problems;
import org.weft.front.Source;
import org.weft.front.Suggestions;
import org.weft.front.nfa.Names;
import org.weft.front.nfa.Nfa;
import org.weft.front.nfa.SafetyModel;
import org.weft.logic.InputException;
import org.weft.logic.Model;

/** Reads the blocks {@code Initial}, {@code Transition} and {@code Bad}, and skips the options. */
public final class LstarReader {
  private static final String CLOSED = "closedUnderTransitions";

  private final Source source;
  private final Tokens tokens;
  private final Problems problems = new Problems();
  private final Names letters = new Names();

  /** The transducer's states that copy every letter; the alphabet is known only at the end. */
  private final Set<Integer> loops = new LinkedHashSet<>();

  private LstarReader(Source source) {
    this.source = source;
    this.tokens = new Tokens(source);
  }

  /** The model with its one property, {@code safety}. */
  public static Model read(Source source) {
    LstarReader reader = new LstarReader(source);
    try {
      return reader.model();
    } catch (InputException e) {
      reader.problems.addAll(e);
      reader.problems.throwIfAny();
      throw e;
    }
  }

  private Model model() {
    Nfa initial = block("Initial", false);
    if (tokens.text().equals(CLOSED)) {
      tokens.advance();
      tokens.expect(';', "';'");
    }
    Nfa transducer = block("Transition", true);
    Nfa bad = block("Bad", false);
    while (!tokens.at(Tokens.END)) {
      option();
    }
    problems.throwIfAny();
    if (letters.size() == 0) {
      throw tokens.error(0, "no edge reads a letter, so the alphabet is empty");
    }
    int[] copies = new int[letters.size()];
    for (int letter = 0; letter < copies.length; letter++) {
      copies[letter] = Nfa.pair(letter, letter);
    }
    for (int state : loops) {
      transducer.edges(state, copies, state);
    }
    SafetyModel model = new SafetyModel(source, letters.all(), initial, transducer);
    model.forbid("safety", bad);
    return model.build(List.of());
  }

  private Nfa block(String name, boolean pairs) {
    Nfa nfa = new Nfa(name, tokens.offset());
    if (!tokens.text().equals(name)) {
      throw tokens.expected(
          "the block '" + name + "'", Suggestions.didYouMean(tokens.text(), List.of(name, CLOSED)));
    }
    tokens.advance();
    tokens.expect('{', "'{'");
    for (int state : states("init", nfa)) {
      nfa.start(state);
    }
    tokens.expect(';', "';'");
    while (!tokens.atKey("accepting") && !tokens.at('}') && !tokens.at(Tokens.END)) {
      int offset = tokens.offset();
      try {
        if (pairs && tokens.atKey("loop")) {
          loops.addAll(states("loop", nfa));
        } else {
          edge(nfa, pairs);
        }
        if (!tokens.atKey("accepting")) {
          tokens.expect(';', "';'");
        }
      } catch (InputException e) {
        problems.addAll(e);
        skipStatement();
      }
      nfa.checkSize(source);
      if (letters.size() > Limits.VALUES) {
        throw SafetyModel.tooManyLetters(source.place(offset));
      }
    }
    for (int state : states("accepting", nfa)) {
      nfa.accept(state);
    }
    tokens.expect(';', "';'");
    tokens.expect('}', "'}'");
    return nfa;
  }

  /** {@code key: p, q}; only the start states cannot be none. */
  private List<Integer> states(String key, Nfa nfa) {
    if (!tokens.atKey(key)) {
      throw tokens.expected("'" + key + ":'", Suggestions.didYouMean(tokens.text(), List.of(key)));
    }
    tokens.advance();
    tokens.advance();
    List<Integer> states = new ArrayList<>();
    if (key.equals("init") || !tokens.at(';')) {
      do {
        states.add(nfa.state(tokens.name("a state")));
        nfa.checkSize(source);
      } while (tokens.take(','));
    }
    return states;
  }

  private void edge(Nfa nfa, boolean pairs) {
    int offset = tokens.offset();
    String origin = tokens.name("an edge or 'accepting:'");
    if (tokens.at(':')) {
      throw tokens.error(
          offset,
          origin.equals("loop")
              ? "'loop:' can stand in the block 'Transition' only"
              : "expected an edge or 'accepting:', but found "
                  + Parsing.quote(origin + ":")
                  + Suggestions.didYouMean(origin, List.of("accepting", "loop")));
    }
    tokens.expect(Tokens.ARROW, "'->'");
    int from = nfa.state(origin);
    int to = nfa.state(tokens.name("a state"));
    if (!tokens.at(Tokens.NAME) || tokens.atKey("accepting")) {
      nfa.emptyEdge(from, to);
      return;
    }
    int symbol = letters.add(tokens.name("a letter"));
    if (pairs) {
      tokens.expect('/', "'/' and the letter that the edge writes");
      symbol = Nfa.pair(symbol, letters.add(tokens.name("the letter that the edge writes")));
    } else if (tokens.at('/')) {
      throw tokens.error(tokens.offset(), "only the edges of 'Transition' have a pair of letters");
    }
    nfa.edges(from, new int[] {symbol}, to);
  }

  private void skipStatement() {
    while (!tokens.atKey("accepting")
        && !tokens.at('}')
        && !tokens.at(Tokens.END)
        && !tokens.take(';')) {
      tokens.advance();
    }
  }

  /** {@code name;} or {@code name: …;}. Options tune the prover and leave the question alone. */
  private void option() {
    String what = "an option, such as 'name;' or 'name: value;'";
    tokens.expect(Tokens.NAME, what);
    if (tokens.take(':')) {
      while (!tokens.at(';') && !tokens.at(Tokens.END)) {
        tokens.advance();
      }
    }
    tokens.expect(';', "';' at the end of the option");
  }
}
