package org.weft.logic;

import java.util.List;

/**
 * What one input file says.
 *
 * @param file the file's name as the user gave it
 * @param passages each {@code init}, step, {@code assume} and property, so that a fault that shows
 *     only on compiling (a set of streams that is not weak) can be given a place
 */
public record Model(
    String file,
    TransitionSystem system,
    List<Property> properties,
    List<Passage> passages,
    List<Diagnostic> warnings) {
  /** A closed formula, and where it was written. */
  public record Passage(Place place, Formula formula) {}

  public Model {
    properties = List.copyOf(properties);
    passages = List.copyOf(passages);
    warnings = List.copyOf(warnings);
  }
}
