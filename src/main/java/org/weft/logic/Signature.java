package org.weft.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The kind of a system and its variables, in the order of their declaration. */
public record Signature(Kind kind, List<Variable> variables) {
  public Signature {
    variables = List.copyOf(variables);
  }

  public Optional<Variable> find(String name) {
    for (Variable variable : variables) {
      if (variable.name().equals(name)) {
        return Optional.of(variable);
      }
    }
    return Optional.empty();
  }

  /** This signature with further variables at the end. */
  public Signature with(List<Variable> more) {
    List<Variable> all = new ArrayList<>(variables);
    all.addAll(more);
    return new Signature(kind, all);
  }
}
