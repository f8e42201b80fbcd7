package org.weft.engine.unbounded.refute;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.compile.Space;
import org.weft.engine.core.Paths;
import org.weft.engine.core.Problem;
import org.weft.engine.core.Simulation;
import org.weft.engine.core.Streett;
import org.weft.engine.unbounded.Divergence;
import org.weft.engine.unbounded.Terms;
import org.weft.engine.unbounded.Vocabulary;
import org.weft.logic.Configuration;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Sum;
import org.weft.logic.Variable;

/**
 * Guesses why a stretch can be imitated forever. Its steps are widened to <em>phases</em>, which a
 * <em>round</em> takes in turn. A set is <em>recurrent</em> if from each member a round leads to a
 * member further along some strict order, so that no round starts where an earlier one did.
 */
final class Recurrence {
  /** How often a guess is cut down to what has a round into it. */
  private static final int CUTS = 6;

  private final Space space;
  private final Kernel kernel;
  private final Problem problem;
  private final Vocabulary vocabulary;
  private final Drift drift;
  private final Layers stems;

  /** The arguments of {@link Board#refuteByImitation}. */
  record Guess(List<Configuration> states, int loop, Dfa simulation, Optional<Dfa> steps) {}

  Recurrence(Space space, Problem problem, Vocabulary vocabulary, Layers stems) {
    this.space = space;
    this.problem = problem;
    this.vocabulary = vocabulary;
    this.stems = stems;
    kernel = space.kernel();
    drift = new Drift(space, vocabulary);
  }

  /** From a stretch of live steps that meets every condition and comes back to its location. */
  Optional<Guess> along(List<Configuration> stretch, Dfa live, List<Streett> conditions) {
    Configuration first = stretch.get(0);
    Configuration last = stretch.get(stretch.size() - 1);
    if (space.kind().numeric()) {
      Optional<Guess> translated = translated(stretch);
      if (translated.isPresent()) {
        return translated;
      }
    }
    List<Dfa> phases = phases(stretch, live, conditions);
    Dfa round = phases.get(0);
    for (Dfa phase : phases.subList(1, phases.size())) {
      round = space.compose(round, phase);
    }
    List<Dfa> starts = starts(first, last, space.sources(round));
    Set<Dfa> climbs = new LinkedHashSet<>();
    for (Dfa order : drift.through(first, last)) {
      climbs.add(kernel.and(round, order));
    }
    if (!space.kind().numeric()) {
      // A step may choose among so many streams that a sample seldom goes the way that lasts.
      for (Dfa order : drift.orders()) {
        climbs.add(kernel.and(round, order));
      }
    }
    for (Dfa climb : climbs) {
      for (Dfa start : starts) {
        Optional<Guess> guess = recurrent(start, climb).flatMap(set -> rounds(set, climb, phases));
        if (guess.isPresent()) {
          return guess;
        }
      }
    }
    return Optional.empty();
  }

  /** From steps that each meet every condition alone, and can then be taken in any order. */
  Optional<Guess> anyhow(Dfa live, List<Streett> conditions) {
    Dfa starving = Dfa.NOTHING;
    for (Streett condition : conditions) {
      starving =
          kernel.or(
              starving, kernel.minus(kernel.and(live, condition.request()), condition.grant()));
    }
    Dfa steps = kernel.minus(live, starving);
    return recurrent(space.sources(steps), steps)
        .filter(set -> drift.isAcyclic(space.between(set, steps, set)))
        .flatMap(set -> rounds(set, steps, List.of(steps)));
  }

  /** From a simulation of all steps that holds the ends of a stretch. */
  Optional<Guess> simulated(List<Configuration> stretch, Dfa simulation, Dfa steps) {
    Configuration first = stretch.get(0);
    Configuration last = stretch.get(stretch.size() - 1);
    Dfa ends = Paths.stepsOf(space, List.of(first, last));
    if (drift.isAcyclic(steps)) {
      return Optional.of(guess(stretch, simulation, steps));
    }
    for (Dfa order : drift.through(first, last)) {
      Optional<Dfa> strict = greatest(kernel.and(simulation, order), steps, ends);
      if (strict.isPresent()) {
        return Optional.of(guess(stretch, strict.get(), steps));
      }
    }
    return Optional.empty();
  }

  /** Each round adds the same vector at each of its steps. */
  private Optional<Guess> translated(List<Configuration> stretch) {
    Configuration first = stretch.get(0);
    Configuration last = stretch.get(stretch.size() - 1);
    Dfa shift = vocabulary.shift(space, first, last);
    Dfa line = vocabulary.shifts(space, first, last, 0);
    List<Dfa> copies = new ArrayList<>();
    for (int k = 1; k < stretch.size(); k++) {
      Configuration from = stretch.get(k - 1);
      Configuration to = stretch.get(k);
      Dfa sources = space.image(space.singleton(from), line);
      Dfa moved = space.relation(vocabulary.moved(from, to));
      Dfa copy = space.between(sources, moved, space.compile(vocabulary.location(to)));
      if (!kernel.subset(copy, problem.step())) {
        return Optional.empty();
      }
      copies.add(copy);
    }
    Dfa steps = space.union(copies);
    Dfa relation = kernel.and(space.sources(steps), shift);
    return greatest(relation, steps, relation).map(simulation -> guess(stretch, simulation, steps));
  }

