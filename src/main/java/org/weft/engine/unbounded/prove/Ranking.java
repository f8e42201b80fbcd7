package org.weft.engine.unbounded.prove;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.weft.automata.Budget;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.automata.NotWeakException;
import org.weft.compile.Space;
import org.weft.engine.core.Attempts;
import org.weft.engine.core.Board;
import org.weft.engine.core.Residue;
import org.weft.engine.core.Streett;
import org.weft.engine.extrapolate.Fuel;
import org.weft.engine.race.Worker;
import org.weft.engine.unbounded.Cells;
import org.weft.engine.unbounded.Divergence;
import org.weft.engine.unbounded.Vocabulary;
import org.weft.engine.unbounded.convex.AffineRanks;
import org.weft.logic.Kind;

/**
 * Takes the live steps apart into regions, ranks each region, and starts again with what is left.
 * Rankings in a row make a lexicographic one, and a region that loses its grants goes altogether.
 */
public final class Ranking {
  private static final int MOST_LOCATIONS = 256;
  private static final int MOST_CELLS = 128;
  private static final int MOST_ROUNDS = 64;

  /** The rounds and polls of exact iteration, before the dearer guesses. */
  private static final int SHORT = 12;

  private static final int POLLS = 20_000;
  private static final int ORDER_POLLS = 200_000;

  /** Exact iteration can drop a few steps each time, without end. */
  private static final int MOST_ITERATIONS = 6;

  private final Board board;
  private final Worker worker;
  private final Space space;
  private final Kernel kernel;
  private final Vocabulary vocabulary;
  private final List<Streett> conditions;
  private final Cells locations;
  private final LinearRanks linear;
  private final Map<Dfa, Optional<Dfa>> simple = new HashMap<>();
  private @Nullable Cells cells;
  private Residue residue;
  private int iterations;

  private Ranking(Board board, Worker worker, Space space, Residue start) {
    this.board = board;
    this.worker = worker;
    this.space = space;
    kernel = space.kernel();
    vocabulary = new Vocabulary(board.query().system());
    conditions = board.problem().conditions();
    residue = start;
    locations =
        Cells.of(space, start.invariant().set(), vocabulary.controlBits(space), MOST_LOCATIONS);
    linear = new LinearRanks(space, vocabulary);
  }

  public static void run(Board board, Worker worker) {
    Attempts.repeat(
        board, worker, false, (space, start) -> new Ranking(board, worker, space, start).prove());
  }

  private Residue prove() {
    space.identity();
    // Floors far down make the live steps harder to search, so what is left before them is shared.
    Residue shared = null;
    for (int round = 0; round < MOST_ROUNDS && !residue.live().isEmpty(); round++) {
      if (rank(locations, this::simple)
          || rank(cells(), this::simple)
          || (space.kind().numeric() && rank(locations, this::affine))
          || (space.kind() == Kind.STREAM && (order(locations) || order(cells())))
          || iterate()
          || attempt(this::unreached)) {
        continue;
      } else if (shared == null) {
        shared = residue;
        board.offer(space, shared, worker.method());
        worker.report("no ranking for some steps");
      }
      boolean ordered = space.kind() == Kind.INTEGER && (order(locations) || order(cells()));
      if (!ordered
          && !(space.kind().numeric() && rank(cells(), steps -> linear.find(steps, false)))) {
        break;
      }
    }
    return shared == null || residue.live().isEmpty() ? residue : shared;
  }

  private Cells cells() {
    if (cells == null) {
      List<Dfa> predicates = new ArrayList<>(vocabulary.controlBits(space));
      predicates.addAll(vocabulary.predicates(space));
      int limit = MOST_CELLS + locations.cells().size();
      cells = Cells.of(space, residue.invariant().set(), predicates, limit);
    }
    return cells;
  }

  private boolean advance(Residue next) {
    boolean fewer = !next.live().equals(residue.live());
    residue = next;
    return fewer;
  }

