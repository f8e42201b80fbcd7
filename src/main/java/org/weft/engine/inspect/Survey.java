package org.weft.engine.inspect;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.weft.automata.Dfa;
import org.weft.compile.Space;
import org.weft.engine.core.CompiledSystem;
import org.weft.logic.Configuration;
import org.weft.logic.Kind;
import org.weft.logic.Step;
import org.weft.logic.TransitionSystem;

/**
 * Looks at some reachable configurations, for steps that are taken and for deadlocks: all of the
 * smallest sizes in an array, and otherwise those that are a few steps from the start. What it has
 * seen stays true if the budget ends the search.
 */
final class Survey {
  private static final int SIZES = 3;

  /** The most that the size may be for the sizes that the engine has explored to be looked at. */
  private static final int KNOWN_SIZES = 8;

  private static final int ROUNDS = 256;

  private final CompiledSystem compiled;
  private final Space space;
  private final List<Step> unseen;
  private final IdentityHashMap<Step, Dfa> relations = new IdentityHashMap<>();
  private Dfa stuck = Dfa.NOTHING;
  private @Nullable Configuration deadlock;
  private boolean broad;
  private boolean complete;

  Survey(TransitionSystem system, CompiledSystem compiled, Space space) {
    this.compiled = compiled;
    this.space = space;
    unseen = new ArrayList<>(system.steps());
  }

  /** The steps that no configuration seen so far can take. */
  List<Step> unseen() {
    return unseen;
  }

  /** A reachable deadlock; in an array, one of the smallest size. */
  Optional<Configuration> deadlock() {
    return Optional.ofNullable(deadlock);
  }

  /** Whether a configuration that is not known to be unreachable has no step. */
  boolean mayDeadlock() {
    return !stuck.isEmpty();
  }

  /** Whether enough has been seen for a step that was not taken to be suspect. */
  boolean broad() {
    return broad;
  }

  /** Whether every reachable configuration has been seen. */
  boolean complete() {
    return complete;
  }

  void run() {
    stuck = space.complement(space.sources(compiled.anyStep()));
    compiled.invariant().ifPresent(known -> stuck = space.kernel().and(stuck, known.set()));
    if (space.kind() == Kind.ARRAY) {
      bySize();
    } else {
      byDepth();
    }
  }

  private boolean curious() {
    return !unseen.isEmpty() || (deadlock == null && mayDeadlock());
  }

  private void bySize() {
    Dfa open = compiled.init();
    for (int done = 0; curious() && !open.isEmpty(); done++) {
      int size = space.kernel().witness(open).orElseThrow().length();
      if (done >= SIZES && !(size <= KNOWN_SIZES && compiled.sizes().isKnown(size))) {
        return;
      }
      see(compiled.sizes().of(space, size));
      open = space.kernel().minus(open, space.ofSize(size));
      broad |= size > 1;
    }
    complete = open.isEmpty();
  }

  private void byDepth() {
    Dfa reached = compiled.init();
    Dfa fresh = reached;
    for (int round = 0; round < ROUNDS && curious() && !complete; round++) {
      see(fresh);
      fresh = space.kernel().minus(space.image(fresh, compiled.anyStep()), reached);
      reached = space.kernel().or(reached, fresh);
      complete = fresh.isEmpty();
      broad = round >= relations.size();
    }
  }

  private void see(Dfa reachable) {
    if (deadlock == null) {
      deadlock = space.kernel().common(reachable, stuck).map(w -> space.decode(w, 0)).orElse(null);
    }
    for (Iterator<Step> steps = unseen.iterator(); steps.hasNext(); ) {
      if (!space.kernel().disjoint(reachable, relation(steps.next()))) {
        steps.remove();
      }
    }
  }

  /** The step's relation, right where its first configuration is well-formed. */
  Dfa relation(Step step) {
    return relations.computeIfAbsent(
        step, key -> space.kernel().and(space.compile(step.taken()), space.move(space.all(), 1)));
  }
}
