/** Internal. What the readers of all formats share: decoding, limits and diagnostics. */
@NullMarked
package org.weft.front;

import org.jspecify.annotations.NullMarked;
