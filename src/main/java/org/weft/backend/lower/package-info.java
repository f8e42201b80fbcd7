/** Internal. Rewrites formulas, systems and acceptors into the little that other tools can say. */
@NullMarked
package org.weft.backend.lower;

import org.jspecify.annotations.NullMarked;
