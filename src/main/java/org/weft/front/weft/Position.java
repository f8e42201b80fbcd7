package org.weft.front.weft;

import java.util.ArrayList;
import java.util.List;
import org.weft.logic.Binder;
import org.weft.logic.Cell;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Kind;

/** A position term. It names at most one position, and none if it is out of range. */
sealed interface Position extends Term {
  record Bound(Binder binder) implements Position {}

  record First() implements Position {}

  record Last() implements Position {}

  /** The position that a variable holds. */
  record Pointer(Cell cell) implements Position {}

  record Neighbour(Position of, boolean right) implements Position {}

  /** The base is no offset itself, so {@code i + 1 - 1} is in range wherever {@code i} is. */
  record Offset(Position base, int by) implements Position {}

  @Override
  default String sort() {
    return "a position";
  }

  default Position plus(int distance) {
    if (this instanceof Offset offset) {
      return offset.base().plus(offset.by() + distance);
    }
    return distance == 0 ? this : new Offset(this, distance);
  }

  /** This term is in range and names the binder's position. */
  default Formula is(Binder k) {
    if (this instanceof Bound bound) {
      return bound.binder() == k ? Formula.TRUE : new Formula.Shift(bound.binder(), 0, k);
    } else if (this instanceof Pointer pointer) {
      return new Formula.Points(pointer.cell(), k);
    } else if (this instanceof Offset offset) {
      int by = offset.by();
      if (isNowhere()) {
        return Formula.FALSE;
      } else if (offset.base() instanceof First) {
        return new Formula.Index(k, by);
      }
      Atom atom = new Atom();
      Binder base = atom.binder(offset.base());
      if (base == k) {
        return Formula.FALSE;
      }
      return atom.close(by > 0 ? new Formula.Shift(base, by, k) : new Formula.Shift(k, -by, base));
    } else if (this instanceof Neighbour neighbour) {
      Atom atom = new Atom();
      Binder of = atom.binder(neighbour.of());
      return atom.close(neighbour.right() ? follows(of, k) : follows(k, of));
    }
    return this instanceof First ? new Formula.Index(k, 0) : new Formula.Last(k);
  }

  private static Formula follows(Binder left, Binder right) {
    Formula wraps = Formulas.and(new Formula.Last(left), new Formula.Index(right, 0));
    return left == right ? wraps : Formulas.or(new Formula.Shift(left, 1, right), wraps);
  }

  /** Whether the term lies before the first position or after the last. */
  default boolean isNowhere() {
    return this instanceof Offset offset
        && (offset.by() < 0 ? offset.base() instanceof First : offset.base() instanceof Last);
  }

  /** Whether the term is in range in every configuration of this kind. */
  default boolean isTotal(Kind kind) {
    if (this instanceof Neighbour neighbour) {
      return (kind == Kind.ARRAY || neighbour.right()) && neighbour.of().isTotal(kind);
    }
    return this instanceof Last ? kind == Kind.ARRAY : !(this instanceof Offset);
  }

  default Formula inRange(Kind kind) {
    Binder k = Binder.position("k");
    return isTotal(kind) ? Formula.TRUE : Formulas.exists(k, is(k));
  }

  /** Equal for terms that are written alike; a record's own equality is slow to start. */
  default List<Object> key() {
    List<Object> key = new ArrayList<>();
    Position rest = this;
    while (rest instanceof Offset || rest instanceof Neighbour) {
      if (rest instanceof Offset offset) {
        key.add(offset.by());
        rest = offset.base();
      } else {
        key.add(((Neighbour) rest).right());
        rest = ((Neighbour) rest).of();
      }
    }
    if (rest instanceof Pointer pointer) {
      key.add(LinearForm.key(pointer.cell()));
    } else {
      key.add(
          rest instanceof Bound bound ? bound.binder() : rest instanceof First ? "first" : "last");
    }
    return key;
  }
}
