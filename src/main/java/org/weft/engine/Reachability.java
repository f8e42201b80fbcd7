package org.weft.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.weft.automata.Budget;
import org.weft.automata.NotWeakException;
import org.weft.compile.Export;
import org.weft.compile.Space;
import org.weft.engine.core.CompiledSystem;
import org.weft.engine.extrapolate.Fuel;
import org.weft.engine.extrapolate.Goal;
import org.weft.engine.race.Race;
import org.weft.engine.race.Task;
import org.weft.engine.race.Worker;
import org.weft.engine.reach.Answers;
import org.weft.engine.reach.Induction;
import org.weft.engine.reach.Solvers;
import org.weft.engine.unbounded.LocalFiniteness;
import org.weft.logic.InputException;
import org.weft.logic.Kind;
import org.weft.logic.TransitionSystem;
import org.weft.logic.evidence.Approximation;

/** The race for one of the paper's two reachability problems, and when to stop waiting for it. */
final class Reachability {
  // Once there is a bound, the wait for an exact answer is the time limit divided by one of these.
  private static final int WAIT_FOR_ALL = 12;
  private static final int WAIT_FOR_ONE = 3;
  private static final long FINITENESS_POLLS = 10_000;

  private final Answers answers;
  private final Optional<String> chosen;
  private final List<Task> tasks = new ArrayList<>();
  private final Set<String> applicable = new LinkedHashSet<>();
  private volatile boolean testing;
  private volatile boolean locallyFinite;

  private Reachability(Answers answers, Optional<String> chosen) {
    this.answers = answers;
    this.chosen = chosen;
  }

  /**
   * T* if {@code closure} is set, and otherwise T*(A). Throws {@link InputException} for a method
   * that computes neither for this kind of system.
   */
  static Optional<Approximation> solve(
      Engine engine,
      TransitionSystem system,
      boolean closure,
      Optional<String> method,
      Race race,
      Duration time) {
    Space space;
    Goal goal;
    try {
      CompiledSystem compiled = engine.compiled(system, race.preparation());
      space = compiled.space(race.preparation());
      goal =
          closure
              ? Goal.closure(space, space.all(), compiled.anyStep())
              : Goal.reach(compiled.init(), compiled.anyStep());
    } catch (Budget.Exhausted | NotWeakException | OutOfMemoryError | StackOverflowError e) {
      return Optional.empty();
    }
    Answers answers = new Answers(space, goal, race);
    Reachability reachability = new Reachability(answers, method);
    reachability.plan(system);
    long patience =
        TimeUnit.NANOSECONDS.convert(time) / (method.isEmpty() ? WAIT_FOR_ALL : WAIT_FOR_ONE);
    reachability.tasks.add(
        new Task(
            "waiting",
            0,
            1,
            worker -> {
              reachability.await(worker, patience);
              race.finish();
            }));
    race.run(reachability.tasks);
    return answers
        .best()
        .map(
            best ->
                new Approximation(
                    system.signature(),
                    Export.acceptor(space.layout(), best.automaton()),
                    best.exact(),
                    best.method(),
                    reachability.locallyFinite));
  }

  private void plan(TransitionSystem system) {
    Kind kind = system.kind();
    locallyFinite = kind == Kind.ARRAY;
    add("iteration", 0, 0.3, Solvers::iterate, List.of("paper"));
    if (kind == Kind.ARRAY) {
      add("learning", 0, 1, Solvers::learn, List.of());
      add("extrapolation", 100, 0.3, Solvers::extrapolate, List.of("paper"));
      add("abstraction", 500, 0.2, Solvers::merge, List.of());
    } else {
      add("extrapolation", 0, 1, Solvers::extrapolate, List.of("paper"));
    }
    if (kind.numeric()) {
      add(
          "acceleration",
          0,
          1,
          (board, worker) -> Solvers.accelerate(board, worker, system),
          List.of());
    }
    if (kind.numeric() && !answers.goal().relation()) {
      add(
          "abstraction",
          2000,
          0.5,
          (board, worker) -> Solvers.combineAtoms(board, worker, system),
          List.of());
    }
    if (tasks.isEmpty()) {
      throw new InputException(
          null,
          "the method "
              + chosen.orElse("")
              + " computes no automaton for this system; use one of "
              + String.join(", ", applicable));
    } else if (!kind.infiniteWords()) {
      add("induction", 20, 1, Induction::run, List.of("learning", "extrapolation", "abstraction"));
    }
    if (!locallyFinite && !answers.goal().relation()) {
      testing = true;
      tasks.add(new Task("local finiteness", 0, 1, this::testLocalFiniteness));
    }
  }

  private void testLocalFiniteness(Worker worker) {
    Goal goal = answers.goal();
    try {
      locallyFinite =
          new Fuel(answers.space(worker), FINITENESS_POLLS)
              .run(space -> LocalFiniteness.test(space, goal.base(), goal.step()))
              .orElse(false);
    } finally {
      testing = false;
    }
  }

  private void add(
      String name,
      int delay,
      double share,
      BiConsumer<Answers, Worker> method,
      List<String> serves) {
    applicable.add(name);
    applicable.addAll(serves);
    if (chosen.isEmpty()) {
      tasks.add(new Task(name, delay, share, worker -> method.accept(answers, worker)));
    } else if (chosen.get().equals(name) || serves.contains(chosen.get())) {
      tasks.add(new Task(chosen.get(), 0, 1, worker -> method.accept(answers, worker)));
    }
  }

  private void await(Worker worker, long patience) {
    worker.awaitNews(() -> answers.best().isPresent(), Long.MAX_VALUE);
    worker.awaitNews(() -> answers.isExact() && !testing, patience);
  }
}
