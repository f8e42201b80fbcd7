package org.weft.engine.unbounded.prove;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.weft.automata.Dfa;
import org.weft.automata.NotWeakException;
import org.weft.compile.Space;
import org.weft.engine.core.Attempts;
import org.weft.engine.core.Board;
import org.weft.engine.core.Residue;
import org.weft.engine.core.Streett;
import org.weft.engine.extrapolate.Bound;
import org.weft.engine.extrapolate.Extrapolation;
import org.weft.engine.extrapolate.Fuel;
import org.weft.engine.extrapolate.Goal;
import org.weft.engine.race.Worker;
import org.weft.engine.unbounded.LocalFiniteness;
import org.weft.logic.Kind;

/**
 * The links that need the limit of a sequence: what can reach a grant, the witness of local
 * finiteness, and T⁺. They take turns, each with twice the polls of its last turn.
 */
public final class Closures {
  private static final long FIRST_POLLS = 10_000;
  private static final int POLLS_FOR_A_ROUND = 100;

  private final List<Streett> conditions;
  private final Worker worker;
  private final boolean chains;
  private Residue residue;

  private Closures(List<Streett> conditions, Worker worker, boolean chains, Residue start) {
    this.conditions = conditions;
    this.worker = worker;
    this.chains = chains;
    residue = start;
  }

  /** Goes on from what other provers have left. */
  public static void run(Board board, Worker worker) {
    run(board, worker, true);
  }

  /** Without the test for infinite chains, which the paper does not have. */
  public static void paper(Board board, Worker worker) {
    run(board, worker, false);
  }

  private static void run(Board board, Worker worker, boolean chains) {
    List<Streett> conditions = board.problem().conditions();
    Attempts.repeat(
        board,
        worker,
        true,
        (space, start) -> new Closures(conditions, worker, chains, start).prove(space));
  }

  private Residue prove(Space space) {
    space.identity();
    Dfa first = residue.live();
    for (long polls = FIRST_POLLS; !residue.live().isEmpty(); polls *= 2) {
      int rounds = (int) Math.min(polls / POLLS_FOR_A_ROUND, Integer.MAX_VALUE);
      attempt(space, polls, inner -> exactly(inner, rounds));
      // Links that peel off a few values spoil the regularity that extrapolation needs.
      for (Dfa steps : new LinkedHashSet<>(List.of(first, residue.live()))) {
        attempt(space, polls, inner -> locallyFinite(inner, steps, rounds));
      }
      for (Streett condition : conditions) {
        attempt(space, polls, inner -> granted(inner, condition));
      }
      if (chains && space.kind() != Kind.REAL) {
        attempt(space, polls, this::ordered);
      }
      worker.report("some executions may go on for ever");
    }
    return residue;
  }

  /** The work keeps each link that it adds, also if it is broken off later. */
  private void attempt(Space space, long polls, Consumer<Space> work) {
    try {
      Optional<Residue> unused =
          new Fuel(space, polls)
              .run(
                  inner -> {
                    if (!residue.live().isEmpty()) {
                      work.accept(inner);
                      residue = Shrinking.toLoops(inner, residue);
                    }
                    return residue;
                  });
    } catch (NotWeakException ignored) {
      // Another kind of link may do.
    }
  }

  private boolean advance(Residue next) {
    boolean fewer = !next.live().equals(residue.live());
    residue = next;
    return fewer;
  }

  private void exactly(Space space, int rounds) {
    boolean shrinks = true;
    for (int round = 0; round < rounds && shrinks; round++) {
      shrinks =
          advance(Shrinking.toGranted(space, residue, conditions, rounds))
              || advance(Shrinking.toEndless(space, residue, true, rounds));
    }
  }

  /** A witness for more steps than are live is one for those too. */
  private void locallyFinite(Space space, Dfa steps, int rounds) {
    LocalFiniteness.witness(space, space.sources(steps), steps, rounds)
        .flatMap(bounds -> residue.rank(space, bounds))
        .ifPresent(this::advance);
  }

  private void granted(Space space, Streett condition) {
    if (!condition.each()) {
      Dfa granting = space.exists(residue.live(), condition.grant(), 1);
      limit(
          space,
          Goal.reach(granting, space.inverse(residue.live())),
          hopeful -> residue.split(space, space.complement(hopeful)));
    }
  }

  private void ordered(Space space) {
    Dfa live = residue.live();
    Goal goal =
        Goal.closure(space, space.kernel().or(space.sources(live), space.targets(live)), live);
    limit(space, goal, closure -> residue.order(space, goal.transitive(space, closure)));
  }

  private void limit(Space space, Goal goal, Function<Dfa, Optional<Residue>> link) {
    Optional<Bound> unused =
        Extrapolation.search(
            space,
            goal,
            state -> {},
            bound -> advance(link.apply(bound.automaton()).orElse(residue)));
  }
}
