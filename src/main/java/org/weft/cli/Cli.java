package org.weft.cli;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.weft.cli.pipeline.Names;
import org.weft.cli.pipeline.Worker;
import org.weft.logic.InputException;

/** Finds the command, runs it, and turns whatever it throws into a message and a status. */
final class Cli {
  private Cli() {}

  static List<Command> commands() {
    return List.of(
        new CheckCommand(),
        new CertifyCommand(),
        new ReachCommand(),
        new ClosureCommand(),
        new TranslateCommand(),
        new CrosscheckCommand(),
        new SimulateCommand());
  }

  /** The exit status. */
  static int run(List<String> words, Console console) {
    Status status = Worker.call(() -> guarded("weft", console, () -> dispatch(words, console)));
    if (console.outputFailed()) {
      console.error("cannot write to standard output");
      status = status.and(Status.BAD_INPUT);
    }
    return status.code();
  }

  /** Runs work on one file; an error without a place is put down to {@code origin}. */
  static Status guarded(String origin, Console console, Supplier<Status> work) {
    try {
      return work.get();
    } catch (UsageException e) {
      console.error(String.valueOf(e.getMessage()));
      return Status.BAD_INPUT;
    } catch (InputException e) {
      console.errors(origin, e.errors());
      return Status.BAD_INPUT;
    } catch (UncheckedIOException e) {
      console.error(String.valueOf(e.getMessage()));
      return Status.BAD_INPUT;
    } catch (OutOfMemoryError e) {
      console.error("out of memory; try a larger heap, as in WEFT_JAVA_OPTS=-Xmx8g");
      return Status.UNKNOWN;
    } catch (RuntimeException | Error e) {
      console.error(internalError(e));
      return Status.FAULT;
    }
  }

  /** One line for a bug report; the innermost frame stands in for a stack trace. */
  static String internalError(Throwable fault) {
    String where = "";
    for (StackTraceElement frame : fault.getStackTrace()) {
      if (frame.getClassName().startsWith("org.weft.")) {
        where = ", " + frame.getFileName() + " line " + frame.getLineNumber();
        break;
      }
    }
    String message = fault.getMessage() == null ? "" : ": " + fault.getMessage();
    return "internal error (" + fault.getClass().getSimpleName() + where + ")" + message;
  }

  private static Status dispatch(List<String> words, Console console) {
    if (words.isEmpty()) {
      for (String line : Help.overview(commands())) {
        console.note(line);
      }
      return Status.BAD_INPUT;
    }
    List<String> rest = words.subList(1, words.size());
    switch (words.get(0)) {
      case "--version", "-V", "version" -> console.print("weft " + version());
      case "--help", "-h", "help" ->
          console.print(rest.isEmpty() ? Help.overview(commands()) : Help.of(find(rest.get(0))));
      default -> {
        return run(find(words.get(0)), rest, console);
      }
    }
    return Status.SUCCESS;
  }

  private static Status run(Command command, List<String> words, Console console) {
    String origin = "weft";
    try {
      Arguments arguments = Arguments.parse(command.options(), words);
      if (arguments.has(Flags.HELP)) {
        console.print(Help.of(command));
        return Status.SUCCESS;
      }
      origin = Inputs.label(arguments.files().get(0));
      return command.run(arguments, console);
    } catch (UsageException e) {
      console.error(String.valueOf(e.getMessage()));
      console.note("Usage: weft " + command.name() + " " + command.usage());
      console.note("'weft " + command.name() + " --help' has the options and examples.");
    } catch (InputException e) {
      console.errors(origin, e.errors());
    }
    return Status.BAD_INPUT;
  }

  private static Command find(String name) {
    if (name.equals("check")) {
      return new CheckCommand(); // Loading the other commands would slow every check.
    }
    List<String> names = new ArrayList<>();
    for (Command command : commands()) {
      if (command.name().equals(name)) {
        return command;
      }
      names.add(command.name());
    }
    if (name.startsWith("-") && name.length() > 1) {
      throw new UsageException(
          "the command comes first, as in 'weft check FILE'; see 'weft --help'");
    } else if (name.contains(".")) {
      throw new UsageException("no command given; did you mean 'weft check " + name + "'?");
    }
    throw new UsageException(Names.unknown("command", name, names));
  }

  private static String version() {
    String version = Cli.class.getPackage().getImplementationVersion();
    return version == null ? "(unpackaged build)" : version;
  }
}
