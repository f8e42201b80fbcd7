package org.weft.engine.unbounded.convex;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.weft.automata.Budget;
import org.weft.engine.unbounded.Terms;
import org.weft.engine.unbounded.Vocabulary;
import org.weft.logic.Binder;
import org.weft.logic.Cell;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Quantity;
import org.weft.logic.Sum;
import org.weft.logic.Syntax;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/**
 * Spells out a formula, at one location, as convex cases that cover it. The unknowns are the n
 * numbers, then their next values, then whatever is bound. A universal quantifier counts as true.
 */
final class Cases {
  private static final int MOST_CASES = 4000;
  private static final int UNKNOWN = -1;

  private final List<Variable> numbers;
  private final List<Variable> controls;
  private final Budget budget;

  /**
   * One case.
   *
   * @param codes of each control, now and then next
   * @param bound the binders that have an unknown, in the order of these
   */
  record Case(List<Integer> codes, Conjunction constraints, List<Binder> bound) {
    Case and(Conjunction more) {
      return new Case(codes, constraints.and(more), bound);
    }

    Case with(int index, int code) {
      List<Integer> changed = new ArrayList<>(codes);
      changed.set(index, code);
      return new Case(changed, constraints, bound);
    }

    Case binding(Binder binder) {
      List<Binder> more = new ArrayList<>(bound);
      more.add(binder);
      return new Case(codes, constraints, more);
    }

    List<Integer> now() {
      return codes.subList(0, codes.size() / 2);
    }

    List<Integer> next() {
      return codes.subList(codes.size() / 2, codes.size());
    }
  }

  Cases(Vocabulary vocabulary, Budget budget) {
    numbers = vocabulary.numbers();
    controls = vocabulary.controls();
    this.budget = budget;
  }

  int unknowns() {
    return numbers.size();
  }

  /** The cells of the first 2n unknowns. */
  List<Cell> cells() {
    List<Cell> cells = new ArrayList<>();
    for (int k = 0; k < 2 * numbers.size(); k++) {
      cells.add(new Cell(numbers.get(k % numbers.size()), k >= numbers.size(), null));
    }
    return cells;
  }

  Formula location(List<Integer> codes, boolean primed) {
    List<Formula> values = new ArrayList<>();
    for (int k = 0; k < controls.size(); k++) {
      values.add(Formulas.is(new Cell(controls.get(k), primed, null), codes.get(k)));
    }
    return Formulas.and(values);
  }

  /** The cases of a formula without primes, each at one location. */
  List<Case> ofSet(Formula formula) {
    return complete(formula, false);
  }

  /** The cases of a relation from one location, each to one location. */
  List<Case> ofSteps(Formula formula, List<Integer> from) {
    return complete(Formulas.and(location(from, false), formula), true);
  }

  private List<Case> complete(Formula formula, boolean primed) {
    Conjunction types = Conjunction.TRUE;
    for (int k = 0; k < (primed ? 2 : 1) * numbers.size(); k++) {
      if (numbers.get(k % numbers.size()).type() == Type.Numeric.NAT) {
        types = types.and(Conjunction.atLeastZero(Row.unit(1 + k)));
      }
    }
    Case any = new Case(Collections.nCopies(2 * controls.size(), UNKNOWN), types, List.of());
    List<Case> cases = expand(formula, true, any);
    for (int k = 0; k < (primed ? 2 : 1) * controls.size(); k++) {
      Cell cell = new Cell(controls.get(k % controls.size()), k >= controls.size(), null);
      cases = each(cases, known -> values(cell, known));
    }
    return feasible(cases);
  }

  private List<Case> feasible(List<Case> cases) {
    List<Case> kept = new ArrayList<>(cases);
    kept.removeIf(known -> known.constraints().solve(0, budget).isEmpty());
    return kept;
  }

