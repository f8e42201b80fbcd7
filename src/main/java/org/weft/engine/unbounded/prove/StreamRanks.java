package org.weft.engine.unbounded.prove;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.automata.NotWeakException;
import org.weft.compile.Layout;
import org.weft.compile.Space;
import org.weft.engine.core.Ranks;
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
            && kernel.subset(
                steps, somewhere(kernel.and(position, bounds), space.sources(steps)))) {
          return Optional.of(bounds);
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Preorders on a region that hold its steps: each keeps a wall, the first or last of a letter.
   */
  List<Dfa> orders(Dfa region, Dfa steps) {
    Set<Dfa> orders = new LinkedHashSet<>();
    Binder wall = Binder.position("w");
    Dfa pairs = space.between(region, space.sort(Binder.Sort.POSITION, Layout.RANK), region);
    for (Letter letter : letters) {
      for (boolean first : List.of(true, false)) {
        Formula stays =
            Formulas.and(letter.isEnd(wall, first, false), letter.isEnd(wall, first, true));
        Dfa walled = space.kernel().and(pairs, space.compile(stays, wall, Layout.RANK));
        Dfa fixed = somewhere(walled, Dfa.EVERYTHING);
        if (space.kernel().subset(steps, fixed)) {
          addOrders(orders, steps, wall, walled, fixed);
          orders.add(fixed);
        }
      }
    }
    return List.copyOf(orders);
  }

  /** Compares the positions up to the wall, from either end, where all steps go one way. */
  private void addOrders(Set<Dfa> orders, Dfa steps, Binder wall, Dfa walled, Dfa fixed) {
    Kernel kernel = space.kernel();
    Dfa taken = kernel.and(steps, walled);
    for (Letter letter : letters) {
      for (boolean first : List.of(true, false)) {
        Formula lower = letter.falls(first, at -> Formulas.not(new Formula.Before(wall, at)));
        Dfa falls = space.compile(lower, wall, Layout.RANK);
        Dfa rises = space.inverse(falls);
        boolean falling = !kernel.disjoint(taken, falls);
        if (falling == kernel.disjoint(taken, rises)) {
          orders.add(kernel.minus(fixed, somewhere(walled, falling ? rises : falls)));
        }
      }
    }
  }

  /** The intersection for some position; nothing at all if that is not weak. */
  private Dfa somewhere(Dfa left, Dfa right) {
    try {
      return space.exists(left, right, track -> track == Layout.RANK);
    } catch (NotWeakException e) {
      return Dfa.NOTHING;
    }
  }
}
