package org.weft;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import org.weft.cli.pipeline.Deadline;
import org.weft.cli.pipeline.Names;
import org.weft.engine.Engine;
import org.weft.front.Limits;

/** How to check or translate. Immutable: each {@code with} gives a changed copy. */
public final class Options {
  private final Duration timeout;
  private final OptionalInt size;
  private final Optional<String> method;
  private final Cancellation cancellation;

  private Options(
      Duration timeout, OptionalInt size, Optional<String> method, Cancellation cancellation) {
    this.timeout = timeout;
    this.size = size;
    this.method = method;
    this.cancellation = cancellation;
  }

  /** All sizes, all methods, and 60 seconds for each property. */
  public static Options defaults() {
    return new Options(Deadline.DEFAULT, OptionalInt.empty(), Optional.empty(), new Cancellation());
  }

  /** The time for each property, which must be positive. */
  public Options withTimeout(Duration limit) {
    if (limit.isNegative() || limit.isZero()) {
      throw new IllegalArgumentException("the timeout must be positive");
    }
    Duration capped = limit.compareTo(Deadline.LONGEST) > 0 ? Deadline.LONGEST : limit;
    return new Options(capped, size, method, cancellation);
  }

  /** Asks about arrays of this size only. */
  public Options withSize(int only) {
    if (only < 1 || only > Limits.POSITION) {
      throw new IllegalArgumentException("the size must be from 1 to " + Limits.POSITION);
    }
    return new Options(timeout, OptionalInt.of(only), method, cancellation);
  }

  /** Uses one of {@link Weft#methods} alone. */
  public Options withMethod(String name) {
    if (!Engine.methods().contains(name)) {
      throw new IllegalArgumentException(Names.unknown("method", name, Engine.methods()));
    }
    return new Options(timeout, size, Optional.of(name), cancellation);
  }

  /** Lets another thread end the calls that are given these options. */
  public Options withCancellation(Cancellation signal) {
    return new Options(timeout, size, method, signal);
  }

  Duration timeout() {
    return timeout;
  }

  OptionalInt size() {
    return size;
  }

  Optional<String> method() {
    return method;
  }

  BooleanSupplier cancelledOr(BooleanSupplier other) {
    return () -> cancellation.isCancelled() || other.getAsBoolean();
  }
}
