/**
 * Internal. Guesses from linear algebra on the formulas of a numeric system: convex invariants,
 * congruences, and rankings by linear programming. Nothing here is trusted, so it may round.
 */
@NullMarked
package org.weft.engine.unbounded.convex;

import org.jspecify.annotations.NullMarked;
