package org.weft.engine.unbounded.refute;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.automata.NotWeakException;
import org.weft.compile.Space;
import org.weft.engine.core.Board;
import org.weft.engine.core.Paths;
import org.weft.engine.core.Residue;
import org.weft.engine.core.Streett;
import org.weft.engine.extrapolate.Fuel;
import org.weft.engine.race.Worker;
import org.weft.engine.unbounded.Vocabulary;
import org.weft.logic.Configuration;
import org.weft.logic.Formulas;
import org.weft.logic.Kind;

/**
 * Counterexamples to liveness, with more effort in each pass. A pass goes further from the initial
 * configurations, and then follows longer stretches from those that it has reached. Before a loop
 * is reported, a prefix gets some more effort; before an imitation, a loop does too.
 */
public final class Search {
  /** The polls of a pass, for each unit of its effort. */
  private static final long POLLS = 2500;

  /** The polls that a better kind of counterexample gets. */
  private static final long GRACE = 15_000;

  /** Among reals a poll costs more, and unrolling looks for prefixes and loops too. */
  private static final long REAL_GRACE = 3000;

  /** A larger table would have to wait for memory, while a verdict is already in hand. */
  private static final long GRACE_BYTES = 7 << 20;

  private static final int LONGEST_GRACE = 128;
  private static final int MOST_APART = 8;

  private final Board board;
  private final Worker worker;
  private final Space space;
  private final Vocabulary vocabulary;
  private final Prefixes prefixes;
  private final Imitator imitator;
  private final long grace;
  private Dfa tried = Dfa.NOTHING;

  /** Paths from a single knot are cheap, and one far from the start is likely to lie on a cycle. */
  private enum Scope {
    ONE_KNOT,
    ALL_KNOTS,
    LOOPS
  }

  /** A way to guess imitations from stretches. */
  interface Imitator {
    /** The pairs that are worth trying as the ends of a stretch. */
    Dfa ends(Space space, Dfa live, int effort);

    Optional<Recurrence.Guess> imitate(
        Recurrence recurrence, List<Configuration> stretch, Dfa live, List<Streett> conditions);
  }

  /** Recurrent sets, from any stretch that comes back to its location. */
  private record Rounds(Vocabulary vocabulary) implements Imitator {
    @Override
    public Dfa ends(Space space, Dfa live, int effort) {
      return space.compile(Formulas.unchanged(vocabulary.controls()));
    }

    @Override
    public Optional<Recurrence.Guess> imitate(
        Recurrence recurrence, List<Configuration> stretch, Dfa live, List<Streett> conditions) {
      return recurrence.along(stretch, live, conditions);
    }
  }

  private Search(Board board, Worker worker, Function<Vocabulary, Imitator> imitator) {
    this.board = board;
    this.worker = worker;
    space = board.space(worker);
    vocabulary = new Vocabulary(board.query().system());
    prefixes = new Prefixes(board, worker);
    this.imitator = imitator.apply(vocabulary);
    grace = space.kind() == Kind.REAL ? REAL_GRACE : GRACE;
  }

  /** With imitations through recurrent sets. */
  public static void run(Board board, Worker worker) {
    new Search(board, worker, Rounds::new).run();
  }

  /** With imitations through the paper's simulation. */
  public static void simulate(Board board, Worker worker) {
    new Search(board, worker, unused -> new GreatestSimulation(board)).run();
  }

  private void run() {
    // Each piece of work has a space of its own, which inherits this.
    space.identity();
    for (int effort = 4; board.verdict().isEmpty(); effort *= 2) {
      deepen(effort, new Fuel(space, POLLS * effort));
      if (!attempt(effort, Scope.ALL_KNOTS, new Fuel(space, POLLS * effort)).orElse(true)) {
        worker.report("found no loop");
        return;
      }
      attempt(4 * effort, Scope.ONE_KNOT, new Fuel(space, POLLS * effort / 2));
    }
  }

  /** What a {@link #pass} says, unless it is broken off. */
  private Optional<Boolean> attempt(int length, Scope scope, Fuel fuel) {
    try {
      return fuel.run(inner -> board.verdict().isEmpty() && pass(inner, length, scope));
    } catch (NotWeakException e) {
      return Optional.of(!prefixes.ended());
    }
  }

  private void deepen(int depth, Fuel fuel) {
    Optional<Boolean> unused =
        fuel.run(
            inner -> {
              while (!prefixes.ended() && prefixes.forward().depth() < depth) {
                // The last move replays a path, which must not be broken off.
                boolean last =
                    !inner.kernel().disjoint(prefixes.forward().front(), board.problem().bad());
                prefixes.advance(last ? space : inner);
              }
              return true;
            });
  }

  private Dfa live(Space inner) {
    Dfa steps = board.residue().map(Residue::live).orElse(board.problem().step());
    return inner.kernel().and(board.invariant().set(), steps);
  }

