/** Internal. Safety questions posed by automata over a listed alphabet, turned into formulas. */
@NullMarked
package org.weft.front.nfa;

import org.jspecify.annotations.NullMarked;
