package org.weft.engine.race;

import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.weft.automata.Budget;

/** The budget of one task, and its voice. It belongs to that task's thread. */
public final class Worker implements Budget {
  private static final long SLICE = 10_000_000;
  private static final long NAP = 2_000_000;

  private final Race race;
  private final String method;
  private final double share;
  private long sliceStart = System.nanoTime();
  private int polls;
  private volatile String state = "";

  Worker(Race race, String method, double share) {
    this.race = race;
    this.method = method;
    this.share = share;
  }

  public String method() {
    return method;
  }

  String state() {
    return state;
  }

  /** Says, in the user's terms, how far the method is or why it ends. */
  public void report(String reached) {
    state = reached;
    race.report(method, reached);
  }

  /** A number of things, for a report. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  @Override
  public void poll() {
    race.throwIfOver();
    if ((++polls & 15) == 0) {
      race.watchLimits();
      long ran = System.nanoTime() - sliceStart;
      if (share < 1 && ran > SLICE) {
        rest((long) (Math.min(ran, 10 * SLICE) * (1 / share - 1)));
        sliceStart = System.nanoTime();
      }
    }
  }

  /** Waits for memory that is not yet allowed, so that a quick verdict is also a small one. */
  @Override
  public void reserve(long bytes) {
    if (bytes > 1 << 20) {
      if (bytes > Race.largestTable()) {
        throw new Exhausted(Race.MEMORY);
      }
      await(() -> bytes <= race.allowance() || race.running() == 0, Long.MAX_VALUE);
    }
  }

  /** Leaves the core to others for this long, if they need it. */
  public void rest(long nanos) {
    await(() -> race.hasFreeCore(), nanos);
  }

  /** Waits until a condition holds or the time has passed; says whether it holds. */
  public boolean await(BooleanSupplier condition, long nanos) {
    long start = System.nanoTime();
    race.pause();
    try {
      while (!condition.getAsBoolean()) {
        race.watchLimits();
        long waited = System.nanoTime() - start;
        if (waited >= nanos) {
          return false;
        }
        LockSupport.parkNanos(Math.min(NAP + waited / 16, nanos - waited));
      }
      return true;
    } finally {
      race.resume();
    }
  }

  /** Waits for news from other tasks; false if all of them have ended or wait for news too. */
  public boolean awaitNews(BooleanSupplier news, long nanos) {
    race.listen(1);
    try {
      await(() -> news.getAsBoolean() || race.allListen(), nanos);
      return news.getAsBoolean();
    } finally {
      race.listen(-1);
    }
  }
}
