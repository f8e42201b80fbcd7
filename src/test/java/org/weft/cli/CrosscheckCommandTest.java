package org.weft.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A shell script stands in for RMC, and no other tool can be found. */
class CrosscheckCommandTest {
  @TempDir Path folder;

  private Invocation crosscheck(String answer, String arguments) throws IOException {
    Path rmc = Files.writeString(folder.resolve("my rmc"), "#!/bin/sh\necho '" + answer + "'\n");
    assertTrue(rmc.toFile().setExecutable(true));
    Map<String, String> environment = Map.of("WEFT_RMC", "" + rmc, "TMPDIR", "" + folder);
    return Invocation.of("", false, environment, c -> {}, ("crosscheck " + arguments).split(" "));
  }

  private Invocation ring(String answer, String more) throws IOException {
    return crosscheck(answer, "testdata/array/token-ring.weft --property one_token" + more);
  }

  @Test
  void theTableSaysWhoAgreesAndHowToGetTheOthers() throws IOException {
    Invocation run = ring("Formula has no models", "");
    assertEquals(0, run.status(), run.err());
    assertTrue(
        run.out().matches("(?s).*\n +rmc +confirmed .* decided alone: holds\n.*"), run.out());
    assertTrue(run.out().matches("(?s).*\n +mona +not installed\n.*Install the package mona.*"));
    assertEquals(1, folder.toFile().list().length);
  }

  @Test
  void aContradictionKeepsTheFilesAndGivesStatus4() throws IOException {
    Invocation run = ring("Formula has model:", " --with rmc --json");
    assertEquals(4, run.status(), run.err());
    assertEquals("holds", run.json("results", 0, "verdict"));
    Map<?, ?> tool = (Map<?, ?>) run.json("results", 0, "tools", 0);
    assertEquals(
        List.of("rmc", "contradicted", "alone", "violated"),
        Stream.of("tool", "status", "basis", "verdict").map(tool::get).toList());
    assertTrue(Files.exists(Path.of((String) tool.get("files"), "query.l")));
  }

  @Test
  void withoutAnAnswerTheStatusIs3() throws IOException {
    assertEquals(3, ring("Segmentation fault", " --with rmc,mona").status());
    Invocation run =
        crosscheck("", "testdata/numeric/count-up.weft --property even --with rmc --json");
    assertEquals(3, run.status());
    assertEquals("not applicable", run.json("results", 0, "tools", 0, "status"));
  }

  @Test
  void anUnknownToolIsBadUsage() throws IOException {
    assertEquals(2, ring("", " --with weft").status());
  }
}
