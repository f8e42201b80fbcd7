/** From temporal formulas to small Büchi automata: tableau, reduction and complementation. */
@NullMarked
package org.weft.temporal;

import org.jspecify.annotations.NullMarked;
