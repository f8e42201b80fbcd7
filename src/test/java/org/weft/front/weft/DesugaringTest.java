package org.weft.front.weft;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.weft.logic.Model;

/** Random atoms and guarded commands, against a direct reading of the manual. */
class DesugaringTest {
  private static final int OUT = Integer.MIN_VALUE;
  private static final List<String> RELATIONS = List.of("=", "!=", "<", "<=", ">", ">=");

  private final Random random = new Random(1);

  /** Where a term is evaluated: a configuration and the values of i and j. */
  private record At(Ring ring, int i, int j) {}

  /** A term's text and its value, which is OUT if a position in it is out of range. */
  private record Sample(String text, ToIntFunction<At> value) {
    int at(At at) {
      return value.applyAsInt(at);
    }

    int inRange(At at) {
      return at(at) >= 0 && at(at) < at.ring.size ? at(at) : OUT;
    }
  }

  private record Update(String variable, Sample place, Sample value, Sample guard) {
    String text() {
      return (guard == null ? "" : "for j with " + guard.text + ": ")
          + variable
          + (place == null ? "" : "[" + place.text + "]")
          + " := "
          + (value == null ? "any" : value.text);
    }
  }

  private Sample position(boolean withJ) {
    int k = random.nextInt(3);
    return switch (random.nextInt(11)) {
      case 0 -> new Sample("first", at -> 0);
      case 1 -> new Sample("last", at -> at.ring.size - 1);
      case 2 -> new Sample("first + " + k, at -> k);
      case 3 -> new Sample("p", at -> at.ring.p[0]);
      case 4, 5 -> {
        Sample base = position(withJ);
        int by = random.nextBoolean() ? k : -k;
        yield new Sample(
            base.text + (by < 0 ? " - " : " + ") + k,
            at -> base.at(at) == OUT ? OUT : base.at(at) + by);
      }
      case 6 -> {
        Sample of = position(withJ);
        int by = random.nextBoolean() ? 1 : -1;
        yield new Sample(
            (by > 0 ? "right(" : "left(") + of.text + ")",
            at -> of.inRange(at) == OUT ? OUT : Math.floorMod(of.at(at) + by, at.ring.size));
      }
      case 7, 8 -> withJ ? new Sample("j", At::j) : new Sample("i", At::i);
      default -> new Sample("i", At::i);
    };
  }

  private Sample cell(String variable, boolean withJ) {
    Sample place = position(withJ);
    return new Sample(
        variable + "[" + place.text + "]",
        at -> place.inRange(at) == OUT ? OUT : at.ring.codes(variable)[place.at(at)]);
  }

  /** A term of a variable's type, valued as a code. */
  private Sample value(String variable, boolean withJ) {
    int k = random.nextInt(3);
    boolean constant = random.nextInt(3) == 0;
    return switch (variable) {
      case "pc" ->
          constant ? new Sample(List.of("a", "b", "c").get(k), at -> k) : cell("pc", withJ);
      case "n" -> {
        Sample cell = cell("n", withJ);
        yield constant
            ? new Sample(Integer.toString(2 * k), at -> 2 * k - 1)
            : new Sample(
                cell.text + " + " + k + " - 1",
                at -> cell.at(at) == OUT ? OUT : cell.at(at) + k - 1);
      }
      case "p" -> {
        Sample place = position(withJ);
        yield new Sample(place.text, place::inRange);
      }
      default -> {
        Sample formula = constant ? atom(withJ) : null;
        yield constant ? new Sample("(" + formula.text + ")", formula.value) : cell("t", withJ);
      }
    };
  }

  private Sample atom(boolean withJ) {
    String sort = List.of("p", "p", "pc", "n", "t").get(random.nextInt(5));
    Sample left = sort.equals("pc") ? cell("pc", withJ) : value(sort, withJ);
    Sample right = value(sort, withJ);
    int relation = random.nextInt(sort.equals("t") ? 2 : 6);
    return new Sample(
        left.text + " " + RELATIONS.get(relation) + " " + right.text,
        at ->
            left.at(at) != OUT
                    && right.at(at) != OUT
                    && relates(relation, left.at(at) - right.at(at))
                ? 1
                : 0);
  }

  private static boolean relates(int relation, int sign) {
    return List.of(sign == 0, sign != 0, sign < 0, sign <= 0, sign > 0, sign >= 0).get(relation);
  }

  private void compare(String definitions, String body, BiPredicate<At, Ring> expected) {
    int i = random.nextInt(3);
    int j = random.nextInt(3);
    String text = "property q: forall i, j. i = " + i + " & j = " + j + " -> (" + body + ")";
    Model model = Rig.read(Ring.DECLARATIONS + definitions + text);
    for (int round = 0; round < 6; round++) {
      int size = Math.max(i, j) + 1 + random.nextInt(2);
      Ring now = new Ring(size, random);
      Ring next = new Ring(size, random);
      assertEquals(
          expected.test(new At(now, i, j), next),
          Rig.holds(model, Rig.property(model, 0), now.configuration(), next.configuration()),
          () -> text + " on " + now.configuration());
    }
  }

  @Test
  void anAtomIsFalseWhereAPositionIsOutOfRange() {
    for (int round = 0; round < 1000; round++) {
      Sample atom = atom(true);
      compare("", atom.text, (at, next) -> atom.at(at) == 1);
    }
  }

