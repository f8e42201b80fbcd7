package org.weft.backend.tormc;

import java.util.ArrayList;
import java.util.List;
import org.weft.backend.lower.Alphabet;
import org.weft.backend.lower.Diagram;
import org.weft.logic.Signature;
import org.weft.logic.evidence.Acceptor;

/**
 * Sets and relations as LASH files. A letter is its number in the {@link Alphabet}, lowest byte
 * first; a symbol of a relation is the letter now and then the next letter.
 */
public final class Lash {
  private Lash() {}

  /** Throws {@link org.weft.backend.InexpressibleException} if there are too many letters. */
  public static byte[] write(Signature signature, Acceptor acceptor, boolean relation) {
    return write(signature, new Diagram(acceptor), relation);
  }

  static byte[] write(Signature signature, Diagram diagram, boolean relation) {
    Alphabet alphabet = new Alphabet(signature);
    int width = width(alphabet);
    List<LashAutomaton.Transition> transitions = new ArrayList<>();
    for (Alphabet.Edge edge : alphabet.edges(diagram, relation)) {
      List<Integer> label = new ArrayList<>();
      for (long letter : relation ? List.of(edge.input(), edge.output()) : List.of(edge.input())) {
        for (int k = 0; k < width; k++) {
          label.add((int) (letter >> (8 * k)) & 0xFF);
        }
      }
      transitions.add(new LashAutomaton.Transition(edge.from(), label, edge.to()));
    }
    return new LashAutomaton(
            signature.kind().infiniteWords()
                ? LashAutomaton.Acceptance.WEAK
                : LashAutomaton.Acceptance.FINITE,
            relation ? 2 * width : width,
            diagram.states(),
            List.of(0),
            diagram.accepting(),
            transitions,
            List.of(
                LashAutomaton.DETERMINISTIC,
                LashAutomaton.ONE_SYMBOL,
                LashAutomaton.AT_MOST_ONE_SYMBOL))
        .bytes();
  }

  /** The bytes of one letter. */
  static int width(Alphabet alphabet) {
    return Math.max(1, (alphabet.bits() + 7) / 8);
  }
}
