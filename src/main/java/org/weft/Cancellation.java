package org.weft;

/** A signal that ends calls early. It may be shared by many calls, and cannot be taken back. */
public final class Cancellation {
  private volatile boolean cancelled;

  /** A signal that has not been given. */
  public Cancellation() {}

  /** Makes running and later calls return soon; safe on any thread. */
  public void cancel() {
    cancelled = true;
  }

  public boolean isCancelled() {
    return cancelled;
  }
}
