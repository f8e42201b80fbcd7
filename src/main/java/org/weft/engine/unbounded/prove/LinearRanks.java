package org.weft.engine.unbounded.prove;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.automata.Word;
import org.weft.compile.Layout;
import org.weft.compile.Space;
import org.weft.engine.core.Ranks;
import org.weft.engine.unbounded.Terms;
import org.weft.engine.unbounded.Vocabulary;
import org.weft.logic.Binder;
import org.weft.logic.Configuration;
import org.weft.logic.Kind;
import org.weft.logic.Sum;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/**
 * Guesses a linear ranking of some steps: one of the model's own terms, or a small combination of
 * its numbers. Sample steps rule out most candidates without an automaton.
 */
final class LinearRanks {
  /** Combinations have coefficients that add up to this at most. */
  private static final int WEIGHT = 3;

  private static final int MOST_CANDIDATES = 3000;

  /** A real term must fall by 1 over this at least. */
  private static final int FINEST = 1 << 12;

  private final Space space;
  private final Kernel kernel;
  private final Vocabulary vocabulary;
  private final List<Sum> candidates = new ArrayList<>();
  private final int plain;

  /** A step of one piece. */
  private record Sample(int piece, Configuration from, Configuration to) {
    int change(Sum term) {
      return Terms.value(term, to).subtract(Terms.value(term, from)).signum();
    }
  }

  LinearRanks(Space space, Vocabulary vocabulary) {
    this.space = space;
    this.vocabulary = vocabulary;
    kernel = space.kernel();
    combine(Sum.of(BigInteger.ZERO), 0, 1);
    List<Sum> terms = new ArrayList<>(vocabulary.terms());
    terms.removeIf(term -> term.summands().size() == 1);
    for (Variable control : vocabulary.controls()) {
      if (control.type() instanceof Type.Range range && range.size() > 8 && range.size() <= 1024) {
        terms.add(Terms.of(control));
      }
    }
    for (Sum term : terms) {
      candidates.add(term);
      candidates.add(Terms.negated(term));
    }
    plain = candidates.size();
    for (int weight = 2; weight <= WEIGHT + 2; weight++) {
      if (weight <= WEIGHT || vocabulary.numbers().size() <= 4) {
        combine(Sum.of(BigInteger.ZERO), 0, weight);
      }
    }
  }

  /** Adds the ways to spend a weight on the numbers from one on. */
  private void combine(Sum sum, int from, int weight) {
    List<Variable> numbers = vocabulary.numbers();
    if (weight == 0) {
      BigInteger divisor = BigInteger.ZERO;
      for (Sum.Summand summand : sum.summands()) {
        divisor = divisor.gcd(summand.coefficient());
      }
      if (divisor.equals(BigInteger.ONE)) {
        candidates.add(sum);
      }
    }
    for (int k = from; k < numbers.size() && candidates.size() < MOST_CANDIDATES; k++) {
      for (int spent = 1; spent <= weight; spent++) {
        Sum part = Terms.of(numbers.get(k)).times(BigInteger.valueOf(spent));
        combine(sum.plus(part), k + 1, weight - spent);
        combine(sum.minus(part), k + 1, weight - spent);
      }
    }
  }

  /**
   * Bounds under which no step raises the rank and some lower it.
   *
   * @param bounded whether the term must have a floor wherever one of the system's steps lowers it.
   *     If not, the steps below a floor are left, in which the term is then known to be small
   */
  Optional<Dfa> find(Dfa steps, boolean bounded) {
    List<Dfa> pieces = vocabulary.byStep(space, steps);
    List<Sample> samples = new ArrayList<>();
    for (int piece = 0; piece < pieces.size(); piece++) {
      sample(samples, pieces, piece, Dfa.EVERYTHING);
    }
    for (int k = 0; k < (bounded ? candidates.size() : plain); k++) {
      Sum term = candidates.get(k);
      if (isPlausible(term, samples, k < plain)) {
        Optional<Dfa> bounds = bounds(term, pieces, samples, bounded);
        if (bounds.isPresent()) {
          return bounds;
        }
      }
    }
    return Optional.empty();
  }

  private boolean sample(List<Sample> samples, List<Dfa> pieces, int piece, Dfa wanted) {
    Optional<Word> step = kernel.common(pieces.get(piece), wanted);
    step.ifPresent(
        word -> samples.add(new Sample(piece, space.decode(word, 0), space.decode(word, 1))));
    return step.isPresent();
  }

