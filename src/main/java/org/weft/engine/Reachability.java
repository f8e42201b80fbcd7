package org.weft.engine;

import java.util.Optional;
import org.weft.automata.Budget;
import org.weft.automata.Dfa;
import org.weft.automata.NotWeakException;
import org.weft.compile.Export;
import org.weft.compile.Space;
import org.weft.engine.core.CompiledSystem;
import org.weft.engine.race.Race;
import org.weft.logic.TransitionSystem;
import org.weft.logic.evidence.Acceptor;
import org.weft.logic.evidence.Approximation;

/** The paper's two reachability problems. */
final class Reachability {
  private Reachability() {}

  /** T* if {@code closure} is set, and otherwise T*(A), by exact iteration. */
  static Optional<Approximation> solve(
      Engine engine, TransitionSystem system, boolean closure, Optional<String> method, Race race) {
    try {
      CompiledSystem compiled = engine.compiled(system, race.preparation());
      Space space = compiled.space(race.preparation());
      Dfa reached = closure ? space.identity() : compiled.init();
      for (Dfa before = Dfa.NOTHING; !reached.equals(before); ) {
        before = reached;
        Dfa step = compiled.anyStep();
        reached =
            space
                .kernel()
                .or(reached, closure ? space.compose(reached, step) : space.image(reached, step));
      }
      Acceptor result = Export.acceptor(space.layout(), reached);
      return Optional.of(
          new Approximation(system.signature(), result, true, method.orElse("iteration")));
    } catch (Budget.Exhausted | NotWeakException e) {
      return Optional.empty();
    }
  }
}
