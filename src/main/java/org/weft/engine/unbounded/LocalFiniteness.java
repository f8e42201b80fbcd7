package org.weft.engine.unbounded;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.compile.Layout;
import org.weft.compile.Space;
import org.weft.engine.core.Ranks;
import org.weft.engine.extrapolate.Samples;

/**
 * The paper's test for local finiteness: from each initial configuration, the number of steps that
 * change something has a bound. It is sufficient only, since any cycle of two configurations fails.
 */
public final class LocalFiniteness {
  private static final int ROUNDS = 256;

  private LocalFiniteness() {}

  /** True if the system is locally finite; false means that this is not known. */
  public static boolean test(Space space, Dfa init, Dfa step) {
    return witness(space, init, step, ROUNDS).isPresent();
  }

  /**
   * Pairs of a configuration and a bound on {@link Layout#RANK} that no path from it reaches in
   * length. Every configuration of {@code from} has one. The pairs without that property are found
   * by iteration and extrapolation, for some rounds.
   */
  public static Optional<Dfa> witness(Space space, Dfa from, Dfa step, int rounds) {
    Kernel kernel = space.kernel();
    Dfa moves = kernel.minus(step, space.identity());
    Dfa pairs = kernel.and(space.all(), Ranks.atLeast(space, 0));
    Dfa zero = kernel.minus(pairs, Ranks.atLeast(space, 1));
    UnaryOperator<Dfa> longer =
        lengths -> kernel.or(zero, Ranks.raised(space, space.preimage(moves, lengths)));
    Samples samples = new Samples(false);
    Set<Dfa> tried = new HashSet<>();
    Dfa lengths = zero;
    for (int round = 0; round < rounds; round++) {
      Dfa more = longer.apply(lengths);
      samples.add(more);
      boolean exact = more.equals(lengths);
      for (Dfa guess : exact ? List.of(more) : samples.guesses(space)) {
        if (tried.add(guess) && isClosed(space, guess, pairs, longer)) {
          Dfa bounds = kernel.minus(pairs, guess);
          if (kernel.subset(from, space.exists(bounds, from, track -> track == Layout.RANK))) {
            return Optional.of(bounds);
          }
        }
      }
      if (exact) {
        break;
      }
      lengths = more;
    }
    return Optional.empty();
  }

  private static boolean isClosed(Space space, Dfa guess, Dfa pairs, UnaryOperator<Dfa> longer) {
    Kernel kernel = space.kernel();
    // Raising gives every encoding of a bound, so a closed guess can lack only needless ones.
    Dfa lengths = kernel.and(pairs, guess);
    return space.isSaturatedSet(lengths) && kernel.subset(longer.apply(lengths), guess);
  }
}
