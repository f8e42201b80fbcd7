package org.weft.engine.unbounded.refute;

import org.weft.automata.Dfa;
import org.weft.compile.Space;
import org.weft.logic.Binder;
import org.weft.logic.Configuration;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/** Picks configurations that are easy to read. */
final class Members {
  private Members() {}

  /** A short member of a set that has one; its reals are whole where that can be. */
  static Configuration simple(Space space, Dfa set) {
    Dfa rest = set;
    Configuration member = space.member(rest).orElseThrow();
    for (Variable variable : space.signature().variables()) {
      if (variable.type() == Type.Numeric.REAL
          && member.number(variable).getDenominator().abs().bitLength() > 1) {
        Dfa whole = space.sort(Binder.Sort.INT, space.layout().track(variable, 0, 0));
        Dfa narrower = space.kernel().and(rest, whole);
        if (!narrower.isEmpty()) {
          rest = narrower;
          member = space.member(rest).orElseThrow();
        }
      }
    }
    return member;
  }
}