  private List<Case> each(List<Case> cases, Function<Case, List<Case>> refine) {
    List<Case> all = new ArrayList<>();
    for (Case known : cases) {
      budget.poll();
      all.addAll(refine.apply(known));
      if (all.size() > MOST_CASES) {
        throw new Budget.Exhausted("the steps have too many cases");
      }
    }
    return all;
  }

  private List<Case> expand(Formula formula, boolean truth, Case known) {
    if (formula instanceof Formula.Not not) {
      return expand(not.operand(), !truth, known);
    } else if (formula instanceof Formula.And || formula instanceof Formula.Or) {
      return chain(Syntax.children(formula), formula instanceof Formula.And == truth, truth, known);
    } else if (formula instanceof Formula.Iff iff) {
      Formula both = Formulas.and(iff.left(), iff.right());
      return expand(
          Formulas.or(both, Formulas.not(Formulas.or(iff.left(), iff.right()))), truth, known);
    } else if (formula instanceof Formula.Call call) {
      return expand(call.definition().body(), truth, known);
    } else if (formula instanceof Formula.Constant constant) {
      return constant.value() == truth ? List.of(known) : List.of();
    }
    Binder binder = Syntax.bound(formula);
    if (binder != null && formula instanceof Formula.Exists == truth) {
      Binder fresh = binder.fresh();
      Formula body = Syntax.rename(Syntax.children(formula).get(0), Map.of(binder, fresh));
      return expand(body, truth, known.binding(fresh));
    }
    List<Case> cases = List.of(known);
    for (Cell cell : Syntax.cells(formula)) {
      if (cell.variable().type() instanceof Type.Finite) {
        cases = each(cases, partial -> values(cell, partial));
      }
    }
    return each(cases, whole -> atom(formula, truth, whole));
  }

  private List<Case> chain(List<Formula> operands, boolean all, boolean truth, Case known) {
    List<Case> cases = new ArrayList<>(all ? List.of(known) : List.of());
    for (Formula operand : operands) {
      if (all) {
        int before = cases.size();
        cases = each(cases, partial -> expand(operand, truth, partial));
        cases = cases.size() > Math.max(before, 4) ? feasible(cases) : cases;
        continue;
      }
      List<Case> more = expand(operand, truth, known);
      for (Case other : more) {
        if (other.codes().equals(known.codes()) && other.constraints() == known.constraints()) {
          return List.of(known);
        }
      }
      cases.addAll(more);
    }
    return cases;
  }

  private int index(Cell control) {
    return controls.indexOf(control.variable()) + (control.primed() ? controls.size() : 0);
  }

  private List<Case> values(Cell control, Case known) {
    int index = index(control);
    int size = control.variable().finite().size();
    if (known.codes().get(index) != UNKNOWN) {
      return List.of(known);
    } else if (size > MOST_CASES) {
      throw new Budget.Exhausted("too many locations");
    }
    List<Case> cases = new ArrayList<>();
    for (int code = 0; code < size; code++) {
      cases.add(known.with(index, code));
    }
    return cases;
  }

  private List<Case> atom(Formula formula, boolean truth, Case known) {
    if (formula instanceof Formula.In in) {
      boolean holds = in.codes().contains(known.codes().get(index(in.cell())));
      return holds == truth ? List.of(known) : List.of();
    } else if (formula instanceof Formula.Same same) {
      return atom(Terms.zero(Sum.of(same.left()).minus(Sum.of(same.right()))), truth, known);
    } else if (formula instanceof Formula.Linear linear) {
      return linear(linear, truth, known);
    }
    return List.of(known);
  }

