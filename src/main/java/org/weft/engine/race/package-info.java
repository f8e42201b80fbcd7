/** Internal. Runs tasks on threads under one budget of time and memory. */
@NullMarked
package org.weft.engine.race;

import org.jspecify.annotations.NullMarked;
