/** Internal. Translations for other tools, and runs of those tools. */
@NullMarked
package org.weft.backend;

import org.jspecify.annotations.NullMarked;
