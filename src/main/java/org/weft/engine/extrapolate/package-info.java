/**
 * Internal. Limits of growing sequences of automata, after Boigelot, Legay and Wolper. {@link
 * org.weft.engine.extrapolate.Samples} guesses the limit of any such sequence, and {@link
 * org.weft.engine.extrapolate.Extrapolation} samples T*(A) or T* and tests the guesses.
 */
@NullMarked
package org.weft.engine.extrapolate;

import org.jspecify.annotations.NullMarked;
