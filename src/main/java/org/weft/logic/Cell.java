package org.weft.logic;

import org.jspecify.annotations.Nullable;

/**
 * One value of the current or the next configuration. In a sum, a cell of finite type counts as its
 * code plus the type's offset.
 *
 * @param at the position; given exactly if the variable is local
 */
public record Cell(Variable variable, boolean primed, @Nullable Binder at) implements Quantity {
  public Cell {
    if (variable.local() != (at != null)) {
      throw new IllegalArgumentException("position does not fit " + variable.name());
    }
  }

  /** The same cell in the next configuration. */
  public Cell next() {
    return new Cell(variable, true, at);
  }
}
