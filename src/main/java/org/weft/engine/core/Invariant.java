package org.weft.engine.core;

import java.util.Optional;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.compile.Space;

/** A set that has been checked to hold the initial configurations and to be closed under steps. */
public final class Invariant {
  private final Dfa set;
  private final String method;

  private Invariant(Dfa set, String method) {
    this.set = set;
    this.method = method;
  }

  /** The well-formed words of a guess, if they are an invariant. */
  public static Optional<Invariant> check(Space space, Problem problem, Dfa guess, String method) {
    Kernel kernel = space.kernel();
    Dfa set = kernel.and(space.all(), guess);
    boolean inductive =
        kernel.subset(problem.init(), set)
            && space.isSaturatedSet(set)
            && kernel.common(set, problem.step(), space.move(kernel.not(set), 1)).isEmpty();
    return inductive ? Optional.of(new Invariant(set, method)) : Optional.empty();
  }

  static Invariant everything(Space space) {
    return new Invariant(space.all(), "");
  }

  public Dfa set() {
    return set;
  }

  /** The method that last made it stronger. */
  public String method() {
    return method;
  }

  /** The intersection with another invariant of the same problem; this one, if it is no larger. */
  Invariant and(Space space, Invariant other) {
    Dfa both = space.kernel().and(set, other.set);
    return both.equals(set) ? this : new Invariant(both, other.method);
  }
}
