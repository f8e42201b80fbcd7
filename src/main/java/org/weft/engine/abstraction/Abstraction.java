package org.weft.engine.abstraction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.compile.Space;
import org.weft.engine.core.Attempts;
import org.weft.engine.core.Board;
import org.weft.engine.core.Problem;
import org.weft.engine.core.Residue;
import org.weft.engine.race.Worker;
import org.weft.logic.Formula;

/**
 * Iterates with states merged after each step, which leaves finitely many automata and so must end.
 * For safety, a spurious path to a bad configuration gives the next predicate. Where nothing is
 * bad, states are told apart by longer and longer words.
 */
public final class Abstraction {
  private static final int DEEPEST = 12;

  private Abstraction() {}

  public static void forward(Board board, Worker worker) {
    Space space = board.space(worker);
    Problem problem = board.guide(space).orElse(board.problem());
    if (problem.safety()) {
      separate(space, problem, worker).ifPresent(set -> board.offer(space, set, worker.method()));
      return;
    }
    for (int depth = 0; depth <= DEEPEST; depth++) {
      board.offer(space, reach(space, problem.init(), problem.step(), depth), worker.method());
      worker.report("an invariant from words of " + Worker.count(depth, "letter"));
    }
  }

  public static void backward(Board board, Worker worker) {
    Space space = board.space(worker);
    board
        .guide(space)
        .flatMap(problem -> separate(space, problem.reversed(space), worker))
        .ifPresent(set -> board.offer(space, space.complement(set), worker.method()));
  }

  /** The paper's test for emptiness, with an abstract closure of what other methods have left. */
  public static void cycles(Board board, Worker worker) {
    Attempts.repeat(
        board,
        worker,
        true,
        (space, start) -> {
          Residue residue = start;
          for (int depth = 0; depth <= DEEPEST && !residue.live().isEmpty(); depth++) {
            residue = residue.order(space, closure(space, residue.live(), depth)).orElseThrow();
            worker.report(
                "cycles are left in a closure from words of " + Worker.count(depth, "letter"));
          }
          return residue;
        });
  }

  /** A set that holds {@code init} and is closed under the step; the deeper, the tighter. */
  public static Dfa reach(Space space, Dfa init, Dfa step, int depth) {
    return limit(space, init, space.all(), set -> space.image(set, step), depth);
  }

  /** A transitive relation that holds the step; the deeper, the tighter. */
  public static Dfa closure(Space space, Dfa step, int depth) {
    Dfa pairs = space.relation(Formula.TRUE);
    return limit(space, step, pairs, relation -> space.compose(relation, relation), depth);
  }

  private static Dfa limit(Space space, Dfa start, Dfa all, UnaryOperator<Dfa> more, int depth) {
    Kernel kernel = space.kernel();
    Dfa reached = start;
    while (true) {
      Dfa larger = kernel.or(reached, more.apply(reached));
      if (larger.equals(reached)) {
        return reached;
      }
      reached = kernel.and(all, Merging.byLength(kernel, larger, depth));
    }
  }

  /** An invariant that misses the bad configurations; nothing if one of those is reachable. */
  private static Optional<Dfa> separate(Space space, Problem problem, Worker worker) {
    Kernel kernel = space.kernel();
    List<Dfa> predicates = new ArrayList<>(List.of(problem.bad()));
    // Each abstract set covers the concrete one of its index, and gives the next in one step.
    List<Dfa> concrete = new ArrayList<>(List.of(problem.init()));
    List<Dfa> merged = new ArrayList<>();
    while (true) {
      Dfa last = concrete.get(merged.size());
      Dfa culprits = kernel.and(last, problem.bad());
      if (culprits.isEmpty()) {
        Dfa set = kernel.and(space.all(), Merging.byPredicates(kernel, last, predicates));
        Dfa next = kernel.or(set, space.image(set, problem.step()));
        if (next.equals(set)) {
          return Optional.of(set);
        }
        merged.add(set);
        concrete.add(next);
        continue;
      }
      Dfa spurious = Dfa.NOTHING;
      while (!culprits.isEmpty()) {
        if (merged.isEmpty()) {
          worker.report("a bad configuration is reachable");
          return Optional.empty();
        }
        concrete.remove(merged.size());
        Dfa before = kernel.or(culprits, space.preimage(problem.step(), culprits));
        spurious = kernel.and(merged.remove(merged.size() - 1), before);
        culprits = kernel.and(spurious, concrete.get(merged.size()));
      }
      predicates.add(spurious);
      worker.report("no invariant with " + predicates.size() + " predicates");
    }
  }
}
