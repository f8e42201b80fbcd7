package org.weft.reference;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.weft.logic.Formulas;
import org.weft.logic.Property;
import org.weft.logic.TransitionSystem;
import org.weft.reference.Debts.Debt;
import org.weft.reference.Debts.Owed;
import org.weft.reference.StateSpace.Node;

/** Decides a property at one size from its definition, on explicit states. */
final class Reference {
  private record Place(Node node, Owed owed) {}

  private final StateSpace space;
  private final Term assumed;
  private final Term claimed;

  Reference(Property property, int size) {
    TransitionSystem system = property.system();
    space =
        new StateSpace(system.signature(), size, system.init(), system.next(), system.fairness());
    assumed = space.grounder.groundProperty(Formulas.and(system.assumptions()));
    claimed = space.grounder.groundProperty(property.formula());
  }

  Cells cells() {
    return space.cells;
  }

  /** Whether some execution along the lasso counts, and gives the property this value. */
  boolean allows(boolean value, Lasso along, Effort effort) {
    return product(value, along, effort).hasFairCycle();
  }

  /**
   * The number of configurations in a shortest path on which the property is false already, each
   * operator taken by itself; 0 if there is none.
   */
  int shortestRefutation(Effort effort) {
    int[] open = space.cells.extending();
    return product(false, Lasso.ANY, effort)
        .shortestPath(
            place ->
                new Debts(space.cells, place.node().array(), open, effort)
                    .after(place.owed())
                    .contains(Owed.NOTHING))
        .size();
  }

  boolean isFalseOn(Lasso lasso) {
    return !lasso.satisfies(space.cells, claimed);
  }

  /** Whether a lasso counts and violates the property, evaluated on it directly. */
  boolean isViolatedBy(Lasso lasso) {
    List<Term> wanted = new ArrayList<>(List.of(assumed, Term.not(claimed)));
    for (int k = 0; k < space.grants.size(); k++) {
      wanted.add(Term.or(finitely(space.requests.get(k)), Term.not(finitely(space.grants.get(k)))));
    }
    return lasso.satisfies(space.cells, Term.chain(true, wanted));
  }

  private static Term finitely(Term term) {
    Term again = Term.of(Term.Op.UNTIL, Term.TRUE, term);
    return Term.of(Term.Op.UNTIL, Term.TRUE, Term.not(again));
  }

  /** A random execution, unless the walk gets stuck. */
  Optional<Lasso> randomLasso(Random random, Effort effort) {
    List<Node> path = new ArrayList<>();
    List<Node> choices = space.starts(Lasso.ANY, effort);
    while (!choices.isEmpty()) {
      Node node = choices.get(random.nextInt(choices.size()));
      if (path.contains(node) && random.nextInt(3) > 0) {
        return Optional.of(new Lasso(path.stream().map(Node::array).toList(), path.indexOf(node)));
      }
      path.add(node);
      choices = space.steps(node, Lasso.ANY, effort).stream().map(Arena.Edge::to).toList();
    }
    return Optional.empty();
  }

  private Arena<Place> product(boolean value, Lasso along, Effort effort) {
    Set<Debt> debts =
        new LinkedHashSet<>(List.of(new Debt(assumed, true), new Debt(claimed, value)));
    Owed first = new Owed(debts, Set.of());
    Map<Node, List<Arena.Edge<Node>>> steps = new HashMap<>();
    return new Arena<>(
        space.starts(along, effort).stream().map(node -> new Place(node, first)).toList(),
        place -> {
          List<Arena.Edge<Place>> edges = new ArrayList<>();
          for (Arena.Edge<Node> step :
              steps.computeIfAbsent(place.node(), node -> space.steps(node, along, effort))) {
            effort.spend();
            Debts paying = new Debts(space.cells, place.node().array(), step.to().array(), effort);
            for (Owed owed : paying.after(place.owed())) {
              edges.add(
                  new Arena.Edge<>(
                      new Place(step.to(), owed),
                      withBreakpoint(step.requests(), true),
                      withBreakpoint(step.grants(), owed.overdue().isEmpty())));
            }
          }
          return edges;
        });
  }

  private BitSet withBreakpoint(BitSet pairs, boolean value) {
    BitSet all = (BitSet) pairs.clone();
    all.set(space.grants.size(), value);
    return all;
  }
}
