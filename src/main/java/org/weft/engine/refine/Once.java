package org.weft.engine.refine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weft.automata.Dfa;
import org.weft.compile.Space;
import org.weft.engine.core.Board;
import org.weft.engine.core.Sizes;
import org.weft.engine.core.Streett;
import org.weft.engine.learn.Teacher;
import org.weft.logic.Step;

/**
 * Finds steps that an execution can take only once more. That is a question of safety, about sets
 * and not pairs: what follows such a step never enables it again.
 */
final class Once {
  /** The question is dropped if the answer needs a larger automaton. */
  private static final int STATES = 100;

  private Once() {}

  /** A set that no live step leaves, and that all live steps of one name or one grant enter. */
  static Optional<Dfa> find(Space space, Board board, Dfa live) {
    List<Dfa> kinds = new ArrayList<>();
    for (Streett condition : board.problem().conditions()) {
      if (!condition.each()) {
        kinds.add(condition.grant());
      }
    }
    for (Step step : board.query().system().base().steps()) {
      kinds.add(space.compile(step.taken()));
    }
    for (Dfa kind : kinds) {
      Dfa steps = space.kernel().and(live, kind);
      if (!steps.isEmpty()) {
        Dfa after = space.targets(steps);
        Optional<Dfa> set =
            new Teacher(space, Sizes.reachable(after, live))
                .invariant(after, live, space.sources(steps), states -> states <= STATES);
        if (set.isPresent()) {
          return set;
        }
      }
    }
    return Optional.empty();
  }
}
