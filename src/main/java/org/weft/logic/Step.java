package org.weft.logic;

import java.util.List;
import java.util.Optional;

/**
 * One way to move: a relation that says all about the next configuration, what is kept included.
 * Fairness is owed for each value of the first parameter apart.
 */
public record Step(Definition relation, Fairness fairness) {
  /** What an execution owes to a step. */
  public enum Fairness {
    NONE,
    WEAK,
    STRONG
  }

  public String name() {
    return relation.name();
  }

  /** The step is taken, with some values of its parameters. */
  public Formula taken() {
    return Formulas.exists(relation.parameters(), relation.call(relation.parameters()));
  }

  /** What the fairness demands, if there is any. */
  public Optional<Condition> condition() {
    if (fairness == Fairness.NONE) {
      return Optional.empty();
    }
    List<Binder> parameters = relation.parameters();
    Binder first = parameters.isEmpty() ? null : parameters.get(0);
    List<Binder> others = parameters.subList(first == null ? 0 : 1, parameters.size());
    Formula taken = Formulas.exists(others, relation.call(parameters));
    Formula enabled = new Formula.Enabled(taken);
    return Optional.of(
        fairness == Fairness.STRONG
            ? new Condition(name(), first, enabled, taken)
            : new Condition(name(), first, Formula.TRUE, Formulas.implies(enabled, taken)));
  }
}
