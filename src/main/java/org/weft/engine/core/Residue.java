package org.weft.engine.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.compile.Export;
import org.weft.compile.Layout;
import org.weft.compile.Space;
import org.weft.logic.Binder;
import org.weft.logic.Kind;
import org.weft.logic.evidence.Acceptor;
import org.weft.logic.evidence.Evidence;
import org.weft.logic.evidence.Link;

/**
 * A proof of emptiness under way: an invariant, links, and the steps that are still live. Each link
 * is checked as it is added, against the rules of {@link Link}, and there is no other way to make a
 * residue. So one without live steps is a proof, whatever guessed its links.
 */
public final class Residue {
  private final Problem problem;
  private final Invariant invariant;
  private final List<Cut> cuts;
  private final Dfa live;

  /** A link, still in the kernel's form. */
  private record Cut(Function<Acceptor, Link> kind, Dfa automaton) {}

  private Residue(Problem problem, Invariant invariant, List<Cut> cuts, Dfa live) {
    this.problem = problem;
    this.invariant = invariant;
    this.cuts = cuts;
    this.live = live;
  }

  /** All steps from an invariant of the problem are live. */
  public static Residue of(Space space, Problem problem, Invariant invariant) {
    Dfa live = space.kernel().and(invariant.set(), problem.step());
    return new Residue(problem, invariant, List.of(), live);
  }

  public Invariant invariant() {
    return invariant;
  }

  public Dfa live() {
    return live;
  }

  /** The same links inside a further invariant. */
  public Residue within(Space space, Invariant further) {
    return new Residue(
        problem, invariant.and(space, further), cuts, space.kernel().and(further.set(), live));
  }

  /** Adds a {@link Link.Split}, if no live step leaves the set. */
  public Optional<Residue> split(Space space, Dfa guess) {
    Kernel kernel = space.kernel();
    Dfa set = kernel.and(space.all(), guess);
    Dfa rest = space.complement(set);
    if (!space.isSaturatedSet(set) || kernel.common(set, live, space.move(rest, 1)).isPresent()) {
      return Optional.empty();
    }
    Dfa kept = Dfa.NOTHING;
    for (Dfa part : List.of(set, rest)) {
      kept = kernel.or(kept, fed(space, space.between(part, live, part), Dfa.EVERYTHING));
    }
    return Optional.of(with(new Cut(Link.Split::new, set), kept));
  }

  /** Adds a {@link Link.Order}, if the relation is fit for one. */
  public Optional<Residue> order(Space space, Dfa guess) {
    Kernel kernel = space.kernel();
    Dfa order = space.between(space.all(), guess, space.all());
    Dfa missing = space.move(kernel.not(order), 0, 2);
    if (!kernel.subset(live, order)
        || !space.isSaturatedRelation(order)
        || kernel.common(order, space.move(order, 1, 2), missing).isPresent()) {
      return Optional.empty();
    }
    Dfa classes = kernel.and(order, space.inverse(order));
    if (problem.kind() != Kind.ARRAY && !Chains.areFinite(space, kernel.minus(order, classes))) {
      return Optional.empty();
    }
    return Optional.of(
        with(new Cut(Link.Order::new, order), fed(space, kernel.and(live, classes), classes)));
  }

  /** Adds a {@link Link.Rank}, if no live step raises the least bound on {@link Layout#RANK}. */
  public Optional<Residue> rank(Space space, Dfa guess) {
    Kernel kernel = space.kernel();
    Dfa bounds = Ranks.closedUpwards(space, guess).orElse(null);
    if (bounds == null) {
      return Optional.empty();
    }
    IntPredicate bound = track -> track == Layout.RANK;
    Dfa unbounded = kernel.not(bounds);
    // A step that does not raise a rank leads to a configuration that has one.
    if (!kernel.subset(live, space.exists(bounds, Dfa.EVERYTHING, bound))
        || kernel.common(live, bounds, space.move(unbounded, 1)).isPresent()) {
      return Optional.empty();
    }
    Dfa lowering = space.exists(kernel.and(live, unbounded), space.move(bounds, 1), bound);
    return Optional.of(with(new Cut(Link.Rank::new, bounds), kernel.minus(live, lowering)));
  }

  /** A link that drops nothing is left out. */
  private Residue with(Cut cut, Dfa remaining) {
    if (remaining.equals(live)) {
      return this;
    }
    List<Cut> longer = new ArrayList<>(cuts);
    longer.add(cut);
    return new Residue(problem, invariant, longer, remaining);
  }

  /** The steps, each within a class, that make no request which their class never grants. */
  private Dfa fed(Space space, Dfa steps, Dfa classes) {
    Kernel kernel = space.kernel();
    Dfa kept = steps;
    for (int k = 0; k < problem.conditions().size() && !kept.isEmpty(); k++) {
      Streett condition = problem.conditions().get(k);
      Dfa request = condition.request();
      Dfa grant = condition.grant();
      if (condition.each() && problem.kind() == Kind.STREAM) {
        grant = kernel.or(grant, kernel.not(request));
        request = Dfa.EVERYTHING;
      }
      Dfa position =
          condition.each() ? space.sort(Binder.Sort.POSITION, Layout.EACH) : Dfa.EVERYTHING;
      Dfa granting = space.exists(steps, kernel.and(position, grant), 1);
      Dfa starved = kernel.minus(position, space.preimage(classes, granting));
      Dfa dropped = kernel.and(starved, request);
      if (condition.each()) {
        dropped = space.exists(kept, dropped, track -> track == Layout.EACH);
      }
      kept = kernel.minus(kept, dropped);
    }
    return kept;
  }

  Evidence.Proof proof(Layout layout) {
    List<Link> links = new ArrayList<>();
    for (Cut cut : cuts) {
      links.add(cut.kind().apply(Export.acceptor(layout, cut.automaton())));
    }
    return new Evidence.Proof(Export.acceptor(layout, invariant.set()), links);
  }
}
