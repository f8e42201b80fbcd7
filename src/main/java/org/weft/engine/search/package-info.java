/** Internal. The exact search of arrays, size by size. */
@NullMarked
package org.weft.engine.search;

import org.jspecify.annotations.NullMarked;