  /** Says whether another pass could find more. */
  private boolean pass(Space inner, int length, Scope scope) {
    Kernel kernel = inner.kernel();
    Dfa live = live(inner);
    int apart = Math.min(length / 8, MOST_APART);
    List<Streett> conditions = Goals.atPositions(inner, board.problem().conditions(), apart);
    Recurrence recurrence = new Recurrence(inner, board.problem(), vocabulary, prefixes.forward());
    Dfa ends = scope == Scope.LOOPS ? Dfa.NOTHING : imitator.ends(inner, live, length);
    boolean more = !prefixes.ended();
    for (Goals goals : Goals.of(inner, live, conditions)) {
      Dfa knots = kernel.and(prefixes.forward().reached(), inner.sources(goals.firstSteps(inner)));
      if (scope == Scope.ONE_KNOT && !knots.isEmpty()) {
        knots = prefixes.forward().farthest(inner, knots);
      }
      Stretches stretches = new Stretches(inner, goals, knots);
      int tries = Integer.numberOfTrailingZeros(length) / (scope == Scope.ONE_KNOT ? 2 : 1);
      for (int steps = 0; steps < length && !stretches.exhausted(); steps++) {
        Dfa pairs = stretches.advance();
        Dfa loops = inner.fixedPoints(pairs);
        if (!loops.isEmpty()) {
          reportLoop(new Stretches(space, goals, Dfa.NOTHING), loops);
          return false;
        }
        Dfa returns = tries > 0 ? kernel.minus(kernel.and(pairs, ends), tried) : Dfa.NOTHING;
        if (!returns.isEmpty()) {
          tries--;
          List<Configuration> stretch = promising(inner, stretches, returns);
          if (report(imitator.imitate(recurrence, stretch, live, conditions))) {
            return false;
          }
          tried = kernel.or(tried, endsOf(inner, stretch));
        }
      }
      more |= !stretches.exhausted() || tries == 0;
    }
    if (scope == Scope.ALL_KNOTS && imitator instanceof Rounds) {
      report(recurrence.anyhow(live, conditions));
    }
    return more || (apart < MOST_APART && inner.kind() == Kind.STREAM);
  }

  /** The pair of a stretch's first and last state. */
  private static Dfa endsOf(Space inner, List<Configuration> stretch) {
    return Paths.stepsOf(inner, List.of(stretch.get(0), stretch.get(stretch.size() - 1)));
  }

  /** A stretch between two of the given ends, if possible one after which others can follow. */
  private static List<Configuration> promising(Space inner, Stretches stretches, Dfa returns) {
    Dfa pairs = returns;
    for (int round = 0; round < 3; round++) {
      Dfa lasting = inner.kernel().and(returns, inner.move(inner.sources(pairs), 1));
      pairs = lasting.isEmpty() ? pairs : lasting;
    }
    Configuration first = Members.simple(inner, inner.sources(pairs));
    return stretches.path(first, Members.simple(inner, inner.image(inner.singleton(first), pairs)));
  }

  private void reportLoop(Stretches stretches, Dfa knots) {
    preferPrefix();
    if (board.verdict().isEmpty()) {
      List<Configuration> states = prefixes.forward().pathTo(space, knots);
      int loop = states.size() - 1;
      List<Configuration> cycle = stretches.path(states.get(loop), states.get(loop));
      states.addAll(cycle.subList(1, cycle.size() - 1));
      board.refuteByLoop(space, states, loop, worker.method());
    }
  }

  private Fuel little(long polls) {
    return new Fuel(space, polls, GRACE_BYTES);
  }

  private void preferPrefix() {
    if (!space.kernel().disjoint(board.invariant().set(), board.problem().bad())) {
      deepen(Integer.MAX_VALUE, little(4 * grace));
    }
  }

  private boolean report(Optional<Recurrence.Guess> found) {
    if (found.isEmpty()) {
      return false;
    }
    preferPrefix();
    preferLoop();
    Recurrence.Guess guess = found.get();
    return board.verdict().isPresent()
        || board.refuteByImitation(
            space,
            guess.states(),
            guess.loop(),
            guess.simulation(),
            guess.steps(),
            worker.method());
  }

  private void preferLoop() {
    if (board.verdict().isEmpty() && !isAcyclic()) {
      boolean more = true;
      for (int length = 8; length <= LONGEST_GRACE && more; length *= 4) {
        deepen(length, little(grace / 4));
        more = attempt(length, Scope.LOOPS, little(grace)).orElse(false);
      }
    }
  }

  /** False also if it is not known soon: the verdict in hand must not wait for this. */
  private boolean isAcyclic() {
    try {
      return little(grace)
          .run(inner -> new Drift(inner, vocabulary).isAcyclic(live(inner)))
          .orElse(false);
    } catch (NotWeakException e) {
      return false;
    }
  }
}
