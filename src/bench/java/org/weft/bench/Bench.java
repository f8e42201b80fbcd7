package org.weft.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;

/** Times Weft beside the other tools that are present, and prints Markdown tables. */
public final class Bench {
  private static final String USAGE =
      "usage: src/bench/run [--runs N] [--timeout SECONDS] [--only REGEX] [--alone]"
          + " [--start] [--kernel] [--scale] [FOLDER...]";

  private Bench() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Options options = new Options();
    List.of("runs", "timeout", "only").forEach(name -> options.addOption(null, name, true, ""));
    List.of("alone", "start", "kernel", "scale")
        .forEach(name -> options.addOption(null, name, false, ""));
    Path scratch = Files.createTempDirectory("weft-bench");
    int status = 0;
    try {
      CommandLine line = new DefaultParser().parse(options, arguments);
      if (arguments.length == 0) {
        throw new ParseException("nothing to measure");
      }
      run(line, scratch);
    } catch (ParseException | IllegalArgumentException e) {
      System.err.println(e.getMessage() + "\n" + USAGE);
      status = 2;
    } finally {
      try (Stream<Path> files = Files.walk(scratch)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
    System.exit(status);
  }

  private static void run(CommandLine line, Path scratch) throws IOException, InterruptedException {
    Timer timer =
        new Timer(
            Integer.parseInt(line.getOptionValue("runs", "3")),
            Integer.parseInt(line.getOptionValue("timeout", "60")),
            scratch);
    if (line.hasOption("start")) {
      Growth.startUp(timer);
    }
    if (line.hasOption("scale")) {
      Growth.scale(timer);
    }
    if (line.hasOption("kernel")) {
      Formulas.compare(timer);
    }
    if (!line.getArgList().isEmpty()) {
      new Suites(timer, line.hasOption("alone"))
          .run(line.getArgList(), line.getOptionValue("only", ""));
    }
  }
}
