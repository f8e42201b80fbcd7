package org.weft.front.rts;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.weft.front.Limits;
import org.weft.front.Parsing;
import org.weft.front.Problems;
import org.weft.front.Source;
import org.weft.front.Suggestions;
import org.weft.front.nfa.Names;
import org.weft.front.nfa.Nfa;
import org.weft.front.nfa.SafetyModel;
import org.weft.logic.Diagnostic;
import org.weft.logic.InputException;

/** Finds the letters, or the pairs of letters, that a transition names or matches. */
final class Alphabet implements Listing.Meaning {
  private static final int[] NONE = {};

  private final Source source;
  private final Names letters;
  private final boolean pairs;
  private final Problems problems;
  private final List<Diagnostic> warnings;
  private final Map<String, int[]> matched = new HashMap<>();
  private long work;
  private int listed;

  Alphabet(
      Source source, Names letters, boolean pairs, Problems problems, List<Diagnostic> warnings) {
    this.source = source;
    this.letters = letters;
    this.pairs = pairs;
    this.problems = problems;
    this.warnings = warnings;
  }

  @Override
  public int[] of(String letter, boolean pattern, int offset) {
    if (!pattern) {
      return pairs ? pair(letter, offset) : new int[] {code(letter, offset)};
    }
    int[] symbols = matched.get(letter);
    if (symbols == null) {
      symbols = isPlain(letter) ? spelt(letter) : matching(letter, offset);
      matched.put(letter, symbols);
      if (symbols.length == 0 && warnings.size() < Limits.ERRORS) {
        warnings.add(
            new Diagnostic(
                source.place(offset),
                "the pattern "
                    + Parsing.quote(letter)
                    + (pairs ? " matches no pair of letters 'a,b'" : " matches no letter")
                    + (pairs ? "" : Suggestions.didYouMean(letter, letters.all()))));
      }
    }
    return symbols;
  }

  private int code(String letter, int offset) {
    int code = letters.find(letter);
    if (code < 0) {
      problems.add(
          source.place(offset),
          Parsing.quote(letter)
              + " is not in the alphabet"
              + Suggestions.didYouMean(letter, letters.all()));
    }
    return code;
  }

  /** A pair {@code [a,b]}, whose letters may hold commas and brackets themselves. */
  private int[] pair(String text, int offset) {
    int comma = text.indexOf(',');
    if (!text.startsWith("[") || !text.endsWith("]") || comma < 0) {
      problems.add(
          source.place(offset),
          "a transducer's letter is a pair such as \"[a,b]\", not " + Parsing.quote(text));
      return NONE;
    }
    int[] symbols = spelt(text.substring(1, text.length() - 1));
    if (symbols.length > 1) {
      problems.add(
          source.place(offset), Parsing.quote(text) + " splits into two letters in several ways");
    } else if (symbols.length == 0) {
      int read = code(text.substring(1, comma).strip(), offset);
      int written = code(text.substring(comma + 1, text.length() - 1).strip(), offset);
      return new int[] {Nfa.pair(read, written)};
    }
    return symbols;
  }

  /** The symbols that are spelt exactly so. */
  private int[] spelt(String text) {
    if (!pairs) {
      return letters.find(text) < 0 ? NONE : new int[] {letters.find(text)};
    }
    int[] symbols = NONE;
    int comma = text.indexOf(',');
    for (; comma >= 0 && comma <= RtsReader.LETTER; comma = text.indexOf(',', comma + 1)) {
      int read = letters.find(text.substring(0, comma));
      int written = read < 0 ? -1 : letters.find(text.substring(comma + 1));
      if (written >= 0) {
        symbols = Arrays.copyOf(symbols, symbols.length + 1);
        symbols[symbols.length - 1] = Nfa.pair(read, written);
      }
    }
    return symbols;
  }

  private static boolean isPlain(String pattern) {
    for (int k = 0; k < pattern.length(); k++) {
      if ("\\[](){}|.*+?^$".indexOf(pattern.charAt(k)) >= 0) {
        return false;
      }
    }
    return true;
  }

  private int[] matching(String text, int offset) {
    try {
      BoundedPattern pattern = new BoundedPattern(text, work);
      int[] symbols = new int[letters.size()];
      int count = 0;
      for (int read = 0; read < letters.size(); read++) {
        String first = letters.get(read);
        if (!pairs) {
          symbols[count] = read;
          count += pattern.matches(first, "") ? 1 : 0;
          continue;
        }
        String prefix = first.concat(",");
        if (pattern.mayStartWith(prefix)) {
          if (listed + count > SafetyModel.EDGES) {
            throw SafetyModel.tooManyEdges(source.place(offset));
          } else if (count + letters.size() > symbols.length) {
            symbols = Arrays.copyOf(symbols, count + count / 2 + letters.size());
          }
          for (int written = 0; written < letters.size(); written++) {
            symbols[count] = Nfa.pair(read, written);
            count += pattern.matches(prefix, letters.get(written)) ? 1 : 0;
          }
        }
      }
      work = pattern.work();
      listed += count;
      return Arrays.copyOf(symbols, count);
    } catch (BoundedPattern.Refusal refusal) {
      throw new InputException(
          source.place(offset), "the pattern " + Parsing.quote(text) + " " + refusal.getMessage());
    }
  }
}
