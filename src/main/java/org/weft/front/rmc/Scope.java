package org.weft.front.rmc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.weft.front.rmc.syntax.RmcParser.DeclarationContext;
import org.weft.logic.Binder;
import org.weft.logic.Definition;

/**
 * What names mean at one place of the text. Scopes are lexical: a caller binds nothing in a macro.
 */
final class Scope {
  /**
   * What a name stands for, also after being passed to a macro.
   *
   * @param binder absent if nothing binds the name: it is an array, or an unbound position
   */
  record Meaning(String name, @Nullable Binder binder) {
    boolean isSet() {
      return binder != null && binder.sort() == Binder.Sort.SET;
    }
  }

  /** A definition in the scope of its {@code let}. */
  static final class Macro {
    final DeclarationContext text;
    final Scope scope;

    /** By the arrays passed: the shared definition, or nothing where each call is written out. */
    final Map<String, Optional<Definition>> instances = new HashMap<>();

    boolean active;

    Macro(DeclarationContext text, Scope scope) {
      this.text = text;
      this.scope = scope;
    }
  }

  final Map<String, Meaning> names = new LinkedHashMap<>();
  final Map<String, Macro> macros = new LinkedHashMap<>();
  private final @Nullable Scope outer;

  Scope(@Nullable Scope outer) {
    this.outer = outer;
  }

  Meaning meaning(String name) {
    for (Scope scope = this; scope != null; scope = scope.outer) {
      Meaning meaning = scope.names.get(name);
      if (meaning != null) {
        return meaning;
      }
    }
    return new Meaning(name, null);
  }

  @Nullable Macro macro(String name) {
    Macro macro = macros.get(name);
    return macro != null || outer == null ? macro : outer.macro(name);
  }

  List<String> macroNames() {
    List<String> all = outer == null ? new ArrayList<>() : outer.macroNames();
    all.addAll(macros.keySet());
    return all;
  }
}
