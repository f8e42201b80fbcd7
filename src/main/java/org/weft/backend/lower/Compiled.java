package org.weft.backend.lower;

import java.time.Duration;
import java.util.List;
import org.weft.automata.NotWeakException;
import org.weft.backend.InexpressibleException;
import org.weft.compile.Export;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Signature;
import org.weft.logic.Syntax;

/** Automata for the targets that read no formulas. They accept well-formed words only. */
public record Compiled(Signature signature, Duration limit) {
  public Diagram set(Formula formula) {
    try {
      return new Diagram(Export.acceptor(signature, formula, limit));
    } catch (NotWeakException e) {
      throw new InexpressibleException("it needs a set that no weak automaton accepts");
    }
  }

  public Diagram relation(Formula formula) {
    if (Syntax.isPrimed(formula)) {
      return set(formula);
    }
    // Without a prime, the second word would not be held to the encoding.
    Formula kept = Formulas.unchanged(signature.variables());
    return set(new Formula.And(List.of(formula, Formulas.or(kept, Formulas.not(kept)))));
  }
}
