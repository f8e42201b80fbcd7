package org.weft.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** The entry point: ties a {@link Console} to the process. */
public final class Main {
  /** How long a command gets after Ctrl-C to print what is settled. */
  private static final long GRACE_SECONDS = 3;

  private Main() {}

  public static void main(String[] words) {
    OptionalInt status =
        run(List.of(words), channel(FileDescriptor.out, "1"), channel(FileDescriptor.err, "2"));
    if (status.isPresent()) {
      System.exit(status.getAsInt());
    }
  }

  /** The exit status; none if a signal is ending the process, which then has the signal's. */
  static OptionalInt run(List<String> words, Console.Channel out, Console.Channel err) {
    Console console = new Console(System.in, out, err, System.getenv(), Path.of(""));
    CountDownLatch finished = new CountDownLatch(1);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> windUp(console, finished)));
    int status = Cli.run(words, console);
    finished.countDown();
    return console.interrupted() ? OptionalInt.empty() : OptionalInt.of(status);
  }

  /** Java cannot tell which descriptors are terminals, so the launcher lists them. */
  private static Console.Channel channel(FileDescriptor descriptor, String number) {
    boolean terminal = System.getProperty("weft.terminals", "").contains(number);
    return new Console.Channel(new FileOutputStream(descriptor), terminal);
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
