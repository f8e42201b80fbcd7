/** Internal. What all writers of text share: templates, names and the printing of connectives. */
@NullMarked
package org.weft.backend.text;

import org.jspecify.annotations.NullMarked;
