package org.weft.engine.unbounded.refute;

import java.util.List;
import java.util.Optional;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.compile.Space;
import org.weft.engine.core.Board;
import org.weft.engine.core.Simulation;
import org.weft.engine.core.Streett;
import org.weft.engine.extrapolate.Samples;
import org.weft.logic.Configuration;
import org.weft.logic.Formula;

/**
 * The paper's simulation of the live steps, inside an invariant. It is the limit of Sim₀, Sim₁, …
 * if that is reached, and otherwise a lower bound: the complement of an extrapolation of the
 * complements, which is used only if it proves to be a simulation.
 */
final class GreatestSimulation implements Search.Imitator {
  private final Board board;
  private Dfa steps = Dfa.NOTHING;
  private Samples excluded = new Samples(true);
  private Dfa upper = Dfa.NOTHING;
  private Dfa lower = Dfa.NOTHING;

  GreatestSimulation(Board board) {
    this.board = board;
  }

  @Override
  public Dfa ends(Space space, Dfa live, int effort) {
    Kernel kernel = space.kernel();
    Dfa within = board.invariant().set();
    if (!live.equals(steps)) {
      upper = space.between(within, Dfa.EVERYTHING, within);
      lower = Dfa.NOTHING;
      excluded = new Samples(true);
      steps = live;
    }
    Simulation simulation = new Simulation(space, live, board.problem().conditions());
    Dfa pairs = space.relation(Formula.TRUE);
    while (excluded.count() < effort && !lower.equals(upper)) {
      Dfa fewer = simulation.refine(upper);
      if (fewer.equals(upper)) {
        lower = upper;
        break;
      }
      excluded.add(kernel.minus(pairs, fewer));
      upper = fewer;
      for (Dfa guess : excluded.guesses(space)) {
        Dfa bound = kernel.minus(pairs, guess);
        if (!kernel.subset(bound, lower) && simulation.refine(bound).equals(bound)) {
          lower = kernel.or(lower, bound);
        }
      }
    }
    return lower;
  }

  @Override
  public Optional<Recurrence.Guess> imitate(
      Recurrence recurrence, List<Configuration> stretch, Dfa live, List<Streett> conditions) {
    return recurrence.simulated(stretch, lower, live);
  }
}
