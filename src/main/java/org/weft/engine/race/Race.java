package org.weft.engine.race;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.weft.automata.Budget;
import org.weft.automata.NotWeakException;
import org.weft.logic.evidence.Verdict;

/** Runs tasks, each on a thread of its own, until one finishes the race or a limit is reached. */
public final class Race {
  public static final String TIME = "time limit";
  public static final String MEMORY = "memory limit";
  public static final String CANCELLED = "cancelled";

  private static final String FINISHED = "finished";
  private static final long STACK = 256L << 20;
  private static final long WARM_UP = 500_000_000;
  private static final long TICK = 5_000_000;

  private final long start = System.nanoTime();
  private final long nanos;
  private final BooleanSupplier cancelled;
  private final BiConsumer<String, String> progress;
  private final int cores = Runtime.getRuntime().availableProcessors();
  private final Thread host = Thread.currentThread();
  private final List<Thread> threads = new CopyOnWriteArrayList<>();
  private final List<Worker> workers = new ArrayList<>();
  // Tasks that have not ended; those of them that are started and not waiting; those that wait for
  // news.
  private final AtomicInteger alive = new AtomicInteger();
  private final AtomicInteger running = new AtomicInteger();
  private final AtomicInteger listening = new AtomicInteger();
  private volatile @Nullable String end;
  private volatile boolean outOfMemory;
  private volatile @Nullable Throwable failure;

  /** The clock starts now. */
  public Race(Duration time, BooleanSupplier cancelled, BiConsumer<String, String> progress) {
    nanos = time.toSeconds() > Integer.MAX_VALUE ? Long.MAX_VALUE : time.toNanos();
    this.cancelled = cancelled;
    this.progress = progress;
  }

  /** A budget for the calling thread, for the work that comes before the tasks. */
  public Budget preparation() {
    return new Budget() {
      @Override
      public void poll() {
        watchLimits();
      }

      @Override
      public void reserve(long bytes) {
        if (bytes > largestTable()) {
          throw new Exhausted(MEMORY);
        }
      }
    };
  }

  /** Ends the race, because its question is answered. */
  public void finish() {
    stop(FINISHED);
  }

  /** Wakes the tasks that wait for news. */
  public void announce() {
    for (Thread thread : threads) {
      LockSupport.unpark(thread);
    }
  }

  /**
   * Returns when the race is over or all tasks have ended; the others stop at their next poll. The
   * thread that made the race calls this, once.
   */
  public void run(List<Task> tasks) {
    Deque<Task> waiting = new ArrayDeque<>();
    for (int delay = 0; waiting.size() < tasks.size(); ) {
      int next = Integer.MAX_VALUE;
      for (Task task : tasks) {
        if (task.delay() == delay) {
          waiting.add(task);
        } else if (task.delay() > delay) {
          next = Math.min(next, task.delay());
        }
      }
      delay = next;
    }
    alive.set(tasks.size());
    long begun = System.nanoTime();
    while (!limitReached() && alive.get() > 0) {
      Task next = waiting.peek();
      boolean idle = alive.get() - waiting.size() <= listening.get();
      if (next != null && (idle || System.nanoTime() - begun >= next.delay() * 1_000_000L)) {
        launch(waiting.remove());
      } else {
        LockSupport.parkNanos(TICK);
      }
    }
    // Tests see every fault; a user sees one only if it may have cost the answer.
    Throwable fault = failure;
    if (fault != null && (!FINISHED.equals(end) || Race.class.desiredAssertionStatus())) {
      throw new IllegalStateException("a method failed: " + fault, fault);
    }
  }

  /** The limit that kept the question from being answered, if one did. */
  public Optional<String> limit() {
    return Optional.ofNullable(end == null && outOfMemory ? MEMORY : end);
  }

  /** How far each task that was started got. */
  public List<Verdict.Attempt> attempts() {
    List<Verdict.Attempt> attempts = new ArrayList<>();
    for (Worker worker : workers) {
      String state = worker.state();
      attempts.add(new Verdict.Attempt(worker.method(), state.isEmpty() ? "no result" : state));
    }
    return attempts;
  }

  private void launch(Task task) {
    Worker worker = new Worker(this, task.method(), task.share());
    Thread thread = new Thread(null, () -> work(task, worker), "weft " + task.method(), STACK);
    thread.setDaemon(true);
    workers.add(worker);
    threads.add(thread);
    running.incrementAndGet();
    thread.start();
  }

  private void work(Task task, Worker worker) {
    try {
      task.work().accept(worker);
    } catch (Budget.Exhausted | NotWeakException e) {
      if (end == null) {
        outOfMemory |= MEMORY.equals(e.getMessage());
        worker.report(String.valueOf(e.getMessage()));
      }
    } catch (OutOfMemoryError | StackOverflowError e) {
      outOfMemory = true;
      worker.report(MEMORY);
    } catch (RuntimeException | AssertionError | LinkageError e) {
      failure = e;
    } finally {
      running.decrementAndGet();
      alive.decrementAndGet();
      LockSupport.unpark(host);
    }
  }

  private synchronized void stop(String reason) {
    if (end == null) {
      end = reason;
      LockSupport.unpark(host);
      announce();
    }
  }

  private boolean limitReached() {
    if (System.nanoTime() - start > nanos) {
      stop(TIME);
    } else if (cancelled.getAsBoolean() || host.isInterrupted()) {
      stop(CANCELLED);
    }
    return end != null;
  }

  void throwIfOver() {
    String reason = end;
    if (reason != null) {
      throw new Budget.Exhausted(reason);
    }
  }

  void watchLimits() {
    if (limitReached()) {
      throwIfOver();
    }
  }

  /** One operation holds a few tables, and several operations run at once. */
  static long largestTable() {
    return Runtime.getRuntime().maxMemory() / 6;
  }

  /** The bytes that one table may take by now, while other tasks have work to do. */
  long allowance() {
    double seconds = (System.nanoTime() - start) / 1e9;
    return (long) ((7 + 0.3 * seconds * seconds) * (1 << 20));
  }

  void report(String method, String state) {
    if (end == null) {
      progress.accept(method, state);
    }
  }

  /** At first the just-in-time compiler makes better use of a core than a further task would. */
  boolean hasFreeCore() {
    return running.get() < (System.nanoTime() - start < WARM_UP ? Math.max(1, cores - 1) : cores);
  }

  int running() {
    return running.get();
  }

  void pause() {
    running.decrementAndGet();
  }

  void resume() {
    running.incrementAndGet();
  }

  void listen(int change) {
    listening.addAndGet(change);
  }

  boolean allListen() {
    return listening.get() == alive.get();
  }
}
