package org.weft.logic;

import org.jspecify.annotations.Nullable;

/**
 * An acceptance condition, as a Streett pair on steps: if infinitely many steps make the request,
 * infinitely many make the grant. A Büchi condition always requests. Neither formula is temporal,
 * and both may have primes.
 *
 * @param each if given, the formulas' one free binder: the condition is owed at each position apart
 */
public record Condition(String name, @Nullable Binder each, Formula request, Formula grant) {
  public boolean isBuchi() {
    return Formulas.isConstant(request, true);
  }

  /** The condition as a temporal formula. */
  public Formula formula() {
    Formula granted = new Formula.Always(new Formula.Eventually(grant));
    Formula met =
        isBuchi()
            ? granted
            : Formulas.implies(new Formula.Always(new Formula.Eventually(request)), granted);
    return each == null ? met : new Formula.Forall(each, met);
  }
}
