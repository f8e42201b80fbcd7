/** Internal. Reads regular transition systems in JSON, with literal letters or with patterns. */
@NullMarked
package org.weft.front.rts;

import org.jspecify.annotations.NullMarked;