  private List<Case> linear(Formula.Linear linear, boolean truth, Case known) {
    Row row = Row.unit(0).times(linear.sum().constant());
    for (Sum.Summand summand : linear.sum().summands()) {
      if (summand.quantity() instanceof Quantity.Remainder remainder) {
        return withQuotient(linear, summand, remainder, truth, known);
      }
      row = row.plus(summand.coefficient(), row(summand.quantity(), known));
    }
    List<Conjunction> sides =
        switch (linear.comparison()) {
          case EQUAL ->
              truth
                  ? List.of(Conjunction.of(new Cone(List.of(row), List.of())))
                  : List.of(above(row, true, known), above(row.negated(), true, known));
          case AT_MOST -> List.of(above(truth ? row.negated() : row, !truth, known));
          case LESS -> List.of(above(truth ? row.negated() : row, truth, known));
        };
    List<Case> cases = new ArrayList<>();
    for (Conjunction side : sides) {
      if (row.length() > 1) {
        cases.add(known.and(side));
      } else if (side.solve(0, budget).isPresent()) {
        cases.add(known);
      }
    }
    return cases;
  }

  private List<Case> withQuotient(
      Formula.Linear linear,
      Sum.Summand summand,
      Quantity.Remainder remainder,
      boolean truth,
      Case known) {
    Binder quotient = new Binder("quotient", Binder.Sort.INT);
    Sum rest = remainder.dividend().minus(Sum.of(quotient).times(remainder.modulus()));
    List<Sum.Summand> others = new ArrayList<>(linear.sum().summands());
    others.removeIf(other -> other == summand);
    Sum sum = new Sum(others, linear.sum().constant()).plus(rest.times(summand.coefficient()));
    Formula atom = new Formula.Linear(sum, linear.comparison());
    Formula all =
        Formulas.and(
            Terms.notPositive(Terms.negated(rest)),
            Terms.negative(rest.minus(Sum.of(remainder.modulus()))),
            truth ? atom : Formulas.not(atom));
    return expand(all, true, known.binding(quotient));
  }

  private Row row(Quantity quantity, Case known) {
    if (!(quantity instanceof Cell cell)) {
      return Row.unit(1 + 2 * numbers.size() + known.bound().indexOf(quantity));
    } else if (cell.variable().type() instanceof Type.Finite finite) {
      long value = (long) known.codes().get(index(cell)) + finite.offset();
      return Row.unit(0).times(BigInteger.valueOf(value));
    }
    return Row.unit(1 + numbers.indexOf(cell.variable()) + (cell.primed() ? numbers.size() : 0));
  }

  /**
   * The row is above 0, or not below; among integers, as tightly as a closed constraint says it.
   */
  private Conjunction above(Row row, boolean strictly, Case known) {
    boolean whole = row.length() > 1;
    for (int k = 0; k < row.length() - 1; k++) {
      boolean real =
          k < 2 * numbers.size()
              ? numbers.get(k % numbers.size()).type() == Type.Numeric.REAL
              : known.bound().get(k - 2 * numbers.size()).sort() == Binder.Sort.REAL;
      whole &= !real || row.at(1 + k).signum() == 0;
    }
    if (whole) {
      return Conjunction.atLeastZero(
          (strictly ? row.minus(Row.unit(0)) : row).dividedBy(row.divisor(1)));
    }
    return strictly
        ? new Conjunction(Conjunction.TRUE.closed(), List.of(row))
        : Conjunction.atLeastZero(row);
  }

  /** The two sides of each of the model's inequalities between numbers, the false one second. */
  List<List<Conjunction>> borders(Vocabulary vocabulary) {
    Map<Row, List<Conjunction>> borders = new LinkedHashMap<>();
    Case any =
        new Case(Collections.nCopies(2 * controls.size(), UNKNOWN), Conjunction.TRUE, List.of());
    for (Formula.Linear atom : vocabulary.inequalities()) {
      List<Case> inside = expand(atom, true, any);
      List<Case> outside = expand(atom, false, any);
      if (inside.size() == 1 && outside.size() == 1) {
        Conjunction first = inside.get(0).constraints();
        Conjunction second = outside.get(0).constraints();
        if (!borders.containsKey(second.inequalities().get(0))) {
          borders.put(first.inequalities().get(0), List.of(first, second));
        }
      }
    }
    return List.copyOf(borders.values());
  }
}
