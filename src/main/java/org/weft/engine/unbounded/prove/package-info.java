/** Internal. Proofs that no execution of numbers or streams is accepting, link by link. */
@NullMarked
package org.weft.engine.unbounded.prove;

import org.jspecify.annotations.NullMarked;
