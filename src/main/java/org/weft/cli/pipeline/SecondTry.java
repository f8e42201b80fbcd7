package org.weft.cli.pipeline;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.weft.augment.Augmenter;
import org.weft.engine.Engine;
import org.weft.engine.Limits;
import org.weft.engine.Progress;
import org.weft.logic.Query;
import org.weft.logic.evidence.Verdict;

/** Class refinement with prophecies, beside a check that does not end soon. It only proves. */
final class SecondTry {
  private static final long DELAY_MILLIS = 1500;

  /** The part of the time that it may share the cores for. */
  private static final int PART = 3;

  /** A verdict, and the query that its evidence is about. */
  record Outcome(Query query, Verdict verdict) {}

  private final Engine engine;
  private final Query first;
  private final Limits limits;
  private final CountDownLatch firstEnded = new CountDownLatch(1);
  private volatile boolean needless;
  private volatile @Nullable Outcome proof;

  SecondTry(Engine engine, Query first, Limits limits) {
    this.engine = engine;
    this.first = first;
    this.limits = limits;
  }

  /** Checks the query by all methods, with the second try beside it. */
  Outcome check(Progress progress) {
    Deadline deadline = new Deadline(limits.time(), () -> needless || isCancelled());
    FutureTask<Boolean> second = Worker.start(() -> attempt(deadline));
    try {
      Limits untilProved = new Limits(limits.time(), () -> proof != null || isCancelled());
      Verdict verdict = engine.check(first, Optional.empty(), untilProved, progress);
      if (verdict instanceof Verdict.Unknown) {
        firstEnded.countDown();
        Worker.await(second, () -> needless = true);
        Outcome found = proof;
        return found == null ? new Outcome(first, verdict) : found;
      }
      return new Outcome(first, verdict);
    } finally {
      needless = true;
      firstEnded.countDown();
    }
  }

  private boolean isCancelled() {
    return limits.cancelled().getAsBoolean();
  }

  private boolean attempt(Deadline deadline) {
    try {
      boolean unused = firstEnded.await(DELAY_MILLIS, TimeUnit.MILLISECONDS);
      deadline.poll();
      Query query =
          Augmenter.augment(first.property(), Query.Augmentation.PROPHECY, deadline::poll);
      Duration time = deadline.left().dividedBy(PART);
      BooleanSupplier over = () -> needless || isCancelled();
      Verdict verdict =
          engine.check(query, Optional.of("refinement"), new Limits(time, over), Progress.NONE);
      if (verdict instanceof Verdict.Holds) {
        proof = new Outcome(query, verdict);
      }
      return proof != null;
    } catch (Deadline.Passed | InterruptedException e) {
      return false;
    }
  }
}
