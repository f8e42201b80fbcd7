package org.weft.engine.core;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.weft.automata.Budget;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.compile.Export;
import org.weft.compile.Layout;
import org.weft.compile.Space;
import org.weft.engine.race.Race;
import org.weft.logic.Configuration;
import org.weft.logic.Kind;
import org.weft.logic.Query;
import org.weft.logic.eval.Replay;
import org.weft.logic.evidence.Acceptor;
import org.weft.logic.evidence.Evidence;
import org.weft.logic.evidence.Trace;
import org.weft.logic.evidence.Verdict;

/**
 * Where the methods that race on one query meet. They hand in guesses and take out what others have
 * found. Whatever is handed in is checked here, so no method has to be trusted. Any thread may call
 * any method, with its own space.
 */
public final class Board {
  private final Query query;
  private final CompiledSystem base;
  private final Race race;
  private final Space prototype;
  private final Problem problem;
  private final Sizes sizes;
  private final AtomicReference<Invariant> invariant;
  private final AtomicReference<@Nullable Verdict> verdict = new AtomicReference<>();
  private volatile @Nullable Residue residue;
  private volatile boolean hasInvariant;
  private volatile int holdsUpTo;

  public Board(Query query, CompiledSystem base, Race race) {
    this.query = query;
    this.base = base;
    this.race = race;
    boolean plain = CompiledSystem.isPlain(query.system());
    Space space = base.space(race.preparation());
    prototype = plain ? space : space.over(query.system().signature());
    problem = base.problem(prototype, query.system());
    sizes = plain ? base.sizes() : Sizes.reachable(problem.init(), problem.step());
    invariant = new AtomicReference<>(Invariant.everything(prototype));
  }

  /** A space of the query's signature, for one thread. */
  public Space space(Budget budget) {
    return prototype.with(budget);
  }

  public Query query() {
    return query;
  }

  /** The system without the monitor. */
  public CompiledSystem base() {
    return base;
  }

  public Problem problem() {
    return problem;
  }

  /** The reachable configurations of each size, if this is an array system. */
  public Sizes sizes() {
    return sizes;
  }

  /** The strongest invariant so far; a new object each time that it gets stronger. */
  public Invariant invariant() {
    return Objects.requireNonNull(invariant.get());
  }

  /** Whether a method has handed in an invariant, if only the set of all configurations. */
  public boolean hasInvariant() {
    return hasInvariant;
  }

  /**
   * A safety problem to guide the search for invariants: the problem itself, if it is one. In an
   * array with no grant of some Büchi condition at small sizes, as where an assumption stands
   * beside a safety property, it is the question whether there is a grant at any size.
   */
  public Optional<Problem> guide(Space space) {
    if (problem.safety() || problem.kind() != Kind.ARRAY) {
      return problem.safety() ? Optional.of(problem) : Optional.empty();
    }
    Dfa small = space.union(List.of(sizes.of(space, 1), sizes.of(space, 2), sizes.of(space, 3)));
    for (Streett condition : problem.conditions()) {
      if (!condition.each()
          && condition.request().equals(Dfa.EVERYTHING)
          && space.kernel().common(small, problem.step(), condition.grant()).isEmpty()) {
        Dfa granting = space.exists(problem.step(), condition.grant(), 1);
        return Optional.of(
            new Problem(problem.kind(), problem.init(), problem.step(), granting, true, List.of()));
      }
    }
    return Optional.empty();
  }

  /** What the last unfinished proof of emptiness left for other methods. */
  public Optional<Residue> residue() {
    return Optional.ofNullable(residue);
  }

  public Optional<Verdict> verdict() {
    return Optional.ofNullable(verdict.get());
  }

  public int holdsUpTo() {
    return holdsUpTo;
  }

  /** Notes that no array up to this size violates the property. */
  public void cover(int size) {
    holdsUpTo = size;
  }

