package org.weft.engine.extrapolate;

import java.util.Optional;
import java.util.function.Function;
import org.weft.automata.Budget;
import org.weft.compile.Space;

/** A budget of polls inside another. Unlike time, polls count the same on every run. */
public final class Fuel implements Budget {
  private final Space outer;
  private final long limit;
  private final long largest;
  private long spent;

  public Fuel(Space outer, long limit) {
    this(outer, limit, Long.MAX_VALUE);
  }

  /** Fuel that also runs out when a table needs more than this many bytes. */
  public Fuel(Space outer, long limit, long largest) {
    this.outer = outer;
    this.limit = limit;
    this.largest = largest;
  }

  /** The result of some work; nothing if the fuel runs out first. */
  public <T> Optional<T> run(Function<Space, T> work) {
    try {
      return Optional.of(work.apply(outer.with(this)));
    } catch (Spent e) {
      if (spent <= limit) {
        // It is the fuel of an enclosing piece of work that has run out.
        throw e;
      }
      return Optional.empty();
    }
  }

  public long spent() {
    return spent;
  }

  @Override
  public void poll() {
    outer.budget().poll();
    if (++spent > limit) {
      throw new Spent();
    }
  }

  @Override
  public void reserve(long bytes) {
    if (bytes > largest) {
      spent = limit + 1;
      throw new Spent();
    }
    outer.budget().reserve(bytes);
  }

  private static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Spent() {
      super(null, null, false, false);
    }
  }
}
