package org.weft.engine.extrapolate;

import java.util.Optional;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.automata.Padding;
import org.weft.compile.Space;
import org.weft.logic.Kind;

/** Makes an automaton that was guessed word by word into a set or a relation of its space. */
final class Encodings {
  private Encodings() {}

  /**
   * Every encoding of some of the members that the automaton has an encoding of; among them are all
   * those of which it has every encoding. Nothing if that cannot be had.
   */
  static Optional<Dfa> saturate(Space space, Dfa words, boolean relation) {
    Kernel kernel = space.kernel();
    Dfa guess = wellFormed(space, words, relation);
    if (areComplete(space, guess, relation)) {
      return Optional.of(guess);
    } else if (space.kind() == Kind.INTEGER) {
      // The members with infinitely many accepted encodings.
      Dfa rare = Padding.last(kernel.not(Padding.last(guess, kernel)), kernel);
      guess = wellFormed(space, kernel.not(rare), relation);
    } else if (relation) {
      guess = space.compose(space.identity(), space.compose(guess, space.identity()));
    } else {
      guess = space.image(guess, space.identity());
    }
    return areComplete(space, guess, relation) ? Optional.of(guess) : Optional.empty();
  }

  /** Whether an automaton has well-formed words only, and every encoding of each member. */
  static boolean areRight(Space space, Dfa words, boolean relation) {
    return wellFormed(space, words, relation).equals(words) && areComplete(space, words, relation);
  }

  private static Dfa wellFormed(Space space, Dfa words, boolean relation) {
    return relation
        ? space.between(space.all(), words, space.all())
        : space.kernel().and(space.all(), words);
  }

  private static boolean areComplete(Space space, Dfa words, boolean relation) {
    return relation ? space.isSaturatedRelation(words) : space.isSaturatedSet(words);
  }
}
