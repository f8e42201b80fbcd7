/** Internal. The command line: one class for each command. */
@NullMarked
package org.weft.cli;

import org.jspecify.annotations.NullMarked;
