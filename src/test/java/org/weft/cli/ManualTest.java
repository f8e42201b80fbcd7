package org.weft.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.weft.Weft;
import org.weft.engine.Engine;

/**
 * Runs the manual, each page in a folder of its own. A {@code weft} block must load; if its first
 * line is a comment that starts with a file's name, it is saved there. In a {@code console} block
 * each command must print what follows it, where times and methods may differ and a line {@code
 * ...} stands for any lines. A {@code java} block with a main must print the next block.
 */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```$");
  private static final Pattern SAVED = Pattern.compile("// ([\\w-]+\\.weft)\\b");
  private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#\\s]*)(#[^)]*)?\\)");

  @TempDir Path scratch;

  private static List<Path> pages() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(Path.of("README.md")));
    for (String folder : List.of("docs", "backends")) {
      try (Stream<Path> files = Files.walk(Path.of(folder))) {
        files.filter(file -> file.toString().endsWith(".md")).sorted().forEach(pages::add);
      }
    }
    return pages;
  }

  @TestFactory
  Stream<DynamicTest> everyExampleRuns() throws IOException {
    return pages().stream().map(page -> DynamicTest.dynamicTest(page.toString(), () -> run(page)));
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : pages()) {
      String prose =
          BLOCK.matcher(Files.readString(page)).replaceAll("").replaceAll("`[^`\n]*`", "");
      for (Matcher link = LINK.matcher(prose); link.find(); ) {
        if (!link.group(1).isEmpty() && !Files.exists(page.resolveSibling(link.group(1)))) {
          broken.add(page + ": " + link.group(1));
        }
      }
    }
    assertEquals(List.of(), broken);
  }

  @Test
  void everyOptionIsInTheManual() throws IOException {
    String manual = Files.readString(Path.of("docs/command-line.md"));
    for (Command command : Cli.commands()) {
      command
          .options()
          .forEach(
              option ->
                  assertTrue(manual.contains("--" + option.getLongOpt()), option.getLongOpt()));
    }
  }

  private void run(Path page) throws Exception {
    Path folder = Files.createTempDirectory(scratch, "page");
    Path link =
        Files.createSymbolicLink(folder.resolve("testdata"), Path.of("testdata").toAbsolutePath());
    try {
      run(page, folder);
    } finally {
      Files.delete(link);
    }
  }

  private static void run(Path page, Path folder) throws Exception {
    for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); ) {
      String text = block.group(2);
      switch (block.group(1)) {
        case "weft" -> {
          Matcher saved = SAVED.matcher(text);
          Path file = folder.resolve(saved.lookingAt() ? saved.group(1) : "example.weft");
          Weft.load(Files.writeString(file, text));
        }
        case "console" -> {
          for (String exchange : text.split("(?m)^(?=\\$ )")) {
            exchange(exchange, folder);
          }
        }
        case "json" -> Invocation.parse(text);
        case "java" -> {
          if (text.contains(" void main(") && block.find()) {
            assertEquals(block.group(2), java(text, folder));
          }
        }
        default -> {}
      }
    }
  }

  private static void exchange(String exchange, Path folder) {
    String command = exchange.lines().findFirst().orElseThrow();
    List<String> words = List.of(command.split(" +"));
    assertTrue(words.get(1).matches("(\\./)?weft"), "only weft can be run: " + command);
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    Console.Channel both = new Console.Channel(output, false);
    int status =
        Cli.run(
            words.subList(2, words.size()),
            new Console(InputStream.nullInputStream(), both, both, System.getenv(), folder));
    String printed = steady(output.toString(StandardCharsets.UTF_8));
    String shown = steady(exchange.substring(command.length() + 1));
    if (printed.contains("not installed") && !shown.contains("not installed")) {
      assumeTrue(
          "true".equals(System.getenv("CI")) && command.endsWith("--with mona"),
          "a tool is missing: " + command);
    }
    String pattern =
        shown
            .lines()
            .map(line -> line.equals("...") ? "(?s:.*)" : Pattern.quote(line + "\n"))
            .collect(Collectors.joining());
    if (!printed.matches(pattern)) {
      assertEquals(shown, printed, command);
    }
    assertTrue(status != 4 && (status != 2 || shown.contains("error:")), command + "\n" + printed);
  }

  /** The output without what depends on the race between the methods. */
  private static String steady(String output) {
    return output
        .replaceAll("\\d+\\.\\d+ s\\b *", "TIME ")
        .replaceAll("\"seconds\":[\\d.]+", "TIME")
        .replaceAll(
            "(?<=[(\"]|TIME )(" + String.join("|", Engine.methods()) + ")(?=[,)\"\n])", "METHOD");
  }

  /** Runs a source file in a JVM of its own, as a program outside the project would be. */
  private static String java(String source, Path folder) throws IOException, InterruptedException {
    Path file = Files.writeString(folder.resolve("Example.java"), source);
    File output = folder.resolve("output").toFile();
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                file.toString())
            .redirectOutput(output)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try {
      assertTrue(process.waitFor(2, TimeUnit.MINUTES), "the example did not end");
      assertEquals(0, process.exitValue());
    } finally {
      process.destroyForcibly();
    }
    return Files.readString(output.toPath());
  }
}
