package org.weft.engine.unbounded.refute;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.compile.Layout;
import org.weft.compile.Space;
import org.weft.engine.core.Ranks;
import org.weft.engine.core.Streett;

/**
 * One way to meet all conditions: take only these steps, and among them one of each grant. A
 * Streett pair is met either by a grant or by never requesting, so there is a way for each such
 * choice.
 */
record Goals(Dfa steps, List<Dfa> grants) {
  private static final int MOST_WAYS = 16;

  /** A cycle can be turned so that it starts with one of these. */
  Dfa firstSteps(Space space) {
    return grants.isEmpty() ? steps : space.kernel().and(steps, grants.get(0));
  }

  /** Some of the ways that the live steps allow; no condition may be owed at each position. */
  static List<Goals> of(Space space, Dfa live, List<Streett> conditions) {
    Kernel kernel = space.kernel();
    List<Goals> ways = List.of(new Goals(live, List.of()));
    for (Streett condition : conditions) {
      List<Goals> next = new ArrayList<>();
      for (Goals way : ways) {
        Dfa harmless = kernel.or(condition.grant(), kernel.not(condition.request()));
        if (kernel.subset(way.steps(), harmless)) {
          next.add(way);
          continue;
        } else if (!kernel.disjoint(way.steps(), condition.grant())) {
          List<Dfa> grants = new ArrayList<>(way.grants());
          grants.add(condition.grant());
          next.add(new Goals(way.steps(), grants));
        }
        Dfa quiet = kernel.minus(way.steps(), condition.request());
        if (!quiet.isEmpty()) {
          next.add(new Goals(quiet, way.grants()));
        }
      }
      ways = next.subList(0, Math.min(next.size(), MOST_WAYS));
    }
    return ways;
  }

  /**
   * Conditions that are not owed at each position, and together imply the given ones.
   *
   * @param apart how many positions may get their grants at different times
   */
  static List<Streett> atPositions(Space space, List<Streett> conditions, int apart) {
    Kernel kernel = space.kernel();
    List<Streett> plain = new ArrayList<>();
    for (Streett condition : conditions) {
      if (!condition.each()) {
        plain.add(condition);
        continue;
      }
      for (int position = 0; position < apart; position++) {
        plain.add(condition.at(space, position));
      }
      Dfa rest = kernel.rename(Ranks.atLeast(space, apart), track -> Layout.EACH);
      IntPredicate hidden = track -> track == Layout.EACH;
      Dfa refused = space.exists(rest, kernel.not(condition.grant()), hidden);
      Dfa request = space.exists(rest, condition.request(), hidden);
      plain.add(new Streett(false, request, kernel.not(refused)));
    }
    return plain;
  }
}
