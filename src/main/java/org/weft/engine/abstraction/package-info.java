/** Internal. Abstraction with refinement, after Bouajjani, Habermehl and Vojnar (2004). */
@NullMarked
package org.weft.engine.abstraction;

import org.jspecify.annotations.NullMarked;
