/** Internal. Translates for MONA: arrays into M2L-Str, integer systems into WS1S. */
@NullMarked
package org.weft.backend.mona;

import org.jspecify.annotations.NullMarked;
