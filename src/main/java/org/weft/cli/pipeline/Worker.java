package org.weft.cli.pipeline;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Runs work that recurses on the depth of a formula. */
public final class Worker {
  private static final long STACK_BYTES = 256L << 20;

  private Worker() {}

  public static <T> T call(Supplier<T> work) {
    return call(work, () -> {});
  }

  /**
   * Waits for the work, and throws what it throws. If the caller is interrupted, {@code cancel}
   * runs, the wait goes on, and the caller's flag is set again afterwards.
   */
  public static <T> T call(Supplier<T> work, Runnable cancel) {
    return await(start(work), cancel);
  }

  static <T> FutureTask<T> start(Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread thread = new Thread(null, task, "weft", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  static <T> T await(FutureTask<T> task, Runnable cancel) {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return task.get();
        } catch (InterruptedException e) {
          interrupted = true;
          cancel.run();
        }
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
