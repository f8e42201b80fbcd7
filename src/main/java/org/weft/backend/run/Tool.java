package org.weft.backend.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.weft.backend.Target;

/** Another model checker, as {@code backends/TOOL/tool.properties} describes it. */
public final class Tool {
  /** A folder, as {@code {VARIABLE}}, or a program, as {@code {VARIABLE:name}}. */
  private static final Pattern PLACE = Pattern.compile("\\{([A-Z_]+)(?::([^}]+))?}");

  private final Target target;
  private final Properties descriptor = new Properties();

  /** Commands, each a list of arguments, or else what is missing to run them. */
  public record Setup(List<List<String>> commands, Optional<String> missing) {}

  private Tool(Target target, InputStream descriptor) throws IOException {
    this.target = target;
    this.descriptor.load(new InputStreamReader(descriptor, UTF_8));
  }

  /** The tools of all targets that have a descriptor. */
  public static List<Tool> all() {
    return Arrays.stream(Target.values()).flatMap(target -> of(target).stream()).toList();
  }

  public static Optional<Tool> of(Target target) {
    String path = "/backends/" + target.id() + "/tool.properties";
    try (InputStream in = Tool.class.getResourceAsStream(path)) {
      return in == null ? Optional.empty() : Optional.of(new Tool(target, in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Target target() {
    return target;
  }

  public String howToGet() {
    return get("install");
  }

  /** The name of the answer in the output of the last command, if it ended as that answer does. */
  public Optional<String> answer(int status, String output) {
    for (String answer : words(get("answers"))) {
      if (Pattern.compile(get(answer + ".prints"), Pattern.MULTILINE).matcher(output).find()) {
        int expected = Integer.parseInt(descriptor.getProperty(answer + ".status", "0"));
        return status == expected ? Optional.of(answer) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** The line of the output that explains the answer, if the descriptor knows of one. */
  Optional<String> explanation(String output) {
    return Optional.ofNullable(descriptor.getProperty("explanation"))
        .map(pattern -> Pattern.compile(pattern, Pattern.MULTILINE).matcher(output))
        .filter(Matcher::find)
        .map(matcher -> matcher.group(1));
  }

  /**
   * The first way to run the tool for which everything is there. Relative names in the environment
   * start from {@code folder}.
   */
  public Setup setup(Map<String, String> environment, Path folder) {
    Setup setup = new Setup(List.of(), Optional.of("no way to run it"));
    for (int way = 1; setup.missing().isPresent() && descriptor.containsKey("run." + way); way++) {
      try {
        setup = way(get("run." + way), environment, folder);
      } catch (IOException | InvalidPathException e) {
        setup = new Setup(List.of(), Optional.of(String.valueOf(e.getMessage())));
      }
    }
    return setup;
  }

  private static Setup way(String line, Map<String, String> environment, Path folder)
      throws IOException {
    List<List<String>> commands = new ArrayList<>();
    for (String command : line.split("&&", -1)) {
      List<String> arguments = new ArrayList<>();
      for (String word : words(command)) {
        Matcher place = PLACE.matcher(word);
        if (!place.find()) {
          arguments.add(word);
          continue;
        }
        String before = word.substring(0, place.start());
        for (Path path : find(place, word.substring(place.end()), environment, folder)) {
          arguments.add(before + path);
        }
      }
      commands.add(arguments);
    }
    return new Setup(commands, Optional.empty());
  }

  /** The program, or what the rest of the word names in the folder; never nothing. */
  private static List<Path> find(
      Matcher place, String rest, Map<String, String> environment, Path folder) throws IOException {
    String variable = place.group(1);
    String value = environment.getOrDefault(variable, "");
    if (place.group(2) != null) {
      String program = value.isEmpty() ? place.group(2) : value;
      List<String> folders =
          program.contains(File.separator)
              ? List.of("")
              : List.of(environment.getOrDefault("PATH", "").split(File.pathSeparator, -1));
      for (String each : folders) {
        Path file = folder.resolve(each).resolve(program).toAbsolutePath();
        boolean named = !each.isEmpty() || program.contains(File.separator);
        if (named && Files.isRegularFile(file) && Files.isExecutable(file)) {
          return List.of(file);
        }
      }
      throw new IOException(
          value.isEmpty()
              ? program + " is not on PATH, and " + variable + " is not set"
              : variable + " is " + value + ", which is not a program");
    } else if (value.isEmpty()) {
      throw new IOException(variable + " is not set");
    }
    List<Path> paths = matching(folder.resolve(value + rest).toAbsolutePath(), rest.contains("*"));
    if (paths.isEmpty()) {
      throw new IOException(variable + " is " + value + ", but there is no " + value + rest);
    }
    return paths;
  }

  private static List<Path> matching(Path path, boolean pattern) throws IOException {
    Path parent = path.getParent();
    if (!pattern || parent == null || !Files.isDirectory(parent)) {
      return Files.exists(path) ? List.of(path) : List.of();
    }
    Set<Path> paths = new TreeSet<>();
    try (DirectoryStream<Path> all = Files.newDirectoryStream(parent, "" + path.getFileName())) {
      all.forEach(paths::add);
    }
    return List.copyOf(paths);
  }

  private String get(String key) {
    return Objects.requireNonNull(descriptor.getProperty(key), key);
  }

  private static List<String> words(String text) {
    return List.of(text.strip().split("\\s+", -1));
  }
}
