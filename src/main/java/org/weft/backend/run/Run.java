package org.weft.backend.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * One finished run of a program, which was given its arguments without a shell.
 *
 * @param status empty if the program was stopped
 * @param output standard output and standard error; of a very long one, the start and the end
 */
record Run(OptionalInt status, String output) {
  /** The file in the working folder that gets the output. */
  static final String OUTPUT = "output.log";

  private static final int KEPT_BYTES = 1 << 20;
  private static final long POLL_MILLIS = 50;
  private static final long GRACE_SECONDS = 5;

  /** Runs until the program ends or {@code stop} says so; then its descendants are ended too. */
  static Run of(List<String> command, Path folder, BooleanSupplier stop) throws IOException {
    Path log = folder.resolve(OUTPUT);
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    // A child whose parent has ended is no descendant any more, so each is noted while it is one.
    Set<ProcessHandle> family = new LinkedHashSet<>(List.of(process.toHandle()));
    OptionalInt status = OptionalInt.empty();
    try {
      process.getOutputStream().close();
      while (status.isEmpty() && !stop.getAsBoolean()) {
        if (process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
          status = OptionalInt.of(process.exitValue());
        } else {
          family.removeIf(member -> !member.isAlive());
          process.descendants().forEach(family::add);
        }
      }
      end(family);
      process.waitFor(GRACE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      end(family);
    }
    return new Run(status, read(log));
  }

  /** Parents go first, so that they start nothing in place of their children. */
  private static void end(Set<ProcessHandle> family) {
    Deque<ProcessHandle> open = new ArrayDeque<>(family);
    family.clear();
    while (!open.isEmpty()) {
      ProcessHandle member = open.remove();
      if (member.isAlive()) {
        member.children().forEach(open::add);
        member.destroyForcibly();
      }
    }
  }

  private static String read(Path log) throws IOException {
    try (InputStream in = Files.newInputStream(log)) {
      String start = new String(in.readNBytes(KEPT_BYTES), UTF_8);
      in.skipNBytes(Math.max(0, Files.size(log) - 2L * KEPT_BYTES));
      return start + new String(in.readNBytes(KEPT_BYTES), UTF_8);
    }
  }
}
