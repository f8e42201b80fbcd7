/** Internal. Writes automata in LASH's format, and a C program on them for LASH or T(O)RMC. */
@NullMarked
package org.weft.backend.tormc;

import org.jspecify.annotations.NullMarked;
