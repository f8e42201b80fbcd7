package org.weft.logic;

/** A property, with the Büchi regular system that is empty exactly if the property holds. */
public record Query(Property property, Augmentation augmentation, BuchiSystem system) {
  /** How the Büchi regular system was made. */
  public enum Augmentation {
    /** The fewest variables, with generalised acceptance. */
    DEFAULT,
    /** The paper's constructions, with at most one Büchi condition, on configurations. */
    PAPER,
    /** The default, with bits that foretell what recurs at each position of an array. */
    PROPHECY
  }
}
