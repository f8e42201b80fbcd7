package org.weft.cli.pipeline;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** When work must end: after a time from now, or once it is cancelled. */
public final class Deadline {
  /** The message is the reason for an unknown verdict. */
  public static final class Passed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Passed(String reason) {
      super(reason, null, false, false);
    }
  }

  public static final Duration DEFAULT = Duration.ofSeconds(60);

  /** Ten years: a longer limit is the same in practice, and could overflow the clock. */
  public static final Duration LONGEST = Duration.ofDays(3650);

  private final long start = System.nanoTime();
  private final Duration limit;
  private final BooleanSupplier cancelled;

  public Deadline(Duration limit, BooleanSupplier cancelled) {
    this.limit = limit.compareTo(LONGEST) > 0 ? LONGEST : limit;
    this.cancelled = cancelled;
  }

  /** Throws {@link Passed} if the work must end. */
  public void poll() {
    if (cancelled.getAsBoolean()) {
      throw new Passed("cancelled");
    } else if (System.nanoTime() - start >= limit.toNanos()) {
      throw new Passed("time limit");
    }
  }

  public Duration spent() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  public Duration left() {
    Duration left = limit.minus(spent());
    return left.isNegative() ? Duration.ZERO : left;
  }
}
