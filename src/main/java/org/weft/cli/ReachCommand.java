package org.weft.cli;

import java.util.List;
import java.util.Optional;
import org.weft.engine.Engine;
import org.weft.engine.Limits;
import org.weft.engine.Progress;
import org.weft.logic.TransitionSystem;
import org.weft.logic.evidence.Approximation;

/** {@code weft reach}: the paper's T*(A). */
final class ReachCommand extends ApproximationCommand {
  ReachCommand() {
    super("reachable", "the reachable configurations", false);
  }

  @Override
  public String name() {
    return "reach";
  }

  @Override
  public String summary() {
    return "print an automaton for the reachable configurations";
  }

  @Override
  public List<String> examples() {
    return List.of("weft reach token-ring.weft", "weft reach token-ring.weft --format dot");
  }

  @Override
  Optional<Approximation> compute(
      Engine engine,
      TransitionSystem system,
      Optional<String> method,
      Limits limits,
      Progress progress) {
    return engine.reach(system, method, limits, progress);
  }
}
