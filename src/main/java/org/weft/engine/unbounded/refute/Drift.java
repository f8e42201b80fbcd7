package org.weft.engine.unbounded.refute;

import java.util.ArrayList;
import java.util.List;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.compile.Space;
import org.weft.engine.core.Paths;
import org.weft.engine.unbounded.Cells;
import org.weft.engine.unbounded.Letter;
import org.weft.engine.unbounded.Terms;
import org.weft.engine.unbounded.Vocabulary;
import org.weft.logic.Configuration;
import org.weft.logic.Formula;
import org.weft.logic.Variable;

/** Strict orders. An execution that climbs one never comes back to where it was. */
final class Drift {
  private static final int MOST_LOCATIONS = 128;

  private final Space space;
  private final Vocabulary vocabulary;
  private final List<Dfa> orders = new ArrayList<>();

  /** Each number up and down, or where a stream first differs in a letter or a position. */
  Drift(Space space, Vocabulary vocabulary) {
    this.space = space;
    this.vocabulary = vocabulary;
    List<Formula> falls = new ArrayList<>();
    for (Variable number : vocabulary.numbers()) {
      falls.add(Terms.negative(Terms.change(Terms.of(number))));
    }
    for (Letter letter : Letter.all(space.signature())) {
      falls.add(letter.falls(true, at -> Formula.TRUE));
    }
    for (Formula fall : falls) {
      Dfa order = space.compile(fall);
      orders.add(space.inverse(order));
      orders.add(order);
    }
  }

  List<Dfa> orders() {
    return List.copyOf(orders);
  }

  /** The orders that hold a pair. */
  List<Dfa> through(Configuration first, Configuration second) {
    Dfa pair = Paths.stepsOf(space, List.of(first, second));
    List<Dfa> through = new ArrayList<>(orders);
    through.removeIf(order -> space.kernel().disjoint(pair, order));
    return through;
  }

  /** True only if no cycle is made of these steps. */
  boolean isAcyclic(Dfa steps) {
    Kernel kernel = space.kernel();
    Cells locations = Cells.of(space, space.all(), vocabulary.controlBits(space), MOST_LOCATIONS);
    Dfa left = steps;
    for (Dfa before = Dfa.NOTHING; !left.equals(before) && !left.isEmpty(); ) {
      before = left;
      left = Dfa.NOTHING;
      for (Cells.Region region : locations.regions(space, before)) {
        Dfa inside = space.between(region.set(), before, region.set());
        for (Dfa order : orders) {
          // Incomparable configurations are alike for each of these orders.
          if (kernel.disjoint(inside, space.inverse(order))) {
            inside = kernel.minus(inside, order);
          }
        }
        left = kernel.or(left, inside);
      }
    }
    return left.isEmpty();
  }
}