  /** Says whether it dropped a step. */
  private boolean rank(Cells partition, Function<Dfa, Optional<Dfa>> guess) {
    try {
      return rankRegions(partition, guess);
    } catch (NotWeakException e) {
      return false;
    }
  }

  private boolean rankRegions(Cells partition, Function<Dfa, Optional<Dfa>> guess) {
    List<Cells.Region> regions = partition.regions(space, residue.live());
    if (advance(Shrinking.toRegions(space, residue, regions, conditions))) {
      return true;
    }
    Dfa bounds = Dfa.EVERYTHING;
    for (Cells.Region region : regions) {
      Dfa steps = kernel.and(region.set(), residue.live());
      Optional<Dfa> found = steps.isEmpty() ? Optional.empty() : guess.apply(steps);
      if (found.isPresent()) {
        bounds = kernel.minus(bounds, kernel.minus(region.set(), found.get()));
      }
    }
    return !bounds.equals(Dfa.EVERYTHING) && advance(residue.rank(space, bounds).orElse(residue));
  }

  private Optional<Dfa> simple(Dfa steps) {
    return simple.computeIfAbsent(
        steps,
        key ->
            space.kind().numeric() ? linear.find(steps, true) : new StreamRanks(space).find(steps));
  }

  private Optional<Dfa> affine(Dfa steps) {
    try {
      return new AffineRanks(space, board.query().system(), vocabulary).find(steps);
    } catch (Budget.Exhausted e) {
      // Only this guess is lost, unless it is the time that has run out.
      space.budget().poll();
      return Optional.empty();
    }
  }

  private boolean iterate() {
    if (attempt(inner -> Shrinking.toLoops(inner, residue))) {
      return true;
    } else if (++iterations > MOST_ITERATIONS) {
      return false;
    }
    return attempt(inner -> Shrinking.toGranted(inner, residue, conditions, SHORT))
        || attempt(inner -> Shrinking.toEndless(inner, residue, true, SHORT))
        || attempt(inner -> Shrinking.toEndless(inner, residue, false, SHORT));
  }

  /** Makes the invariant stronger, if a short search backwards shows that no live step is taken. */
  private Residue unreached(Space inner) {
    Dfa within = residue.invariant().set();
    Dfa steps = inner.kernel().and(within, board.problem().step());
    Dfa leading = inner.sources(residue.live());
    for (int round = 0; round < SHORT; round++) {
      if (Divergence.shows(leading, steps, SHORT)
          || !inner.kernel().disjoint(leading, board.problem().init())) {
        break;
      }
      Dfa more = inner.kernel().or(leading, inner.preimage(steps, leading));
      if (more.equals(leading)) {
        board.offer(inner, inner.kernel().minus(within, leading), worker.method());
        return residue.within(inner, board.invariant());
      }
      leading = more;
    }
    return residue;
  }

  private boolean attempt(Function<Space, Residue> work) {
    try {
      return advance(new Fuel(space, POLLS).run(work).orElse(residue));
    } catch (NotWeakException e) {
      return false;
    }
  }

  private boolean order(Cells partition) {
    try {
      return new Fuel(space, ORDER_POLLS).run(inner -> order(inner, partition)).orElse(false);
    } catch (NotWeakException e) {
      return false;
    }
  }

  /** Tries orders on one region at a time, with all other configurations as one class. */
  private boolean order(Space inner, Cells partition) {
    for (Cells.Region region : partition.regions(inner, residue.live())) {
      Dfa steps = inner.kernel().and(region.set(), residue.live());
      if (steps.isEmpty()) {
        continue;
      }
      Dfa rest = inner.complement(region.set());
      Dfa others = inner.between(rest, Dfa.EVERYTHING, rest);
      List<Dfa> orders =
          inner.kind() == Kind.STREAM
              ? new StreamRanks(inner).orders(region.set(), steps)
              : SizeChange.order(inner, vocabulary, partition, steps)
                  .map(List::of)
                  .orElse(List.of());
      for (Dfa order : orders) {
        if (advance(residue.order(inner, inner.kernel().or(order, others)).orElse(residue))) {
          return true;
        }
      }
    }
    return false;
  }
}