  /**
   * Hands in a guess at an invariant, and says whether it is one. It may settle a safety problem.
   */
  public boolean offer(Space space, Dfa guess, String method) {
    Invariant checked = Invariant.check(space, problem, guess, method).orElse(null);
    if (checked == null) {
      return false;
    }
    Invariant before;
    Invariant both;
    do {
      before = invariant();
      both = before.and(space, checked);
    } while (!invariant.compareAndSet(before, both));
    hasInvariant = true;
    if (CompiledSystem.isPlain(query.system())) {
      base.remember(both.method().isEmpty() ? checked : both);
    }
    if (problem.safety()) {
      for (Invariant candidate : List.of(checked, both)) {
        if (space.kernel().disjoint(candidate.set(), problem.bad())) {
          Acceptor set = Export.acceptor(space.layout(), candidate.set());
          settle(new Verdict.Holds(method, new Evidence.Proof(set, List.of())));
          break;
        }
      }
    }
    race.announce();
    return true;
  }

  /** Hands in a proof of emptiness, and says whether it is finished; if not, others may go on. */
  public boolean offer(Space space, Residue reached, String method) {
    if (reached.live().isEmpty() && !problem.safety()) {
      settle(new Verdict.Holds(method, reached.proof(space.layout())));
      return true;
    }
    residue = reached;
    race.announce();
    return false;
  }

  /** Hands in a shortest path to a bad configuration; in an array, one of the smallest size. */
  public void refuteByPrefix(Space space, List<Configuration> path, String method) {
    Replay replay = replay(space);
    refute(replay, replay.path(Trace.Shape.PREFIX, path, -1), method);
  }

  /** Hands in an accepting lasso; in an array, one of the smallest size. */
  public void refuteByLoop(Space space, List<Configuration> states, int loop, String method) {
    Replay replay = replay(space);
    refute(replay, replay.loop(states, loop), method);
  }

  /**
   * Hands in a guess at an {@link Evidence.Imitation}, and says whether it is one.
   *
   * @param chosen the steps that the simulation has to follow, if not all
   */
  public boolean refuteByImitation(
      Space space,
      List<Configuration> states,
      int loop,
      Dfa guess,
      Optional<Dfa> chosen,
      String method) {
    Kernel kernel = space.kernel();
    Dfa steps = kernel.and(problem.step(), chosen.orElse(Dfa.EVERYTHING));
    Dfa relation = space.between(space.all(), guess, space.all());
    List<Configuration> stretch = states.subList(loop, states.size());
    List<Configuration> ends = List.of(stretch.get(0), stretch.get(stretch.size() - 1));
    if (!kernel.subset(Paths.stepsOf(space, stretch), steps)
        || !kernel.subset(Paths.stepsOf(space, ends), relation)
        || !space.isSaturatedRelation(steps)
        || !space.isSaturatedRelation(relation)
        || !new Simulation(space, steps, problem.conditions()).refine(relation).equals(relation)) {
      return false;
    }
    Replay replay = replay(space);
    Trace trace = replay.path(Trace.Shape.UNBOUNDED, states, loop);
    if (replay.stretchFault(trace).isPresent()) {
      return false;
    }
    Layout layout = space.layout();
    Optional<Acceptor> followed = chosen.map(unused -> Export.acceptor(layout, steps));
    Acceptor simulation = Export.acceptor(layout, relation);
    settle(new Verdict.Violated(method, new Evidence.Imitation(trace, simulation, followed)));
    return true;
  }

  private Replay replay(Space space) {
    return new Replay(query, new KernelDecider(space), space.budget()::poll);
  }

  private void refute(Replay replay, Trace trace, String method) {
    Optional<String> fault = replay.fault(trace);
    if (fault.isPresent()) {
      throw new IllegalStateException(method + " found a false counterexample: " + fault.get());
    }
    settle(new Verdict.Violated(method, new Evidence.Execution(trace)));
  }

  private void settle(Verdict reached) {
    verdict.compareAndSet(null, reached);
    race.finish();
  }
}
