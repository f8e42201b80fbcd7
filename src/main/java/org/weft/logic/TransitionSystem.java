package org.weft.logic;

import java.util.ArrayList;
import java.util.List;

/**
 * The paper's regular system, as formulas.
 *
 * @param deadlock the definition, without parameters, of "no step is enabled"
 * @param repeatsAtDeadlock whether a configuration with no step is its own successor; otherwise no
 *     execution passes through it
 * @param assumptions closed temporal formulas that the executions which count satisfy
 */
public record TransitionSystem(
    String name,
    Signature signature,
    Formula init,
    List<Step> steps,
    Definition deadlock,
    boolean repeatsAtDeadlock,
    List<Formula> assumptions) {
  public TransitionSystem {
    steps = List.copyOf(steps);
    assumptions = List.copyOf(assumptions);
  }

  /** The definition of deadlock for these steps. */
  public static Definition deadlockOf(List<Step> steps) {
    List<Formula> disabled = new ArrayList<>();
    for (Step step : steps) {
      disabled.add(Formulas.not(new Formula.Enabled(step.taken())));
    }
    return new Definition("deadlock", List.of(), Formulas.and(disabled));
  }

  public Kind kind() {
    return signature.kind();
  }

  /** The relation of the steps alone. */
  public Formula anyStep() {
    List<Formula> taken = new ArrayList<>();
    for (Step step : steps) {
      taken.add(step.taken());
    }
    return Formulas.or(taken);
  }

  /** The relation by which a deadlock repeats. */
  public Formula repetition() {
    return repeatsAtDeadlock
        ? Formulas.and(deadlock.call(List.of()), Formulas.unchanged(signature.variables()))
        : Formula.FALSE;
  }

  /** The paper's T: any step, or the repetition of a deadlock. */
  public Formula next() {
    return Formulas.or(anyStep(), repetition());
  }

  /** The conditions that the fair steps set. */
  public List<Condition> fairness() {
    List<Condition> conditions = new ArrayList<>();
    for (Step step : steps) {
      step.condition().ifPresent(conditions::add);
    }
    return conditions;
  }

  /**
   * Whether every finite path goes on to an execution that counts, so that a path can be a
   * counterexample. Fairness never stands in the way: a scheduler can meet it from anywhere.
   */
  public boolean everyPathGoesOn() {
    return repeatsAtDeadlock && assumptions.isEmpty();
  }

  /** This system, started only where {@code more} holds too. */
  public TransitionSystem startedAt(Formula more) {
    return new TransitionSystem(
        name, signature, Formulas.and(init, more), steps, deadlock, repeatsAtDeadlock, assumptions);
  }
}
