/** Internal. The way from a file to verdicts, which the command line and the API share. */
@NullMarked
package org.weft.cli.pipeline;

import org.jspecify.annotations.NullMarked;
