package org.weft.logic.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.weft.logic.Formula;
import org.weft.logic.Graph;

/** Evaluates temporal operators. What lies beyond the end of a prefix is open. */
final class Tenses {
  private static final int UNSET = -1;

  private final Evaluator evaluator;
  private final Truths truths;
  private final Timeline timeline;
  private final Map<Scope.Key, int[]> columns = new HashMap<>();

  Tenses(Evaluator evaluator, Truths truths, Timeline timeline) {
    this.evaluator = evaluator;
    this.truths = truths;
    this.timeline = timeline;
  }

  /** Forgets the values that are not constants. */
  void forgetDiagrams() {
    for (int[] column : columns.values()) {
      Arrays.setAll(column, time -> Truths.isConstant(column[time]) ? column[time] : UNSET);
    }
  }

  int evaluate(Formula.Temporal formula, Scope scope) {
    if (formula instanceof Formula.Next f) {
      int after = timeline.after(scope.time());
      return after < 0 ? Truths.OPEN : evaluator.evaluate(f.operand(), scope.then(after));
    } else if (timeline.loop() >= 0
        && formula instanceof Formula.Always f
        && f.operand() instanceof Formula.Eventually often) {
      return evaluate(often, scope.then(timeline.loop()));
    }
    int[] column =
        columns.computeIfAbsent(
            scope.then(0).key(formula, evaluator.free(formula)), key -> unset());
    if (column[scope.time()] != UNSET) {
      return column[scope.time()];
    } else if (formula instanceof Formula.Always f) {
      scan(true, Formula.FALSE, f.operand(), scope, column);
    } else if (formula instanceof Formula.Eventually f) {
      scan(false, Formula.TRUE, f.operand(), scope, column);
    } else if (formula instanceof Formula.Until f) {
      scan(false, f.left(), f.right(), scope, column);
    } else if (formula instanceof Formula.Release f) {
      scan(true, f.left(), f.right(), scope, column);
    } else {
      accepts(((Formula.Accepts) formula).buchi(), scope, column);
    }
    return column[scope.time()];
  }

  private int[] unset() {
    int[] column = new int[timeline.length()];
    Arrays.fill(column, UNSET);
    return column;
  }

  /**
   * Looks ahead until the answer is settled, at most to the end and once more round the loop, and
   * then fills in the times on the way to the end.
   */
  private void scan(boolean release, Formula left, Formula right, Scope scope, int[] column) {
    int toEnd = timeline.length() - scope.time();
    int limit = toEnd + (timeline.loop() < 0 ? 0 : timeline.length() - timeline.loop());
    int later = timeline.loop() < 0 ? Truths.OPEN : Truths.of(release);
    List<int[]> seen = new ArrayList<>();
    for (int time = scope.time(); seen.size() < limit; time = timeline.after(time)) {
      if (column[time] != UNSET) {
        later = column[time];
        break;
      }
      int goal = evaluator.evaluate(right, scope.then(time));
      int meanwhile =
          goal == Truths.of(!release)
              ? Truths.of(release)
              : evaluator.evaluate(left, scope.then(time));
      seen.add(new int[] {goal, meanwhile});
      if (meanwhile == Truths.of(release)) {
        break;
      }
    }
    for (int k = seen.size() - 1; k >= 0; k--) {
      later = truths.join(release, seen.get(k)[0], truths.join(!release, seen.get(k)[1], later));
      if (k < toEnd) {
        column[scope.time() + k] = later;
      }
    }
  }

  private void accepts(Graph buchi, Scope scope, int[] column) {
    int[][] labels = new int[timeline.length()][buchi.edges().size()];
    for (int time = 0; time < labels.length; time++) {
      for (int k = 0; k < labels[time].length; k++) {
        labels[time][k] = evaluator.evaluate(buchi.edges().get(k).label(), scope.then(time));
      }
    }
    int[] good = new int[buchi.states().size()];
    if (timeline.loop() < 0) {
      Arrays.fill(good, Truths.OPEN);
    } else {
      good = goodAtLoop(buchi, labels);
    }
    for (int time = labels.length - 1; time >= 0; time--) {
      good = before(buchi, labels[time], good);
      column[time] = Truths.FALSE;
      for (int start : buchi.starts()) {
        column[time] = truths.or(column[time], good[start]);
      }
    }
  }

  /** The states with an accepting run from the start of the loop. */
  private int[] goodAtLoop(Graph buchi, int[][] labels) {
    int count = buchi.states().size();
    // Entry [q][p]: whole rounds of the loop lead from p to q; one round does, through acceptance.
    int[][] reaches = new int[count][count];
    int[][] accepting = new int[count][count];
    for (int q = 0; q < count; q++) {
      reaches[q][q] = Truths.TRUE;
      for (int time = labels.length - 1; time >= timeline.loop(); time--) {
        reaches[q] = before(buchi, labels[time], reaches[q]);
        accepting[q] = before(buchi, labels[time], accepting[q]);
        for (int p : buchi.accepting()) {
          accepting[q][p] = reaches[q][p];
        }
      }
      reaches[q][q] = Truths.TRUE;
    }
    for (int via = 0; via < count; via++) {
      for (int[] row : reaches) {
        for (int p = 0; p < count; p++) {
          row[p] = truths.or(row[p], truths.and(row[via], reaches[via][p]));
        }
      }
    }
    int[] good = new int[count];
    for (int q = 0; q < count; q++) {
      int recurs = Truths.FALSE;
      for (int p = 0; p < count; p++) {
        recurs = truths.or(recurs, truths.and(accepting[p][q], reaches[q][p]));
      }
      for (int p = 0; p < count; p++) {
        good[p] = truths.or(good[p], truths.and(reaches[q][p], recurs));
      }
    }
    return good;
  }

  private int[] before(Graph buchi, int[] labels, int[] targets) {
    int[] sources = new int[targets.length];
    for (int k = 0; k < labels.length; k++) {
      Graph.Edge edge = buchi.edges().get(k);
      sources[edge.from()] =
          truths.or(sources[edge.from()], truths.and(labels[k], targets[edge.to()]));
    }
    return sources;
  }
}
