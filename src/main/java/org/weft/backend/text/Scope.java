package org.weft.backend.text;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.weft.logic.Binder;

/** The names of the binders that a formula stands under, innermost first. */
public final class Scope {
  public static final Scope EMPTY = new Scope(Binder.position(""), "", null);

  private final Binder binder;
  private final String name;
  private final @Nullable Scope outer;

  Scope(Binder binder, String name, @Nullable Scope outer) {
    this.binder = binder;
    this.name = name;
    this.outer = outer;
  }

  /** The binder's name, if it is bound here. */
  public Optional<String> find(Binder wanted) {
    for (Scope scope = this; scope != null; scope = scope.outer) {
      if (scope.binder == wanted) {
        return Optional.of(scope.name);
      }
    }
    return Optional.empty();
  }

  public String name(Binder wanted) {
    return find(wanted).orElseThrow(() -> new IllegalStateException(wanted + " is not bound"));
  }

  public List<String> names(List<Binder> binders) {
    return binders.stream().map(this::name).toList();
  }

  boolean uses(String wanted) {
    for (Scope scope = this; scope != null; scope = scope.outer) {
      if (scope.name.equals(wanted)) {
        return true;
      }
    }
    return false;
  }
}
