package org.weft.backend.text;

import java.util.List;

/** A printed formula, and how firmly it holds together without parentheses. */
public record Text(String text, Grip grip) {
  private static final int WIDTH = 80;

  /** From firmest to loosest. */
  public enum Grip {
    /** May follow a prefix operator. */
    TIGHT,
    /** May be the operand of a connective. */
    COMPARISON,
    LOOSE
  }

  public static Text tight(String text) {
    return new Text(text, Grip.TIGHT);
  }

  public static Text comparison(String text) {
    return new Text(text, Grip.COMPARISON);
  }

  public static Text loose(String text) {
    return new Text(text, Grip.LOOSE);
  }

  /** Whether it needs lines of its own. */
  public boolean tall() {
    return tall(List.of(text));
  }

  static boolean tall(List<String> parts) {
    int length = 0;
    for (String part : parts) {
      length += part.length() + 3;
      if (length > WIDTH || part.indexOf('\n') >= 0) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String toString() {
    return text;
  }
}
