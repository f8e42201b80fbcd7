package org.weft.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.weft.engine.abstraction.Abstraction;
import org.weft.engine.core.Board;
import org.weft.engine.extrapolate.Extrapolating;
import org.weft.engine.iterate.Iteration;
import org.weft.engine.learn.ClosureLearning;
import org.weft.engine.learn.Learning;
import org.weft.engine.race.Task;
import org.weft.engine.race.Worker;
import org.weft.engine.refine.Refinement;
import org.weft.engine.search.SizeSearch;
import org.weft.engine.traps.Traps;
import org.weft.engine.unbounded.Acceleration;
import org.weft.engine.unbounded.Predicates;
import org.weft.engine.unbounded.convex.Congruences;
import org.weft.engine.unbounded.convex.Polyhedra;
import org.weft.engine.unbounded.convex.Unrolling;
import org.weft.engine.unbounded.prove.Closures;
import org.weft.engine.unbounded.prove.Ranking;
import org.weft.engine.unbounded.refute.Prefixes;
import org.weft.engine.unbounded.refute.Search;
import org.weft.logic.Kind;

/** The portfolio: which tasks run on which problem, when they start, and their share of a core. */
final class Methods {
  static final List<String> NAMES =
      List.of(
          "search",
          "iteration",
          "learning",
          "extrapolation",
          "abstraction",
          "traps",
          "refinement",
          "closure",
          "acceleration",
          "polyhedra",
          "congruences",
          "unrolling",
          "ranking",
          "simulation",
          "paper");

  private final Board board;
  private final Optional<String> chosen;
  private final List<Task> tasks = new ArrayList<>();

  private Methods(Board board, Optional<String> chosen) {
    this.board = board;
    this.chosen = chosen;
  }

  /** With a method chosen, its tasks and those that it cannot do without, all under its name. */
  static List<Task> plan(Board board, Optional<String> chosen) {
    Methods methods = new Methods(board, chosen);
    if (board.problem().kind() == Kind.ARRAY) {
      methods.arrays();
    } else {
      methods.unbounded();
    }
    return methods.tasks;
  }

  private void arrays() {
    if (board.problem().safety()) {
      add("learning", 0, 1, Learning::forward, List.of("refinement", "closure"));
      add("search", 0, 1, SizeSearch::run, NAMES);
      add("iteration", 60, 0.3, Iteration::run, List.of("paper"));
      add("abstraction", 300, 0.3, Abstraction::forward);
      add("abstraction", 400, 0.3, Abstraction::backward);
      add("traps", 500, 0.3, Traps::run);
      add("learning", 800, 0.2, Learning::backward);
      add("extrapolation", 1200, 0.1, Extrapolating::forward, List.of("paper"));
      add("extrapolation", 2500, 0.1, Extrapolating::backward, List.of("paper"));
    } else {
      add("search", 0, 1, SizeSearch::run, NAMES);
      add("learning", 0, 1, Learning::forward, List.of("refinement", "closure"));
      add("refinement", 0, 1, Refinement::run, List.of("iteration", "learning", "traps"));
      add("abstraction", 900, 0.2, Abstraction::backward);
      add("learning", 2500, 0.2, Learning::backward);
      add("iteration", 200, 0.2, Iteration::run, List.of("paper"));
      add("closure", 1000, 0.5, ClosureLearning::run);
      add("abstraction", 700, 0.2, Abstraction::forward);
      add("traps", 1500, 0.2, Traps::run);
      add("abstraction", 2000, 0.2, Abstraction::cycles);
      add("extrapolation", 3000, 0.1, Extrapolating::forward, List.of("paper"));
      add("extrapolation", 4000, 0.1, Extrapolating::cycles, List.of("paper"));
    }
  }

  private void unbounded() {
    List<String> provers = List.of("ranking", "closure", "refinement");
    boolean numeric = board.problem().kind().numeric();
    boolean real = board.problem().kind() == Kind.REAL;
    if (board.problem().safety()) {
      add("search", real ? 150 : 0, real ? 0.5 : 1, Prefixes::run, NAMES);
    } else {
      List<String> finders =
          List.of(
              "iteration",
              "abstraction",
              "acceleration",
              "extrapolation",
              "polyhedra",
              "congruences");
      List<String> others = new ArrayList<>(NAMES);
      others.removeAll(List.of("simulation", "paper"));
      add("search", 0, 1, Search::run, others);
      add("ranking", 0, 1, Ranking::run, finders);
      add("closure", 1000, 0.3, Closures::run);
      add("simulation", 2500, 0.2, Search::simulate, List.of("paper"));
      if (chosen.isPresent()) {
        add("paper", 0, 1, Closures::paper);
      }
    }
    add("abstraction", 0, 1, Predicates::run, provers);
    if (numeric) {
      if (real) {
        add("unrolling", 0, 1, Unrolling::run);
      }
      add("polyhedra", 50, 1, Polyhedra::run, provers);
      add("congruences", 250, 0.5, Congruences::run, provers);
      add("acceleration", 150, 0.5, Acceleration::run, provers);
    }
    List<String> served = List.of("paper", "ranking", "simulation", "closure");
    add("extrapolation", numeric ? 400 : 0, 0.5, Extrapolating::forward, served);
    if (board.problem().safety()) {
      add("extrapolation", 800, 0.3, Extrapolating::backward, List.of("paper"));
    }
  }

  private void add(String name, int delay, double share, BiConsumer<Board, Worker> method) {
    add(name, delay, share, method, List.of());
  }

  /** Adds a task of a method, which also serves the methods listed when one of those is chosen. */
  private void add(
      String name, int delay, double share, BiConsumer<Board, Worker> method, List<String> serves) {
    if (chosen.isEmpty()) {
      tasks.add(new Task(name, delay, share, worker -> method.accept(board, worker)));
    } else if (chosen.get().equals(name) || serves.contains(chosen.get())) {
      tasks.add(new Task(chosen.get(), 0, 1, worker -> method.accept(board, worker)));
    }
  }
}
