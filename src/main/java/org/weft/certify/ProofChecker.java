package org.weft.certify;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.weft.logic.Binder;
import org.weft.logic.BuchiSystem;
import org.weft.logic.Cell;
import org.weft.logic.Condition;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Kind;
import org.weft.logic.Type;
import org.weft.logic.Variable;
import org.weft.logic.evidence.Evidence;
import org.weft.logic.evidence.Link;

/** Checks the obligations of {@link Evidence.Proof} and of each {@link Link}. */
final class ProofChecker {
  private final BuchiSystem system;
  private final Compiler compiler;
  private final Encoding encoding;
  private final List<Track> next;

  ProofChecker(BuchiSystem system, Compiler compiler) {
    this.system = system;
    this.compiler = compiler;
    this.encoding = compiler.encoding();
    this.next = encoding.configuration(1);
  }

  void check(Evidence.Proof proof) {
    Language invariant = Loader.load(encoding, proof.invariant(), 1, null);
    RejectedException.unless(
        invariant.covers(compiler.compile(system.base().init()), compiler.compile(system.start())),
        "the invariant lacks an initial configuration");
    Language steps = compiler.compile(system.base().next());
    Language monitor = compiler.compile(system.monitor());
    RejectedException.unless(
        invariant.at(1).covers(invariant, steps, monitor), "a step leaves the invariant");
    if (system.safety()) {
      RejectedException.unless(proof.links().isEmpty(), "a proof of safety has no links");
      RejectedException.unless(
          encoding.constant(false).covers(invariant, compiler.compile(system.bad())),
          "the invariant holds a bad configuration");
      return;
    }
    Language live = invariant.and(steps).and(monitor);
    for (int k = 0; k < proof.links().size(); k++) {
      try {
        live = shrink(live, proof.links().get(k));
      } catch (RejectedException e) {
        throw new RejectedException("link " + (k + 1) + ": " + e.getMessage());
      }
    }
    RejectedException.unless(live.isEmpty(), "live steps remain after the last link");
  }

  private Language shrink(Language live, Link link) {
    if (link instanceof Link.Split split) {
      return split(live, Loader.load(encoding, split.set(), 1, null));
    } else if (link instanceof Link.Order order) {
      return order(live, Loader.load(encoding, order.relation(), 2, null));
    }
    return rank(live, (Link.Rank) link);
  }

  private Language split(Language live, Language set) {
    RejectedException.unless(set.at(1).covers(live, set), "a live step leaves the set");
    Language outside = set.not();
    UnaryOperator<Language> anywhere = granting -> granting.exists(encoding.configuration(0));
    return granted(live.and(set), anywhere)
        .or(granted(live.and(outside).and(outside.at(1)), anywhere));
  }

  private Language order(Language live, Language order) {
    RejectedException.unless(order.covers(live), "the relation lacks a live step");
    RejectedException.unless(
        order.at(0, 2).covers(order, order.at(1, 2)), "the relation is not transitive");
    Language reverse = order.at(1, 0);
    if (encoding.kind() == Kind.INTEGER) {
      RejectedException.unless(
          !Comb.exists(order.and(reverse.not())), "the relation has an infinite one-way chain");
    } else if (encoding.kind() == Kind.STREAM) {
      RejectedException.unless(
          staysNear(order.and(reverse.not())), "the relation may have an infinite one-way chain");
    } else if (encoding.kind() == Kind.REAL) {
      RejectedException.unless(order.covers(reverse), "the relation is not symmetric");
    }
    Language together = order.and(reverse);
    return granted(live.and(reverse), granting -> together.and(granting.at(1)).exists(next));
  }

  /**
   * Whether each u has a position before which any two related streams above u differ. There are
   * finitely many prefixes of that length, so a transitive relation then has no infinite chain.
   */
  private boolean staysNear(Language strict) {
    Binder limit = Binder.position("k");
    Binder at = Binder.position("j");
    List<Formula> same = new ArrayList<>();
    for (Variable variable : encoding.signature().variables()) {
      Cell cell = new Cell(variable, false, variable.local() ? at : null);
      same.add(
          variable.type() instanceof Type.Position
              ? new Formula.Iff(new Formula.Points(cell, at), new Formula.Points(cell.next(), at))
              : new Formula.Same(cell, cell.next()));
    }
    Formula agree =
        Formulas.forall(at, Formulas.implies(new Formula.Before(at, limit), Formulas.and(same)));
    Language late = strict.and(compiler.compile(agree)).exists(next);
    Language far = strict.and(late.at(1)).exists(next);
    return far.forall(List.of(encoding.track(limit))).isEmpty();
  }

  /**
   * The kept steps without those whose request their class never grants.
   *
   * @param classes from some configurations, each perhaps with a position, to their whole classes
   */
  private Language granted(Language kept, UnaryOperator<Language> classes) {
    Language left = kept;
    for (Condition given : system.conditions()) {
      if (left.isEmpty()) {
        break;
      }
      Condition condition = settling(given);
      Language granted = classes.apply(kept.and(compiler.compile(condition.grant())).exists(next));
      Language refused = granted.not().and(compiler.compile(condition.request()));
      Binder each = condition.each();
      left =
          left.and(refused.exists(each == null ? List.of() : List.of(encoding.track(each))).not());
    }
    return left;
  }

  /**
   * In a stream, requests can go on for ever though each position makes only a few. So there a
   * condition for each position counts for what it implies: again and again it is not refused.
   */
  private Condition settling(Condition condition) {
    if (encoding.kind() != Kind.STREAM || condition.each() == null) {
      return condition;
    }
    Formula met = Formulas.implies(condition.request(), condition.grant());
    return new Condition(condition.name(), condition.each(), Formula.TRUE, met);
  }

  private Language rank(Language live, Link.Rank link) {
    boolean numeric = encoding.kind().numeric();
    Track.Role role = numeric ? Track.Role.NAT : Track.Role.POSITION;
    Track bound = encoding.fresh(role);
    Track limit = encoding.fresh(role);
    Language bounds = Loader.load(encoding, link.bounds(), 1, bound);
    Language ranked = bounds.exists(List.of(bound));
    RejectedException.unless(
        ranked.covers(live) && ranked.at(1).covers(live), "an end of a live step has no rank");
    Language ordered =
        numeric
            ? NumberAtoms.compare(encoding, bound, Formula.Comparison.AT_MOST, limit)
            : new PositionAtoms(encoding).before(limit, bound).not();
    Language atMost = bounds.and(ordered).exists(List.of(bound));
    RejectedException.unless(atMost.at(1).covers(live, atMost), "a live step raises the rank");
    Language lowering = live.and(atMost.at(1)).and(atMost.not()).exists(List.of(limit));
    return live.and(lowering.not());
  }
}
