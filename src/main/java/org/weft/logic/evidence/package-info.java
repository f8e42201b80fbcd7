/** Internal. Verdicts and the evidence that backs them. */
@NullMarked
package org.weft.logic.evidence;

import org.jspecify.annotations.NullMarked;
