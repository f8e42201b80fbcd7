package org.weft.front.rts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.weft.front.Format;
import org.weft.front.Samples;

class BoundedPatternTest {
  private static final String[] PIECES =
      ("a b , , . . ( ( ) ) ) | | * + ? *? ++ {2} {0,1} \\1 (?: (?= (?! (?<= (?> (?i) (?<n> \\k<n>"
              + " [ ] [^ [a|] [](] \\Q \\E \\( \\| \\b $ ^ \\p{L} \\x{61} \\w (.) (.*) (a|b)")
          .split(" ");
  private static final List<String> WORDS = List.of("", "a", "b", "A", "ab", "aa", "|", "(", "]");

  @Test
  void matchesAsJavaDoes() {
    Random random = new Random(7);
    int matches = 0;
    for (int k = 0; k < 100 * Integer.getInteger("weft.seeds", 300); k++) {
      String text =
          random
              .ints(1 + random.nextInt(7), 0, PIECES.length)
              .mapToObj(piece -> PIECES[piece])
              .collect(Collectors.joining());
      Pattern plain;
      BoundedPattern bounded;
      try {
        plain = Pattern.compile(text);
      } catch (PatternSyntaxException e) {
        assertThrows(BoundedPattern.Refusal.class, () -> new BoundedPattern(text, 0), text);
        continue;
      }
      try {
        bounded = new BoundedPattern(text, 0);
      } catch (BoundedPattern.Refusal refusal) {
        assertTrue(refusal.getMessage().startsWith("has "), text + " " + refusal.getMessage());
        continue;
      }
      for (String first : WORDS) {
        assertEquals(plain.matcher(first).matches(), bounded.matches(first, ""), text);
        boolean possible = bounded.mayStartWith(first + ",");
        for (String second : WORDS) {
          boolean expected = plain.matcher(first + "," + second).matches();
          assertEquals(expected, possible && bounded.matches(first + ",", second), text);
          matches += expected ? 1 : 0;
        }
      }
    }
    assertTrue(matches > 1000, "only " + matches + " matches");
  }

  @Test
  void endlessMatchingIsRefusedWithItsPlace() {
    for (String pattern :
        List.of(
            "(.*)*(.*)*(.*)*(.*)*(.*)*(.*)*(.*)*(.*)*\\\\1\\\\2\\\\3!",
            ".*" + "(|)".repeat(60) + "(?!)",
            ".*" + "$?".repeat(60) + "(?!)",
            "((((){999}){999}){999}){999}")) {
      refused(pattern, "more work");
    }
    refused("(){2000000000}", "limit");
    refused("(?x)a", "flag x");
    refused(".".repeat(200_000), "limit");
  }

  @Test
  void deepNestingNeverOverflowsTheStack() {
    String deep = "(".repeat(40_000) + ".1" + ")".repeat(40_000);
    assertThrows(BoundedPattern.Refusal.class, () -> new BoundedPattern(deep, 0).matches("r1", ""));
  }

  private static void refused(String pattern, String cause) {
    String text =
        Samples.changed("parcel-patterns.json", "\".1\"", "§\"" + pattern + "\"")
            .replace("\"r0\"", "\"" + "r".repeat(60) + "\"");
    Samples.assertRefused(source -> Format.RTS.read(source, List.of()), text, cause);
  }
}
