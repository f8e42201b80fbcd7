package org.weft.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.weft.logic.Configuration;
import org.weft.logic.Diagnostic;
import org.weft.logic.Kind;
import org.weft.logic.Place;
import org.weft.logic.Signature;
import org.weft.logic.Type;
import org.weft.logic.Variable;
import org.weft.logic.evidence.Trace;

class TraceTextTest {
  private static final Variable LIT = new Variable("lit", Type.BOOL, true);

  /** A word with one true cell. */
  private static Configuration lit(int length, int period, int at) {
    List<Integer> codes = IntStream.range(0, length).mapToObj(k -> k == at ? 1 : 0).toList();
    return new Configuration(length, period, Map.of("lit", codes), Map.of(), Map.of());
  }

  private static List<String> lines(
      Kind kind, Trace.Shape shape, int loop, boolean whole, List<Configuration> states) {
    List<Trace.Move> moves =
        Collections.nCopies(
            states.size() - (shape == Trace.Shape.LOOP ? 0 : 1), new Trace.Move("go", List.of()));
    return TraceText.lines(
        new Signature(kind, List.of(LIT)),
        new Trace(shape, states, moves, loop),
        Style.PLAIN,
        whole);
  }

  @Test
  void streamsAreAlignedOnACommonPeriod() {
    assertEquals(
        List.of(
            "               lit",
            "   time  step  0      1      2",
            "┌─    0  init  true   false  true",
            "└─    1  go    false* true*  true",
            "   Each word repeats positions 1 to 2 forever."),
        lines(Kind.STREAM, Trace.Shape.UNBOUNDED, 0, false, List.of(lit(2, 2, 0), lit(2, 1, 1)))
            .subList(0, 5));
  }

  @Test
  void aWideGridKeepsTheCellsThatChange() {
    assertEquals(
        List.of(
            "               lit",
            "   time  step  7      30",
            "      0  init  true   false",
            "      1  go    false* true*",
            "   Throughout: lit[0..6] = false, lit[8..29] = false, lit[31..39] = false"),
        lines(Kind.ARRAY, Trace.Shape.PREFIX, -1, false, List.of(lit(40, 0, 7), lit(40, 0, 30))));
  }

  @Test
  void aLongTraceKeepsItsEndsAndTheStartOfItsLoop() {
    List<Configuration> states =
        IntStream.range(0, 200).mapToObj(time -> lit(200, 0, time)).toList();
    List<String> lines = lines(Kind.ARRAY, Trace.Shape.LOOP, 100, false, states);
    assertTrue(lines.size() < 60);
    assertTrue(
        lines.contains("┌>  100  go    lit[99] := false, lit[100] := true"), lines.toString());
    assertTrue(
        lines.contains("     93  go    lit[0..92] = false, lit[93] = true, lit[94..199] = false"));
    assertEquals("└─       go    back to time 100", lines.get(lines.size() - 1));
    assertEquals(202, lines(Kind.ARRAY, Trace.Shape.LOOP, 100, true, states).size());
  }

  @Test
  void theCaretStandsUnderItsColumnInALongLine() {
    String line = "\t漢字\033" + "x".repeat(500) + "Y" + "x".repeat(500);
    for (int column : List.of(5, 505)) {
      List<String> lines =
          Messages.error(
              "weft", new Diagnostic(new Place("f", 1, column, line), "bad"), Style.PLAIN);
      String shown = lines.get(1);
      int at = shown.indexOf(column == 5 ? 'x' : 'Y');
      assertEquals(Text.width(shown.substring(0, at)), lines.get(2).indexOf('^'));
      assertTrue(shown.length() < 160 && !shown.contains("\033"));
    }
  }
}
