package org.weft.engine.refine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.weft.automata.Dfa;
import org.weft.compile.Layout;
import org.weft.compile.Space;
import org.weft.engine.core.Attempts;
import org.weft.engine.core.Board;
import org.weft.engine.core.Paths;
import org.weft.engine.core.Residue;
import org.weft.engine.race.Worker;
import org.weft.logic.Formulas;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/**
 * Class refinement. It keeps an equivalence, "may lie on one cycle", and splits its classes with
 * preorders that every live step respects. Each split drops the steps between classes, and those
 * whose class cannot meet a condition.
 *
 * <p>Where the rounds needed grow with the size, each round only removes the smallest words and
 * makes the automata larger. So what is handed on is the smallest residue, not the last.
 */
public final class Refinement {
  /** After so many rounds that make nothing smaller, steps that occur only once are looked for. */
  private static final int SUSPICIOUS = 3;

  private static final int HOPELESS = 8;

  /** With so few bits in a letter, trying every lexicographic order costs less than one round. */
  private static final int NARROW = 4;

  private final Space space;
  private final Board board;
  private final Worker worker;

  /** Every live step stays within a class, and every class has a live step. */
  private record Stage(Residue residue, Dfa classes) {
    Dfa live() {
      return residue.live();
    }
  }

  private Refinement(Space space, Board board, Worker worker) {
    this.space = space;
    this.board = board;
    this.worker = worker;
  }

  public static void run(Board board, Worker worker) {
    Attempts.repeat(
        board, worker, false, (space, start) -> new Refinement(space, board, worker).refine(start));
  }

  private Residue refine(Residue start) {
    List<Variable> frozen = new ArrayList<>();
    for (Variable variable : space.signature().variables()) {
      Dfa kept = space.compile(Formulas.unchanged(List.of(variable)));
      if (space.kernel().subset(start.live(), kept)) {
        frozen.add(variable);
      }
    }
    Dfa agreeing = space.compile(Formulas.unchanged(frozen));
    Stage stage = narrow(start, space.kernel().and(agreeing, globalOrder(start.live())));
    if (space.layout().slots() <= NARROW && !stage.live().isEmpty()) {
      stage = follow(frozen, stage);
    }
    Stage best = stage;
    int idle = -1;
    for (int round = 1; idle < HOPELESS && !stage.live().isEmpty(); round++) {
      Stage before = stage;
      stage = narrow(stage.residue(), LocalOrder.of(space, stage.classes(), stage.live()));
      boolean stuck =
          stage.live().equals(before.live()) && stage.classes().equals(before.classes());
      if (idle++ < 0 || stage.live().nodes() < best.live().nodes()) {
        best = stage;
        idle = 0;
        board.offer(space, best.residue(), worker.method());
      }
      worker.report("cycles may be left after " + Worker.count(round, "round"));
      Stage other = stuck || idle == 1 ? follow(frozen, best) : best;
      if (other == best && (stuck || idle == SUSPICIOUS)) {
        other = afterOnce(best);
      }
      if (other != best) {
        stage = other;
        idle = -1;
      } else if (stuck) {
        break;
      }
    }
    return (stage.live().isEmpty() ? stage : best).residue();
  }

  /**
   * Which values of the finite globals can follow which. This cheap order drops the monitor's
   * waiting states, which would otherwise be most of the first round's work.
   */
  private Dfa globalOrder(Dfa live) {
    Layout layout = space.layout();
    IntPredicate hidden =
        track -> {
          Variable variable = layout.variableOf(track);
          return variable.local() || !(variable.type() instanceof Type.Finite);
        };
    return Paths.transitive(space, space.exists(live, Dfa.EVERYTHING, hidden));
  }

  private Stage afterOnce(Stage stage) {
    return Once.find(space, board, stage.live())
        .map(set -> trimmed(stage.residue().split(space, set).orElseThrow(), stage.classes()))
        .orElse(stage);
  }

  /** Applies lexicographic orders for as long as one drops a step. */
  private Stage follow(List<Variable> frozen, Stage from) {
    Lexicographic orders = new Lexicographic(space, frozen);
    Stage stage = from;
    while (!stage.live().isEmpty()) {
      Optional<Dfa> order = orders.find(stage.live());
      if (order.isEmpty()) {
        break;
      }
      stage = narrow(stage.residue(), space.kernel().and(stage.classes(), order.get()));
    }
    return stage;
  }

  /** Splits the classes by a preorder that lies within them. */
  private Stage narrow(Residue residue, Dfa order) {
    return trimmed(
        residue.order(space, order).orElseThrow(), space.kernel().and(order, space.inverse(order)));
  }

  /** Drops the configurations without a live step, and the steps to them. */
  private Stage trimmed(Residue residue, Dfa classes) {
    Dfa left = space.sources(residue.live());
    Dfa kept = space.between(left, classes, left);
    return new Stage(
        space.kernel().subset(residue.live(), kept)
            ? residue
            : residue.split(space, space.complement(left)).orElseThrow(),
        kept);
  }
}
