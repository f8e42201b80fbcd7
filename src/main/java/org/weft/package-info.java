/**
 * Weft's public API, which starts at {@link org.weft.Weft}. All other packages are internal and may
 * change in any release.
 */
@NullMarked
package org.weft;

import org.jspecify.annotations.NullMarked;
