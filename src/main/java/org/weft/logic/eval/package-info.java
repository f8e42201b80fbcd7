/** Internal. Evaluates formulas on traces, straight from their meaning and without automata. */
@NullMarked
package org.weft.logic.eval;

import org.jspecify.annotations.NullMarked;
