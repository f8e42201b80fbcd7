package org.weft.logic.evidence;

import java.time.Duration;
import java.util.OptionalInt;
import org.weft.logic.Query;

/**
 * A query with its verdict.
 *
 * @param size the one size that was asked about, if not all
 */
public record Result(Query query, OptionalInt size, Verdict verdict, Duration time) {}
