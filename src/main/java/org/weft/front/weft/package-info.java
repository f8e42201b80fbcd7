/**
 * Internal. The reader of {@code .weft} files: tokens become declarations, whose names and types
 * are then resolved and whose shorthands are spelt out in the logic.
 */
@NullMarked
package org.weft.front.weft;

import org.jspecify.annotations.NullMarked;
