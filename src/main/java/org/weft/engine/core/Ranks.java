package org.weft.engine.core;

import java.math.BigInteger;
import java.util.Optional;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.compile.Layout;
import org.weft.compile.Space;
import org.weft.logic.Binder;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Sum;

/** The bounds of a {@link Link.Rank}: numbers in a numeric system, and otherwise positions. */
public final class Ranks {
  private Ranks() {}

  /** A new binder of the sort of a bound. */
  public static Binder bound(Space space) {
    return new Binder("bound", space.kind().numeric() ? Binder.Sort.INT : Binder.Sort.POSITION);
  }

  /** The words with a bound on {@link Layout#RANK} that is at least this large. */
  public static Dfa atLeast(Space space, int least) {
    Binder bound = bound(space);
    Binder start = bound.fresh();
    Formula large =
        space.kind().numeric()
            ? atMost(Sum.of(BigInteger.valueOf(least)), Sum.of(bound))
            : Formulas.exists(
                start, Formulas.and(new Formula.Index(start, least), ordered(start, bound)));
    return space
        .kernel()
        .and(space.sort(bound.sort(), Layout.RANK), space.compile(large, bound, Layout.RANK));
  }

  /**
   * The same ranks, with every bound above a least one too. Nothing if the guess lacks some
   * encodings of its members.
   */
  static Optional<Dfa> closedUpwards(Space space, Dfa guess) {
    Kernel kernel = space.kernel();
    Dfa any = atLeast(space, 0);
    Dfa bounds = kernel.and(kernel.and(space.all(), any), guess);
    if (!space.isSaturatedSet(bounds)) {
      return Optional.empty();
    }
    Binder upper = bound(space);
    Binder lower = bound(space);
    return Optional.of(
        moved(space, bounds, kernel.and(any, space.compile(ordered(lower, upper), upper, lower))));
  }

  /** The same configurations, with each bound one greater. */
  public static Dfa raised(Space space, Dfa bounds) {
    Binder upper = bound(space);
    Binder lower = bound(space);
    Formula successor =
        space.kind().numeric()
            ? new Formula.Linear(
                Sum.of(upper).minus(Sum.of(lower)).minus(Sum.of(BigInteger.ONE)),
                Formula.Comparison.EQUAL)
            : new Formula.Shift(lower, 1, upper);
    Dfa change = space.compile(successor, upper, lower);
    return moved(space, bounds, space.kernel().and(atLeast(space, 0), change));
  }

  /** The change relates the new bound to the old one, which is on {@link Layout#EACH}. */
  private static Dfa moved(Space space, Dfa bounds, Dfa change) {
    Dfa old = space.kernel().rename(bounds, track -> track == Layout.RANK ? Layout.EACH : track);
    return space.exists(old, change, track -> track == Layout.EACH);
  }

  private static Formula ordered(Binder lower, Binder upper) {
    return lower.sort() == Binder.Sort.INT
        ? atMost(Sum.of(lower), Sum.of(upper))
        : Formulas.not(new Formula.Before(upper, lower));
  }

  private static Formula atMost(Sum lower, Sum upper) {
    return new Formula.Linear(lower.minus(upper), Formula.Comparison.AT_MOST);
  }
}
