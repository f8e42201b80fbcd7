package org.weft.engine.race;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.weft.logic.evidence.Verdict;

class RaceTest {
  private final Race race = new Race(Duration.ofMinutes(2), () -> false, (method, state) -> {});

  private static Task endless(String name) {
    return new Task(name, 0, 0.5, worker -> worker.await(() -> false, Long.MAX_VALUE));
  }

  @Test
  void aTaskOutOfMemoryLeavesTheOthersRunning() {
    AtomicBoolean ran = new AtomicBoolean();
    race.run(
        List.of(
            new Task("greedy", 0, 1, worker -> worker.reserve(Long.MAX_VALUE)),
            new Task("modest", 3_600_000, 1, worker -> ran.set(true))));
    assertTrue(ran.get(), "a task starts early when nothing else runs");
    assertEquals(Optional.of(Race.MEMORY), race.limit());
    assertEquals(new Verdict.Attempt("greedy", Race.MEMORY), race.attempts().get(0));
  }

  @Test
  void theWinnerStopsTheOthers() throws InterruptedException {
    CountDownLatch stopped = new CountDownLatch(1);
    Task loser =
        new Task(
            "loser",
            0,
            1,
            worker -> {
              try {
                race.finish();
                endless("").work().accept(worker);
              } finally {
                stopped.countDown();
              }
            });
    race.run(List.of(endless("other"), loser));
    assertTrue(stopped.await(2, TimeUnit.MINUTES));
  }

  @Test
  void tasksThatAllWaitForNewsEnd() {
    AtomicInteger ended = new AtomicInteger();
    Task listener =
        new Task(
            "listener",
            0,
            1,
            worker -> ended.addAndGet(worker.awaitNews(() -> false, Long.MAX_VALUE) ? 0 : 1));
    race.run(List.of(listener, listener));
    assertEquals(2, ended.get());
    assertEquals(Optional.empty(), race.limit());
  }

  @Test
  void aFaultInAMethodIsNotAVerdict() {
    Task faulty = new Task("faulty", 0, 1, worker -> List.of().get(0));
    assertThrows(IllegalStateException.class, () -> race.run(List.of(faulty)));
  }
}
