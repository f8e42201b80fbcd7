package org.weft.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.weft.automata.Budget;
import org.weft.bench.Timer.Run;
import org.weft.compile.Space;
import org.weft.front.Format;
import org.weft.front.Source;
import org.weft.logic.Model;
import org.weft.logic.Property;
import org.weft.logic.Syntax;

/** What the smallest run costs, and how the cost grows with the model. */
final class Growth {
  private static final int START_RUNS = 21;

  private Growth() {}

  /** The two programs take turns, so that both meet the same noise. */
  static void startUp(Timer timer) throws IOException, InterruptedException {
    Path source = timer.scratch().resolve("Nothing.java");
    Files.writeString(source, "class Nothing { public static void main(String[] a) {} }");
    ToolProvider.getSystemJavaCompiler().run(null, null, null, source.toString());
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String model = Timer.home().resolve("testdata/array/token-ring.weft").toString();
    List<Run> nothing = new ArrayList<>();
    List<Run> ring = new ArrayList<>();
    for (int run = 0; run < START_RUNS; run++) {
      nothing.add(
          timer.once(List.of(java, "-cp", timer.scratch().toString(), "Nothing"), timer.timeout()));
      ring.add(timer.once(Timer.weft("check", model), timer.timeout()));
    }
    double base = Timer.middle(nothing).seconds();
    double ours = Timer.middle(ring).seconds();
    Timer.head("empty Java program, s", "token-ring.weft, all properties, s", "ratio");
    Timer.row(base, ours, ours / base);
  }

  static void scale(Timer timer) throws IOException, InterruptedException {
    Timer.head("more", "number", "nodes in the automata", "s", "MB");
    for (int count : List.of(10, 100, 1000)) {
      measure(timer, "letters", count, mutex(count, 1, 1));
    }
    for (int count : List.of(10, 100, 1000)) {
      measure(timer, "steps", count, mutex(2, count, 1));
    }
    for (int count : List.of(10, 100, 1000)) {
      measure(timer, "properties", count, mutex(2, 1, count));
    }
  }

  /** A lock, where each process also has a colour that the steps paint. */
  private static String mutex(int colours, int paints, int properties) {
    int most = Math.max(colours, paints);
    return "local pc : {idle, busy}\n"
        + "local colour : {"
        + lines(most, k -> "c" + k, ", ")
        + "}\n"
        + "init forall i. idle[i] & c0[i]\n"
        + "step enter(i) when forall j. idle[j] do pc[i] := busy\n"
        + "step leave(i) when busy[i] do pc[i] := idle, colour[i] := any\n"
        + lines(
            paints,
            k ->
                "step paint"
                    + k
                    + "(i) when busy[i] & c"
                    + k
                    + "[i] do colour[i] := c"
                    + (7 * k + 1) % most,
            "\n")
        + "\n"
        + lines(
            properties,
            k -> "property p" + k + ": always count(i. busy[i]) <= " + (1 + k % 5),
            "\n");
  }

  private static String lines(int count, IntFunction<String> line, String separator) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining(separator));
  }

  private static void measure(Timer timer, String what, int count, String text)
      throws IOException, InterruptedException {
    Path file = timer.scratch().resolve("scaled.weft");
    Files.writeString(file, text);
    Model model = Format.WEFT.read(Source.read(file), List.of());
    Space space = new Space(model.system().signature(), Budget.UNLIMITED);
    long nodes = space.set(model.system().init()).nodes();
    nodes +=
        model.system().steps().stream()
            .mapToLong(step -> space.relation(step.taken()).nodes())
            .sum();
    for (Property property : model.properties()) {
      nodes += space.set(Syntax.children(property.formula()).get(0)).nodes();
    }
    Run run = timer.median(Timer.weft("check", file.toString(), "--json"));
    boolean proved = run.output().split("\"holds\"", -1).length == model.properties().size() + 1;
    Timer.row(what, count, nodes, proved ? run.seconds() : "not proved", run.megabytes());
  }
}
