package org.weft.engine.inspect;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.weft.automata.Budget;

/**
 * A budget that lasts until both its work and its time are spent. Work is counted in polls, so a
 * small model gets the same warnings on a slow or busy machine as on a fast one.
 */
final class Allowance implements Budget {
  private final long end;
  private final BooleanSupplier cancelled;
  private long work;

  Allowance(long work, Duration time, BooleanSupplier cancelled) {
    this.work = work;
    this.end = System.nanoTime() + time.toNanos();
    this.cancelled = cancelled;
  }

  @Override
  public void poll() {
    if (cancelled.getAsBoolean() || (--work < 0 && System.nanoTime() - end > 0)) {
      throw new Budget.Exhausted("time limit");
    }
  }
}
