/** Internal. Reads Büchi automata in the Hanoi Omega-Automata format. */
@NullMarked
package org.weft.front.hoa;

import org.jspecify.annotations.NullMarked;
