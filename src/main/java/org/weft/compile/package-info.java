/** Internal. Formulas, regular expressions and arithmetic to automata, and words back to values. */
@NullMarked
package org.weft.compile;

import org.jspecify.annotations.NullMarked;
