/** Internal. What all methods share: the compiled query, paths, and the checks of evidence. */
@NullMarked
package org.weft.engine.core;

import org.jspecify.annotations.NullMarked;
