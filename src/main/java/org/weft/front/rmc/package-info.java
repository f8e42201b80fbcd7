/** Internal. Reads RMC's LTL(MSO) files, and recovers a system from each formula's conjuncts. */
@NullMarked
package org.weft.front.rmc;

import org.jspecify.annotations.NullMarked;
