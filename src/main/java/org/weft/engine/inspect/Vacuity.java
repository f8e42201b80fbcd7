package org.weft.engine.inspect;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.weft.automata.Budget;
import org.weft.automata.Dfa;
import org.weft.automata.NotWeakException;
import org.weft.compile.Space;
import org.weft.engine.Engine;
import org.weft.engine.Limits;
import org.weft.engine.Progress;
import org.weft.engine.core.CompiledSystem;
import org.weft.engine.core.Invariant;
import org.weft.logic.BuchiSystem;
import org.weft.logic.Configuration;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Property;
import org.weft.logic.Query;
import org.weft.logic.Step;
import org.weft.logic.TransitionSystem;
import org.weft.logic.evidence.Verdict;

/**
 * Finds signs that a "holds" may be empty. Each sign is a fact that has been established; when the
 * effort is spent, the rest go unreported.
 */
public final class Vacuity {
  /** A fact about the system. */
  public sealed interface Sign {}

  /** No configuration is initial. */
  public record NoStart() implements Sign {}

  /** No execution is fair and meets the assumptions. */
  public record NoExecution() implements Sign {}

  /** No reachable configuration can take the step. */
  public record DeadStep(Step step) implements Sign {}

  /** A configuration with no step is reachable; this is one. */
  public record Deadlock(Configuration example) implements Sign {}

  /** Polls of the kernel that the survey may always use: some tens of milliseconds. */
  private static final long WORK = 1_500;

  /** What the engine may always use, in all, once there is a suspicion to confirm. */
  private static final Duration PROOF_TIME = Duration.ofMillis(500);

  /** With this much time the engine is also asked about what the survey gives no hint of. */
  private static final Duration AMPLE_TIME = Duration.ofSeconds(1);

  private final Engine engine;
  private final TransitionSystem system;
  private final BiFunction<Property, Runnable, Query> augmenter;
  private final Duration time;
  private final BooleanSupplier cancelled;
  private final long start = System.nanoTime();
  private final List<Sign> signs = new ArrayList<>();
  private long proofNanos;

  /**
   * Prepares one search.
   *
   * @param augmenter makes a property's query, under a poll
   * @param time how long the search may take beyond its small fixed effort
   */
  public Vacuity(
      Engine engine,
      TransitionSystem system,
      BiFunction<Property, Runnable, Query> augmenter,
      Duration time,
      BooleanSupplier cancelled) {
    this.engine = engine;
    this.system = system;
    this.augmenter = augmenter;
    this.time = time;
    this.cancelled = cancelled;
  }

  /**
   * The signs that are found.
   *
   * @param thorough if not set, only {@link NoStart} is looked for
   * @param inhabited whether some execution is known to count
   */
  public List<Sign> find(boolean thorough, boolean inhabited) {
    try {
      // This costs nothing unless no property has been checked.
      CompiledSystem compiled = engine.compiled(system, new Allowance(4 * WORK, time, cancelled));
      Allowance allowance = new Allowance(WORK, time.dividedBy(2), cancelled);
      if (compiled.init().isEmpty()) {
        return List.of(new NoStart());
      } else if (thorough) {
        inspect(compiled, compiled.space(allowance), inhabited);
      }
    } catch (Budget.Exhausted | NotWeakException | OutOfMemoryError | StackOverflowError expected) {
      // What has been found so far stands.
    }
    return List.copyOf(signs);
  }

  private void inspect(CompiledSystem compiled, Space space, boolean inhabited) {
    Survey survey = new Survey(system, compiled, space);
    try {
      survey.run();
    } catch (Budget.Exhausted | NotWeakException expected) {
      // The engine may still settle what the survey leaves open.
    }
    survey.deadlock().ifPresent(example -> signs.add(new Deadlock(example)));
    boolean ample = time.compareTo(AMPLE_TIME) >= 0;
    for (Step step : survey.unseen()) {
      Formula enabled = new Formula.Enabled(step.taken());
      if (survey.complete()
          || missesInvariant(compiled, enabled)
          || ((survey.broad() || ample) && reach(enabled) instanceof Verdict.Holds)) {
        signs.add(new DeadStep(step));
      }
    }
    if (!inhabited
        && !system.assumptions().isEmpty()
        && ask(poll -> augmenter.apply(new Property("false", system, Formula.FALSE), poll))
            instanceof Verdict.Holds) {
      signs.add(0, new NoExecution());
    }
    if (ample
        && survey.deadlock().isEmpty()
        && survey.mayDeadlock()
        && reach(system.deadlock().call(List.of())) instanceof Verdict.Violated violated) {
      List<Configuration> path = violated.refutation().trace().states();
      signs.add(new Deadlock(path.get(path.size() - 1)));
    }
  }

  /** Whether the set is empty, or lies outside an invariant that the engine already has. */
  private boolean missesInvariant(CompiledSystem compiled, Formula set) {
    Space space = compiled.space(new Allowance(WORK / 10, Duration.ZERO, cancelled));
    try {
      Dfa invariant = compiled.invariant().map(Invariant::set).orElse(Dfa.EVERYTHING);
      return space.kernel().disjoint(invariant, space.set(set));
    } catch (Budget.Exhausted | NotWeakException e) {
      return false;
    }
  }

  /** Holds if no path leads to the set, and is otherwise violated by one that ends there. */
  private Verdict reach(Formula set) {
    Property avoids = new Property("avoids", system, new Formula.Always(Formulas.not(set)));
    if (!system.everyPathGoesOn()) {
      TransitionSystem free =
          new TransitionSystem(
              system.name(),
              system.signature(),
              system.init(),
              system.steps(),
              system.deadlock(),
              true,
              List.of());
      avoids = new Property(avoids.name(), free, avoids.formula());
    }
    BuchiSystem reaches =
        new BuchiSystem(
            avoids.system(), system.signature(), Formula.TRUE, Formula.TRUE, set, true, List.of());
    Query query = new Query(avoids, Query.Augmentation.DEFAULT, reaches);
    return ask(poll -> query);
  }

  /** One question gets most of the time that is left, so that it cannot starve all the others. */
  private Verdict ask(Function<Runnable, Query> question) {
    long before = System.nanoTime();
    long left = Math.max(PROOF_TIME.toNanos() - proofNanos, time.toNanos() - (before - start));
    Duration limit = Duration.ofNanos(Math.max(0, left) * 3 / 4);
    try {
      Allowance allowance = new Allowance(0, limit, cancelled);
      allowance.poll();
      Query query = question.apply(allowance::poll);
      return engine.check(query, Optional.empty(), new Limits(limit, cancelled), Progress.NONE);
    } catch (Budget.Exhausted e) {
      return new Verdict.Unknown(String.valueOf(e.getMessage()), 0, List.of());
    } finally {
      proofNanos += System.nanoTime() - before;
    }
  }
}
