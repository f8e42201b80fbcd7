package org.weft.cli;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.cli.Option;
import org.weft.report.Text;

/** The texts of {@code --help}. */
final class Help {
  private static final int WIDTH = 80;

  private Help() {}

  static List<String> overview(List<Command> commands) {
    List<String> lines = new ArrayList<>();
    lines.add("Weft decides temporal properties of systems of any size.");
    lines.add("");
    lines.add("Usage: weft COMMAND [ARGUMENT]...");
    lines.add("");
    lines.add("Commands:");
    for (Command command : commands) {
      lines.add("  " + Text.pad(command.name(), 12) + command.summary());
    }
    lines.add("");
    lines.add("Examples:");
    for (Command command : commands) {
      lines.add("  " + command.examples().get(0));
    }
    lines.add("");
    lines.add("A FILE is a .weft, .l (RMC), .txt (L*) or .json (rts) model; - is standard input.");
    lines.add("Exit status: 0 holds, 1 violated, 2 bad usage or input, 3 unknown,");
    lines.add("4 engines disagree or internal error.");
    lines.add("See also 'weft COMMAND --help' and 'weft --version'.");
    return lines;
  }

  static List<String> of(Command command) {
    List<String> lines = new ArrayList<>();
    lines.add("weft " + command.name() + ": " + command.summary());
    lines.add("");
    lines.add("Usage: weft " + command.name() + " " + command.usage());
    lines.add("");
    lines.add("Options:");
    List<Option> options = new ArrayList<>(command.options());
    options.add(Flags.HELP);
    int width = 0;
    for (Option option : options) {
      width = Math.max(width, form(option).length());
    }
    for (Option option : options) {
      String line = "  " + Text.pad(form(option), width + 1);
      for (String word : option.getDescription().split(" ")) {
        if (line.length() + word.length() >= WIDTH) {
          lines.add(line);
          line = " ".repeat(width + 3);
        }
        line += " " + word;
      }
      lines.add(line);
    }
    lines.add("");
    lines.add("Examples:");
    for (String example : command.examples()) {
      lines.add("  " + example);
    }
    return lines;
  }

  private static String form(Option option) {
    return "--" + option.getLongOpt() + (option.hasArg() ? " " + option.getArgName() : "");
  }
}
