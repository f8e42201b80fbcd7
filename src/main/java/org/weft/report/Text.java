package org.weft.report;

import java.time.Duration;
import java.util.List;

/** Small pieces of wording that all reports share. */
public final class Text {
  private Text() {}

  /** The text with each character that a terminal would obey spelt as its escape. */
  public static String safe(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int k = 0; k < text.length(); k++) {
      char c = text.charAt(k);
      if (isControl(c)) {
        String hex = Integer.toHexString(c);
        out.append('\\').append('u').append("0".repeat(4 - hex.length())).append(hex);
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }

  /** Controls, line separators, and the marks that reorder text on the screen. */
  static boolean isControl(int c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069);
  }

  /** How many columns of a terminal the text takes. */
  public static int width(String text) {
    int width = 0;
    for (int k = 0; k < text.length(); ) {
      int c = text.codePointAt(k);
      width += width(c);
      k += Character.charCount(c);
    }
    return width;
  }

  private static int width(int c) {
    if (c < 0x300) {
      return 1;
    }
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    boolean wide =
        Character.isIdeographic(c)
            || (c >= 0x3000 && c <= 0x30ff)
            || (c >= 0xac00 && c <= 0xd7a3)
            || (c >= 0xff01 && c <= 0xff60)
            || (c >= 0x1f300 && c <= 0x1faff);
    return wide ? 2 : 1;
  }

  /** The text, with spaces after it up to the width. */
  public static String pad(String text, int width) {
    return text + " ".repeat(Math.max(0, width - width(text)));
  }

  /** The text, cut to at most this many characters with an ellipsis. */
  public static String cut(String text, int length) {
    return text.codePointCount(0, text.length()) <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, length - 1)) + "…";
  }

  /** A time such as {@code 0.04 s}. */
  public static String seconds(Duration time) {
    long hundredths = (time.toMillis() + 5) / 10;
    return hundredths / 100 + (hundredths % 100 < 10 ? ".0" : ".") + hundredths % 100 + " s";
  }

  /** A count with a noun whose plural ends in s. */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** The items between commas. */
  public static String list(List<?> items) {
    StringBuilder out = new StringBuilder();
    for (int k = 0; k < items.size(); k++) {
      out.append(k == 0 ? "" : ", ").append(items.get(k));
    }
    return out.toString();
  }
}
