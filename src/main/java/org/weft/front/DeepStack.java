package org.weft.front;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.weft.logic.InputException;
import org.weft.logic.Place;

/** Runs a reader on a stack that has room for all the nesting that the limits allow. */
public final class DeepStack<T> implements Runnable {
  private static final long BYTES = 256L << 20;

  private final Supplier<T> work;
  private @Nullable T result;
  private @Nullable Throwable failure;

  private DeepStack(Supplier<T> work) {
    this.work = work;
  }

  /** The work's result or exception. Running out of memory becomes an error of the source. */
  public static <T> T call(Source source, Supplier<T> work) {
    DeepStack<T> task = new DeepStack<>(work);
    Thread thread = new Thread(null, task, "weft-reader", BYTES);
    thread.setDaemon(true);
    thread.start();
    await(thread);
    if (task.failure instanceof OutOfMemoryError || task.failure instanceof StackOverflowError) {
      throw new InputException(
          new Place(source.name(), 1, 1, ""), "there is not enough memory to read this file");
    } else if (task.failure instanceof RuntimeException exception) {
      throw exception;
    } else if (task.failure instanceof Error error) {
      throw error;
    }
    return Objects.requireNonNull(task.result);
  }

  /** The limits keep reading short, so an interrupt is left for the caller to see afterwards. */
  private static void await(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void run() {
    try {
      result = work.get();
    } catch (RuntimeException | Error e) {
      failure = e;
    }
  }
}
