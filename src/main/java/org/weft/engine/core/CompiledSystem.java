package org.weft.engine.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.weft.automata.Budget;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.compile.Space;
import org.weft.logic.BuchiSystem;
import org.weft.logic.Condition;
import org.weft.logic.Definition;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.TransitionSystem;

/** The automata of one system, and what has been found out about it; shared by its properties. */
public final class CompiledSystem {
  private final TransitionSystem system;
  private final Map<Definition, Dfa> definitions = new ConcurrentHashMap<>();
  private final Space prototype;
  private final Dfa init;
  private final Dfa anyStep;
  private final Sizes sizes;
  private volatile @Nullable Dfa next;
  private volatile @Nullable Invariant invariant;

  public CompiledSystem(TransitionSystem system, Budget budget) {
    this.system = system;
    Space space = new Space(system.signature(), budget, definitions);
    init = space.set(system.init());
    anyStep = space.relation(system.anyStep());
    prototype = space.with(Budget.UNLIMITED);
    sizes = Sizes.reachable(init, anyStep);
  }

  public Space space(Budget budget) {
    return prototype.with(budget);
  }

  public Dfa init() {
    return init;
  }

  /** The relation of the steps alone. */
  public Dfa anyStep() {
    return anyStep;
  }

  /** The steps, and the repetition of deadlocks if the system has that. */
  public Dfa next(Budget budget) {
    Dfa known = next;
    if (known == null) {
      Space space = space(budget);
      known = anyStep;
      if (system.repeatsAtDeadlock()) {
        Dfa stuck = space.complement(space.sources(anyStep));
        definitions.put(system.deadlock(), stuck);
        known = space.kernel().or(anyStep, space.kernel().and(space.identity(), stuck));
      }
      next = known;
    }
    return known;
  }

  /** The reachable configurations of each size, if this is an array system. */
  public Sizes sizes() {
    return sizes;
  }

  /** The invariant of the system itself that was last found. */
  public Optional<Invariant> invariant() {
    return Optional.ofNullable(invariant);
  }

  void remember(Invariant found) {
    invariant = found;
  }

  /** Whether the Büchi regular system has just this system's configurations and steps. */
  public static boolean isPlain(BuchiSystem augmented) {
    return augmented.signature().variables().size()
            == augmented.base().signature().variables().size()
        && Formulas.isConstant(augmented.start(), true)
        && Formulas.isConstant(augmented.monitor(), true);
  }

  /** Compiles an augmentation of this system, in a space of its signature. */
  public Problem problem(Space space, BuchiSystem augmented) {
    Kernel kernel = space.kernel();
    Dfa start = init;
    Dfa step = isPlain(augmented) && augmented.safety() ? anyStep : next(space.budget());
    if (!isPlain(augmented)) {
      start = kernel.and(init, space.set(augmented.start()));
      step = space.between(space.all(), step, space.all());
      // The steps cut each part of the monitor down before it meets the other parts.
      Formula monitor = augmented.monitor();
      for (Formula part : monitor instanceof Formula.And and ? and.operands() : List.of(monitor)) {
        step = kernel.and(step, space.compile(part));
      }
    }
    List<Streett> conditions = new ArrayList<>();
    for (Condition condition : augmented.conditions()) {
      conditions.add(Streett.of(space, condition));
    }
    return new Problem(
        space.kind(), start, step, space.set(augmented.bad()), augmented.safety(), conditions);
  }
}
