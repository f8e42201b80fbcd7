/** Internal. Translates arrays into LTL(MSO), for RMC. */
@NullMarked
package org.weft.backend.rmc;

import org.jspecify.annotations.NullMarked;
