package org.weft.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;
import org.weft.cli.pipeline.Deadline;
import org.weft.cli.pipeline.Names;

/** A command's parsed arguments. Each accessor throws {@link UsageException} for a bad value. */
final class Arguments {
  private final CommandLine line;

  private Arguments(CommandLine line) {
    this.line = line;
  }

  static Arguments parse(List<Option> known, List<String> words) {
    Options options = new Options().addOption(Flags.HELP);
    for (Option option : known) {
      options.addOption(option);
    }
    DefaultParser parser =
        DefaultParser.builder()
            .setAllowPartialMatching(false)
            .setStripLeadingAndTrailingQuotes(false)
            .get();
    try {
      return new Arguments(parser.parse(options, words.toArray(new String[0])));
    } catch (UnrecognizedOptionException e) {
      throw unknownOption(e.getOption(), options);
    } catch (MissingArgumentException e) {
      Option option = e.getOption();
      throw new UsageException(spelt(option) + " needs a value: " + option.getArgName());
    } catch (ParseException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  private static UsageException unknownOption(String word, Options options) {
    String name = word.contains("=") ? word.substring(0, word.indexOf('=')) : word;
    List<String> names = new ArrayList<>();
    for (Option option : options.getOptions()) {
      names.add(spelt(option));
    }
    return new UsageException(
        names.contains(name) ? name + " takes no value" : Names.unknown("option", name, names));
  }

  private static String spelt(Option option) {
    return "--" + option.getLongOpt();
  }

  /** The words that are not options; at least one. */
  List<String> files() {
    if (line.getArgList().isEmpty()) {
      throw new UsageException("no file given");
    } else if (line.getArgList().contains("")) {
      throw new UsageException("a file's name is empty");
    }
    return line.getArgList();
  }

  /** The one word that is not an option. */
  String file() {
    if (files().size() > 1) {
      throw new UsageException("expected one file, but '" + files().get(1) + "' is a second");
    }
    return files().get(0);
  }

  boolean has(Option option) {
    return line.hasOption(option.getLongOpt());
  }

  /** The values of an option that may be repeated. */
  List<String> values(Option option) {
    String[] values = line.getOptionValues(option.getLongOpt());
    return values == null ? List.of() : List.of(values);
  }

  /** The option's value; the last one counts, so that a user can override a script's choice. */
  Optional<String> value(Option option) {
    List<String> values = values(option);
    if (values.contains("")) {
      throw new UsageException(spelt(option) + " needs a value: " + option.getArgName());
    }
    return values.isEmpty() ? Optional.empty() : Optional.of(values.get(values.size() - 1));
  }

  String required(Option option) {
    return value(option)
        .orElseThrow(
            () -> new UsageException(spelt(option) + " " + option.getArgName() + " is required"));
  }

  /** The value, which must be one of the choices; {@code noun} says what they are. */
  Optional<String> choice(Option option, String noun, List<String> choices) {
    Optional<String> value = value(option);
    if (value.isPresent() && !choices.contains(value.get())) {
      throw new UsageException(Names.unknown(noun, value.get(), choices));
    }
    return value;
  }

  OptionalInt integer(Option option, int least, int most) {
    OptionalLong value = number(option, least, most);
    return value.isPresent() ? OptionalInt.of((int) value.getAsLong()) : OptionalInt.empty();
  }

  OptionalLong number(Option option, long least, long most) {
    Optional<String> text = value(option);
    if (text.isEmpty()) {
      return OptionalLong.empty();
    }
    try {
      long value = Long.parseLong(text.get());
      if (least <= value && value <= most) {
        return OptionalLong.of(value);
      }
    } catch (NumberFormatException ignored) {
      // The message below covers this too.
    }
    throw needs(option, "a whole number from " + least + " to " + most, text.get());
  }

  /** A time of zero or more seconds. */
  Optional<Duration> seconds(Option option) {
    Optional<String> text = value(option);
    if (text.isEmpty()) {
      return Optional.empty();
    }
    try {
      double seconds = new BigDecimal(text.get()).doubleValue();
      if (seconds >= 0) {
        return Optional.of(
            Duration.ofNanos(
                (long) Math.ceil(Math.min(seconds, (double) Deadline.LONGEST.toSeconds()) * 1e9)));
      }
    } catch (NumberFormatException ignored) {
      // The message below covers this too.
    }
    throw needs(option, "a number of seconds, such as 10 or 0.5", text.get());
  }

  /** The value of {@link Flags#TIMEOUT}, or its default. */
  Duration timeout() {
    Duration timeout = seconds(Flags.TIMEOUT).orElse(Deadline.DEFAULT);
    if (timeout.isZero()) {
      throw needs(Flags.TIMEOUT, "a number of seconds above 0", required(Flags.TIMEOUT));
    }
    return timeout;
  }

  private static UsageException needs(Option option, String wanted, String given) {
    return new UsageException(spelt(option) + " needs " + wanted + ", not '" + given + "'");
  }
}
