package org.weft.compile;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.weft.automata.Budget;
import org.weft.automata.Choices;
import org.weft.automata.PairMap;
import org.weft.logic.Binder;
import org.weft.logic.Cell;
import org.weft.logic.Formula;
import org.weft.logic.Quantity;
import org.weft.logic.Sum;
import org.weft.logic.Syntax;
import org.weft.logic.Type;

/** Compiles the formulas that speak of one letter only to guards, with no automaton on the way. */
final class Guards {
  /** The answer for a formula that looks beyond the letter. */
  static final int WIDER = PairMap.ABSENT;

  /** In place of a position's track: the first letter, where the finite globals are. */
  static final int HEAD = -1;

  private final Layout layout;
  private final Choices choices;
  private final Budget budget;
  private final Map<List<Object>, Integer> calls = new HashMap<>();

  Guards(Layout layout, Choices choices, Budget budget) {
    this.layout = layout;
    this.choices = choices;
    this.budget = budget;
  }

  /** The only letter that a formula could be confined to, judging by its first atom; or WIDER. */
  int anchor(Formula formula, Scope scope) {
    if (formula instanceof Formula.Not not) {
      return anchor(not.operand(), scope);
    } else if (formula instanceof Formula.Iff iff) {
      return anchor(iff.left(), scope);
    } else if (formula instanceof Formula.And || formula instanceof Formula.Or) {
      List<Formula> operands = Syntax.children(formula);
      return operands.isEmpty() ? WIDER : anchor(operands.get(0), scope);
    } else if (formula instanceof Formula.Member member) {
      return scope.trackOf(member.position());
    } else if (formula instanceof Formula.Points points) {
      return scope.trackOf(points.position());
    } else if (formula instanceof Formula.Shift shift) {
      return shift.distance() == 0 ? scope.trackOf(shift.from()) : WIDER;
    }
    List<Cell> cells = Syntax.cells(formula);
    return cells.isEmpty() ? WIDER : letterOf(cells.get(0), scope);
  }

  /** The letters at position {@code at} that make the formula true, or WIDER. */
  int guard(Formula formula, int at, Scope scope) {
    if (formula instanceof Formula.In in) {
      return letterOf(in.cell(), scope) == at ? in(in.cell(), in.codes()) : WIDER;
    } else if (formula instanceof Formula.And and) {
      return chain(and.operands(), true, at, scope);
    } else if (formula instanceof Formula.Or or) {
      return chain(or.operands(), false, at, scope);
    } else if (formula instanceof Formula.Not not) {
      int operand = guard(not.operand(), at, scope);
      return operand == WIDER ? WIDER : choices.not(operand);
    } else if (formula instanceof Formula.Same same) {
      return letterOf(same.left(), scope) == at && letterOf(same.right(), scope) == at
          ? same(same.left(), same.right())
          : WIDER;
    } else if (formula instanceof Formula.Constant constant) {
      return constant.value() ? Choices.ALL : Choices.NONE;
    } else if (formula instanceof Formula.Iff iff) {
      int left = guard(iff.left(), at, scope);
      int right = left == WIDER ? WIDER : guard(iff.right(), at, scope);
      return right == WIDER ? WIDER : choices.select(left, right, choices.not(right));
    } else if (formula instanceof Formula.Call call) {
      return call(call, at, scope);
    } else if (formula instanceof Formula.Linear linear) {
      return linear(linear, at, scope);
    }
    return positional(formula, at, scope);
  }

  private int positional(Formula formula, int at, Scope scope) {
    if (formula instanceof Formula.Member member && scope.trackOf(member.position()) == at) {
      return choices.bit(scope.trackOf(member.set()));
    } else if (formula instanceof Formula.Points points && scope.trackOf(points.position()) == at) {
      return choices.bit(track(points.cell(), 0));
    } else if (formula instanceof Formula.Shift shift && shift.distance() == 0) {
      int from = scope.trackOf(shift.from());
      int to = scope.trackOf(shift.to());
      if (from == to) {
        return Choices.ALL;
      } else if (from == at || to == at) {
        return choices.bit(from == at ? to : from);
      }
    }
    return WIDER;
  }

  private static int letterOf(Cell cell, Scope scope) {
    Binder at = cell.at();
    if (at != null) {
      return scope.trackOf(at);
    }
    return cell.variable().type() instanceof Type.Finite ? HEAD : WIDER;
  }