  @Test
  void aCallIsOneAtomAndTakesItsArgumentsByValue() {
    String defines =
        "define now(x, y) = !t[x] | x < y  define later(x, y) = next (!t[x] | x < y)\n";
    for (int round = 0; round < 300; round++) {
      Sample x = position(true);
      Sample y = position(true);
      boolean later = round % 2 == 0 && !(x.text.contains("p") && y.text.contains("p"));
      compare(
          defines,
          (later ? "later(" : "now(") + x.text + ", " + y.text + ")",
          (at, next) ->
              x.inRange(at) != OUT
                  && y.inRange(at) != OUT
                  && ((later ? next : at.ring).t[x.at(at)] == 0 || x.at(at) < y.at(at)));
    }
  }

  @Test
  void countsAndSizesCompareExactly() {
    for (int round = 0; round < 300; round++) {
      int relation = random.nextInt(6);
      int halves = random.nextInt(11) - 2;
      boolean size = random.nextBoolean();
      int sign = random.nextBoolean() ? 1 : -1;
      List<String> sides = List.of(size ? "size" : "count(k. t[k])", halves + "/2");
      compare(
          "",
          sides.get(sign > 0 ? 0 : 1)
              + " "
              + RELATIONS.get(relation)
              + " "
              + sides.get(sign > 0 ? 1 : 0),
          (at, next) ->
              relates(
                  relation,
                  sign * (2 * (size ? at.ring.size : Arrays.stream(at.ring.t).sum()) - halves)));
    }
  }

  @Test
  void arithmeticIsExact() {
    for (int round = 0; round < 500; round++) {
      int a = random.nextInt(13) - 6;
      int b = random.nextInt(3) - 1;
      int c = random.nextInt(61) - 30;
      int m = random.nextInt(3) + 1;
      int relation = random.nextInt(6);
      compare(
          "",
          "n[i] * "
              + a
              + " / -4 + "
              + b
              + " * ((n[j] - 7) % "
              + m
              + ") "
              + RELATIONS.get(relation)
              + " "
              + c / 10.0,
          (at, next) ->
              relates(
                  relation,
                  -5 * a * (at.ring.n[at.i] + 1)
                      + 20 * b * Math.floorMod(at.ring.n[at.j] - 6, m)
                      - 2 * c));
    }
  }

  @Test
  void aGuardedCommandAllowsExactlyItsSuccessors() {
    int allowed = 0;
    for (int round = 0; round < 600; round++) {
      List<Update> updates = Stream.generate(this::update).limit(1 + random.nextInt(3)).toList();
      String step =
          "step s(i) do " + updates.stream().map(Update::text).collect(Collectors.joining(", "));
      int i = random.nextInt(3);
      Model model = Rig.read(Ring.DECLARATIONS + step + " property q: s(" + i + ")");
      for (int trial = 0; trial < 8; trial++) {
        Ring now = new Ring(i + 1 + random.nextInt(2), random);
        List<Write> writes = writes(updates, now, i);
        Ring next = candidate(now, writes, trial % 2 == 1);
        boolean expected = allows(now, writes, next);
        allowed += expected ? 1 : 0;
        assertEquals(
            expected,
            Rig.holds(model, Rig.property(model, 0), now.configuration(), next.configuration()),
            () ->
                step + " at " + i + " from " + now.configuration() + " to " + next.configuration());
      }
    }
    assertTrue(allowed > 1000 && allowed < 3800, "both answers must be common: " + allowed);
  }

  private Update update() {
    String variable = List.of("pc", "pc", "t", "t", "n", "g", "p").get(random.nextInt(7));
    boolean broadcast = random.nextInt(3) == 0;
    return new Update(
        variable,
        variable.equals("g") || variable.equals("p") ? null : position(broadcast),
        random.nextInt(5) == 0 ? null : value(variable, broadcast),
        broadcast ? atom(true) : null);
  }

  /** One write; the code is null for any. */
  private record Write(String variable, int place, Integer code) {}

  private static List<Write> writes(List<Update> updates, Ring now, int i) {
    List<Write> writes = new ArrayList<>();
    for (Update update : updates) {
      for (int j = 0; j < now.size; j++) {
        At at = new At(now, i, j);
        if (update.guard == null || update.guard.at(at) == 1) {
          writes.add(
              new Write(
                  update.variable,
                  update.place == null ? 0 : update.place.inRange(at),
                  update.value == null ? null : update.value.at(at)));
        }
      }
    }
    return writes;
  }

  /** The configuration that the writes suggest, perhaps with one more place changed. */
  private Ring candidate(Ring now, List<Write> writes, boolean disturbed) {
    Ring next = now.copy();
    for (Write write : writes) {
      int values = now.values(write.variable);
      if (write.place != OUT) {
        next.codes(write.variable)[write.place] =
            write.code == null ? random.nextInt(values) : Math.floorMod(write.code, values);
      }
    }
    if (disturbed) {
      String variable = List.of("pc", "t", "n", "g", "p").get(random.nextInt(5));
      int[] codes = next.codes(variable);
      codes[random.nextInt(codes.length)] = random.nextInt(now.values(variable));
    }
    return next;
  }

  private static boolean allows(Ring now, List<Write> writes, Ring next) {
    Ring framed = now.copy();
    for (Write write : writes) {
      if (write.place == OUT
          || (write.code != null && write.code != next.codes(write.variable)[write.place])) {
        return false;
      }
      framed.codes(write.variable)[write.place] = next.codes(write.variable)[write.place];
    }
    return framed.configuration().equals(next.configuration());
  }
}
