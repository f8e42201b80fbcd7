/** Internal. Exact iteration, forwards and backwards. */
@NullMarked
package org.weft.engine.iterate;

import org.jspecify.annotations.NullMarked;
