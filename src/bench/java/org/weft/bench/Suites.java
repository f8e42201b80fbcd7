package org.weft.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.weft.bench.Timer.Run;
import org.weft.front.Format;
import org.weft.front.Source;
import org.weft.logic.InputException;

/** Runs Weft, and the tool whose kind of model it is, on each property in some folders. */
final class Suites {
  private static final Pattern VERDICT = Pattern.compile("\"verdict\":\\s*\"(\\w+)\"");

  /** Each of RMC's own examples is quickest in one of these. */
  private static final List<List<String>> RMC_MODES =
      List.of(List.of(), List.of("--acceleration=tc"));

  private final Timer timer;
  private final boolean alone;
  private final Map<String, List<Ratio>> ratios = new TreeMap<>();

  private record Row(String name, Path file, String property) {}

  private record Answer(String tool, String verdict, Run run) {}

  private record Ratio(String row, double value) {}

  Suites(Timer timer, boolean alone) {
    this.timer = timer;
    this.alone = alone;
  }

  void run(List<String> folders, String only) throws IOException, InterruptedException {
    Pattern wanted = Pattern.compile(only);
    Timer.head("row", "Weft", "s", "MB", "other tool", "verdict", "s", "MB", "ratio");
    long peak = 0;
    for (String folder : folders) {
      for (Row row : rows(Path.of(folder))) {
        if (wanted.matcher(row.name()).find()) {
          peak = Math.max(peak, measure(row));
        }
      }
    }
    Timer.head("against", "rows", "geometric mean of the ratios", "highest ratio", "on");
    ratios.forEach(
        (tool, all) -> {
          double mean = all.stream().mapToDouble(r -> Math.log(r.value())).average().orElseThrow();
          Ratio worst = all.stream().max(Comparator.comparingDouble(Ratio::value)).orElseThrow();
          Timer.row(tool, all.size(), Math.exp(mean), worst.value(), worst.row());
        });
    System.out.println("\nWeft's highest peak: " + peak + " MB");
  }

  /** The rows of the folder's expected.tsv; without one, every property of every model in it. */
  private static List<Row> rows(Path folder) throws IOException {
    List<Row> rows = new ArrayList<>();
    Path table = folder.resolve("expected.tsv");
    if (Files.exists(table)) {
      for (String line : Files.readAllLines(table).stream().skip(1).toList()) {
        String[] cells = line.split("\t");
        if (!cells[2].equals("error")) {
          rows.add(new Row(cells[0] + " " + cells[1], folder.resolve(cells[0]), cells[1]));
        }
      }
      return rows;
    } else if (!Files.isDirectory(folder)) {
      throw new IllegalArgumentException(folder + " is not a folder");
    }
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        for (String property : properties(file)) {
          rows.add(new Row(folder.relativize(file) + " " + property, file, property));
        }
      }
    }
    return rows;
  }

  private static List<String> properties(Path file) {
    try {
      return Format.ofFile(file.toString()).stream()
          .flatMap(format -> format.read(Source.read(file), List.of()).properties().stream())
          .map(property -> property.name())
          .toList();
    } catch (InputException e) {
      System.err.println("skipped " + file + ": " + e.getMessage());
      return List.of();
    }
  }

  private long measure(Row row) throws IOException, InterruptedException {
    Run ours =
        timer.median(
            Timer.weft("check", row.file().toString(), "--json", "--property", row.property()));
    Matcher matcher = VERDICT.matcher(ours.output());
    String verdict = matcher.find() ? matcher.group(1) : "none";
    Optional<Answer> other = alone ? Optional.empty() : other(row);
    if (other.isEmpty()) {
      Timer.row(row.name(), verdict, ours.seconds(), ours.megabytes(), "", "", "", "", "");
      return ours.megabytes();
    }
    Answer answer = other.get();
    Run theirs = answer.run();
    double ratio = ours.seconds() / theirs.seconds();
    ratios
        .computeIfAbsent(answer.tool(), tool -> new ArrayList<>())
        .add(new Ratio(row.name(), ratio));
    Timer.row(
        row.name(),
        verdict,
        ours.seconds(),
        ours.megabytes(),
        answer.tool(),
        answer.verdict(),
        theirs.seconds(),
        theirs.megabytes(),
        ratio);
    return ours.megabytes();
  }

  private Optional<Answer> other(Row row) throws IOException, InterruptedException {
    Format format = Format.ofFile(row.file().toString()).orElseThrow();
    Optional<String> program =
        switch (format) {
          case WEFT -> Optional.empty();
          case RMC -> Timer.find("WEFT_RMC", "rmc");
          case LSTAR, RTS -> Timer.find("WEFT_LSTAR", "lstar");
        };
    if (program.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        format == Format.RMC ? rmc(program.get(), row) : lstar(program.get(), row, format));
  }

  /** The L* prover cannot read JSON; translating that for it is not timed. */
  private Answer lstar(String program, Row row, Format format)
      throws IOException, InterruptedException {
    Path input = row.file();
    if (format == Format.RTS) {
      Path out = Files.createTempDirectory(timer.scratch(), "lstar");
      timer.once(
          Timer.weft(
              "translate",
              input.toString(),
              "--to",
              "lstar",
              "--property",
              row.property(),
              "--out",
              out.toString()),
          timer.timeout());
      input = out.resolve(row.property() + ".txt");
    }
    Run run = timer.median(List.of(program, input.toString()));
    return new Answer(
        "L*",
        verdict(run, "Successfully found an invariant", "A bad configuration is reachable"),
        run);
  }

  /** The best mode; each is cut off at the best time so far. */
  private Answer rmc(String program, Row row) throws IOException, InterruptedException {
    Path input = row.file();
    if (!row.property().equals("main")) {
      // The main formula follows the last "in" that stands on a line of its own.
      String text = Files.readString(input);
      input = timer.scratch().resolve("chosen.l");
      Files.writeString(
          input, text.substring(0, text.lastIndexOf("\nin") + 1) + "in " + row.property() + "()\n");
    }
    Run best = new Run(timer.timeout(), 0, "");
    List<String> bestCommand = List.of();
    for (List<String> mode : RMC_MODES) {
      List<String> command = new ArrayList<>(List.of(program));
      command.addAll(mode);
      command.add(input.toString());
      Run run = timer.once(command, best.seconds());
      if (run.output().contains("Formula has")) {
        best = run;
        bestCommand = command;
      }
    }
    List<Run> runs = new ArrayList<>(List.of(best));
    while (runs.size() < timer.runs() && best.seconds() < Timer.LONG) {
      runs.add(
          timer.once(
              bestCommand.isEmpty() ? List.of(program, input.toString()) : bestCommand,
              timer.timeout()));
    }
    return new Answer(
        "RMC", verdict(best, "Formula has no models", "Formula has model"), Timer.middle(runs));
  }

  private static String verdict(Run run, String holds, String violated) {
    if (run.output().contains(holds)) {
      return "holds";
    }
    return run.output().contains(violated) ? "violated" : "none";
  }
}
