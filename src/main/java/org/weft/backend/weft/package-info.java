/** Internal. Writes models, from whatever format, in Weft's own language. */
@NullMarked
package org.weft.backend.weft;

import org.jspecify.annotations.NullMarked;
