package org.weft.logic;

/**
 * A variable bound by a quantifier, a definition or a word. Binders are compared by identity, so
 * two of one name never capture each other; printers must tell them apart. A binder may be bound in
 * many places, and an inner binding hides an outer one.
 */
public final class Binder implements Quantity {
  /** What a binder ranges over. The last two occur in numeric systems only, the others never. */
  public enum Sort {
    POSITION,
    SET,
    INT,
    REAL
  }

  private final String name;
  private final Sort sort;

  public Binder(String name, Sort sort) {
    this.name = name;
    this.sort = sort;
  }

  public static Binder position(String name) {
    return new Binder(name, Sort.POSITION);
  }

  public String name() {
    return name;
  }

  public Sort sort() {
    return sort;
  }

  /** A different binder of the same name and sort. */
  public Binder fresh() {
    return new Binder(name, sort);
  }

  @Override
  public String toString() {
    return name;
  }
}