  /** No sample raises the term. Unless it is a plain one, a piece lowers it, and never far down. */
  private boolean isPlausible(Sum term, List<Sample> samples, boolean isPlain) {
    space.budget().poll();
    BitSet lowering = new BitSet();
    BitSet bottomless = new BitSet();
    for (Sample sample : samples) {
      int change = sample.change(term);
      if (change > 0) {
        return false;
      } else if (change < 0) {
        lowering.set(sample.piece());
        if (Terms.value(term, sample.from()).subtract(floors(term).get(2)).signum() <= 0) {
          bottomless.set(sample.piece());
        }
      }
    }
    lowering.andNot(bottomless);
    return isPlain || !lowering.isEmpty();
  }

  /** Floors to try: just below zero, below the model's constants, and far below. */
  private List<BigInteger> floors(Sum term) {
    BigInteger weight = BigInteger.ZERO;
    for (Sum.Summand summand : term.summands()) {
      weight = weight.add(summand.coefficient().abs());
    }
    BigInteger beyond = vocabulary.largest().add(BigInteger.ONE);
    BigInteger near = weight.multiply(beyond).negate();
    return List.of(BigInteger.ONE.negate(), near, near.multiply(beyond).shiftLeft(3));
  }

  private Optional<Dfa> bounds(Sum term, List<Dfa> pieces, List<Sample> samples, boolean bounded) {
    Dfa lowers = space.compile(Terms.negative(Terms.change(term)));
    Dfa raises = space.inverse(lowers);
    for (int piece = 0; piece < pieces.size(); piece++) {
      if (sample(samples, pieces, piece, raises)) {
        return Optional.empty();
      }
    }
    List<BigInteger> floors = floors(term);
    int depth = -1;
    int scale = 0;
    for (int piece = 0; piece < pieces.size(); piece++) {
      if (!sample(samples, pieces, piece, lowers)) {
        continue;
      }
      Dfa lowering = kernel.and(pieces.get(piece), lowers);
      int floor = bounded ? 0 : 1;
      while (bounded
          && floor < floors.size()
          && sample(samples, pieces, piece, kernel.and(lowering, below(term, floors.get(floor))))) {
        floor++;
      }
      if (floor < floors.size()) {
        int needed = scale(term, kernel.minus(lowering, below(term, floors.get(floor))));
        scale = Math.max(scale, needed);
        depth = needed > 0 ? Math.max(depth, floor) : depth;
      }
    }
    if (depth < 0) {
      return Optional.empty();
    }
    Binder bound = Ranks.bound(space);
    Sum rank = term.minus(Sum.of(floors.get(depth))).times(BigInteger.valueOf(scale));
    return Optional.of(
        space.compile(Terms.notPositive(rank.minus(Sum.of(bound))), bound, Layout.RANK));
  }

  private Dfa below(Sum term, BigInteger floor) {
    return space.compile(Terms.notPositive(term.minus(Sum.of(floor))));
  }

  /** A factor with which each of these steps lowers the term by 1 or more; 0 if there is none. */
  private int scale(Sum term, Dfa lowering) {
    for (int scale = 1; scale <= FINEST && !lowering.isEmpty(); scale *= 2) {
      Sum excess = Terms.change(term).times(BigInteger.valueOf(scale)).plus(Sum.of(BigInteger.ONE));
      if (space.kind() == Kind.INTEGER) {
        return scale;
      } else if (kernel.subset(lowering, space.compile(Terms.notPositive(excess)))) {
        return scale;
      } else if (scale == 1 && isInfinitesimal(term, lowering)) {
        break;
      }
    }
    return 0;
  }

  /** Whether some step lowers the term by less than the finest scale can show. */
  private boolean isInfinitesimal(Sum term, Dfa lowering) {
    // The fall goes on a track of its own, where a small bound costs a state for each digit only.
    Binder fall = new Binder("fall", Binder.Sort.REAL);
    Dfa falls = space.compile(Terms.zero(Terms.change(term).plus(Sum.of(fall))), fall, Layout.RANK);
    Sum scaled = Sum.of(fall).times(BigInteger.valueOf(FINEST)).minus(Sum.of(BigInteger.ONE));
    return kernel
        .common(lowering, falls, space.compile(Terms.negative(scaled), fall, Layout.RANK))
        .isPresent();
  }
}
