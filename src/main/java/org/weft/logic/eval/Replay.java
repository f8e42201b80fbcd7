package org.weft.logic.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weft.logic.Binder;
import org.weft.logic.Condition;
import org.weft.logic.Configuration;
import org.weft.logic.Formula;
import org.weft.logic.Kind;
import org.weft.logic.Query;
import org.weft.logic.Signature;
import org.weft.logic.TransitionSystem;
import org.weft.logic.evidence.Trace;

/** Checks a counterexample against the formulas that the user wrote. */
public final class Replay {
  /** How far beyond what a stream spells out a culprit is looked for. */
  private static final int CULPRIT_MARGIN = 16;

  private final Query query;
  private final TransitionSystem system;
  private final Decider decider;
  private final Runnable poll;
  private final Moves moves;

  /** The poll is called often, and throws to stop the work. */
  public Replay(Query query, Decider decider, Runnable poll) {
    this.query = query;
    this.system = query.property().system();
    this.decider = decider;
    this.poll = poll;
    this.moves = new Moves(system, decider, poll);
  }

  /** Why the trace is not an {@link org.weft.logic.evidence.Evidence.Execution}; empty if it is. */
  public Optional<String> fault(Trace trace) {
    if (trace.shape() == Trace.Shape.UNBOUNDED) {
      return Optional.of("an unbounded trace needs a simulation");
    }
    try {
      return formFault(trace, system.signature()).or(() -> executionFault(trace));
    } catch (TooCostlyException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  /**
   * Why the trace cannot be that of an {@link org.weft.logic.evidence.Evidence.Imitation}: it must
   * be a path of the Büchi regular system whose last part meets every condition. The simulation is
   * for the caller to check.
   */
  public Optional<String> stretchFault(Trace trace) {
    if (trace.shape() != Trace.Shape.UNBOUNDED || query.system().safety()) {
      return Optional.of("a simulation needs an unbounded trace and a property that is not safety");
    }
    try {
      return formFault(trace, query.system().signature()).or(() -> conditionFault(trace));
    } catch (TooCostlyException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  /** The shortest lasso, in the user's variables, that spells the same execution. */
  public Trace loop(List<Configuration> states, int loop) {
    List<Configuration> own = new ArrayList<>();
    for (Configuration state : states) {
      own.add(state.restrictedTo(system.signature()));
    }
    int period = 1;
    while (!hasPeriod(own.subList(loop, own.size()), period)) {
      period++;
    }
    int start = loop;
    while (start > 0 && equal(own.get(start - 1), own.get(start - 1 + period))) {
      start--;
    }
    return path(Trace.Shape.LOOP, own.subList(0, start + period), start);
  }

  /** The trace of these states, with its moves named. */
  public Trace path(Trace.Shape shape, List<Configuration> states, int loop) {
    return moves.path(shape, states, loop);
  }

  /**
   * The first positions, one for each leading {@code forall}, for which the trace makes the
   * property false. The list ends where the trace alone does not show one.
   */
  public List<Integer> culprits(Trace trace) {
    Evaluator evaluator = evaluator(trace);
    int bound = 0;
    for (Configuration state : trace.states()) {
      bound = Math.max(bound, state.length() + (state.period() == 0 ? 0 : CULPRIT_MARGIN));
    }
    List<Integer> culprits = new ArrayList<>();
    Scope scope = Scope.at(0);
    Formula rest = query.property().formula();
    try {
      while (rest instanceof Formula.Forall all && all.binder().sort() == Binder.Sort.POSITION) {
        rest = all.body();
        int at = 0;
        while (at < bound
            && evaluator.evaluate(rest, scope.with(all.binder(), at)) != Truths.FALSE) {
          at++;
        }
        if (at == bound) {
          break;
        }
        culprits.add(at);
        scope = scope.with(all.binder(), at);
      }
      return culprits;
    } catch (TooCostlyException e) {
      return culprits;
    }
  }

  private boolean hasPeriod(List<Configuration> cycle, int period) {
    boolean repeats = cycle.size() % period == 0;
    for (int k = period; repeats && k < cycle.size(); k++) {
      repeats = equal(cycle.get(k), cycle.get(k - period));
    }
    return repeats;
  }

  private boolean equal(Configuration one, Configuration other) {
    return Values.equal(system.signature(), one, other);
  }

  private Evaluator evaluator(Trace trace) {
    Timeline timeline =
        trace.shape() == Trace.Shape.LOOP
            ? Timeline.lasso(trace.states(), trace.loop())
            : Timeline.prefix(trace.states());
    return new Evaluator(system.kind(), timeline, decider, poll);
  }

  private static Optional<String> formFault(Trace trace, Signature signature) {
    int steps = trace.states().size() - (trace.shape() == Trace.Shape.LOOP ? 0 : 1);
    if (trace.shape() != Trace.Shape.PREFIX && (trace.loop() < 0 || trace.loop() >= steps)) {
      return Optional.of("the loop does not start at a state that a move leaves");
    } else if (trace.moves().size() != steps) {
      return Optional.of("the moves do not match the states in number");
    }
    return Values.fault(signature, trace.states());
  }

  private Optional<String> pathFault(Trace trace, Evaluator evaluator) {
    if (!evaluator.holds(system.init(), Scope.at(0))) {
      return Optional.of("state 0 is not initial");
    }
    int bound = system.kind() == Kind.STREAM ? Integer.MAX_VALUE : trace.states().get(0).length();
    for (int time = 0; time < trace.moves().size(); time++) {
      Trace.Move move = trace.moves().get(time);
      if (!moves.allows(evaluator, time, move, bound)) {
        int next = time + 1 < trace.states().size() ? time + 1 : trace.loop();
        return Optional.of(
            "the move " + move.step() + " does not lead from state " + time + " to state " + next);
      }
    }
    return Optional.empty();
  }

  private Optional<String> executionFault(Trace trace) {
    Evaluator evaluator = evaluator(trace);
    Optional<String> fault = pathFault(trace, evaluator).or(() -> countingFault(trace, evaluator));
    if (fault.isPresent()) {
      return fault;
    }
    int truth = evaluator.evaluate(query.property().formula(), Scope.at(0));
    if (truth != Truths.OPEN) {
      return truth == Truths.TRUE ? Optional.of("the property holds on the trace") : fault;
    }
    Optional<String> open = Optional.of("the prefix leaves the property open");
    if (Values.fault(query.system().signature(), trace.states()).isPresent()) {
      return open;
    }
    Scope last = Scope.at(trace.states().size() - 1);
    return evaluator.holds(query.system().bad(), last) ? monitorFault(trace, evaluator) : open;
  }

  /** Why the trace need not be, or go on to, an execution that counts. */
  private Optional<String> countingFault(Trace trace, Evaluator evaluator) {
    if (trace.shape() == Trace.Shape.PREFIX) {
      return system.everyPathGoesOn()
          ? Optional.empty()
          : Optional.of("in this system a prefix need not go on to an execution that counts");
    }
    for (Condition condition : system.fairness()) {
      if (!evaluator.holds(condition.formula(), Scope.at(0))) {
        return Optional.of("the loop is unfair to the step " + condition.name());
      }
    }
    for (int k = 0; k < system.assumptions().size(); k++) {
      if (!evaluator.holds(system.assumptions().get(k), Scope.at(0))) {
        return Optional.of("the trace breaks assumption " + (k + 1));
      }
    }
    return Optional.empty();
  }

  private Optional<String> monitorFault(Trace trace, Evaluator evaluator) {
    if (!evaluator.holds(query.system().start(), Scope.at(0))) {
      return Optional.of("the monitor does not start as in state 0");
    }
    for (int time = 0; time < trace.moves().size(); time++) {
      if (!evaluator.holds(query.system().monitor(), Scope.at(time))) {
        return Optional.of("the monitor cannot follow the move from state " + time);
      }
    }
    return Optional.empty();
  }

  private Optional<String> conditionFault(Trace trace) {
    Evaluator path = evaluator(trace);
    Optional<String> fault = pathFault(trace, path).or(() -> monitorFault(trace, path));
    if (fault.isPresent()) {
      return fault;
    }
    // The steps of the last part, over and over, meet a condition exactly if that part does.
    int steps = trace.moves().size();
    Timeline rounds =
        new Timeline(trace.states().subList(0, steps), trace.loop(), trace.states().get(steps));
    Evaluator repeated = new Evaluator(system.kind(), rounds, decider, poll);
    for (Condition condition : query.system().conditions()) {
      if (!repeated.holds(condition.formula(), Scope.at(0))) {
        return Optional.of("the repeated part does not meet the condition " + condition.name());
      }
    }
    return Optional.empty();
  }
}
