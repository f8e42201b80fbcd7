package org.weft.logic;

import java.util.ArrayList;
import java.util.List;

/** Constructors that fold constants and flatten chains. */
public final class Formulas {
  private Formulas() {}

  public static Formula constant(boolean value) {
    return value ? Formula.TRUE : Formula.FALSE;
  }

  public static boolean isConstant(Formula formula, boolean value) {
    return formula instanceof Formula.Constant constant && constant.value() == value;
  }

  public static Formula not(Formula operand) {
    if (operand instanceof Formula.Constant constant) {
      return constant(!constant.value());
    }
    return operand instanceof Formula.Not not ? not.operand() : new Formula.Not(operand);
  }

  public static Formula and(Formula... operands) {
    return and(List.of(operands));
  }

  public static Formula and(List<Formula> operands) {
    return chain(operands, true);
  }

  public static Formula or(Formula... operands) {
    return or(List.of(operands));
  }

  public static Formula or(List<Formula> operands) {
    return chain(operands, false);
  }

  private static Formula chain(List<Formula> operands, boolean conjunction) {
    List<Formula> kept = new ArrayList<>();
    for (Formula operand : operands) {
      if (isConstant(operand, !conjunction)) {
        return operand;
      } else if (conjunction && operand instanceof Formula.And and) {
        kept.addAll(and.operands());
      } else if (!conjunction && operand instanceof Formula.Or or) {
        kept.addAll(or.operands());
      } else if (!isConstant(operand, conjunction)) {
        kept.add(operand);
      }
    }
    if (kept.size() <= 1) {
      return kept.isEmpty() ? constant(conjunction) : kept.get(0);
    }
    return conjunction ? new Formula.And(kept) : new Formula.Or(kept);
  }

  public static Formula implies(Formula premise, Formula conclusion) {
    return or(not(premise), conclusion);
  }

  public static Formula iff(Formula left, Formula right) {
    if (left instanceof Formula.Constant constant) {
      return constant.value() ? right : not(right);
    }
    return right instanceof Formula.Constant ? iff(right, left) : new Formula.Iff(left, right);
  }

  /** Every sort has a member, so a constant body decides. */
  public static Formula exists(Binder binder, Formula body) {
    return body instanceof Formula.Constant ? body : new Formula.Exists(binder, body);
  }

  public static Formula exists(List<Binder> binders, Formula body) {
    Formula result = body;
    for (int k = binders.size() - 1; k >= 0; k--) {
      result = exists(binders.get(k), result);
    }
    return result;
  }

  public static Formula forall(Binder binder, Formula body) {
    return body instanceof Formula.Constant ? body : new Formula.Forall(binder, body);
  }

  /** The cell has this code. */
  public static Formula is(Cell cell, int code) {
    return new Formula.In(cell, List.of(code));
  }

  /** The variables keep their values, the local ones at every position. */
  public static Formula unchanged(List<Variable> variables) {
    Binder at = Binder.position("k");
    List<Formula> locals = new ArrayList<>();
    List<Formula> all = new ArrayList<>();
    for (Variable variable : variables) {
      Cell cell = new Cell(variable, false, variable.local() ? at : null);
      (variable.local() ? locals : all).add(new Formula.Same(cell, cell.next()));
    }
    all.add(forall(at, and(locals)));
    return and(all);
  }

  /** The word has exactly this many letters, at least one. */
  public static Formula hasSize(int size) {
    Binder at = Binder.position("k");
    return exists(at, and(new Formula.Index(at, size - 1), new Formula.Last(at)));
  }
}
