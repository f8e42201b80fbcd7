package org.weft.logic.eval;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weft.logic.Binder;

/**
 * Where a formula is evaluated: the time, and what its free binders stand for. A position binder
 * has its position, a set binder of an array the slot of its bits, and a binder that ranges over
 * infinitely many values is {@link #SYMBOLIC}.
 *
 * @param choosing whether primed cells are being chosen, inside {@code enabled}
 */
record Scope(int time, boolean choosing, @Nullable Binding bindings) {
  static final int SYMBOLIC = -1;

  /** The innermost binding, and whether it or one around it is symbolic. */
  record Binding(Binder binder, int value, boolean anySymbolic, @Nullable Binding outer) {}

  static Scope at(int time) {
    return new Scope(time, false, null);
  }

  Scope then(int other) {
    return new Scope(other, choosing, bindings);
  }

  Scope with(Binder binder, int value) {
    boolean symbolic = value == SYMBOLIC || anySymbolic();
    return new Scope(time, choosing, new Binding(binder, value, symbolic, bindings));
  }

  boolean anySymbolic() {
    return bindings != null && bindings.anySymbolic();
  }

  int value(Binder binder) {
    for (Binding binding = bindings; binding != null; binding = binding.outer()) {
      if (binding.binder() == binder) {
        return binding.value();
      }
    }
    throw new IllegalArgumentException("the variable " + binder + " is not bound");
  }

  /** What identifies the subject in this scope, given all the binders that it depends on. */
  Key key(Object subject, List<Binder> free) {
    int[] values = new int[free.size() + 1];
    for (int k = 0; k < free.size(); k++) {
      values[k] = value(free.get(k));
    }
    values[free.size()] = 2 * time + (choosing ? 1 : 0);
    return new Key(subject, values);
  }

  /** A formula or definition, by identity, at a time and with values for its binders. */
  static final class Key {
    private final Object subject;
    private final int[] values;

    private Key(Object subject, int[] values) {
      this.subject = subject;
      this.values = values;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that
          && subject == that.subject
          && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
      int hash = System.identityHashCode(subject);
      for (int value : values) {
        hash = hash * 1_000_003 + value;
      }
      return hash;
    }
  }
}
