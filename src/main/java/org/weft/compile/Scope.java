package org.weft.compile;

import org.jspecify.annotations.Nullable;
import org.weft.automata.Budget;
import org.weft.logic.Binder;

/** The tracks of the binders in scope, innermost first. */
record Scope(@Nullable Binder binder, int track, @Nullable Scope outer, int free) {
  static final Scope EMPTY = new Scope(null, 0, null, Layout.FIRST_BOUND);

  /** This scope with a binder on a new track, which {@link #track()} then gives. */
  Scope bind(Binder inner) {
    if (free >= Layout.FIRST_STATE) {
      throw new Budget.Exhausted("limit on nested quantifiers");
    }
    return new Scope(inner, free, this, free + 1);
  }

  /** This scope with a binder on a track that is already in use or reserved. */
  Scope alias(Binder inner, int on) {
    return new Scope(inner, on, this, free);
  }

  boolean holdsPosition(int wanted) {
    for (Scope scope = this; scope != null; scope = scope.outer) {
      if (scope.binder != null && scope.track == wanted) {
        return scope.binder.sort() == Binder.Sort.POSITION;
      }
    }
    return false;
  }

  int trackOf(Binder wanted) {
    for (Scope scope = this; scope != null; scope = scope.outer) {
      if (wanted.equals(scope.binder)) {
        return scope.track;
      }
    }
    throw new IllegalArgumentException("unbound " + wanted);
  }
}
