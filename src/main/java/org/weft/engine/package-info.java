/** Internal. The portfolio: which methods run on a query, and what their ends amount to. */
@NullMarked
package org.weft.engine;

import org.jspecify.annotations.NullMarked;
