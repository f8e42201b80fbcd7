package org.weft.report;

/** Builds a page. Text is always escaped; tags and attribute names come from this package only. */
final class Html {
  private final StringBuilder out = new StringBuilder();

  /**
   * Opens an element; the attributes alternate between name and value, and empty ones are left out.
   */
  Html open(String tag, Object... attributes) {
    out.append('<').append(tag);
    for (int k = 0; k < attributes.length; k += 2) {
      Object value = attributes[k + 1] instanceof Double real ? rounded(real) : attributes[k + 1];
      if (!value.toString().isEmpty()) {
        out.append(' ').append(attributes[k]).append("=\"");
        text(value.toString());
        out.append('"');
      }
    }
    out.append('>');
    return this;
  }

  Html close(String tag) {
    out.append("</").append(tag).append('>');
    return this;
  }

  /** A whole element around a text. */
  Html element(String tag, String text, Object... attributes) {
    return open(tag, attributes).text(text).close(tag);
  }

  Html text(String text) {
    out.append(
        Text.safe(text)
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("\"", "&quot;"));
    return this;
  }

  /** Markup of our own, never the user's text. */
  Html markup(String markup) {
    out.append(markup);
    return this;
  }

  Html line() {
    return markup("\n");
  }

  /** A coordinate, to a tenth. */
  static String rounded(double value) {
    return Double.toString(Math.round(value * 10) / 10.0);
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
