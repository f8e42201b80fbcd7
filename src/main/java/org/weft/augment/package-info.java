/**
 * From a property to a Büchi regular system, as formulas. The negated property is brought to {@link
 * org.weft.augment.NormalForm}, given {@link org.weft.augment.Marks} and split into {@link
 * org.weft.augment.Obligations}; then each obligation gets a monitor, a lean one or the paper's.
 */
@NullMarked
package org.weft.augment;

import org.jspecify.annotations.NullMarked;
