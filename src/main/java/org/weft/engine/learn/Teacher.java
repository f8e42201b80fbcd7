package org.weft.engine.learn;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.automata.Word;
import org.weft.compile.Layout;
import org.weft.compile.Space;
import org.weft.engine.core.Sizes;
import org.weft.engine.race.Worker;

/**
 * Corrects a learner until its guess is closed under a rule that the target obeys. A word that
 * breaks the rule has parts of which at least one is guessed wrongly.
 */
public record Teacher(Space space, Sizes target, Learner learner) {
  public Teacher(Space space, Sizes target) {
    this(space, target, new Learner(space, target));
  }

  /**
   * Goes on until the guess holds {@code init}, is closed under the step and misses {@code bad}.
   * Returns nothing if the target turns out to meet {@code bad}.
   */
  public Optional<Dfa> invariant(Dfa init, Dfa step, Dfa bad, Worker worker) {
    return invariant(
        init,
        step,
        bad,
        states -> {
          worker.report("no invariant among automata of up to " + Worker.count(states, "state"));
          return true;
        });
  }

  /** The same, but gives up when the guess has a number of states that is not to be tried. */
  public Optional<Dfa> invariant(Dfa init, Dfa step, Dfa bad, IntPredicate tried) {
    Kernel kernel = space.kernel();
    while (tried.test(learner.states())) {
      Dfa guess = kernel.and(space.all(), learner.hypothesis());
      Optional<Word> word = kernel.outside(init, guess);
      if (word.isEmpty()) {
        word = kernel.common(guess, bad);
      }
      if (word.isPresent()) {
        if (!learner.learn(word.get())) {
          return Optional.empty();
        }
        continue;
      }
      word = kernel.common(guess, step, space.move(kernel.not(guess), 1));
      if (word.isEmpty()) {
        return Optional.of(guess);
      }
      correct(part(word.get(), 0), part(word.get(), 1));
    }
    return Optional.empty();
  }

  /** Goes on until the guess is a transitive relation that holds the step. */
  public Dfa closure(Dfa step, Worker worker) {
    Kernel kernel = space.kernel();
    while (true) {
      worker.report(
          "no closure among automata of up to " + Worker.count(learner.states(), "state"));
      Dfa guess = space.between(space.all(), learner.hypothesis(), space.all());
      Optional<Word> word = kernel.outside(step, guess);
      if (word.isPresent()) {
        correct(word.get());
        continue;
      }
      word = kernel.common(guess, space.move(guess, 1, 2), space.move(kernel.not(guess), 0, 2));
      if (word.isEmpty()) {
        return guess;
      }
      correct(part(word.get(), 0, 1), part(word.get(), 1, 2), part(word.get(), 0, 2));
    }
  }

  /**
   * Corrects the guess if it has too many words of some size up to a bound; says whether it had.
   */
  public boolean tighten(Dfa guess, int from, int to) {
    Kernel kernel = space.kernel();
    for (int size = from; size <= to; size++) {
      Optional<Word> extra =
          kernel.common(space.ofSize(size), guess, kernel.not(target.of(space, size)));
      if (extra.isPresent()) {
        correct(extra.get());
        return true;
      }
    }
    return false;
  }

  private void correct(Word... words) {
    for (Word word : words) {
      if (learner.learn(word)) {
        return;
      }
    }
    throw new IllegalStateException("the target breaks its own rule");
  }

  /** The word whose copy k is copy {@code copies[k]} of the given one. */
  private static Word part(Word word, int... copies) {
    List<BitSet> letters = new ArrayList<>();
    for (BitSet letter : word.letters()) {
      BitSet moved = new BitSet();
      for (int track = letter.nextSetBit(0); track >= 0; track = letter.nextSetBit(track + 1)) {
        for (int k = 0; k < copies.length; k++) {
          if (Layout.copyOf(track) == copies[k]) {
            moved.set(track - copies[k] + k);
          }
        }
      }
      letters.add(moved);
    }
    return new Word(letters, 0);
  }
}
