/** Internal. Reads the input format of the L* safety prover. */
@NullMarked
package org.weft.front.lstar;

import org.jspecify.annotations.NullMarked;
