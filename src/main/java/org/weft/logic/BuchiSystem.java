package org.weft.logic;

import java.util.List;

/**
 * The paper's Büchi regular system: a system run beside a monitor. An infinite execution is
 * accepting if it meets every condition. The accepting executions, without the monitor's variables,
 * are exactly those that count and violate the property; but see {@code safety}.
 *
 * @param base only its variables, {@code init()} and {@code next()} matter here: its fairness and
 *     assumptions are part of the monitor and the conditions
 * @param signature the base's variables, then the monitor's
 * @param start what holds initially beside the base's {@code init()}; no primes
 * @param monitor what every step satisfies beside the base's {@code next()}
 * @param bad no primes; a path to such a configuration violates the property whatever follows.
 *     False unless {@link TransitionSystem#everyPathGoesOn}
 * @param safety if set, the property is violated exactly if a bad configuration is reachable, and
 *     there are no conditions
 */
public record BuchiSystem(
    TransitionSystem base,
    Signature signature,
    Formula start,
    Formula monitor,
    Formula bad,
    boolean safety,
    List<Condition> conditions) {
  public BuchiSystem {
    conditions = List.copyOf(conditions);
  }

  /** The system itself, with nothing bad: for questions about what is reachable. */
  public static BuchiSystem of(TransitionSystem base) {
    return new BuchiSystem(
        base, base.signature(), Formula.TRUE, Formula.TRUE, Formula.FALSE, true, List.of());
  }

  public Kind kind() {
    return signature.kind();
  }

  public Formula init() {
    return Formulas.and(base.init(), start);
  }

  public Formula next() {
    return Formulas.and(base.next(), monitor);
  }
}
