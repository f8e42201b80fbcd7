package org.weft.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.weft.cli.pipeline.OutputFiles;
import org.weft.logic.Diagnostic;
import org.weft.report.Messages;
import org.weft.report.Style;
import org.weft.report.Text;

/**
 * All that a run sees of the world outside: streams, environment, working folder and Ctrl-C. Lines
 * are printed as given, so users' text in them must have passed {@link Text#safe}.
 */
final class Console {
  /** An output stream, and whether a person is watching it. */
  record Channel(OutputStream stream, boolean terminal) {}

  private static final String CLEAR_LINE = "\r\033[K";

  private final InputStream in;
  private final PrintStream out;
  private final PrintStream err;
  private final Style style;
  private final Style errorStyle;
  private final boolean showsProgress;
  private final boolean printsToTerminal;
  private final Map<String, String> environment;
  private final Path folder;
  private final OutputFiles files = new OutputFiles();
  private volatile boolean interrupted;
  private boolean statusShown;

  Console(InputStream in, Channel out, Channel err, Map<String, String> environment, Path folder) {
    this.in = in;
    this.out = new PrintStream(out.stream(), false, StandardCharsets.UTF_8);
    this.err = new PrintStream(err.stream(), false, StandardCharsets.UTF_8);
    this.environment = environment;
    this.folder = folder;
    boolean capable = !"dumb".equals(environment.get("TERM"));
    boolean colour = capable && environment.getOrDefault("NO_COLOR", "").isEmpty();
    style = colour && out.terminal() ? Style.COLOUR : Style.PLAIN;
    errorStyle = colour && err.terminal() ? Style.COLOUR : Style.PLAIN;
    printsToTerminal = out.terminal();
    showsProgress = capable && err.terminal();
  }

  InputStream in() {
    return in;
  }

  Map<String, String> environment() {
    return environment;
  }

  /** The style of standard output. */
  Style style() {
    return style;
  }

  /** Writes files whole or not at all, also under Ctrl-C. */
  OutputFiles files() {
    return files;
  }

  /** Where a name from the command line leads. */
  Path path(String name) {
    try {
      return folder.resolve(name);
    } catch (InvalidPathException e) {
      throw new UsageException("'" + name + "' cannot be the name of a file: " + e.getReason());
    }
  }

  /** Whether the user has pressed Ctrl-C; the command should then finish at once. */
  boolean interrupted() {
    return interrupted;
  }

  void interrupt() {
    interrupted = true;
  }

  void print(String line) {
    print(List.of(line));
  }

  void print(List<String> lines) {
    write(out, lines);
  }

  /** Prints bytes that are not text. */
  synchronized void print(byte[] bytes) {
    out.writeBytes(bytes);
    out.flush();
  }

  boolean printsToTerminal() {
    return printsToTerminal;
  }

  /** Whether standard output has refused something, as a full disk or a closed pipe does. */
  boolean outputFailed() {
    return out.checkError();
  }

  /** Prints a line on standard error. */
  void note(String line) {
    write(err, List.of(Text.safe(line)));
  }

  void error(String message) {
    errors("weft", List.of(new Diagnostic(null, message)));
  }

  /** Prints errors; those without a place are put down to {@code origin}. */
  void errors(String origin, List<Diagnostic> errors) {
    for (Diagnostic error : errors) {
      write(err, Messages.error(origin, error, errorStyle));
    }
  }

  void warnings(String origin, List<Diagnostic> warnings) {
    for (Diagnostic warning : warnings) {
      write(err, Messages.warning(origin, warning, errorStyle));
    }
  }

  boolean showsProgress() {
    return showsProgress;
  }

  /** Shows a line that the next output replaces; an empty one clears it. */
  synchronized void status(String line) {
    if (statusShown || !line.isEmpty()) {
      err.print(CLEAR_LINE + line);
      err.flush();
    }
    statusShown = !line.isEmpty();
  }

  private synchronized void write(PrintStream stream, List<String> lines) {
    status("");
    StringBuilder text = new StringBuilder();
    for (String line : lines) {
      text.append(line).append('\n');
    }
    stream.writeBytes(text.toString().getBytes(StandardCharsets.UTF_8));
    stream.flush();
  }
}
