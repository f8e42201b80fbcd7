package org.weft.engine.core;

import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.weft.automata.Budget;
import org.weft.compile.Space;
import org.weft.engine.race.Worker;

/** Runs a prover of emptiness again each time that there is something better to start from. */
public final class Attempts {
  /** How long the first attempt waits for any invariant. */
  private static final long PATIENCE = 700_000_000;

  private Attempts() {}

  /** An attempt, which gets as far as it can in a space of its own. */
  public interface Prover {
    Residue attempt(Space space, Residue start);
  }

  /**
   * An attempt that has been overtaken is broken off, but each may run twice as long as the one
   * before, so that a stream of news cannot starve the prover.
   *
   * @param resume whether to go on from the links of other provers, or to start from the invariant
   */
  public static void repeat(Board board, Worker worker, boolean resume, Prover prover) {
    worker.awaitNews(board::hasInvariant, PATIENCE);
    Space space = board.space(worker);
    for (long grace = 50_000_000; ; grace *= 2) {
      Invariant invariant = board.invariant();
      Residue left = resume ? board.residue().orElse(null) : null;
      BooleanSupplier news =
          () ->
              !invariant.equals(board.invariant())
                  || (resume && !Objects.equals(left, board.residue().orElse(null)));
      Residue start =
          left == null
              ? Residue.of(space, board.problem(), invariant)
              : left.within(space, invariant);
      try {
        Budget budget = new Overtakable(worker, news, System.nanoTime() + grace);
        Residue reached = prover.attempt(board.space(budget), start);
        if ((reached.live().isEmpty() || !resume) && board.offer(space, reached, worker.method())) {
          return;
        }
      } catch (Overtaken expected) {
        continue;
      }
      if (!worker.awaitNews(news, Long.MAX_VALUE)) {
        return;
      }
    }
  }

  private record Overtakable(Worker worker, BooleanSupplier news, long safeUntil)
      implements Budget {
    @Override
    public void poll() {
      worker.poll();
      if (news.getAsBoolean() && System.nanoTime() - safeUntil > 0) {
        throw new Overtaken();
      }
    }

    @Override
    public void reserve(long bytes) {
      worker.reserve(bytes);
    }
  }

  private static final class Overtaken extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Overtaken() {
      super(null, null, false, false);
    }
  }
}
