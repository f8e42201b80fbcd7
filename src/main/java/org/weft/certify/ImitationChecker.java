package org.weft.certify;

import java.util.ArrayList;
import java.util.List;
import org.weft.logic.Binder;
import org.weft.logic.BuchiSystem;
import org.weft.logic.Condition;
import org.weft.logic.Configuration;
import org.weft.logic.evidence.Evidence;

/** Checks the relation of an {@link Evidence.Imitation} whose trace has been replayed. */
final class ImitationChecker {
  private final BuchiSystem system;
  private final Compiler compiler;
  private final Encoding encoding;

  ImitationChecker(BuchiSystem system, Compiler compiler) {
    this.system = system;
    this.compiler = compiler;
    this.encoding = compiler.encoding();
  }

  void check(Evidence.Imitation imitation) {
    List<Configuration> states = imitation.trace().states();
    int loop = imitation.trace().loop();
    Language steps = compiler.compile(system.next());
    if (imitation.steps().isPresent()) {
      steps = steps.and(Loader.load(encoding, imitation.steps().get(), 2, null));
    }
    for (int time = loop; time + 1 < states.size(); time++) {
      RejectedException.unless(
          Membership.holds(steps, states.get(time), states.get(time + 1)),
          "the move from state " + time + " is not among the chosen steps");
    }
    Language simulation = Loader.load(encoding, imitation.simulation(), 2, null);
    RejectedException.unless(
        Membership.holds(simulation, states.get(loop), states.get(states.size() - 1)),
        "the simulation does not relate the two ends of the repeated part");

    List<Language> merits = new ArrayList<>();
    for (Condition condition : system.conditions()) {
      if (condition.each() == null) {
        merits.add(compiler.compile(condition.grant()));
        merits.add(compiler.compile(condition.request()).not());
      }
    }
    checkCases(simulation, steps, steps, merits);
  }

  /**
   * A step with a merit, such as a grant, needs an answer with that merit. Taking the cases one by
   * one keeps the step and its answer out of one automaton.
   */
  private void checkCases(
      Language simulation, Language steps, Language answers, List<Language> merits) {
    if (steps.isEmpty()) {
      return;
    } else if (merits.isEmpty()) {
      checkAnswers(simulation, steps, answers);
      return;
    }
    Language merit = merits.get(0);
    List<Language> others = merits.subList(1, merits.size());
    checkCases(simulation, steps.and(merit), answers.and(merit), others);
    checkCases(simulation, steps.and(merit.not()), answers, others);
  }

  /** Copies 0 and 1 are a step (u, u'), and 2 and 3 the answer (v, v'). */
  private void checkAnswers(Language simulation, Language steps, Language allowed) {
    Language answers = allowed.at(2, 3).and(simulation.at(1, 3));
    for (Condition condition : system.conditions()) {
      Binder each = condition.each();
      if (each != null) {
        answers = answers.and(steps).and(simulation.at(0, 2));
        Language grant = compiler.compile(condition.grant());
        Language request = compiler.compile(condition.request());
        Language lost = answers.and(grant).and(grant.at(2, 3).not());
        Language added = answers.and(request.at(2, 3)).and(request.not());
        answers = answers.and(lost.or(added).exists(List.of(encoding.track(each))).not());
      }
    }
    RejectedException.unless(
        answers.exists(encoding.configuration(3)).covers(steps, simulation.at(0, 2)),
        "the relation is not a simulation that keeps the conditions");
  }
}
