/** Internal. The paper's two reachability problems as questions of their own. */
@NullMarked
package org.weft.engine.reach;

import org.jspecify.annotations.NullMarked;
