package org.weft.report;

/** Whether text is coloured. Colour only ever repeats what the text says. */
public enum Style {
  PLAIN,
  COLOUR;

  public String good(String text) {
    return paint("1;32", text);
  }

  public String bad(String text) {
    return paint("1;31", text);
  }

  public String notice(String text) {
    return paint("1;33", text);
  }

  public String strong(String text) {
    return paint("1", text);
  }

  public String faint(String text) {
    return paint("2", text);
  }

  private String paint(String code, String text) {
    return this == PLAIN ? text : "\033[" + code + "m" + text + "\033[0m";
  }
}
