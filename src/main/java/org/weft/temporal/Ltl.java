package org.weft.temporal;

import java.util.List;

/**
 * A formula of LTL with Büchi modalities, in negation normal form. {@link LtlFactory} makes each
 * once, so formulas are compared by identity.
 */
final class Ltl {
  /** The top operator. {@code F x} is {@code true U x}, and {@code G x} is {@code false R x}. */
  enum Operator {
    GUARD,
    AND,
    OR,
    NEXT,
    UNTIL,
    RELEASE,
    /** An automaton with at most one mark accepts from a given state. */
    RUN
  }

  final int id;
  final Operator operator;
  final List<Ltl> operands;

  /** The guard of a GUARD, or the state of a RUN. */
  final int value;

  /** The number of a RUN's automaton. */
  final int automaton;

  /** Whether this formula is known to equal its own "eventually". */
  final boolean eventual;

  /** Whether this formula is known to equal its own "always". */
  final boolean universal;

  Ltl(int id, Operator operator, List<Ltl> operands, int value, int automaton) {
    this.id = id;
    this.operator = operator;
    this.operands = List.copyOf(operands);
    this.value = value;
    this.automaton = automaton;
    boolean allEventual = !operands.isEmpty() || is(true) || is(false);
    boolean allUniversal = allEventual;
    for (Ltl operand : operands) {
      allEventual &= operand.eventual;
      allUniversal &= operand.universal;
    }
    eventual = allEventual || isEventually();
    universal = allUniversal || isAlways();
  }

  Ltl left() {
    return operands.get(0);
  }

  /** The last operand, which is the only one of "next", "always" and "eventually". */
  Ltl right() {
    return operands.get(operands.size() - 1);
  }

  boolean is(boolean constant) {
    return operator == Operator.GUARD && value == (constant ? Guards.TRUE : Guards.FALSE);
  }

  boolean isEventually() {
    return operator == Operator.UNTIL && left().is(true);
  }

  boolean isAlways() {
    return operator == Operator.RELEASE && left().is(false);
  }

  /** Whether this is {@code G F x}. */
  boolean isRecurrence() {
    return isAlways() && right().isEventually();
  }

  /** Whether this is {@code F G x}. */
  boolean isPersistence() {
    return isEventually() && right().isAlways();
  }

  /** The operands if the top operator is the given one, and otherwise the formula alone. */
  List<Ltl> split(Operator chain) {
    return operator == chain ? operands : List.of(this);
  }
}
