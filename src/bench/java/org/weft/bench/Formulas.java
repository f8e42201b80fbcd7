package org.weft.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.weft.automata.Budget;
import org.weft.automata.Dfa;
import org.weft.bench.Timer.Run;
import org.weft.compile.Space;
import org.weft.front.Format;
import org.weft.front.Source;
import org.weft.logic.TransitionSystem;

/**
 * The kernel against MONA, on families of formulas over Boolean arrays. Each member is written
 * once, in a notation that two substitutions turn into either language. A family is measured at the
 * first size that takes MONA a second or more.
 */
final class Formulas {
  private static final Pattern STATES = Pattern.compile("Automaton has (\\d+) state");
  private static final int LARGEST = 400;

  /**
   * {@code @A(p)} tests array A at position p; {@code E1 x:}, {@code A1 x:} and {@code E2 X:}
   * quantify.
   */
  private record Family(
      String name, int first, IntFunction<Integer> arrays, IntFunction<String> formula) {}

  private static final List<Family> FAMILIES =
      List.of(
          new Family(
              "a 1 at distance n from a mark",
              12,
              n -> 2,
              n -> "E1 i: E1 j: j = i + " + n + " & @a0(i) & @a1(j)"),
          new Family(
              "a word with period n",
              12,
              n -> 1,
              n -> "A1 i: A1 j: j = i + " + n + " => (@a0(i) <=> @a0(j))"),
          new Family(
              "n arrays, each with a 1", 8, n -> n, n -> all(n, k -> "(E1 i: @a" + k + "(i))")),
          new Family(
              "n arrays, each the one before shifted",
              8,
              n -> n + 1,
              n ->
                  all(
                      n,
                      k -> "(A1 i: A1 j: j = i + 1 => (@a" + k + "(i) <=> @a" + (k + 1) + "(j)))")),
          new Family("n shifts composed", 10, n -> 2, n -> shifts(n, "@a1(#)")));

  private Formulas() {}

  private static String all(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(" & "));
  }

  /** The array that {@code last} tests is the first one moved right so many times. */
  private static String shifts(int left, String last) {
    String before = left == 1 ? "@a0(#)" : "# in S" + left;
    String step =
        "(A1 i: A1 j: j = i + 1 => ("
            + before.replace("#", "i")
            + " <=> "
            + last.replace("#", "j")
            + "))";
    return left == 1 ? step : "(E2 S" + left + ": " + shifts(left - 1, before) + " & " + step + ")";
  }

  static void compare(Timer timer) throws IOException, InterruptedException {
    Optional<String> mona = Timer.find("WEFT_MONA", "mona");
    if (mona.isEmpty()) {
      System.out.println("\nMONA is not installed.");
      return;
    }
    Timer.head("family", "n", "states", "MONA's states", "Weft, s", "MONA, s", "ratio");
    for (Family family : FAMILIES) {
      Path file = timer.scratch().resolve("formula.mona");
      List<String> command = List.of(mona.get(), "-q", "-u", "-w", "-n", file.toString());
      List<String> silent = List.of(mona.get(), "-q", "-n", file.toString());
      int n = family.first() - 1;
      do {
        n++;
        Files.writeString(file, forMona(family, n));
      } while (timer.once(silent, timer.timeout()).seconds() < 1 && n < LARGEST);
      Run theirs = timer.median(silent);
      Matcher states = STATES.matcher(timer.once(command, timer.timeout()).output());
      TransitionSystem system = forWeft(timer, family, n);
      Dfa result = compile(system);
      List<Run> runs = new ArrayList<>();
      for (int run = 0; run < timer.runs(); run++) {
        long start = System.nanoTime();
        result = compile(system);
        runs.add(new Run((System.nanoTime() - start) / 1e9, 0, ""));
      }
      double ours = Timer.middle(runs).seconds();
      Timer.row(
          family.name(),
          n,
          result.states(),
          states.find() ? states.group(1) : "none",
          ours,
          theirs.seconds(),
          ours / theirs.seconds());
    }
  }

  private static Dfa compile(TransitionSystem system) {
    return new Space(system.signature(), Budget.UNLIMITED).compile(system.init());
  }

  private static String names(Family family, int n) {
    return IntStream.range(0, family.arrays().apply(n))
        .mapToObj(k -> "a" + k)
        .collect(Collectors.joining(", "));
  }

  private static String forMona(Family family, int n) {
    String formula =
        family
            .formula()
            .apply(n)
            .replaceAll("@(\\w+)\\((\\w+)\\)", "$2 in $1")
            .replace("E1", "ex1")
            .replace("A1", "all1")
            .replace("E2", "ex2");
    return "m2l-str;\nvar2 " + names(family, n) + ";\n" + formula + ";\n";
  }

  private static TransitionSystem forWeft(Timer timer, Family family, int n) throws IOException {
    String formula =
        family
            .formula()
            .apply(n)
            .replaceAll("@(\\w+)\\((\\w+)\\)", "$1[$2]")
            .replace("E1", "exists")
            .replace("A1", "forall")
            .replace("E2", "exists set")
            .replace(':', '.');
    Path file = timer.scratch().resolve("formula.weft");
    Files.writeString(file, "local " + names(family, n) + " : bool\ninit " + formula + "\n");
    return Format.WEFT.read(Source.read(file), List.of()).system();
  }
}
