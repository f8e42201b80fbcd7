package org.weft.automata;

import java.util.BitSet;
import java.util.List;

/**
 * A finite word, or an infinite one whose last {@code period} letters repeat. A letter is the set
 * of its tracks that are 1, and is never changed.
 */
public record Word(List<BitSet> letters, int period) {
  public Word {
    letters = List.copyOf(letters);
  }

  public int length() {
    return letters.size();
  }
}
