package org.weft.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** The entry point: ties a {@link Console} to the process. */
public final class Main {
  /** How long a command gets after Ctrl-C to print what is settled. */
  private static final long GRACE_SECONDS = 3;

  private Main() {}

  public static void main(String[] words) {
    Console console =
        new Console(
            System.in,
            new Console.Channel(new FileOutputStream(FileDescriptor.out), isTerminal("1")),
            new Console.Channel(new FileOutputStream(FileDescriptor.err), isTerminal("2")),
            System.getenv(),
            Path.of(""));
    CountDownLatch finished = new CountDownLatch(1);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> windUp(console, finished)));
    int status = Cli.run(List.of(words), console);
    finished.countDown();
    if (!console.interrupted()) {
      System.exit(status);
    }
  }

  /** Java cannot tell which descriptors are terminals, so the launcher lists them. */
  private static boolean isTerminal(String descriptor) {
    return System.getProperty("weft.terminals", "").contains(descriptor);
  }

  private static void windUp(Console console, CountDownLatch finished) {
    if (finished.getCount() == 0) {
      return;
    }
    console.interrupt();
    try {
      if (!finished.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
        console.files().stop();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
  }
}
