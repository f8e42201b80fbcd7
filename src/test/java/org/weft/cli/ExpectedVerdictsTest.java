package org.weft.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every row of testdata/expected.tsv, through the command line. */
class ExpectedVerdictsTest {
  private record Row(String file, String property, String verdict, String detail, String level) {}

  @TestFactory
  Stream<DynamicTest> eachModelGetsItsVerdicts() throws IOException {
    Map<String, List<Row>> runs = new LinkedHashMap<>();
    for (String line :
        Files.readAllLines(Path.of("testdata/expected.tsv")).stream().skip(1).toList()) {
      String[] cells = line.split("\t");
      Row row = new Row("testdata/" + cells[0], cells[1], cells[2], cells[3], cells[4]);
      runs.computeIfAbsent(row.file() + " " + row.level(), key -> new ArrayList<>()).add(row);
    }
    return runs.entrySet().stream()
        .map(run -> DynamicTest.dynamicTest(run.getKey(), () -> check(run.getValue())));
  }

  private static void check(List<Row> rows) {
    Row first = rows.get(0);
    if (first.verdict().equals("error")) {
      Invocation run = Invocation.weft("check", first.file());
      assertEquals(2, run.status());
      assertTrue(
          Pattern.compile(":" + first.detail() + ":\\d+: error:").matcher(run.err()).find(),
          run.err());
      return;
    }
    boolean stretch = first.level().equals("stretch");
    List<String> words =
        new ArrayList<>(
            List.of("check", first.file(), "--json", "--timeout", stretch ? "1" : "60"));
    rows.forEach(row -> words.addAll(List.of("--property", row.property())));
    Invocation run = Invocation.weft(words.toArray(String[]::new));
    Set<Object> verdicts = new HashSet<>();
    for (int k = 0; k < rows.size(); k++) {
      Row row = rows.get(k);
      Object verdict = run.json("results", k, "verdict");
      verdicts.add(verdict);
      assertEquals(row.property(), run.json("results", k, "property"));
      if (stretch && verdict.equals("unknown")) {
        continue;
      }
      assertEquals(row.verdict(), verdict, run.json("results", k).toString());
      if (row.detail().matches("\\d+")) {
        assertEquals(Integer.valueOf(row.detail()), run.json("results", k, "size"), row.property());
      } else if (!row.detail().equals("-")) {
        assertEquals(row.detail(), run.json("results", k, "trace", "kind"), row.property());
      }
    }
    assertEquals(
        verdicts.contains("violated") ? 1 : verdicts.contains("unknown") ? 3 : 0, run.status());
  }
}
