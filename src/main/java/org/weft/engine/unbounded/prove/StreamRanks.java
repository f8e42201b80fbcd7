package org.weft.engine.unbounded.prove;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.automata.NotWeakException;
import org.weft.compile.Layout;
import org.weft.compile.Space;
import org.weft.engine.core.Ranks;
import org.weft.engine.core.Residue;
import org.weft.engine.unbounded.Letter;
import org.weft.logic.Binder;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;

/**
 * Guesses why something in a stream cannot go on moving. What drifts left is ranked by a position.
 * What drifts right, towards a letter that stays where it is, has no regular rank; it descends a
 * lexicographic order on the positions up to that letter.
 */
final class StreamRanks {
  private final Space space;
  private final List<Letter> letters;

  StreamRanks(Space space) {
    this.space = space;
    letters = Letter.all(space.signature());
  }

  /** Bounds, by the first or last place of a letter, that no step raises and some step lowers. */
  Optional<Dfa> find(Dfa steps) {
    Kernel kernel = space.kernel();
    Binder bound = Ranks.bound(space);
    Binder any = Binder.position("i");
    Dfa position = Ranks.atLeast(space, 0);
    Dfa marked = kernel.and(steps, position);
    for (Letter letter : letters) {
      Formula absent = Formulas.not(Formulas.exists(any, letter.at(any, false)));
      Formula first = letter.upTo(bound, false);
      for (Formula rank :
          List.of(Formulas.not(letter.from(bound, false)), first, Formulas.or(first, absent))) {
        Dfa bounds = space.compile(rank, bound, Layout.RANK);
        Dfa after = space.move(bounds, 1);
        if (kernel.common(marked, bounds, kernel.not(after)).isEmpty()
            && kernel.common(marked, kernel.not(bounds), after).isPresent()
            && isRanked(steps, kernel.and(position, bounds))) {
          return Optional.of(bounds);
        }
      }
    }
    return Optional.empty();
  }

  private boolean isRanked(Dfa steps, Dfa bounds) {
    try {
      return space
          .kernel()
          .subset(steps, space.exists(bounds, space.sources(steps), t -> t == Layout.RANK));
    } catch (NotWeakException e) {
      return false;
    }
  }

  /** Adds a link for an order that holds some steps inside a region, and all others as equals. */
  Residue order(Residue start, Dfa region, Dfa steps) {
    Kernel kernel = space.kernel();
    Dfa elsewhere = space.complement(region);
    Dfa others = space.between(elsewhere, Dfa.EVERYTHING, elsewhere);
    for (Letter wall : letters) {
      for (boolean first : List.of(true, false)) {
        Function<Binder, Formula> counted = at -> before(wall, first, at, false);
        Binder at = Binder.position("i");
        Formula stays =
            Formulas.forall(at, Formulas.iff(counted.apply(at), before(wall, first, at, true)));
        Dfa fixed = space.between(region, weak(stays).orElse(Dfa.NOTHING), region);
        if (!kernel.subset(steps, fixed)) {
          continue;
        }
        for (Dfa order : orders(steps, counted)) {
          try {
            Optional<Residue> next =
                start.order(space, kernel.or(kernel.and(fixed, order), others));
            if (next.isPresent() && !next.get().live().equals(start.live())) {
              return next.get();
            }
          } catch (NotWeakException ignored) {
            // Another order may do.
          }
        }
      }
    }
    return start;
  }

  /** The position is not after the first place of the wall, or not after the last. */
  private static Formula before(Letter wall, boolean first, Binder at, boolean primed) {
    Binder earlier = Binder.position("w");
    return first
        ? Formulas.not(
            Formulas.exists(
                earlier, Formulas.and(new Formula.Before(earlier, at), wall.at(earlier, primed))))
        : wall.from(at, primed);
  }

  /** Preorders on the counted positions that hold all the steps, and some of them one way only. */
  private List<Dfa> orders(Dfa steps, Function<Binder, Formula> counted) {
    Kernel kernel = space.kernel();
    Set<Dfa> orders = new LinkedHashSet<>();
    for (Letter letter : letters) {
      for (boolean first : List.of(true, false)) {
        Dfa falls = weak(letter.falls(first, counted)).orElse(Dfa.NOTHING);
        Dfa rises = space.inverse(falls);
        boolean falling = !kernel.disjoint(steps, falls);
        if (falling == kernel.disjoint(steps, rises)) {
          orders.add(kernel.not(falling ? rises : falls));
        }
      }
    }
    orders.add(Dfa.EVERYTHING);
    return List.copyOf(orders);
  }

  private Optional<Dfa> weak(Formula formula) {
    try {
      return Optional.of(space.compile(formula));
    } catch (NotWeakException e) {
      return Optional.empty();
    }
  }
}
