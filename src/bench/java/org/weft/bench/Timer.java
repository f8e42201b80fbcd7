package org.weft.bench;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Measures whole processes: wall time, and peak resident memory where GNU time is installed. */
record Timer(int runs, int timeout, Path scratch) {
  private static final Path GNU_TIME = Path.of("/usr/bin/time");

  /** A run this long is measured once: repeating it would change little. */
  static final double LONG = 10;

  /** A run that was ended counts with its limit, and has no output. */
  record Run(double seconds, long megabytes, String output) {}

  static Path home() {
    return Path.of(System.getProperty("weft.home"));
  }

  /** The program that a variable names, or else the one on the path. */
  static Optional<String> find(String variable, String name) {
    String given = System.getenv(variable);
    if (given != null && !given.isEmpty()) {
      return Optional.of(given);
    }
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable)
        .map(Path::toString)
        .findFirst();
  }

  static List<String> weft(String... arguments) {
    return Stream.concat(Stream.of(home().resolve("weft").toString()), Stream.of(arguments))
        .toList();
  }

  /** Prints one line of a table; a fraction gets three digits. */
  static void row(Object... cells) {
    StringBuilder line = new StringBuilder("|");
    for (Object cell : cells) {
      line.append(
          cell instanceof Double x ? String.format(Locale.ROOT, " %.3g |", x) : " " + cell + " |");
    }
    System.out.println(line);
  }

  static void head(String... titles) {
    System.out.println();
    row((Object[]) titles);
    System.out.println("|---".repeat(titles.length) + "|");
  }

  /** The median time of several runs, with the highest peak. */
  Run median(List<String> command) throws IOException, InterruptedException {
    List<Run> all = new ArrayList<>(List.of(once(command, timeout)));
    while (all.size() < runs && all.get(0).seconds() < LONG) {
      all.add(once(command, timeout));
    }
    return middle(all);
  }

  static Run middle(List<Run> runs) {
    List<Run> sorted = runs.stream().sorted(Comparator.comparingDouble(Run::seconds)).toList();
    Run middle = sorted.get(sorted.size() / 2);
    long peak = runs.stream().mapToLong(Run::megabytes).max().orElseThrow();
    return new Run(middle.seconds(), peak, middle.output());
  }

  Run once(List<String> command, double limit) throws IOException, InterruptedException {
    Path output = scratch.resolve("output");
    Path memory = scratch.resolve("memory");
    Files.writeString(memory, "0");
    List<String> full = new ArrayList<>();
    if (Files.isExecutable(GNU_TIME)) {
      full.addAll(List.of(GNU_TIME.toString(), "-q", "-f", "%M", "-o", memory.toString()));
    }
    full.addAll(command);
    ProcessBuilder builder =
        new ProcessBuilder(full).redirectErrorStream(true).redirectOutput(output.toFile());
    long start = System.nanoTime();
    Process process = builder.start();
    if (!process.waitFor((long) (limit * 1000), TimeUnit.MILLISECONDS)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().waitFor();
      return new Run(limit, 0, "");
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    return new Run(
        seconds,
        Long.parseLong(Files.readString(memory).strip()) / 1024,
        new String(Files.readAllBytes(output), StandardCharsets.UTF_8));
  }
}
