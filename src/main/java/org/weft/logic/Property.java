package org.weft.logic;

/**
 * A closed formula that must hold at the start of every execution of the system that counts. The
 * system is the model's own, except in LTL(MSO) files, where each formula brings one.
 */
public record Property(String name, TransitionSystem system, Formula formula) {
  /** The same question for arrays of one size only. */
  public Property atSize(int size) {
    return new Property(name, system.startedAt(Formulas.hasSize(size)), formula);
  }
}