  /**
   * For each step, those by the same move, between the same locations, that treat conditions alike.
   */
  private List<Dfa> phases(List<Configuration> stretch, Dfa live, List<Streett> conditions) {
    List<Dfa> tests = vocabulary.byStep(space, live);
    for (Streett condition : conditions) {
      tests.add(condition.grant());
      tests.add(condition.request());
    }
    List<Dfa> phases = new ArrayList<>();
    for (int k = 1; k < stretch.size(); k++) {
      Dfa taken = Paths.stepsOf(space, stretch.subList(k - 1, k + 1));
      Dfa from = space.compile(vocabulary.location(stretch.get(k - 1)));
      Dfa to = space.compile(vocabulary.location(stretch.get(k)));
      phases.add(alike(space.between(from, live, to), tests, taken));
    }
    return phases;
  }

  /** The part of a set that passes the tests which all examples pass, and fails those all fail. */
  private Dfa alike(Dfa set, List<Dfa> tests, Dfa examples) {
    Dfa part = set;
    for (Dfa test : tests) {
      if (kernel.subset(examples, test)) {
        part = kernel.and(part, test);
      } else if (kernel.disjoint(examples, test)) {
        part = kernel.minus(part, test);
      }
    }
    return part;
  }

  /** Everything; what agrees on the model's atoms; what goes on in the same directions; a ray. */
  private List<Dfa> starts(Configuration first, Configuration last, Dfa all) {
    Dfa ends = kernel.or(space.singleton(first), space.singleton(last));
    Set<Dfa> starts = new LinkedHashSet<>(List.of(all));
    starts.add(alike(all, vocabulary.predicates(space), ends));
    if (space.kind().numeric()) {
      List<Sum> terms = new ArrayList<>();
      for (Variable number : vocabulary.numbers()) {
        terms.add(Terms.of(number));
      }
      starts.add(kernel.and(all, cone(terms, first, last)));
      terms.addAll(vocabulary.terms());
      starts.add(kernel.and(all, cone(terms, first, last)));
      starts.add(space.image(space.singleton(first), vocabulary.shifts(space, first, last, 0)));
    }
    return List.copyOf(starts);
  }

  private Dfa cone(List<Sum> terms, Configuration first, Configuration last) {
    List<Formula> bounds = new ArrayList<>();
    for (Sum term : terms) {
      for (Sum side : List.of(term, Terms.negated(term))) {
        BigFraction start = Terms.value(side, first);
        if (Terms.value(side, last).subtract(start).signum() <= 0) {
          bounds.add(Terms.compare(side, Formula.Comparison.AT_MOST, start));
        }
      }
    }
    return space.set(Formulas.and(bounds));
  }

  private Optional<Dfa> recurrent(Dfa start, Dfa round) {
    Dfa set = start;
    for (int cut = 0; cut < CUTS && !kernel.disjoint(set, stems.reached()); cut++) {
      Dfa smaller = kernel.and(set, space.preimage(round, set));
      if (smaller.equals(set)) {
        return Optional.of(set);
      } else if (Divergence.shows(smaller, round, CUTS)) {
        break;
      }
      set = smaller;
    }
    return Optional.empty();
  }

  /** Configurations at the same phase of the rounds through a recurrent set simulate each other. */
  private Optional<Guess> rounds(Dfa recurrent, Dfa round, List<Dfa> phases) {
    Configuration first = Members.simple(space, kernel.and(recurrent, stems.reached()));
    Dfa next = space.image(space.singleton(first), round);
    Configuration last = Members.simple(space, kernel.and(recurrent, next));
    List<Dfa> sets = narrowed(recurrent, phases, recurrent);
    List<Dfa> steps = new ArrayList<>();
    List<Dfa> squares = new ArrayList<>();
    List<Dfa> ways = narrowed(space.singleton(first), phases, space.singleton(last));
    List<Configuration> stretch = new ArrayList<>(List.of(first));
    for (int k = 0; k < phases.size(); k++) {
      steps.add(space.between(sets.get(k), phases.get(k), sets.get(k + 1)));
      squares.add(space.between(sets.get(k), Dfa.EVERYTHING, sets.get(k)));
      Dfa after = space.image(space.singleton(stretch.get(k)), phases.get(k));
      stretch.add(Members.simple(space, kernel.and(after, ways.get(k + 1))));
    }
    Dfa chosen = space.union(steps);
    return greatest(space.union(squares), chosen, Paths.stepsOf(space, List.of(first, last)))
        .map(simulation -> guess(stretch, simulation, chosen));
  }

  /** Where the rounds from one set into another are, before each phase and after the last. */
  private List<Dfa> narrowed(Dfa from, List<Dfa> phases, Dfa into) {
    List<Dfa> sets = new ArrayList<>(List.of(from));
    for (Dfa phase : phases) {
      sets.add(space.image(sets.get(sets.size() - 1), phase));
    }
    sets.set(phases.size(), into);
    for (int k = phases.size() - 1; k > 0; k--) {
      sets.set(k, kernel.and(sets.get(k), space.preimage(phases.get(k), sets.get(k + 1))));
    }
    return sets;
  }

  /** The greatest simulation within a relation, if it is soon found and holds the wanted pairs. */
  private Optional<Dfa> greatest(Dfa relation, Dfa steps, Dfa wanted) {
    Simulation simulation = new Simulation(space, steps, problem.conditions());
    Dfa pairs = relation;
    for (int cut = 0; cut < CUTS && kernel.subset(wanted, pairs); cut++) {
      Dfa fewer = simulation.refine(pairs);
      if (fewer.equals(pairs)) {
        return Optional.of(pairs);
      }
      pairs = fewer;
    }
    return Optional.empty();
  }

  private Guess guess(List<Configuration> stretch, Dfa simulation, Dfa steps) {
    List<Configuration> states = stems.pathTo(space, space.singleton(stretch.get(0)));
    int loop = states.size() - 1;
    states.addAll(stretch.subList(1, stretch.size()));
    return new Guess(states, loop, simulation, Optional.of(steps));
  }
}
