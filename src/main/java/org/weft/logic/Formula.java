package org.weft.logic;

import java.util.List;

/**
 * A formula about an execution from now on. Without temporal operators it speaks of the current
 * configuration and, through primed cells, of the next.
 *
 * <p>Positions are binders only: a front end writes {@code t[i + 1]} as "some k is one after i, and
 * t[k]", which makes an atom with a position out of range false. The constructors keep what they
 * are given; those in {@link Formulas} simplify.
 */
public sealed interface Formula {
  Formula TRUE = new Constant(true);
  Formula FALSE = new Constant(false);

  /** True or false. */
  record Constant(boolean value) implements Formula {}

  /** Negation. */
  record Not(Formula operand) implements Formula {}

  /** Conjunction of any number of formulas. */
  record And(List<Formula> operands) implements Formula {
    public And {
      operands = List.copyOf(operands);
    }
  }

  /** Disjunction of any number of formulas. */
  record Or(List<Formula> operands) implements Formula {
    public Or {
      operands = List.copyOf(operands);
    }
  }

  /** Equivalence. */
  record Iff(Formula left, Formula right) implements Formula {}

  /** A cell of finite type has one of these codes, given in ascending order. */
  record In(Cell cell, List<Integer> codes) implements Formula {
    public In {
      codes = List.copyOf(codes);
    }
  }

  /** Two cells of one type, whichever it is, are equal. */
  record Same(Cell left, Cell right) implements Formula {}

  /** A sum compares so with zero. */
  record Linear(Sum sum, Comparison comparison) implements Formula {}

  /** How a sum compares with zero. */
  enum Comparison {
    EQUAL,
    AT_MOST,
    LESS
  }

  /** A cell of type position holds this position. */
  record Points(Cell cell, Binder position) implements Formula {}

  /** The position has this number; the first has number 0. */
  record Index(Binder position, int index) implements Formula {}

  /** The position is the last; never true in a stream. */
  record Last(Binder position) implements Formula {}

  /** {@code from + distance = to}, where the distance is not negative. */
  record Shift(Binder from, int distance, Binder to) implements Formula {}

  /** {@code left < right}. */
  record Before(Binder left, Binder right) implements Formula {}

  /** The position is in the set. */
  record Member(Binder position, Binder set) implements Formula {}

  /** Existential quantification over the binder's sort. */
  record Exists(Binder binder, Formula body) implements Formula {}

  /** Universal quantification over the binder's sort. */
  record Forall(Binder binder, Formula body) implements Formula {}

  /** At least {@code count} positions satisfy the body. */
  record AtLeast(int count, Binder binder, Formula body) implements Formula {}

  /** The whole word matches; in the labels, {@code at} is bound to the position being read. */
  record Word(Binder at, Regex regex) implements Formula {}

  /** A definition applied to positions. */
  record Call(Definition definition, List<Binder> arguments) implements Formula {
    public Call {
      arguments = List.copyOf(arguments);
    }
  }

  /** Some values of the primed cells, each within its type, satisfy a non-temporal formula. */
  record Enabled(Formula action) implements Formula {}

  /** An operator that looks along the execution. */
  sealed interface Temporal extends Formula {}

  /** The operand holds from the next configuration on. */
  record Next(Formula operand) implements Temporal {}

  /** The operand holds now and at all later times. */
  record Always(Formula operand) implements Temporal {}

  /** The operand holds now or later. */
  record Eventually(Formula operand) implements Temporal {}

  /** The right operand holds at some time, and the left one at all times before. */
  record Until(Formula left, Formula right) implements Temporal {}

  /** The right operand holds forever, or up to and including a time when the left one holds. */
  record Release(Formula left, Formula right) implements Temporal {}

  /** The Büchi automaton accepts the execution from now on; its labels are not temporal. */
  record Accepts(Graph buchi) implements Temporal {}
}
