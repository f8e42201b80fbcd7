package org.weft.backend.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.weft.logic.Binder;
import org.weft.logic.Cell;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Kind;
import org.weft.logic.Signature;
import org.weft.logic.Type;
import org.weft.logic.Variable;
import org.weft.logic.evidence.Acceptor;

/**
 * Sees every variable as a row of finite values along the word, in the encoding of {@link
 * Acceptor}: a finite global one stands in the first letter, and a position is a single mark.
 */
public final class Spelling {
  private Spelling() {}

  /** The local variable, of the same name, that spells this one. */
  public static Variable row(Variable variable) {
    Type type = variable.type() instanceof Type.Finite finite ? finite : Type.BOOL;
    return new Variable(variable.name(), type, true);
  }

  /** The rows of a letter: one for each variable, and with reals one for the binary point. */
  public static List<Variable> rows(Signature signature) {
    List<Variable> rows = new ArrayList<>();
    signature.variables().forEach(variable -> rows.add(row(variable)));
    if (signature.kind() == Kind.REAL) {
      rows.add(new Variable(Acceptor.POINT, Type.BOOL, true));
    }
    return rows;
  }

  /** A test of a global variable as a test of its row; any other formula as it is. */
  public static Formula lower(Formula atom) {
    Binder at = Binder.position("z");
    if (atom instanceof Formula.Points f) {
      return Formulas.is(cell(f.cell(), f.position()), 1);
    } else if (atom instanceof Formula.In f && f.cell().at() == null) {
      return first(at, new Formula.In(cell(f.cell(), at), f.codes()));
    } else if (atom instanceof Formula.Same f
        && (f.left().at() == null || f.right().at() == null)) {
      Formula same = new Formula.Same(cell(f.left(), at), cell(f.right(), at));
      boolean global = f.left().at() == null && f.right().at() == null;
      return global ? Formulas.forall(at, same) : first(at, same);
    }
    return atom;
  }

  /** The row spells a value of the variable. A natural number has no sign at position 0. */
  public static Formula wellFormed(Variable variable, boolean primed) {
    Binder at = Binder.position("z");
    Cell cell = new Cell(row(variable), primed, at);
    if (variable.type() instanceof Type.Finite type) {
      Formula legal = new Formula.In(cell, IntStream.range(0, type.size()).boxed().toList());
      Formula unused = Formulas.or(new Formula.Index(at, 0), Formulas.is(cell, 0));
      return Formulas.forall(
          at,
          Formulas.and(
              Integer.bitCount(type.size()) == 1 && type.size() > 1 ? Formula.TRUE : legal,
              variable.local() ? Formula.TRUE : unused));
    } else if (variable.type() instanceof Type.Position) {
      Binder mark = Binder.position("m");
      Formula marked = new Formula.Iff(Formulas.is(cell, 1), new Formula.Shift(at, 0, mark));
      return Formulas.exists(mark, Formulas.forall(at, marked));
    }
    return variable.type() == Type.Numeric.NAT ? first(at, Formulas.is(cell, 0)) : Formula.TRUE;
  }

  private static Cell cell(Cell cell, Binder at) {
    return cell.at() != null ? cell : new Cell(row(cell.variable()), cell.primed(), at);
  }

  private static Formula first(Binder at, Formula test) {
    return Formulas.exists(at, Formulas.and(new Formula.Index(at, 0), test));
  }
}
