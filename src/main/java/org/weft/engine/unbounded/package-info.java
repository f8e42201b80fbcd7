/**
 * Internal. The methods for numbers and streams, where an execution need not repeat a
 * configuration. This package has what they share, and the guesses at invariants.
 */
@NullMarked
package org.weft.engine.unbounded;

import org.jspecify.annotations.NullMarked;
