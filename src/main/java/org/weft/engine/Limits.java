package org.weft.engine;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** How long one question may take, and how it is called off; any thread may ask for the latter. */
public record Limits(Duration time, BooleanSupplier cancelled) {}
