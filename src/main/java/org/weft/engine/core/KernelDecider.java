package org.weft.engine.core;

import java.util.IdentityHashMap;
import org.weft.automata.Dfa;
import org.weft.compile.Space;
import org.weft.logic.Configuration;
import org.weft.logic.Formula;
import org.weft.logic.eval.Decider;

/** Decides, on automata, what explicit evaluation of a trace cannot. It belongs to one thread. */
public final class KernelDecider implements Decider {
  private final Space space;
  private final IdentityHashMap<Formula, Dfa> formulas = new IdentityHashMap<>();
  private final IdentityHashMap<Configuration, Dfa> states = new IdentityHashMap<>();

  public KernelDecider(Space space) {
    this.space = space;
  }

  @Override
  public boolean holds(Formula formula, Configuration now, Configuration next) {
    Dfa first = states.computeIfAbsent(now, space::singleton);
    Dfa second = space.move(states.computeIfAbsent(next, space::singleton), 1);
    Dfa meaning = formulas.computeIfAbsent(formula, space::compile);
    return space.kernel().common(first, second, meaning).isPresent();
  }
}
