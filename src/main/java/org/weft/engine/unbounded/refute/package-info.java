/** Internal. Counterexamples among numbers and streams: prefixes, loops and imitations. */
@NullMarked
package org.weft.engine.unbounded.refute;

import org.jspecify.annotations.NullMarked;
