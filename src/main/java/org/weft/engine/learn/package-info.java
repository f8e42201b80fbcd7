/** Internal. Invariants and closures of arrays by automata learning. */
@NullMarked
package org.weft.engine.learn;

import org.jspecify.annotations.NullMarked;
