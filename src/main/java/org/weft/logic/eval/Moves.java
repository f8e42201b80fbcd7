package org.weft.logic.eval;

import java.util.ArrayList;
import java.util.List;
import org.weft.logic.Binder;
import org.weft.logic.Configuration;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Step;
import org.weft.logic.TransitionSystem;
import org.weft.logic.evidence.Trace;

/** Tells by which step, and with which positions, a system goes from one state to the next. */
public final class Moves {
  /** The name of a move that the system cannot make. No trace with one is accepted. */
  public static final String IMPOSSIBLE = "?";

  private final TransitionSystem system;
  private final Decider decider;
  private final Runnable poll;
  private final Formula repetition;

  /** For each step and each k, "the parameters from the k-th on have values that make it true". */
  private final List<List<Formula>> completions = new ArrayList<>();

  /** The poll is called often, and throws to stop the work. */
  public Moves(TransitionSystem system, Decider decider, Runnable poll) {
    this.system = system;
    this.decider = decider;
    this.poll = poll;
    this.repetition = system.repetition();
    for (Step step : system.steps()) {
      List<Binder> parameters = step.relation().parameters();
      List<Formula> rests = new ArrayList<>();
      for (int k = 0; k <= parameters.size(); k++) {
        rests.add(
            Formulas.exists(parameters.subList(k, parameters.size()), step.relation().body()));
      }
      completions.add(rests);
    }
  }

  /** The trace of these states. Each move is named after the first step that allows it. */
  public Trace path(Trace.Shape shape, List<Configuration> states, int loop) {
    boolean closed = shape == Trace.Shape.LOOP;
    Timeline timeline = closed ? Timeline.lasso(states, loop) : Timeline.prefix(states);
    Evaluator evaluator = new Evaluator(system.kind(), timeline, decider, poll);
    List<Trace.Move> moves = new ArrayList<>();
    for (int time = 0; time < states.size() - (closed ? 0 : 1); time++) {
      moves.add(name(evaluator, time));
    }
    return new Trace(shape, states, moves, shape == Trace.Shape.PREFIX ? -1 : loop);
  }

  private Trace.Move name(Evaluator evaluator, int time) {
    Scope scope = Scope.at(time);
    for (int s = 0; s < completions.size(); s++) {
      List<Formula> rests = completions.get(s);
      if (evaluator.holds(rests.get(0), scope)) {
        Step step = system.steps().get(s);
        List<Integer> arguments = new ArrayList<>();
        for (Binder parameter : step.relation().parameters()) {
          int at = 0;
          while (!evaluator.holds(rests.get(arguments.size() + 1), scope.with(parameter, at))) {
            at++;
          }
          scope = scope.with(parameter, at);
          arguments.add(at);
        }
        return new Trace.Move(step.name(), arguments);
      }
    }
    boolean repeats = evaluator.holds(repetition, scope);
    return new Trace.Move(repeats ? Trace.Move.DEADLOCK : IMPOSSIBLE, List.of());
  }

  /** Whether the system can make this very move at this time, with positions below the bound. */
  boolean allows(Evaluator evaluator, int time, Trace.Move move, int bound) {
    List<Integer> arguments = move.arguments();
    for (int at : arguments) {
      if (at < 0 || at >= bound) {
        return false;
      }
    }
    for (Step step : system.steps()) {
      List<Binder> parameters = step.relation().parameters();
      if (step.name().equals(move.step()) && parameters.size() == arguments.size()) {
        Scope scope = Scope.at(time);
        for (int k = 0; k < parameters.size(); k++) {
          scope = scope.with(parameters.get(k), arguments.get(k));
        }
        if (evaluator.holds(step.relation().body(), scope)) {
          return true;
        }
      }
    }
    return move.step().equals(Trace.Move.DEADLOCK)
        && arguments.isEmpty()
        && evaluator.holds(repetition, Scope.at(time));
  }
}
