/** Internal. Typed, immutable formulas, signatures and systems. */
@NullMarked
package org.weft.logic;

import org.jspecify.annotations.NullMarked;
