package org.weft.front.rts;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.weft.front.Format;
import org.weft.front.Limits;
import org.weft.front.Parsing;
import org.weft.front.Problems;
import org.weft.front.Source;
import org.weft.front.Suggestions;
import org.weft.front.nfa.Names;
import org.weft.front.nfa.Nfa;
import org.weft.front.nfa.SafetyModel;
import org.weft.logic.Diagnostic;
import org.weft.logic.Model;

/**
 * Reads a regular transition system in one pass. Unwanted properties are only checked to be JSON.
 */
public final class RtsReader {
  /** Characters in one letter. */
  static final int LETTER = 1_000;

  private static final String DEADLOCK = "deadlock";

  private final Source source;
  private final Json json;
  private final List<String> wanted;
  private final Names letters = new Names();
  private final Set<String> offered = new LinkedHashSet<>();
  private final Map<String, Listing> properties = new LinkedHashMap<>();
  private final List<Diagnostic> warnings = new ArrayList<>();

  private RtsReader(Source source, List<String> wanted) throws IOException {
    this.source = source;
    this.json = new Json(source);
    this.wanted = wanted;
  }

  /** The model with the wanted properties, or with all if none is named. */
  public static Model read(Source source, List<String> wanted) {
    try {
      return new RtsReader(source, wanted).model();
    } catch (IOException e) {
      throw new UncheckedIOException("reading from memory failed", e);
    }
  }

  private Model model() throws IOException {
    Keys keys = new Keys(json, "the system");
    Listing initial = null;
    Listing transducer = null;
    int threshold = -1;
    for (String key = keys.next(); key != null; key = keys.next()) {
      switch (key) {
        case "alphabet" -> alphabet();
        case "initial" -> initial = new Listing(source, json, key);
        case "transducer" -> transducer = new Listing(source, json, key);
        case "properties" -> properties();
        case "deadlockThreshold" -> threshold = json.count("'deadlockThreshold'", Limits.POSITION);
        default -> {
          warnIfMisspelt(key);
          json.skip();
        }
      }
    }
    json.expectEnd();
    if (initial == null || transducer == null) {
      throw keys.missing(initial == null ? "initial" : "transducer");
    } else if (!keys.has("alphabet")) {
      throw keys.missing("alphabet");
    } else if (!keys.has("properties") && threshold < 0) {
      throw keys.missing("properties");
    }
    boolean implied = threshold >= 0 && offered.add(DEADLOCK);
    Format.requireProperties(source, wanted, offered);
    SafetyModel model = resolve(initial, transducer);
    if (implied && isWanted(DEADLOCK)) {
      model.forbidDeadlock(DEADLOCK, threshold);
    }
    return model.build(warnings);
  }

  private void warnIfMisspelt(String key) {
    String hint = Suggestions.didYouMean(key, List.of("deadlockThreshold", "properties"));
    if (!hint.isEmpty() && warnings.size() < Limits.ERRORS) {
      warnings.add(
          new Diagnostic(source.place(json.offset()), Parsing.quote(key) + " is ignored" + hint));
    }
  }

  private void alphabet() throws IOException {
    json.expectList("'alphabet'");
    while (json.nextItem()) {
      String letter = json.name("a letter");
      if (letter.length() > LETTER) {
        throw json.error("this letter is longer than the limit of " + LETTER + " characters");
      } else if (letters.add(letter) >= Limits.VALUES) {
        throw SafetyModel.tooManyLetters(source.place(json.offset()));
      }
    }
    if (letters.size() == 0) {
      throw json.error("the alphabet is empty");
    }
  }

  private void properties() throws IOException {
    Keys keys = new Keys(json, "'properties'");
    for (String name = keys.next(); name != null; name = keys.next()) {
      offered.add(name);
      if (isWanted(name)) {
        properties.put(name, new Listing(source, json, name));
      } else {
        json.skip();
      }
    }
  }

  private boolean isWanted(String property) {
    return wanted.isEmpty() || wanted.contains(property);
  }

  private SafetyModel resolve(Listing initial, Listing transducer) {
    Problems problems = new Problems();
    Alphabet single = new Alphabet(source, letters, false, problems, warnings);
    Nfa first = resolve(initial, single);
    Nfa moves = resolve(transducer, new Alphabet(source, letters, true, problems, warnings));
    Map<String, Nfa> bad = new LinkedHashMap<>();
    for (Map.Entry<String, Listing> property : properties.entrySet()) {
      bad.put(property.getKey(), resolve(property.getValue(), single));
    }
    problems.throwIfAny();
    SafetyModel model = new SafetyModel(source, letters.all(), first, moves);
    for (Map.Entry<String, Nfa> property : bad.entrySet()) {
      model.forbid(property.getKey(), property.getValue());
    }
    return model;
  }

  private Nfa resolve(Listing listing, Alphabet alphabet) {
    if (warnings.size() < Limits.ERRORS) {
      listing.unlistedState().ifPresent(warnings::add);
    }
    return listing.resolve(alphabet);
  }
}
