package org.weft.logic;

import org.jspecify.annotations.Nullable;

/**
 * A state variable. Names are unique within a signature.
 *
 * @param local whether there is one value at each position; only finite types can be local
 */
public record Variable(String name, Type type, boolean local) {
  /** The type, where the caller knows it to be finite. */
  public Type.Finite finite() {
    return (Type.Finite) type;
  }

  // Written out because the generated methods cost tens of milliseconds at start-up.
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Variable that
            && name.equals(that.name)
            && local == that.local
            && type.equals(that.type));
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
