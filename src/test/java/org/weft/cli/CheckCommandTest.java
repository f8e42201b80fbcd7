package org.weft.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.weft.cli.Invocation.piping;
import static org.weft.cli.Invocation.weft;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
  private static final String RING = "testdata/array/token-ring.weft";

  /** The search for the size that fails outlasts any test, and nothing can prove it. */
  static final String ENDLESS =
      """
      local bit : bool
      init size >= 200 & forall i. !bit[i]
      step add(i) when !bit[i] & forall j. j < i -> bit[j]
        do bit[i] := true, for j with j < i: bit[j] := false
      property easy: !bit[first]
      property hard: always !bit[last]
      """;

  @TempDir Path folder;

  @Test
  void jsonSpellsEachTypeAsDocumented() {
    Invocation run =
        piping(
            """
            local flag : bool
            local level : 3..4
            var mode : {on, off}
            var owner : position
            init size = 2 & mode = on & owner = last & forall i. !flag[i] & level[i] = 3
            step raise(i) when i = owner do flag[i] := true, level[i] := 4, mode := off
            property calm: forall i. always !flag[i]
            """,
            "check",
            "-",
            "--json");
    assertEquals(1, run.status());
    assertEquals("<stdin>", run.json("file"));
    assertEquals(List.of("1"), run.json("results", 0, "fails_for"));
    assertEquals(
        Invocation.parse(
            """
            {"kind": "prefix", "steps": ["raise"], "arguments": [["1"]], "states": [
              {"flag": [false, false], "level": ["3", "3"], "mode": "on", "owner": "1"},
              {"flag": [false, true], "level": ["3", "4"], "mode": "off", "owner": "1"}]}
            """),
        run.json("results", 0, "trace"));
    assertEquals("", run.err());
  }

  @Test
  void jsonSpellsRationalsAndStreams() {
    Invocation real =
        piping("var x : real init x = -22/7 property p: always x > 0", "check", "-", "--json");
    assertEquals("-22/7", real.json("results", 0, "trace", "states", 0, "x"));
    Invocation stream =
        piping(
            "infinite words letters A, B init word(A A (A B)^w) property p: always B[0]",
            "check",
            "-",
            "--json");
    assertEquals(
        Map.of("prefix", List.of("A", "A"), "period", List.of("A", "B")),
        stream.json("results", 0, "trace", "states", 0, "letter"));
  }

  @Test
  void aBadFileDoesNotStopTheOthers() {
    Invocation run =
        weft(
            "check",
            "absent.weft",
            "testdata/invalid/unclosed.weft",
            RING,
            "--json",
            "--property",
            "token_rests");
    List<String> lines = run.out().lines().toList();
    assertEquals(2, run.status());
    assertEquals(3, lines.size());
    assertTrue(lines.get(0).contains("no such file"), lines.get(0));
    assertTrue(lines.get(1).contains("\"errors\""), lines.get(1));
    assertTrue(lines.get(2).contains("\"violated\""), lines.get(2));
  }

  @Test
  void oneSizeIsNamedInTheVerdict() {
    Invocation run = weft("check", RING, "--property", "back_within_four", "--size", "4", "--json");
    assertEquals(0, run.status());
    assertEquals(4, run.json("results", 0, "only_size"));
    assertEquals(
        7,
        weft("check", RING, "--property", "token_rests", "--size=7", "--json")
            .json("results", 0, "size"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          chek RING                         | did you mean 'check'?
          RING                              | did you mean 'weft check
          check                             | no file given
          check RING --jsno                 | did you mean '--json'?
          check RING --json=1               | --json takes no value
          check RING --property one_tokn    | did you mean 'one_token'?
          check RING --method learnin       | did you mean 'learning'?
          check RING --from rst             | did you mean 'rts'?
          check RING --timeout              | --timeout needs a value
          check RING --timeout 0            | above 0
          check RING --timeout NaN          | a number of seconds
          check RING --size 0               | a whole number from 1
          check RING --report other.weft    | the name of a page
          check - -                         | only once
          check pom.xml                     | --from
          check testdata                    | it is a folder
          check testdata/numeric/buffer.weft --size 2 | only arrays have a size
          certify RING                      | no certificate given
          reach RING RING                   | expected one file
          reach RING --format svg           | choose from weft, dot, hoa, lash
          """)
  void badUsageIsExplained(String line, String message) {
    Invocation run = weft(line.replace("RING", RING).split(" "));
    assertEquals(2, run.status());
    assertEquals("", run.out());
    assertTrue(run.err().contains(message), run.err());
  }

  @Test
  void everyExampleInTheHelpParses() {
    for (Command command : Cli.commands()) {
      String help = weft(command.name(), "--help").out();
      for (String example : command.examples()) {
        List<String> words = List.of(example.split(" "));
        assertTrue(help.contains(example));
        assertFalse(
            Arguments.parse(command.options(), words.subList(2, words.size())).files().isEmpty());
      }
    }
  }

  @Test
  void runningOutOfTimeIsUnknownWithAdvice() {
    Invocation run =
        piping(
            ENDLESS, "check", "-", "--timeout", "0.3", "--property", "hard", "--warning-time", "0");
    assertEquals(3, run.status());
    assertTrue(run.out().contains("time limit") && run.out().contains("--timeout"), run.out());
    assertEquals("", run.err());
  }

  @Test
  void aTerminalGetsProgressAndColourUnlessRefused() {
    String[] words = {
      "check", "-", "--timeout", "1.6", "--property", "hard", "--warning-time", "0"
    };
    Invocation plain = Invocation.of(ENDLESS, true, Map.of("NO_COLOR", "1"), console -> {}, words);
    assertTrue(plain.err().contains("hard [") && plain.err().endsWith("\r\033[K"), plain.err());
    assertFalse(plain.out().contains("\033"));
    Invocation coloured =
        Invocation.of("", true, Map.of(), console -> {}, "check", RING, "--property", "one_token");
    assertTrue(coloured.out().contains("\033[1;32mholds"));
  }

  @Test
  void anInterruptPrintsWhatIsSettled() throws Exception {
    Path model = Files.writeString(folder.resolve("endless.weft"), ENDLESS);
    Path page = folder.resolve("out/page.html");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "check",
                model.toString(),
                "--report",
                page.toString())
            .redirectErrorStream(true)
            .start();
    try (var output = process.inputReader()) {
      assertTrue(output.readLine().startsWith("easy: holds"));
      process.toHandle().destroy();
      String rest = output.lines().collect(Collectors.joining("\n"));
      assertTrue(rest.startsWith("hard: unknown") && rest.contains("1 holds, 1 unknown"), rest);
      assertEquals(128 + 15, process.waitFor());
    } finally {
      process.destroyForcibly();
    }
    assertEquals(List.of("page.html"), List.of(page.getParent().toFile().list()));
  }

  @Test
  void usersTextStaysText() throws IOException {
    String name = "../<script>\033[2J\u009b\"x";
    String model =
        Training.lessons().stream()
            .map(Training.Lesson::model)
            .filter(text -> text.contains("\"lost\""))
            .findFirst()
            .orElseThrow()
            .replace("lost", "../<script>\\u001b[2J\\u009b\\\"x");
    Path page = folder.resolve("page.html");
    Path proofs = folder.resolve("proofs");
    Invocation text =
        piping(
            model,
            "check",
            "-",
            "--from",
            "rts",
            "--report",
            page.toString(),
            "--certificates",
            proofs.toString());
    Invocation json = piping(model, "check", "-", "--from", "rts", "--json");
    assertEquals(0, text.status(), text.err());
    assertEquals(name, json.json("results", 0, "property"));
    for (String shown : List.of(text.out(), json.out(), Files.readString(page))) {
      assertFalse(shown.contains("\033") || shown.contains("\u009b"));
    }
    assertFalse(Files.readString(page).contains("<script"));
    String certificate = proofs.toFile().listFiles()[0].toString();
    assertEquals(0, piping(model, "certify", "-", certificate, "--from", "rts").status());
  }

  @Test
  void theReportDrawsInvariantsTracesAndPlots() throws IOException {
    Path page = folder.resolve("page.html");
    String huge = "1" + "0".repeat(400);
    String numbers =
        "var x : int init x = 0 step up do x := x + " + huge + " property p: next x = 0";
    piping(
        numbers, "check", "-", "testdata/array/semaphore-weak.weft", "--report", page.toString());
    String html = Files.readString(page);
    for (String part :
        List.of(
            "points=\"58.0,102.0 286.0,12.0 \"",
            "automaton with",
            " ▼</th>",
            "<mark>trying</mark>",
            "back to time")) {
      assertTrue(html.contains(part), part);
    }
    assertFalse(html.contains("src=") || html.contains("http:") || html.contains("https:"));
  }

  @Test
  void certificatesFitOnlyTheirOwnModelAndSize() {
    String line = "testdata/array/token-line.weft";
    assertEquals(
        0,
        weft(
                "check",
                RING,
                line,
                "--property",
                "one_token",
                "--size",
                "3",
                "--certificates",
                folder.toString())
            .status());
    String own = folder.resolve("token-ring/one_token.cert").toString();
    String other = folder.resolve("token-line/one_token.cert").toString();
    Invocation both = weft("certify", RING, other, own);
    assertEquals(1, both.status());
    assertTrue(both.out().contains(other + ": rejected"), both.out());
    assertTrue(both.out().contains(own + ": accepted: one_token holds at size 3"), both.out());
    assertEquals(1, weft("certify", "testdata/array/mesi.weft", own).status());
    assertEquals(2, weft("certify", RING, RING).status());
  }

  @Test
  void aFileThatCannotBeWrittenLosesNoVerdict() throws IOException {
    Path blocker = Files.writeString(folder.resolve("taken"), "kept");
    Invocation run =
        weft(
            "check",
            RING,
            "--property",
            "one_token",
            "--certificates",
            blocker.toString(),
            "--report",
            blocker + "/page.html");
    assertEquals(2, run.status());
    assertTrue(run.out().startsWith("one_token: holds"));
    assertEquals(
        2, run.err().lines().filter(line -> line.contains("is not a folder")).count(), run.err());
    assertEquals("kept", Files.readString(blocker));
  }

  @Test
  void anInternalErrorIsOneLine() {
    Supplier<Status> faulty =
        () -> {
          throw new IllegalStateException("broken");
        };
    Invocation run =
        Invocation.of(
            "",
            false,
            Map.of(),
            console -> assertEquals(Status.FAULT, Cli.guarded("weft", console, faulty)),
            "--version");
    assertTrue(run.err().matches("weft: error: internal error .*: broken\n"), run.err());
  }

  @Test
  void theTrainingModelsAreAllDecided() {
    for (Training.Lesson lesson : Training.lessons()) {
      assertEquals(lesson.status().code(), Training.run(lesson), lesson.model());
    }
  }
}
