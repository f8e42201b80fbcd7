package org.weft.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.weft.automata.Budget;
import org.weft.automata.NotWeakException;
import org.weft.compile.Space;
import org.weft.engine.core.Board;
import org.weft.engine.core.CompiledSystem;
import org.weft.engine.core.Invariant;
import org.weft.engine.race.Race;
import org.weft.logic.Diagnostic;
import org.weft.logic.Formula;
import org.weft.logic.InputException;
import org.weft.logic.Kind;
import org.weft.logic.Model;
import org.weft.logic.Query;
import org.weft.logic.Syntax;
import org.weft.logic.TransitionSystem;
import org.weft.logic.evidence.Approximation;
import org.weft.logic.evidence.Verdict;

/**
 * Answers queries. One engine serves one model, whose properties then share compiled automata,
 * explored sizes and invariants. Several threads may use it at once; each needs a large stack.
 */
public final class Engine {
  private final Map<TransitionSystem, CompiledSystem> systems =
      Collections.synchronizedMap(new IdentityHashMap<>());

  /** The names of the methods that can be run alone. */
  public static List<String> methods() {
    return Methods.NAMES;
  }

  /** A system's automata, compiled on first use; may throw what the budget throws. */
  public CompiledSystem compiled(TransitionSystem system, Budget budget) {
    CompiledSystem known = systems.get(system);
    if (known == null) {
      known = new CompiledSystem(system, budget);
      systems.put(system, known);
    }
    return known;
  }

  /** Throws {@link InputException} if the user wrote a set of streams that is not weak. */
  public void validate(Model model, Limits limits) {
    if (model.system().kind() != Kind.STREAM) {
      return;
    }
    Space space = new Space(model.system().signature(), race(limits, Progress.NONE).preparation());
    List<Diagnostic> errors = new ArrayList<>();
    for (Model.Passage passage : model.passages()) {
      try {
        compileSets(space, passage.formula());
      } catch (NotWeakException e) {
        errors.add(
            new Diagnostic(
                passage.place(),
                "no deterministic weak automaton was found for this set of infinite words; a stream"
                    + " cannot be asked to hold something infinitely often, or only finitely often"));
      } catch (Budget.Exhausted expected) {
        // Checking meets the same limit, and reports it.
        break;
      }
    }
    if (!errors.isEmpty()) {
      throw new InputException(errors);
    }
  }

  /** Compiles the largest parts of a formula that are not temporal. */
  private static void compileSets(Space space, Formula formula) {
    if (Syntax.isTemporal(formula)) {
      for (Formula child : Syntax.children(formula)) {
        compileSets(space, child);
      }
    } else {
      space.compileOpen(formula);
    }
  }

  /**
   * Decides a query by all methods, or by one. Running out of anything gives an unknown verdict.
   */
  public Verdict check(Query query, Optional<String> method, Limits limits, Progress progress) {
    Race race = race(limits, progress);
    Board board;
    try {
      progress.report("compiling", "");
      board = new Board(query, compiled(query.system().base(), race.preparation()), race);
      Optional<Invariant> shared = board.base().invariant();
      if (shared.isPresent() && method.isEmpty() && board.problem().safety()) {
        board.offer(board.space(race.preparation()), shared.get().set(), shared.get().method());
      }
    } catch (Budget.Exhausted | NotWeakException e) {
      return new Verdict.Unknown(e.getMessage() + " while compiling", 0, List.of());
    } catch (OutOfMemoryError | StackOverflowError e) {
      return new Verdict.Unknown(Race.MEMORY + " while compiling", 0, List.of());
    }
    race.run(Methods.plan(board, method));
    Optional<Verdict> verdict = board.verdict();
    if (verdict.isPresent()) {
      return verdict.get();
    }
    String reason = race.limit().orElse("no method settles this");
    if (query.system().kind() == Kind.STREAM
        && query.system().conditions().stream().anyMatch(owed -> owed.each() != null)) {
      reason +=
          "; something is owed to each of infinitely many positions, and a counterexample is found only if a part of fixed length serves them all";
    }
    int size = board.holdsUpTo();
    return new Verdict.Unknown(
        size > 0 ? reason + "; holds up to size " + size : reason, size, race.attempts());
  }

  /** T*(A), or a superset; nothing if none is found within the limits. */
  public Optional<Approximation> reach(
      TransitionSystem system, Optional<String> method, Limits limits, Progress progress) {
    return Reachability.solve(this, system, false, method, race(limits, progress), limits.time());
  }

  /** T*, or a superset; nothing if none is found within the limits. */
  public Optional<Approximation> closure(
      TransitionSystem system, Optional<String> method, Limits limits, Progress progress) {
    return Reachability.solve(this, system, true, method, race(limits, progress), limits.time());
  }

  private static Race race(Limits limits, Progress progress) {
    return new Race(limits.time(), limits.cancelled(), progress::report);
  }
}
