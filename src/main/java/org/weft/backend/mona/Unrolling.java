package org.weft.backend.mona;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiFunction;
import org.weft.logic.Binder;
import org.weft.logic.Definition;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Graph;
import org.weft.logic.Syntax;

/**
 * Says without temporal operators that a formula is true at some time of a trace. On a prefix that
 * means true whatever follows. Each value is a definition of its own, so nothing is copied.
 */
final class Unrolling {
  private final int count;
  private final int loop;
  private final BiFunction<Formula, Integer, Formula> instant;
  private final IdentityHashMap<Formula, Formula[]> columns = new IdentityHashMap<>();

  /**
   * @param loop the time after the last; -1 in a prefix
   * @param instant the value of a formula without temporal operators at a time
   */
  Unrolling(int count, int loop, BiFunction<Formula, Integer, Formula> instant) {
    this.count = count;
    this.loop = loop;
    this.instant = instant;
  }

  /** The formula must be in negation normal form. */
  Formula at(Formula formula, int time) {
    if (!Syntax.isTemporal(formula)) {
      return instant.apply(formula, time);
    } else if (formula instanceof Formula.Next next) {
      int after = time + 1 < count ? time + 1 : loop;
      return after < 0 ? Formula.FALSE : at(next.operand(), after);
    } else if (!(formula instanceof Formula.Temporal || formula instanceof Formula.Not)) {
      return Syntax.mapChildren(formula, child -> at(child, time));
    }
    Formula[] column = columns.get(formula);
    if (column == null) {
      column = column(formula);
      columns.put(formula, column);
    }
    return column[time];
  }

  private Formula[] column(Formula formula) {
    if (formula instanceof Formula.Always f) {
      return until(true, Formula.FALSE, f.operand());
    } else if (formula instanceof Formula.Eventually f) {
      return until(false, Formula.TRUE, f.operand());
    } else if (formula instanceof Formula.Until f) {
      return until(false, f.left(), f.right());
    } else if (formula instanceof Formula.Release f) {
      return until(true, f.left(), f.right());
    } else if (formula instanceof Formula.Accepts f) {
      return loop < 0 ? filled(count, Formula.FALSE) : accepted(f.buchi());
    }
    Formula[] accepted = accepted(((Formula.Accepts) ((Formula.Not) formula).operand()).buchi());
    return Arrays.stream(accepted).map(Formulas::not).toArray(Formula[]::new);
  }

  /** Goes backwards once round the loop, which settles the value at its start, then over all. */
  private Formula[] until(boolean release, Formula left, Formula right) {
    Formula[] column = new Formula[count];
    Formula later = Formulas.constant(release && loop >= 0);
    for (int from : loop < 0 ? List.of(0) : List.of(loop, 0)) {
      for (int time = count - 1; time >= from; time--) {
        Formula goal = at(right, time);
        Formula meanwhile = at(left, time);
        later =
            named(
                (release ? "release_at_" : "until_at_") + time,
                release
                    ? Formulas.and(goal, Formulas.or(meanwhile, later))
                    : Formulas.or(goal, Formulas.and(meanwhile, later)));
        column[time] = later;
      }
    }
    return column;
  }

  /** For each time: a run accepts from there, or, on a prefix, may still do so. */
  private Formula[] accepted(Graph buchi) {
    Graph negated = buchi.mapLabels(Formulas::not);
    Formula[][] labels = new Formula[count][];
    for (int time = 0; time < count; time++) {
      int now = time;
      labels[time] =
          negated.labels().stream().map(no -> Formulas.not(at(no, now))).toArray(Formula[]::new);
    }
    Formula[] good = loop < 0 ? filled(buchi.states().size(), Formula.TRUE) : recur(buchi, labels);
    Formula[] column = new Formula[count];
    for (int time = count - 1; time >= 0; time--) {
      Formula[] now = before(buchi, labels[time], good);
      column[time] = Formulas.or(buchi.starts().stream().map(start -> now[start]).toList());
      good = now;
    }
    return column;
  }

  /**
   * The states that accept from the start of the loop: the greatest set from which some rounds of
   * the loop lead, through an accepting state, into the set. Both fixpoints are reached after as
   * many rounds as there are states.
   */
  private Formula[] recur(Graph buchi, Formula[][] labels) {
    int states = buchi.states().size();
    Formula[] outer = filled(states, Formula.TRUE);
    for (int shrunk = 0; shrunk < states; shrunk++) {
      Formula[] into = outer;
      Formula[] through = filled(states, Formula.FALSE);
      for (int time = count - 1; time >= loop; time--) {
        into = before(buchi, labels[time], into);
        through = before(buchi, labels[time], through);
        for (int state : buchi.accepting()) {
          through[state] = into[state];
        }
      }
      outer = through;
      for (int grown = 1; grown < states; grown++) {
        for (int time = count - 1; time >= loop; time--) {
          outer = before(buchi, labels[time], outer);
        }
        for (int state = 0; state < states; state++) {
          outer[state] = named("run", Formulas.or(outer[state], through[state]));
        }
      }
    }
    return outer;
  }

  private static Formula[] before(Graph buchi, Formula[] labels, Formula[] after) {
    Formula[] before = filled(after.length, Formula.FALSE);
    for (int k = 0; k < labels.length; k++) {
      Graph.Edge edge = buchi.edges().get(k);
      before[edge.from()] =
          Formulas.or(before[edge.from()], Formulas.and(labels[k], after[edge.to()]));
    }
    return Arrays.stream(before).map(formula -> named("run", formula)).toArray(Formula[]::new);
  }

  private static Formula named(String name, Formula formula) {
    if (formula instanceof Formula.Constant || formula instanceof Formula.Call) {
      return formula;
    }
    List<Binder> free = List.copyOf(Syntax.free(formula));
    return new Definition(name, free, formula).call(free);
  }

  private static Formula[] filled(int length, Formula formula) {
    return Collections.nCopies(length, formula).toArray(Formula[]::new);
  }
}
