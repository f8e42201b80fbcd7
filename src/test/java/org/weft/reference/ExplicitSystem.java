package org.weft.reference;

import java.util.Arrays;
import java.util.List;
import org.weft.logic.BuchiSystem;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/** A Büchi regular system at one size, on explicit states. */
final class ExplicitSystem {
  /** Writing out a monitor takes time quadratic in its states. */
  private static final int MOST_VALUES = 300;

  private final StateSpace space;
  private final Term bad;
  private final boolean safety;
  private final int baseSlots;

  ExplicitSystem(BuchiSystem system, int size) {
    for (Variable variable : system.signature().variables()) {
      if (variable.type() instanceof Type.Finite type && type.size() > MOST_VALUES) {
        throw new Effort.Exceeded();
      }
    }
    space =
        new StateSpace(system.signature(), size, system.init(), system.next(), system.conditions());
    bad = space.grounder.ground(system.bad());
    safety = system.safety();
    baseSlots = new Cells(system.base().signature(), size).slots();
  }

  boolean isSafety() {
    return safety;
  }

  /**
   * What the system says of the executions along a lasso.
   *
   * @param badPath a shortest path to a bad configuration, without the monitor; empty if none
   */
  record Answer(boolean violated, Lasso badPath) {}

  Answer explore(Lasso along, Effort effort) {
    Arena<StateSpace.Node> arena = space.explore(along, effort);
    List<int[]> path =
        arena.shortestPath(node -> space.cells.holds(bad, node.array(), node.array())).stream()
            .map(node -> Arrays.copyOf(node.array(), baseSlots))
            .toList();
    return new Answer(safety ? !path.isEmpty() : arena.hasFairCycle(), new Lasso(path, -1));
  }
}
