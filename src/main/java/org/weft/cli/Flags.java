package org.weft.cli;

import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.cli.Option;
import org.weft.engine.Engine;
import org.weft.front.Limits;

/** The options that several commands share, and a way to make others. */
final class Flags {
  static final Option HELP = new Option("h", "help", false, "show this help");
  static final Option FROM =
      valued("from", "FORMAT", "read as weft, rmc, lstar or rts, whatever the extension");
  static final Option PROPERTY = valued("property", "NAME", "this property only; may be repeated");
  static final Option TIMEOUT =
      valued("timeout", "SECONDS", "the time limit for each question (default 60)");
  static final Option METHOD =
      valued("method", "NAME", "use one of these alone: " + String.join(", ", Engine.methods()));
  static final Option JSON = plain("json", "print one line of JSON for each file");

  private Flags() {}

  /** The value of {@link #METHOD}. */
  static Optional<String> method(Arguments arguments) {
    return arguments.choice(METHOD, "method", Engine.methods());
  }

  /** The value of an option that gives an array's size. */
  static OptionalInt size(Arguments arguments, Option option) {
    return arguments.integer(option, 1, Limits.POSITION);
  }

  static Option plain(String name, String description) {
    return new Option(null, name, false, description);
  }

  static Option valued(String name, String placeholder, String description) {
    Option option = new Option(null, name, true, description);
    option.setArgName(placeholder);
    return option;
  }
}
