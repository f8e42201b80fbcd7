package org.weft.engine.unbounded.prove;

import java.util.ArrayList;
import java.util.List;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.compile.Space;
import org.weft.engine.core.Ranks;
import org.weft.engine.core.Residue;
import org.weft.engine.core.Streett;
import org.weft.engine.unbounded.Cells;
import org.weft.engine.unbounded.Divergence;

/** Links that need no guess at a ranking: from a graph of cells, and from exact iteration. */
final class Shrinking {
  private Shrinking() {}

  /** Drops the steps between regions, and the requests that their region never grants. */
  static Residue toRegions(
      Space space, Residue start, List<Cells.Region> regions, List<Streett> conditions) {
    Kernel kernel = space.kernel();
    int highest = 0;
    for (Cells.Region region : regions) {
      highest = Math.max(highest, region.level());
    }
    Residue residue = start;
    // Once the levels that differ in a higher bit are apart, no step sets the next bit.
    for (int bit = Integer.highestOneBit(highest); bit > 0; bit /= 2) {
      List<Dfa> lower = new ArrayList<>();
      for (Cells.Region region : regions) {
        lower.add((region.level() & bit) == 0 ? region.set() : Dfa.NOTHING);
      }
      residue = split(space, residue, space.union(lower));
    }
    for (Streett condition : conditions) {
      List<Dfa> starved = new ArrayList<>();
      Dfa granting = kernel.and(residue.live(), condition.grant());
      for (Cells.Region region : regions) {
        if (region.cyclic() && condition.each()) {
          residue = split(space, residue, region.set());
        } else if (region.cyclic() && kernel.disjoint(region.set(), granting)) {
          starved.add(region.set());
        }
      }
      residue = starved.isEmpty() ? residue : split(space, residue, space.union(starved));
    }
    return residue;
  }

  private static Residue split(Space space, Residue residue, Dfa set) {
    return residue.live().isEmpty() ? residue : residue.split(space, set).orElse(residue);
  }

  /** Drops the requests from which no grant can be reached, if some rounds find all that can. */
  static Residue toGranted(Space space, Residue start, List<Streett> conditions, int rounds) {
    Kernel kernel = space.kernel();
    Residue residue = start;
    for (Streett condition : conditions) {
      Dfa hopeful =
          condition.each() ? Dfa.NOTHING : space.exists(residue.live(), condition.grant(), 1);
      for (int round = 0; round < rounds && !condition.each(); round++) {
        Dfa more = kernel.or(hopeful, space.preimage(residue.live(), hopeful));
        if (more.equals(hopeful)) {
          residue = split(space, residue, space.complement(hopeful));
          break;
        }
        hopeful = more;
      }
    }
    return residue;
  }

  /**
   * Ranks configurations by the longest path from them, or to them, if all that have one get it
   * within some rounds. Steps that change nothing do not count.
   */
  static Residue toEndless(Space space, Residue start, boolean from, int rounds) {
    Kernel kernel = space.kernel();
    Dfa moves = kernel.minus(start.live(), space.identity());
    Dfa steps = from ? moves : space.inverse(moves);
    List<Dfa> lasting = new ArrayList<>(List.of(space.all()));
    while (true) {
      Dfa last = lasting.get(lasting.size() - 1);
      Dfa longer = space.preimage(steps, last);
      if (longer.equals(last)) {
        break;
      } else if (lasting.size() > rounds || Divergence.shows(longer, steps, rounds)) {
        return start;
      }
      lasting.add(longer);
    }
    int top = lasting.size() - 1;
    List<Dfa> ranked = new ArrayList<>();
    for (int length = 0; length <= top; length++) {
      Dfa longer = length < top ? lasting.get(length + 1) : Dfa.NOTHING;
      Dfa exactly = kernel.minus(lasting.get(length), longer);
      ranked.add(kernel.and(exactly, Ranks.atLeast(space, from ? length : top - length)));
    }
    return start.rank(space, space.union(ranked)).orElse(start);
  }

  /** The paper's loop test, once each live step changes nothing. */
  static Residue toLoops(Space space, Residue start) {
    return start.order(space, space.identity()).orElse(start);
  }
}
