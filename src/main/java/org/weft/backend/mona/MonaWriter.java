package org.weft.backend.mona;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.weft.backend.Conclusion;
import org.weft.backend.InexpressibleException;
import org.weft.backend.Request;
import org.weft.backend.Translation;
import org.weft.backend.lower.Reachability;
import org.weft.backend.text.Names;
import org.weft.logic.BuchiSystem;
import org.weft.logic.Definition;
import org.weft.logic.Formula;
import org.weft.logic.Kind;
import org.weft.logic.Property;
import org.weft.logic.Query;
import org.weft.logic.Step;
import org.weft.logic.TransitionSystem;
import org.weft.logic.evidence.Evidence;
import org.weft.logic.evidence.Trace;

/** MONA computes no fixpoints, so it is asked to check evidence, or else to search to a depth. */
public final class MonaWriter {
  /** The steps that a search takes if no depth is given. */
  public static final int DEPTH = 5;

  private static final Map<String, Conclusion> SEARCH =
      Map.of(
          "valid", Conclusion.VIOLATED,
          "satisfiable", Conclusion.VIOLATED,
          "unsatisfiable", Conclusion.OPEN);

  private static final Map<String, Conclusion> CHECK =
      Map.of(
          "valid", Conclusion.EVIDENCE_ACCEPTED,
          "chains", Conclusion.OPEN,
          "satisfiable", Conclusion.EVIDENCE_REJECTED,
          "unsatisfiable", Conclusion.EVIDENCE_REJECTED);

  private MonaWriter() {}

  public static Translation write(Request request, String main) {
    Property property = request.property();
    if (property.system().kind().infiniteWords()) {
      throw new InexpressibleException(
          "MONA's sets are finite, so it cannot express "
              + (property.system().kind() == Kind.REAL ? "real numbers" : "infinite words"));
    }
    Optional<Request.Certified> certified = request.certified();
    if (certified.isEmpty()) {
      int depth = request.depth().orElse(DEPTH);
      return Translation.of(main, search(property, request.system(), depth), SEARCH);
    }
    return Translation.of(main, check(certified.get().query(), certified.get().evidence()), CHECK);
  }

  private static String search(Property property, BuchiSystem augmented, int depth) {
    Script script = new Script(Reachability.of(augmented).signature());
    Reachability question = Reachability.of(named(script, augmented));
    script.define("init", 1, List.of(), question.init());
    script.define("next", 2, List.of(), question.next());
    script.define("bad", 1, List.of(), question.bad());
    script.add("reachedAtFirst");
    for (int steps = 1; steps <= depth; steps++) {
      script.add("reached", steps, steps - 1);
    }
    script.add("search", depth);
    return file(script, property, script.render("searchHeader", depth, !augmented.safety()));
  }

  private static String check(Query query, Evidence evidence) {
    Script script =
        new Script(
            evidence instanceof Evidence.Refutation refutation
                ? TraceChecks.signature(query, refutation)
                : query.system().signature());
    BuchiSystem system = named(script, query.system());
    if (evidence instanceof Evidence.Execution) {
      system = BuchiSystem.of(system.base());
    }
    Formula init = script.define("init", 1, List.of(), system.init()).call(List.of());
    Formula next = script.define("next", 2, List.of(), system.next()).call(List.of());
    if (evidence instanceof Evidence.Proof proof) {
      script.define("bad", 1, List.of(), system.bad());
      ProofChecks.add(script, system, proof);
    } else if (evidence instanceof Evidence.Imitation imitation) {
      new TraceChecks(script, query, imitation.trace()).imitation(imitation, init, next);
    } else {
      Trace trace = ((Evidence.Execution) evidence).trace();
      new TraceChecks(script, query, trace).execution(init, next);
    }
    script.add("checks", script.checks());
    return file(
        script, query.property(), script.render("checkHeader", evidence instanceof Evidence.Proof));
  }

  /** The same system, in which the user's part is a pair of predicates. */
  private static BuchiSystem named(Script script, BuchiSystem system) {
    TransitionSystem base = system.base();
    Definition init = script.define("system_init", 1, List.of(), base.init());
    Definition next = script.define("system_next", 2, List.of(), base.next());
    TransitionSystem called =
        new TransitionSystem(
            base.name(),
            base.signature(),
            init.call(List.of()),
            List.of(new Step(next, Step.Fairness.NONE)),
            base.deadlock(),
            false,
            List.of());
    return new BuchiSystem(
        called,
        system.signature(),
        system.start(),
        system.monitor(),
        system.bad(),
        system.safety(),
        system.conditions());
  }

  private static String file(Script script, Property property, String question) {
    return script.render(
        "file",
        Names.remark(property.system().name()),
        Names.remark(property.name()),
        question,
        script.array(),
        script.declarations());
  }
}
