/** Internal. Translates into the automata that the L* safety prover reads. */
@NullMarked
package org.weft.backend.lstar;

import org.jspecify.annotations.NullMarked;
