package org.weft.cli;

import java.io.IOException;
import java.util.Collections;
import java.util.Optional;
import org.weft.cli.pipeline.Models;
import org.weft.front.Format;
import org.weft.front.Source;
import org.weft.logic.InputException;
import org.weft.logic.Model;

/** Reads the files that a command line names. Failures are {@link InputException}s. */
final class Inputs {
  static final String STANDARD_INPUT = "-";

  private Inputs() {}

  /** The model in a file, by {@link Flags#FROM}, with the properties of {@link Flags#PROPERTY}. */
  static Model load(String file, Arguments arguments, Console console) {
    Source source = source(file, console);
    return format(file, arguments).read(source, arguments.values(Flags.PROPERTY));
  }

  /** The format that {@link Flags#FROM} names, or else the file's extension. */
  static Format format(String file, Arguments arguments) {
    Optional<Format> named = named(arguments);
    if (named.isPresent()) {
      return named.get();
    }
    return file.equals(STANDARD_INPUT)
        ? Format.WEFT
        : Models.formatOf(file, "name it with --from, as in --from weft");
  }

  private static Optional<Format> named(Arguments arguments) {
    return arguments.choice(Flags.FROM, "format", Models.formats()).flatMap(Format::named);
  }

  /** Throws {@link UsageException} for a fault that would otherwise come up at each file. */
  static void checkUsage(Arguments arguments) {
    Optional<Format> unused = named(arguments);
    if (Collections.frequency(arguments.files(), STANDARD_INPUT) > 1) {
      throw new UsageException("standard input can be read only once");
    }
  }

  /** The name under which messages show a file. */
  static String label(String file) {
    return file.equals(STANDARD_INPUT) ? "<stdin>" : file;
  }

  static Source source(String file, Console console) {
    if (!file.equals(STANDARD_INPUT)) {
      Source source = Source.read(console.path(file));
      return new Source(file, source.text(), source.folder());
    }
    try {
      return Source.read(label(file), console.in(), Optional.of(console.path("")));
    } catch (IOException e) {
      throw new InputException(null, "cannot read standard input: " + e.getMessage());
    }
  }
}
