package org.weft.engine.inspect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.SplittableRandom;
import org.weft.automata.Dfa;
import org.weft.compile.Space;
import org.weft.engine.core.KernelDecider;
import org.weft.logic.Binder;
import org.weft.logic.Configuration;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Kind;
import org.weft.logic.Step;
import org.weft.logic.TransitionSystem;
import org.weft.logic.eval.Moves;
import org.weft.logic.evidence.Trace;

/**
 * Random executions. Each move picks one of the enabled steps, and then one of its successors.
 * Fairness and assumptions, which speak of infinite executions, play no part.
 */
public final class Simulator {
  /** The size of an array if none is asked for and the system allows it. */
  private static final int USUAL_SIZE = 4;

  private final TransitionSystem system;
  private final Space space;
  private final Random random;
  private final Sampler sampler;
  private final IdentityHashMap<Step, Dfa> relations = new IdentityHashMap<>();
  private final IdentityHashMap<Step, Moves> namers = new IdentityHashMap<>();

  /** The same seed gives the same execution. The poll is called often, and throws to stop. */
  public Simulator(TransitionSystem system, long seed, Runnable poll) {
    this.system = system;
    space = new Space(system.signature(), poll::run);
    // Random's first draws are alike for seeds that are close, so the seed is mixed first.
    random = new Random(new SplittableRandom(seed).nextLong());
    sampler = new Sampler(space, random);
  }

  /**
   * A path of this many steps, or a shorter one that ends in a deadlock; that is a loop if
   * deadlocks repeat. Empty if there is no initial configuration.
   */
  public Optional<Trace> run(OptionalInt size, int steps) {
    Dfa initial = initial(size);
    if (initial.isEmpty()) {
      return Optional.empty();
    }
    List<Configuration> states = new ArrayList<>(List.of(sampler.draw(initial)));
    List<Trace.Move> moves = new ArrayList<>();
    while (moves.size() < steps) {
      if (!extend(states, moves)) {
        if (system.repeatsAtDeadlock()) {
          moves.add(new Trace.Move(Trace.Move.DEADLOCK, List.of()));
          return Optional.of(new Trace(Trace.Shape.LOOP, states, moves, states.size() - 1));
        }
        break;
      }
    }
    return Optional.of(new Trace(Trace.Shape.PREFIX, states, moves, -1));
  }

  private Dfa initial(OptionalInt size) {
    Dfa initial = space.set(system.init());
    if (size.isPresent()) {
      return space.kernel().and(initial, space.compile(Formulas.hasSize(size.getAsInt())));
    }
    for (int least = USUAL_SIZE; least > 1 && system.kind() == Kind.ARRAY; least--) {
      Binder at = Binder.position("k");
      Formula longEnough = new Formula.Exists(at, new Formula.Index(at, least - 1));
      Dfa longer = space.kernel().and(initial, space.compile(longEnough));
      if (!longer.isEmpty()) {
        return longer;
      }
    }
    return initial;
  }

  /** Takes one more step, unless none is enabled. */
  private boolean extend(List<Configuration> states, List<Trace.Move> moves) {
    Configuration now = states.get(states.size() - 1);
    Dfa here = space.singleton(now);
    List<Step> steps = new ArrayList<>(system.steps());
    Collections.shuffle(steps, random);
    for (Step step : steps) {
      Dfa successors =
          space.image(here, relations.computeIfAbsent(step, key -> space.relation(key.taken())));
      if (!successors.isEmpty()) {
        Configuration next = sampler.draw(successors);
        Moves namer = namers.computeIfAbsent(step, this::namer);
        states.add(next);
        moves.addAll(namer.path(Trace.Shape.PREFIX, List.of(now, next), -1).moves());
        return true;
      }
    }
    return false;
  }

  /** Names moves after this step, even where an earlier one allows them too. */
  private Moves namer(Step step) {
    TransitionSystem alone =
        new TransitionSystem(
            system.name(),
            system.signature(),
            system.init(),
            List.of(step),
            system.deadlock(),
            false,
            List.of());
    return new Moves(alone, new KernelDecider(space), space.budget()::poll);
  }
}
