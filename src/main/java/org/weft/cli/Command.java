package org.weft.cli;

import java.util.List;
import org.apache.commons.cli.Option;

/** One command of {@code weft}. {@link Cli} lists them all. */
interface Command {
  String name();

  /** What follows the name, such as {@code FILE... [OPTION]...}. */
  String usage();

  /** One line for the list of commands: lower case, no full stop. */
  String summary();

  /** Whole command lines, for {@code --help}. */
  List<String> examples();

  /** The options beside {@code --help}, in the order for {@code --help}. */
  List<Option> options();

  /**
   * Runs on a thread with a deep stack. May throw {@link UsageException}, {@link InputException} or
   * {@link java.io.UncheckedIOException}, which become a message and status 2.
   */
  Status run(Arguments arguments, Console console);
}
