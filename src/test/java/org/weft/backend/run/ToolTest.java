package org.weft.backend.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ToolTest {
  /** A recording is named after its answer and its exit status; "none" is no answer. */
  @TestFactory
  Stream<DynamicTest> recordedOutputsAreReadRightly() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Tool tool : Tool.all()) {
      try (Stream<Path> files = Files.list(Path.of("backends", tool.target().id(), "recorded"))) {
        files
            .sorted()
            .forEach(file -> tests.add(DynamicTest.dynamicTest("" + file, () -> read(tool, file))));
      }
    }
    return tests.stream();
  }

  private static void read(Tool tool, Path file) throws IOException {
    String[] name = file.getFileName().toString().split("[-.]");
    String output = Files.readString(file);
    assertEquals(name[0], tool.answer(Integer.parseInt(name[1]), output).orElse("none"));
    assertEquals(Optional.empty(), tool.answer(139, output), "a crash after the answer");
  }

  @Test
  void aMissingToolSaysWhatIsMissing() {
    Map<String, String> environment =
        Map.of("WEFT_RMC", "pom.xml", "CC", "./weft", "WEFT_LASH", "src");
    assertEquals(
        List.of(
            "mona is not on PATH, and WEFT_MONA is not set",
            "WEFT_RMC is pom.xml, which is not a program",
            "WEFT_LASH is src, but there is no src/src/lash-core",
            "lstar is not on PATH, and WEFT_LSTAR is not set"),
        Tool.all().stream()
            .map(tool -> tool.setup(environment, Path.of("")).missing().orElseThrow())
            .toList());
  }
}
