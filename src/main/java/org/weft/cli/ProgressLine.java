package org.weft.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.weft.report.Text;

/** On a terminal, a line that says what a question that takes over a second is up to. */
final class ProgressLine implements AutoCloseable {
  private static final long QUIET_MILLIS = 1000;
  private static final long REFRESH_MILLIS = 250;
  private static final long TURN_MILLIS = 2000;
  private static final String SEARCH = "search";

  /** A line that wraps could not be erased. */
  private static final int WIDTH = 78;

  private final Console console;
  private final String subject;
  private final long start = System.nanoTime();
  private final Map<String, String> states = new LinkedHashMap<>();
  private boolean closed;

  private ProgressLine(Console console, String subject) {
    this.console = console;
    this.subject = subject;
  }

  static ProgressLine start(Console console, String subject) {
    ProgressLine line = new ProgressLine(console, subject);
    if (console.showsProgress()) {
      Thread ticker = new Thread(line::tick, "weft-progress");
      ticker.setDaemon(true);
      ticker.start();
    }
    return line;
  }

  /** Notes how far a method is, or with no state that a phase has begun; safe on any thread. */
  synchronized void report(String method, String state) {
    states.values().removeIf(String::isEmpty);
    states.put(method, state);
  }

  private synchronized void tick() {
    try {
      while (!closed) {
        long millis = (System.nanoTime() - start) / 1_000_000;
        if (millis >= QUIET_MILLIS) {
          console.status(line(millis));
        }
        wait(REFRESH_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** The search for counterexamples always shows, for its size; the other methods take turns. */
  private String line(long millis) {
    List<String> parts = new ArrayList<>();
    for (Map.Entry<String, String> state : states.entrySet()) {
      if (!state.getKey().equals(SEARCH)) {
        parts.add(state.getKey() + (state.getValue().isEmpty() ? "" : ": " + state.getValue()));
      }
    }
    Collections.rotate(parts, (int) -(millis / TURN_MILLIS));
    if (states.containsKey(SEARCH)) {
      parts.add(0, SEARCH + ": " + states.get(SEARCH));
    }
    String head = Text.cut(subject, 24) + " [" + millis / 1000 + " s] ";
    String line = Text.safe(head + String.join("; ", parts));
    for (int length = WIDTH; Text.width(line) > WIDTH; length--) {
      line = Text.cut(line, length);
    }
    return line;
  }

  @Override
  public synchronized void close() {
    closed = true;
    notifyAll();
    console.status("");
  }
}
