/**
 * Internal. Finite-word and weak automata over symbolic letters.
 *
 * <p>A letter is a vector of bits, each on a numbered <em>track</em>, and no operation lists the
 * letters. Transitions are decision diagrams that test tracks in ascending order. A
 * <em>reference</em> into a diagram is a node if it is not negative, and otherwise the leaf {@code
 * ~reference}.
 */
@NullMarked
package org.weft.automata;

import org.jspecify.annotations.NullMarked;
