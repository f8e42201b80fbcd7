package org.weft.front.rmc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.weft.front.Lasso;

/** Random LTL(MSO) texts, each with its meaning worked out apart from the reader. */
final class RandomFormulas {
  static final Map<String, Integer> ARRAYS = Map.of("t", 2, "pc", 3);

  /** A time of a lasso, the word that primes speak of, and the values of the bound names. */
  record Point(Lasso lasso, int time, Map<String, int[]> next, Map<String, Integer> bound) {
    Point at(int later) {
      return new Point(lasso, later, lasso.words().get(lasso.after(later)), bound);
    }

    Point with(String name, int value) {
      return new Point(lasso, time, next, Lasso.with(bound, name, value));
    }

    int code(String array, boolean primed, String position) {
      return (primed ? next : lasso.words().get(time)).get(array)[bound.get(position)];
    }
  }

  record Written(String text, Predicate<Point> meaning) {}

  private final Random random;
  private final StringBuilder macros = new StringBuilder();
  private int count;

  RandomFormulas(Random random) {
    this.random = random;
  }

  /** A conjunction in which the shapes of a system are frequent. */
  Written file() {
    Written all = conjunct();
    for (int k = random.nextInt(3); k > 0; k--) {
      all = binary(0, all, conjunct());
    }
    return new Written("let pc :: {0, '1', 2}\n" + macros + "in " + all.text(), all.meaning());
  }

  private Written conjunct() {
    List<String> i = List.of("i");
    return switch (random.nextInt(7)) {
      case 0 -> temporal(true, quantified(false, "i", binary(1, action(i), action(i))));
      case 1 -> quantified(true, "i", temporal(true, temporal(false, formula(2, i, false))));
      case 2 -> not(temporal(true, quantified(true, "i", formula(3, i, true))));
      case 3 -> temporal(true, quantified(false, "i", menu(i)));
      case 4 -> quantified(random.nextBoolean(), "i", temporal(true, formula(2, i, true)));
      default -> formula(4, List.of(), true);
    };
  }

  private Written menu(List<String> names) {
    return macro(names, inner -> binary(0, action(inner), binary(1, action(inner), action(inner))));
  }

  private Written action(List<String> names) {
    return macro(names, inner -> binary(1, test(inner.get(0), true), formula(2, inner, false)));
  }

  /** Calls a new macro, whose parameters have the caller's names in another order. */
  private Written macro(List<String> names, Function<List<String>, Written> body) {
    List<String> parameters = new ArrayList<>(names);
    Collections.shuffle(parameters, random);
    Written inner = body.apply(parameters);
    String name = "m" + count++;
    macros.append(name + "(" + String.join(", ", parameters) + ") = " + inner.text() + "\n");
    return new Written(
        name + "(" + String.join(", ", names) + ")",
        point -> {
          Point called = point;
          for (int k = 0; k < names.size(); k++) {
            called = called.with(parameters.get(k), point.bound().get(names.get(k)));
          }
          return inner.meaning().test(called);
        });
  }

  private Written formula(int depth, List<String> names, boolean timed) {
    int choice = names.isEmpty() && depth <= 1 ? 0 : depth <= 0 ? -1 : random.nextInt(9);
    if (choice < 0) {
      return atom(names);
    } else if (choice <= 1) {
      String name = List.of("i", "j", "k").get(random.nextInt(3));
      List<String> more = Stream.concat(names.stream(), Stream.of(name)).distinct().toList();
      return quantified(random.nextBoolean(), name, formula(depth - 1, more, timed));
    } else if (choice == 2) {
      return not(formula(depth - 1, names, timed));
    } else if (choice == 3) {
      return macro(names, inner -> formula(depth - 1, inner, timed));
    } else if (choice <= 6 && timed && !names.isEmpty()) {
      List<String> one = List.of(names.get(random.nextInt(names.size())));
      return temporal(random.nextBoolean(), formula(depth - 1, one, true));
    } else if (choice == 4 && !names.isEmpty()) {
      Written action = binary(random.nextInt(4), atom(names), test(names.get(0), true));
      return new Written(
          "guard(" + action.text() + ")",
          p ->
              p.lasso().allWords(ARRAYS).stream()
                  .anyMatch(
                      w -> action.meaning().test(new Point(p.lasso(), p.time(), w, p.bound()))));
    }
    return binary(
        random.nextInt(4), formula(depth - 1, names, timed), formula(depth - 1, names, timed));
  }

  private Written atom(List<String> names) {
    String i = names.get(random.nextInt(names.size()));
    String j = names.get(random.nextInt(names.size()));
    int n = random.nextInt(3);
    ToIntFunction<Point> gap = p -> p.bound().get(i) - p.bound().get(j);
    return switch (random.nextInt(16)) {
      case 0 -> new Written(i + " = " + j + "+" + n, p -> gap.applyAsInt(p) == n);
      case 1 -> new Written(i + " < " + j, p -> gap.applyAsInt(p) < 0);
      case 2 -> new Written(i + " <= " + j, p -> gap.applyAsInt(p) <= 0);
      case 3 -> new Written(i + " > " + j, p -> gap.applyAsInt(p) > 0);
      case 4 -> new Written(i + " >= " + j, p -> gap.applyAsInt(p) >= 0);
      case 5 -> new Written(i + " = " + n, p -> p.bound().get(i) == n);
      case 6 -> new Written(i + " = $", p -> p.bound().get(i) == p.lasso().size() - 1);
      case 7 -> new Written(i + " notin t", p -> p.code("t", false, i) == 0);
      case 8 ->
          new Written(
              "pc[" + i + "] = pc'[" + j + "]",
              p -> p.code("pc", false, i) == p.code("pc", true, j));
      default -> test(i, random.nextInt(4) == 0);
    };
  }

  private Written test(String i, boolean primed) {
    String index = (primed ? "'[" : "[") + i + "]";
    int value = random.nextInt(3);
    return random.nextBoolean()
        ? new Written("t" + index, p -> p.code("t", primed, i) == 1)
        : new Written("pc" + index + " = '" + value + "'", p -> p.code("pc", primed, i) == value);
  }

  private static Written not(Written operand) {
    return new Written("~(" + operand.text() + ")", operand.meaning().negate());
  }

  private static Written binary(int operator, Written left, Written right) {
    Predicate<Point> a = left.meaning();
    Predicate<Point> b = right.meaning();
    List<Predicate<Point>> meanings =
        List.of(a.and(b), a.or(b), a.negate().or(b), p -> a.test(p) == b.test(p));
    String symbol = List.of(" & ", " | ", " => ", " <=> ").get(operator);
    return new Written("(" + left.text() + symbol + right.text() + ")", meanings.get(operator));
  }

  private static Written quantified(boolean all, String name, Written body) {
    return new Written(
        "(" + (all ? "all1 " : "ex1 ") + name + " " + body.text() + ")",
        p ->
            all
                != IntStream.range(0, p.lasso().size())
                    .anyMatch(k -> body.meaning().test(p.with(name, k)) != all));
  }

  private static Written temporal(boolean always, Written body) {
    return new Written(
        (always ? "alw (" : "ev (") + body.text() + ")",
        p ->
            always
                != p.lasso().from(p.time()).anyMatch(k -> body.meaning().test(p.at(k)) != always));
  }
}
