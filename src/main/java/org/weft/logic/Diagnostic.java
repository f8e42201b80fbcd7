package org.weft.logic;

import org.jspecify.annotations.Nullable;

/** An error or a warning, in the user's terms, with its place if it has one. */
public record Diagnostic(@Nullable Place place, String message) {}
