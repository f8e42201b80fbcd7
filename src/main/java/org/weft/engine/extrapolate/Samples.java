package org.weft.engine.extrapolate;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.weft.automata.Dfa;
import org.weft.automata.NotWeakException;
import org.weft.compile.Space;

/**
 * A growing sequence of sets, or of relations, and guesses at its limit. Every guess holds the last
 * sample, well-formed words only, and every encoding of each member. Nothing else is promised: the
 * caller tests whether it is large enough.
 */
public final class Samples {
  /** The most samples that one copy of an increment may take to grow. */
  private static final int STRIDES = 12;

  /** The polls that one guess may cost, beside those in proportion to its sample. */
  private static final int POLLS = 2000;

  private final boolean relation;
  private final List<Dfa> recent = new ArrayList<>();
  private int count;

  /** A guess from a repeating increment, with the runs that the test for preciseness needs. */
  record Repetition(Dfa limit, Weighted runs) {}

  /** Samples of relations if {@code relation} is set, and otherwise of sets. */
  public Samples(boolean relation) {
    this.relation = relation;
  }

  /** Adds the next sample, which includes the one before. */
  public void add(Dfa sample) {
    count++;
    recent.add(sample);
    if (recent.size() > 2 * STRIDES + 1) {
      recent.remove(0);
    }
  }

  public int count() {
    return count;
  }

  /**
   * The guesses that the samples so far suggest, the likeliest to be exact first. Ask after each
   * sample; a guess may come again.
   */
  public List<Dfa> guesses(Space space) {
    Set<Dfa> guesses = new LinkedHashSet<>();
    repetition(space).ifPresent(found -> guesses.add(found.limit()));
    guesses.addAll(foldings(space));
    return List.copyOf(guesses);
  }

  /** The paper's guess, from the shortest stride at which the last three samples grow alike. */
  Optional<Repetition> repetition(Space space) {
    for (int stride = 1; 2 * stride < recent.size(); stride++) {
      Dfa first = before(2 * stride);
      Dfa second = before(stride);
      Dfa third = before(0);
      int added = third.states() - second.states();
      if (added <= 0 || second.states() - first.states() != added) {
        continue;
      }
      Growth old = Growth.between(first, second, space.budget()).orElse(null);
      Growth last = old == null ? null : Growth.between(second, third, space.budget()).orElse(null);
      if (old != null && last != null && last.repeats(old)) {
        Weighted runs = last.extrapolate(stride);
        Optional<Dfa> limit = finish(space, runs::words);
        if (limit.isPresent()) {
          return Optional.of(new Repetition(limit.get(), runs));
        }
      }
    }
    return Optional.empty();
  }

  /** Guesses by merging states; as the sequence gets long, from fewer and fewer of its samples. */
  List<Dfa> foldings(Space space) {
    if (count < 2 || count % Math.max(1, Integer.highestOneBit(count) / 8) != 0) {
      return List.of();
    }
    List<Dfa> guesses = new ArrayList<>();
    for (Dfa folded : new LinkedHashSet<>(Folding.of(space, before(0), Math.min(count, 16)))) {
      if (space.kernel().subset(before(0), folded)) {
        finish(space, unused -> folded).ifPresent(guesses::add);
      }
    }
    return guesses;
  }

  private Optional<Dfa> finish(Space space, Function<Space, Dfa> words) {
    Dfa last = before(0);
    try {
      return new Fuel(space, POLLS + last.nodes())
          .run(inner -> Encodings.saturate(inner, words.apply(inner), relation))
          .flatMap(guess -> guess)
          .filter(guess -> !guess.equals(last) && space.kernel().subset(last, guess));
    } catch (NotWeakException e) {
      return Optional.empty();
    }
  }

  private Dfa before(int samples) {
    return recent.get(recent.size() - 1 - samples);
  }
}
