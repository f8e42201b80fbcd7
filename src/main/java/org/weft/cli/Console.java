package org.weft.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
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
  private final OutputStream out;
  private final OutputStream err;
  private final Style style;
  private final Style errorStyle;
  private final boolean showsProgress;
  private final boolean printsToTerminal;
  private final Map<String, String> environment;
  private final Path folder;
  private final OutputFiles files = new OutputFiles();
  private volatile boolean interrupted;
  private boolean statusShown;
  private boolean outputFailed;

  Console(InputStream in, Channel out, Channel err, Map<String, String> environment, Path folder) {
    this.in = in;
    this.out = out.stream();
    this.err = err.stream();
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
    send(out, bytes);
  }

  boolean printsToTerminal() {
    return printsToTerminal;
  }

  /** Whether output was lost, as on a full disk. A reader that has gone away misses nothing. */
  synchronized boolean outputFailed() {
    return outputFailed;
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
      String from = error.message().contains(origin) ? "weft" : origin;
      write(err, Messages.error(from, error, errorStyle));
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
      send(err, (CLEAR_LINE + line).getBytes(StandardCharsets.UTF_8));
    }
    statusShown = !line.isEmpty();
  }

  private synchronized void write(OutputStream stream, List<String> lines) {
    status("");
    StringBuilder text = new StringBuilder();
    for (String line : lines) {
      text.append(line).append('\n');
    }
    send(stream, text.toString().getBytes(StandardCharsets.UTF_8));
  }

  private void send(OutputStream stream, byte[] bytes) {
    try {
      stream.write(bytes);
      stream.flush();
    } catch (IOException e) {
      outputFailed |= stream == out && !"Broken pipe".equals(e.getMessage());
    }
  }
}
