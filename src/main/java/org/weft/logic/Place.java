package org.weft.logic;

/**
 * A place in an input file. Lines and columns count from 1, columns in code points.
 *
 * @param text the whole line, for showing a caret; empty if it is not known
 */
public record Place(String file, int line, int column, String text) {
  @Override
  public String toString() {
    return file + ":" + line + ":" + column;
  }
}