  /** Joins halves, so that a long chain costs n log n. */
  private int chain(List<Formula> operands, boolean conjunction, int at, Scope scope) {
    if (operands.size() < 2) {
      int unit = conjunction ? Choices.ALL : Choices.NONE;
      return operands.isEmpty() ? unit : guard(operands.get(0), at, scope);
    }
    int half = operands.size() / 2;
    int left = chain(operands.subList(0, half), conjunction, at, scope);
    int right =
        left == WIDER
            ? WIDER
            : chain(operands.subList(half, operands.size()), conjunction, at, scope);
    if (right == WIDER) {
      return WIDER;
    }
    return conjunction ? choices.and(left, right) : choices.or(left, right);
  }

  private int call(Formula.Call call, int at, Scope scope) {
    List<Object> key = new ArrayList<>(List.of(call.definition(), at));
    Scope inner = Scope.EMPTY;
    for (int k = 0; k < call.arguments().size(); k++) {
      inner =
          inner.alias(
              call.definition().parameters().get(k), scope.trackOf(call.arguments().get(k)));
      key.add(inner.track());
    }
    Integer known = calls.get(key);
    if (known == null) {
      budget.poll();
      known = guard(call.definition().body(), at, inner);
      calls.put(key, known);
    }
    return known;
  }

  int track(Cell cell, int index) {
    return layout.track(cell.variable(), cell.primed() ? 1 : 0, index);
  }

  int in(Cell cell, List<Integer> codes) {
    return in(cell, codes, 0, codes.size(), Layout.width(cell.variable()));
  }

  /** The codes from one index to another agree on all but their lowest {@code bits}. */
  private int in(Cell cell, List<Integer> codes, int from, int to, int bits) {
    if (from == to || to - from == 1L << bits) {
      return from == to ? Choices.NONE : Choices.ALL;
    }
    int split = from;
    while (split < to && (codes.get(split) >> (bits - 1) & 1) == 0) {
      split++;
    }
    int low = in(cell, codes, from, split, bits - 1);
    return choices.nodes().make(track(cell, bits - 1), low, in(cell, codes, split, to, bits - 1));
  }

  /** The cell's bits spell a code of its type. */
  int valid(Cell cell) {
    int greatest = cell.variable().finite().size() - 1;
    int guard = Choices.ALL;
    for (int index = 0; index < Layout.width(cell.variable()); index++) {
      boolean set = (greatest >> index & 1) == 1;
      guard =
          choices
              .nodes()
              .make(track(cell, index), set ? Choices.ALL : guard, set ? guard : Choices.NONE);
    }
    return guard;
  }

  int same(Cell left, Cell right) {
    int guard = Choices.ALL;
    for (int index = 0; index < Layout.width(left.variable()); index++) {
      int other = choices.bit(track(right, index));
      int agree = choices.select(choices.bit(track(left, index)), other, choices.not(other));
      guard = choices.and(agree, guard);
    }
    return guard;
  }

  private int linear(Formula.Linear linear, int at, Scope scope) {
    for (Quantity leaf : linear.sum().leaves()) {
      if (!(leaf instanceof Cell cell) || letterOf(cell, scope) != at) {
        return WIDER;
      }
    }
    NavigableMap<Integer, BigInteger> weights = new TreeMap<>();
    BigInteger constant = linear.sum().constant();
    for (Sum.Summand summand : linear.sum().summands()) {
      if (summand.quantity() instanceof Quantity.Remainder remainder) {
        Cell cell = (Cell) remainder.dividend().leaves().stream().findFirst().orElse(null);
        return guard(
            cell == null ? Sums.folded(linear) : Sums.cases(linear, cell, budget), at, scope);
      }
      Cell cell = (Cell) summand.quantity();
      BigInteger offset = BigInteger.valueOf(cell.variable().finite().offset());
      constant = constant.add(summand.coefficient().multiply(offset));
      for (int index = 0; index < Layout.width(cell.variable()); index++) {
        weights.merge(track(cell, index), summand.coefficient().shiftLeft(index), BigInteger::add);
      }
    }
    return new Digits(weights, choices.nodes(), budget).compare(constant, linear.comparison());
  }
}
