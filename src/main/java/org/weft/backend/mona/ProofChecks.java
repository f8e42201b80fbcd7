package org.weft.backend.mona;

import java.util.ArrayList;
import java.util.List;
import org.weft.backend.text.Names;
import org.weft.logic.Binder;
import org.weft.logic.BuchiSystem;
import org.weft.logic.Condition;
import org.weft.logic.evidence.Evidence;
import org.weft.logic.evidence.Link;

/** The obligations of a proof, link by link as {@link Link} defines them. */
final class ProofChecks {
  /** A condition, by the number in the names of its predicates. */
  record Owed(int number, boolean each, boolean streett) {}

  private ProofChecks() {}

  /** Declares the request and the grant of each condition. */
  static List<Owed> conditions(Script script, BuchiSystem system) {
    List<Owed> owed = new ArrayList<>();
    for (Condition condition : system.conditions()) {
      int number = owed.size() + 1;
      List<Binder> each = condition.each() == null ? List.of() : List.of(condition.each());
      script.add("condition", number, Names.remark(condition.name()));
      script.define("request_" + number, 2, each, condition.request());
      script.define("grant_" + number, 2, each, condition.grant());
      owed.add(new Owed(number, !each.isEmpty(), !condition.isBuchi()));
    }
    return owed;
  }

  /** The script must have the system's {@code init}, {@code next} and {@code bad}. */
  static void add(Script script, BuchiSystem system, Evidence.Proof proof) {
    List<Owed> owed = conditions(script, system);
    script.acceptor("invariant", proof.invariant(), 1, false);
    script.check("initiation", "holds_initially");
    script.check("consecution", "is_closed");
    if (system.safety()) {
      script.check("safety", "misses_bad");
      return;
    }
    script.add("firstLive");
    int number = 0;
    for (Link link : proof.links()) {
      number++;
      if (link instanceof Link.Split split) {
        script.acceptor("set_" + number, split.set(), 1, false);
        script.add("split", number);
        script.check("staysInside", "set_is_closed_" + number, number, number - 1);
        script.add("classes", number, number - 1, owed);
      } else if (link instanceof Link.Order order) {
        order(script, order, number);
        script.add("classes", number, number - 1, owed);
      } else {
        script.acceptor("bounds_" + number, ((Link.Rank) link).bounds(), 1, true);
        script.add("rank", number, number - 1, script.array());
        script.check("neverRises", "rank_never_rises_" + number, number, number - 1);
      }
    }
    script.check("nothingLive", "nothing_is_live", number);
  }

  private static void order(Script script, Link.Order order, int number) {
    script.acceptor("relation_" + number, order.relation(), 2, false);
    script.add("order", number);
    script.check("holdsSteps", "order_holds_steps_" + number, number, number - 1);
    script.check("transitive", "order_is_transitive_" + number, number);
    if (!script.array()) {
      List<String> tracks = script.tracks().names(script.tracks().slots(1));
      script.check("finiteChains", "chains_are_finite_" + number, number, tracks);
    }
  }
}
