/** Internal. Invariants from traps, after Esparza, Raskin and Welzel (2022). */
@NullMarked
package org.weft.engine.traps;

import org.jspecify.annotations.NullMarked;
