/** Internal. Verdicts, traces and automata as text, JSON, HTML, DOT and HOA. */
@NullMarked
package org.weft.report;

import org.jspecify.annotations.NullMarked;
