/** Internal. Proves that an array system has no accepting cycle, without acceleration. */
@NullMarked
package org.weft.engine.refine;

import org.jspecify.annotations.NullMarked;
