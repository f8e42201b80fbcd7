package org.weft.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Small random array systems with one property each, as text. A seed always gives the same one. */
public final class RandomModels {
  /**
   * The variables that a formula may use.
   *
   * @param leading bound at the very front, and so usable anywhere
   * @param inLabel whether a local variable may stand without a position
   */
  private record Scope(
      List<String> leading, List<String> positions, List<String> sets, boolean inLabel) {
    List<String> all() {
      return Stream.concat(leading.stream(), positions.stream()).toList();
    }

    Scope with(String position) {
      return new Scope(
          leading, Stream.concat(positions.stream(), Stream.of(position)).toList(), sets, false);
    }
  }

  private static final Scope CLOSED = new Scope(List.of(), List.of(), List.of(), false);

  private final Random random;
  private final StringBuilder text = new StringBuilder();
  private final List<String> locals = new ArrayList<>(List.of("p"));
  private final List<String> steps = new ArrayList<>();
  private boolean flag;
  private boolean pointer;
  private int names;

  private RandomModels(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  public static String text(long seed) {
    RandomModels models = new RandomModels(seed);
    models.system();
    models.automata();
    if (models.chance(15)) {
      models.line("assume " + models.formula(2, CLOSED));
    }
    List<String> leading = List.of("x", "y").subList(0, Math.max(0, models.random.nextInt(5) - 2));
    String front = leading.isEmpty() ? "" : "forall " + String.join(", ", leading) + ". ";
    Scope scope = new Scope(leading, List.of(), List.of(), false);
    models.line("property claim: " + front + models.formula(2 + models.random.nextInt(3), scope));
    return models.text.toString();
  }

  private void system() {
    if (chance(30)) {
      locals.add("q");
    }
    line("local " + String.join(", ", locals) + " : bool");
    flag = chance(25);
    pointer = locals.size() == 1 && chance(15);
    text.append(flag ? "var g : bool\n" : "").append(pointer ? "var o : position\n" : "");
    for (String local : locals) {
      line(
          "init "
              + pick("word(@ [!@]*)", "forall i. !@[i]", "forall i. !@[i]", "@[last]")
                  .replace("@", local));
    }
    for (int k = random.nextInt(3); k >= 0; k--) {
      String local = pick(locals);
      String guard =
          pick(
              "true",
              "@[i]",
              "!@[i]",
              "!@[i]",
              "p[left(i)]",
              "(forall j. j < i -> @[j])",
              flag ? "g" : "i != last");
      String update =
          pick(
              "@[i] := !@[i]",
              "@[i] := true",
              "@[i] := false",
              "@[i] := false, @[i + 1] := true",
              "@[i] := any",
              "@[right(i)] := p[i]",
              "for j: @[j] := false");
      String more =
          (flag && chance(50) ? ", g := !g" : "") + (pointer && chance(50) ? ", o := i" : "");
      String fairness = pick("", "", "", "fair ", "fair ", "strongly fair ");
      steps.add("s" + k);
      line(
          fairness
              + "step s"
              + k
              + ("(i) when " + guard + " do " + update + more).replace("@", local));
    }
    if (chance(30)) {
      line(pick("step rest", "step rest", "fair step wipe when p[first] do p[first] := false"));
    }
  }

  private void automata() {
    automaton(
        "buchi b(i)", () -> pick("true", "p[i]", "!p[i]", pick(locals) + "[i]", "p'[i]", "!p[i]"));
    automaton(
        "buchi h", () -> pick("true", "p[first]", "!p[first]", "p[last]", "(exists i. !p[i])"));
    automaton("automaton w", () -> pick(".", "p", "[!p]"));
  }

  private void automaton(String head, Supplier<String> label) {
    int states = chance(75) ? 2 : 3;
    line(head + " {");
    line("  start n0" + (chance(15) ? ", n1" : ""));
    line("  accept n1" + (chance(20) ? ", n0" : ""));
    for (int from = 0; from < states; from++) {
      int sure = (from + 1) % states;
      for (int to = 0; to < states; to++) {
        if (to == sure || chance(60)) {
          line("  n" + from + " -> n" + to + " : " + label.get());
        }
      }
    }
    line("}");
  }

  private String formula(int depth, Scope scope) {
    if (depth == 0) {
      return atom(scope);
    }
    int kind = random.nextInt(100);
    String inner;
    if (kind < 40) {
      inner = temporal(depth - 1, narrowed(scope));
    } else if (kind < 62) {
      inner =
          formula(depth - 1, scope)
              + pick(" & ", " & ", " | ", " | ", " -> ", " <-> ")
              + formula(random.nextInt(depth), scope);
    } else if (kind < 68) {
      inner = "!" + formula(depth - 1, scope);
    } else {
      inner = scope.inLabel() ? atom(scope) : quantified(depth - 1, scope);
    }
    return "(" + inner + ")";
  }

  private String temporal(int depth, Scope scope) {
    return chance(70)
        ? pick(
                "always ",
                "always ",
                "eventually ",
                "eventually ",
                "next ",
                "always eventually ",
                "eventually always ")
            + formula(depth, scope)
        : formula(random.nextInt(depth + 1), scope)
            + pick(" until ", " unless ", " release ")
            + formula(random.nextInt(depth + 1), scope);
  }

  /** Under a temporal operator, one position may stay free beside the leading ones. */
  private Scope narrowed(Scope scope) {
    List<String> kept =
        scope.positions().isEmpty() ? List.of() : List.of(recent(scope.positions()));
    return new Scope(scope.leading(), kept, List.of(), scope.inLabel());
  }

  private String quantified(int depth, Scope scope) {
    String name = "i" + names++;
    int kind = random.nextInt(100);
    if (kind < 60) {
      return pick("forall ", "exists ") + name + ". " + formula(depth, scope.with(name));
    } else if (kind < 72) {
      return "count("
          + name
          + ". "
          + formula(depth, scope.with(name))
          + ")"
          + pick(" <= ", " = ", " >= ")
          + (1 + random.nextInt(2));
    } else if (kind < 80) {
      String set = "S" + names++;
      Scope inner = new Scope(scope.leading(), scope.with(name).positions(), List.of(set), false);
      return pick("forall set ", "exists set ")
          + set
          + ". "
          + pick("first in " + set + " & ", "last in " + set + " -> ", "")
          + pick("forall ", "exists ")
          + name
          + ". "
          + name
          + " in "
          + set
          + pick(" <-> ", " -> ", " & ")
          + formula(depth, inner);
    }
    Scope label = new Scope(scope.leading(), List.of(), List.of(), true);
    String shape =
        pick("#*", "#* #*", ".* # .*", "(# #)* .?", "#+ & ~(.* #)", "~(#*) | # .", "# ~(#+)");
    StringBuilder regex = new StringBuilder();
    for (char c : shape.toCharArray()) {
      regex.append(
          c == '#' ? "[" + formula(random.nextInt(Math.min(depth, 2) + 1), label) + "]" : c);
    }
    return "word(" + regex + ")";
  }

  private String atom(Scope scope) {
    String local = pick(locals);
    if (scope.inLabel() && chance(85)) {
      return pick(local, local, local, "!" + local, "!" + local, local + "'", "b", pick(steps));
    }
    String at = position(scope);
    int kind = random.nextInt(100);
    if (kind < 55) {
      return pick("", "!") + local + "[" + at + "]";
    } else if (kind < 67) {
      return pick("b(" + at + ")", "!b(" + at + ")", "h", "!h");
    } else if (kind < 80) {
      String step = pick(steps) + "(" + at + ")";
      return pick(local + "'[" + at + "]", step, "enabled(" + step + ")", "same[" + at + "]");
    } else if (kind < 88) {
      return "("
          + pick(
              at + " < " + position(scope),
              at + " != " + position(scope),
              scope.sets().isEmpty() ? "size = 2" : at + " in " + scope.sets().get(0))
          + ")";
    }
    return pick(
        flag ? "g" : "w",
        "deadlock",
        "w",
        "(size >= 3)",
        "(exists k. " + local + "[k])",
        pointer ? "(o = " + at + ")" : "true");
  }

  private String position(Scope scope) {
    if (scope.all().isEmpty() || chance(10)) {
      return pick("first", "last", "last", "1", pointer ? "o" : "first");
    }
    String name = recent(scope.all());
    return chance(85) ? name : pick(name + " + 1", name + " - 1", "right(" + name + ")");
  }

  private String recent(List<String> names) {
    return chance(60) ? names.get(names.size() - 1) : pick(names);
  }

  private boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }

  private String pick(String... choices) {
    return pick(List.of(choices));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void line(String line) {
    text.append(line).append('\n');
  }
}
