package org.weft.front.weft;

import org.jspecify.annotations.Nullable;
import org.weft.logic.Binder;
import org.weft.logic.Cell;
import org.weft.logic.Formula;
import org.weft.logic.Type;

/** What an expression stands for, once its names are resolved. */
sealed interface Term
    permits Term.Truth, Term.Choice, Term.Value, Term.Positions, Term.Tally, Position, LinearForm {
  /** What kind of thing this is, for a message. */
  String sort();

  /** A formula; with its cell, if it is just a {@code bool} variable. */
  record Truth(Formula formula, @Nullable Cell cell) implements Term {
    Truth(Formula formula) {
      this(formula, null);
    }

    @Override
    public String sort() {
      return "a truth value";
    }
  }

  /** A cell of an enumeration. */
  record Choice(Cell cell, Type.Enumeration type) implements Term {
    @Override
    public String sort() {
      return "a named value";
    }
  }

  /** A value of an enumeration; the type is known if a quantifier or a comparison gave one. */
  record Value(String name, Type.@Nullable Enumeration type) implements Term {
    @Override
    public String sort() {
      return "a named value";
    }
  }

  /** A set of positions. */
  record Positions(Binder set) implements Term {
    @Override
    public String sort() {
      return "a set";
    }
  }

  /** How many positions satisfy the body, which has the given cost. For {@code size}, all do. */
  record Tally(Binder binder, Formula body, long cost) implements Term {
    @Override
    public String sort() {
      return "a size or count (which is only ever compared with a constant)";
    }
  }
}
