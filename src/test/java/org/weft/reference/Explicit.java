package org.weft.reference;

import java.util.List;
import org.weft.logic.BuchiSystem;
import org.weft.logic.Formula;
import org.weft.logic.Property;
import org.weft.logic.Signature;

/** The reference checker, for tests in other packages. */
public final class Explicit {
  private Explicit() {}

  private static Effort unbounded() {
    return new Effort(Long.MAX_VALUE);
  }

  /** Whether the property fails at this size, by its definition. */
  public static boolean violated(Property property, int size) {
    return new Reference(property, size).allows(false, Lasso.ANY, unbounded());
  }

  /** Whether the system has an accepting execution, or for safety a bad one, at this size. */
  public static boolean violated(BuchiSystem system, int size) {
    return new ExplicitSystem(system, size).explore(Lasso.ANY, unbounded()).violated();
  }

  /** How many configurations a shortest path to a bad one has; 0 if there is none. */
  public static int stepsToBad(BuchiSystem system, int size) {
    return new ExplicitSystem(system, size)
        .explore(Lasso.ANY, unbounded())
        .badPath()
        .states()
        .size();
  }

  /** Evaluates a formula on a lasso whose configurations give one value for each cell. */
  public static boolean satisfies(
      Signature signature, int size, List<int[]> states, int loop, Formula formula) {
    Cells cells = new Cells(signature, size);
    return new Lasso(states, loop).satisfies(cells, new Grounder(cells).ground(formula));
  }
}
