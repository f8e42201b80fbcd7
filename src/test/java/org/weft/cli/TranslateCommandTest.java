package org.weft.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.weft.cli.Invocation.weft;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TranslateCommandTest {
  private static final String RING = "testdata/array/token-ring.weft";

  @TempDir Path out;

  private Invocation translate(String file, String... more) {
    return weft(
        Stream.concat(Stream.of("translate", file, "--out", out.toString()), Stream.of(more))
            .toArray(String[]::new));
  }

  @Test
  void writesAMainFileForEachProperty() {
    Map.of("mona", "mona", "rmc", "l", "tormc", "c", "lstar", "txt", "weft", "weft")
        .forEach(
            (target, extension) -> {
              Invocation run =
                  translate(
                      RING, "--to", target, "--property", "one_token", "--property", "token_rests");
              assertEquals(0, run.status(), run.err());
              for (String name : List.of("one_token.", "token_rests.")) {
                Path file = out.resolve(name + extension);
                assertTrue(Files.exists(file) && run.out().contains(file + "\n"), run.out());
              }
            });
  }

  @Test
  void oneRefusalWritesNothing() throws IOException {
    Path old = Files.writeString(out.resolve("never_negative.txt"), "old");
    Invocation run = translate("testdata/numeric/count-down.weft", "--to", "lstar");
    assertEquals(2, run.status());
    assertTrue(run.err().contains("cannot translate 'ends' to lstar: "), run.err());
    assertEquals("old", Files.readString(old));
    assertEquals(1, out.toFile().list().length);
  }

  @Test
  void neverWritesOverTheModel() throws IOException {
    String text = "local t : bool property same_name: true";
    Path model = Files.writeString(out.resolve("same_name.weft"), text);
    assertEquals(2, translate(model.toString(), "--to", "weft").status());
    assertEquals(text, Files.readString(model));
  }

  @Test
  void takesACertificateOfThisModelOnly() throws IOException {
    weft("check", RING, "--property", "one_token", "--certificates", out.toString());
    String certificate = out.resolve("one_token.cert").toString();
    assertEquals(0, translate(RING, "--to", "mona", "--certificate", certificate).status());
    assertTrue(Files.readString(out.resolve("one_token.mona")).contains("is this proof right?"));
    Invocation other =
        translate("testdata/array/late-bug.weft", "--to", "mona", "--certificate", certificate);
    assertEquals(2, other.status());
    assertTrue(other.err().contains("another model"), other.err());
  }

  @Test
  void optionsThatWouldBeIgnoredAreRefused() {
    Map.of(
            "--to rmc --depth 3", "--depth is for mona and tormc only",
            "--to mona --depth 3 --certificate x", "--depth does not go with --certificate",
            "--to mona --certificate missing.cert", "missing.cert",
            "--to moan", "mona",
            "--augmented", "--to TARGET is required")
        .forEach(
            (options, message) -> {
              Invocation run = translate(RING, options.split(" "));
              assertEquals(2, run.status());
              assertTrue(run.err().contains(message), run.err());
            });
  }
}
