package org.weft.certify;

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

    // Copies 0 and 1 are a step (u, u'), and 2 and 3 the answer (v, v').
    Language challenges = steps.and(simulation.at(0, 2));
    Language answers = challenges.and(steps.at(2, 3)).and(simulation.at(1, 3));
    for (Condition condition : system.conditions()) {
      Language grant = compiler.compile(condition.grant());
      Language request = compiler.compile(condition.request());
      Binder each = condition.each();
      List<Track> position = each == null ? List.of() : List.of(encoding.track(each));
      Language lost = answers.and(grant).and(grant.at(2, 3).not());
      Language added = answers.and(request.at(2, 3)).and(request.not());
      answers = answers.and(lost.or(added).exists(position).not());
    }
    RejectedException.unless(
        answers.exists(encoding.configuration(3)).covers(challenges),
        "the relation is not a simulation that keeps the conditions");
  }
}
