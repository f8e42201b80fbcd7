/** Internal. Finds other tools, runs them on translations, and compares their answers with ours. */
@NullMarked
package org.weft.backend.run;

import org.jspecify.annotations.NullMarked;
