package org.weft.cli;

import java.util.List;
import java.util.Optional;
import org.weft.engine.Engine;
import org.weft.engine.Limits;
import org.weft.engine.Progress;
import org.weft.logic.TransitionSystem;
import org.weft.logic.evidence.Approximation;

/** {@code weft closure}: the paper's T*. */
final class ClosureCommand extends ApproximationCommand {
  ClosureCommand() {
    super("closure", "the pairs that any number of steps join", true);
  }

  @Override
  public String name() {
    return "closure";
  }

  @Override
  public String summary() {
    return "print a transducer for any number of steps";
  }

  @Override
  public List<String> examples() {
    return List.of("weft closure token-ring.weft", "weft closure token-ring.weft --format hoa");
  }

  @Override
  Optional<Approximation> compute(
      Engine engine,
      TransitionSystem system,
      Optional<String> method,
      Limits limits,
      Progress progress) {
    return engine.closure(system, method, limits, progress);
  }
}
