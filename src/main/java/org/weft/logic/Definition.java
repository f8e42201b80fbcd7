package org.weft.logic;

import java.util.List;

/**
 * A named formula with position parameters. The body is never temporal (front ends expand such
 * macros) and has no other free binder. Definitions are compared by identity, so that each is
 * compiled and printed once; names need not be unique.
 */
public final class Definition {
  private final String name;
  private final List<Binder> parameters;
  private final Formula body;
  private final boolean primed;

  public Definition(String name, List<Binder> parameters, Formula body) {
    this.name = name;
    this.parameters = List.copyOf(parameters);
    this.body = body;
    this.primed = Syntax.isPrimed(body);
  }

  public String name() {
    return name;
  }

  public List<Binder> parameters() {
    return parameters;
  }

  public Formula body() {
    return body;
  }

  /** Whether the body depends on the next configuration. */
  public boolean primed() {
    return primed;
  }

  public Formula call(List<Binder> arguments) {
    return new Formula.Call(this, arguments);
  }

  @Override
  public String toString() {
    return name;
  }
}
