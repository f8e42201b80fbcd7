package org.weft.certify;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.weft.logic.Binder;
import org.weft.logic.Cell;
import org.weft.logic.Configuration;
import org.weft.logic.Definition;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Graph;
import org.weft.logic.Kind;
import org.weft.logic.Quantity;
import org.weft.logic.Regex;
import org.weft.logic.Signature;
import org.weft.logic.Sum;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/** Random non-temporal formulas of every form, over a small array system. */
final class ArrayFormulas {
  private static final Variable PC = new Variable("pc", new Type.Range(-1, 1), true);
  private static final Variable FLAG = new Variable("flag", Type.BOOL, true);
  private static final Variable WIDE = new Variable("wide", new Type.Range(2, 20), false);
  private static final Variable TURN = new Variable("turn", Type.POSITION, false);
  static final Signature SIGNATURE = new Signature(Kind.ARRAY, List.of(PC, FLAG, WIDE, TURN));

  private final Random random;

  ArrayFormulas(long seed) {
    this.random = new Random(seed);
  }

  Configuration configuration(int size) {
    return new Configuration(
        size,
        0,
        Map.of(
            "pc", random.ints(size, 0, 3).boxed().toList(),
            "flag", random.ints(size, 0, 2).boxed().toList()),
        Map.of("wide", random.nextInt(19), "turn", random.nextInt(size)),
        Map.of());
  }

  Formula closed() {
    return quantified(3, List.of(), List.of());
  }

  private Formula formula(int depth, List<Binder> at, List<Binder> sets) {
    Supplier<Formula> part = () -> formula(depth - 1, at, sets);
    return switch (depth <= 0 ? -1 : random.nextInt(10)) {
      case 0 -> new Formula.Not(part.get());
      case 1 -> new Formula.And(List.of(part.get(), part.get()));
      case 2 -> new Formula.Or(List.of(part.get(), part.get()));
      case 3 -> new Formula.Iff(part.get(), part.get());
      case 4 -> new Formula.Enabled(new Formula.And(List.of(part.get(), part.get())));
      case 5 -> {
        List<Binder> parameters = List.of(Binder.position("a"), Binder.position("b"));
        yield new Definition("d", parameters, formula(depth - 1, parameters, List.of()))
            .call(List.of(pick(at), pick(at)));
      }
      case 6 -> {
        Binder set = new Binder("S", Binder.Sort.SET);
        Formula body = quantified(depth, at, plus(sets, set));
        yield random.nextBoolean() ? new Formula.Exists(set, body) : new Formula.Forall(set, body);
      }
      case 7, 8 -> quantified(depth, at, sets);
      default -> atom(at, sets);
    };
  }

  private Formula quantified(int depth, List<Binder> outer, List<Binder> sets) {
    Binder binder = outer.size() < 3 ? Binder.position("i") : pick(outer);
    List<Binder> at = plus(outer, binder);
    return switch (random.nextInt(4)) {
      case 0 -> new Formula.Exists(binder, formula(depth - 1, at, sets));
      case 1 -> new Formula.Forall(binder, formula(depth - 1, at, sets));
      case 2 -> new Formula.AtLeast(random.nextInt(4), binder, formula(depth - 1, at, sets));
      default ->
          new Formula.Word(binder, regex(2, () -> formula(Math.min(1, depth - 2), at, sets)));
    };
  }

  private Regex regex(int depth, Supplier<Formula> label) {
    Supplier<Regex> part = () -> regex(depth - 1, label);
    return switch (depth == 0 ? -1 : random.nextInt(7)) {
      case 0 -> new Regex.Concat(List.of(part.get(), part.get()));
      case 1 -> new Regex.Union(List.of(part.get(), part.get()));
      case 2 -> new Regex.Intersection(List.of(part.get(), part.get()));
      case 3 -> new Regex.Complement(part.get());
      case 4 -> new Regex.Star(part.get());
      case 5 -> new Regex.Plus(part.get());
      case 6 -> {
        List<Graph.Edge> edges =
            Stream.generate(() -> new Graph.Edge(random.nextInt(2), label.get(), random.nextInt(2)))
                .limit(3)
                .toList();
        List<Integer> starts = List.of(0, 1).subList(0, 1 + random.nextInt(2));
        yield new Regex.Automaton(new Graph("g", List.of("p", "q"), starts, List.of(1), edges));
      }
      default -> new Regex.Letter(label.get());
    };
  }

  private Formula atom(List<Binder> at, List<Binder> sets) {
    if (!sets.isEmpty() && random.nextBoolean()) {
      return new Formula.Member(pick(at), pick(sets));
    }
    Variable any = pick(SIGNATURE.variables());
    return switch (random.nextInt(10)) {
      case 0 -> new Formula.In(cell(PC, at), pick(List.of(List.of(0, 2), List.of(1))));
      case 1 -> new Formula.In(cell(WIDE, at), List.of(0, 1, 2, 5, 8, 13, 16, 18));
      case 2 -> new Formula.Same(cell(any, at), cell(any, at));
      case 3 -> new Formula.Points(cell(TURN, at), pick(at));
      case 4 -> new Formula.Index(pick(at), random.nextInt(3));
      case 5 -> new Formula.Last(pick(at));
      case 6 -> new Formula.Shift(pick(at), random.nextInt(3), pick(at));
      case 7 -> new Formula.Before(pick(at), pick(at));
      case 8 -> {
        Sum rest = Sum.of(new Quantity.Remainder(Sum.of(cell(WIDE, at)), BigInteger.valueOf(3)));
        Sum sum = Sum.of(cell(PC, at)).times(BigInteger.TWO).minus(rest).plus(Sum.of(cell(PC, at)));
        yield new Formula.Linear(sum, pick(List.of(Formula.Comparison.values())));
      }
      default -> Formulas.is(cell(FLAG, at), 1);
    };
  }

  private Cell cell(Variable variable, List<Binder> at) {
    return new Cell(variable, random.nextBoolean(), variable.local() ? pick(at) : null);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<Binder> plus(List<Binder> binders, Binder more) {
    return Stream.concat(binders.stream(), Stream.of(more)).toList();
  }
}
