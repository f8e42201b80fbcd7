/** Internal. Looks at a system without a property: random executions, and signs of vacuity. */
@NullMarked
package org.weft.engine.inspect;

import org.jspecify.annotations.NullMarked;
