/**
 * Internal. Certificates, and a checker of evidence that shares nothing with the engine but the
 * formulas.
 */
@NullMarked
package org.weft.certify;

import org.jspecify.annotations.NullMarked;
