package org.weft.front.rts;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * A Java regular expression whose matching stops after a fixed amount of work.
 *
 * <p>A matcher cannot be interrupted, and it can backtrack for ever without reading its text. So an
 * empty look-ahead, a tick, is put after every choice and repetition. Under transparent bounds each
 * tick asks the text for its length, and the text counts these calls.
 */
final class BoundedPattern {
  /** Steps for one letter or pair. */
  private static final long STEPS_EACH = 10_000_000;

  /** Steps for all the patterns over letters, or over pairs, in one file. */
  private static final long STEPS = 500_000_000;

  private static final int LENGTH = 100_000;
  private static final int REPETITIONS = 1_000;
  private static final String TICK = "(?=)";

  /** The pattern cannot be used; the message goes on from "the pattern". */
  static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Refusal(String message) {
      super(message, null, false, false);
    }
  }

  private final Text text = new Text();
  private final Matcher matcher;

  /** Bounds the steps from one tick to the next: a stretch of the pattern, and empty repeats. */
  private int stretch;

  private int repeats;
  private long work;
  private long allowed = Long.MAX_VALUE;

  /** {@code spent} is the {@link #work} of the patterns before this one. */
  BoundedPattern(String pattern, long spent) {
    if (pattern.length() > LENGTH) {
      throw new Refusal("is longer than the limit of " + LENGTH + " characters");
    }
    work = spent;
    try {
      // Ticks could make a faulty pattern valid. The bar avoids a quadratic table for a literal.
      Pattern unused = Pattern.compile("|".concat(pattern));
      matcher = Pattern.compile(withTicks(pattern)).matcher("").useTransparentBounds(true);
    } catch (PatternSyntaxException e) {
      String cause = e.getDescription();
      throw new Refusal(
          "is not a regular expression: "
              + Character.toLowerCase(cause.charAt(0))
              + cause.substring(1));
    }
  }

  long work() {
    return work;
  }

  /** Whether the whole of the two parts, one after the other, matches. */
  boolean matches(String first, String second) {
    text.value = first.concat(second);
    allowed = Math.min(work + STEPS_EACH, STEPS);
    try {
      return matcher.reset(text).matches();
    } catch (StackOverflowError e) {
      throw new Refusal("is nested too deeply to be matched");
    }
  }

  /** False only if no text with this prefix matches. */
  boolean mayStartWith(String prefix) {
    return matches(prefix, "") || matcher.hitEnd();
  }

  private String withTicks(String pattern) {
    StringBuilder out = new StringBuilder(TICK);
    int last = 0;
    int at = 0;
    while (at < pattern.length()) {
      char c = pattern.charAt(at);
      int end = endOfItem(pattern, at);
      if (c == ')') {
        out.append(TICK);
      }
      out.append(pattern, at, end);
      if ("|?*+{".indexOf(c) >= 0) {
        out.append(TICK);
      }
      stretch = Math.max(stretch, end - last);
      last = ")|?*+{".indexOf(c) >= 0 ? end : last;
      at = end;
    }
    return out.toString();
  }

  /** The end of the escape, class, opening of a group, repetition or character that starts here. */
  private int endOfItem(String pattern, int start) {
    int at = start + 1;
    switch (pattern.charAt(start)) {
      case '\\' -> at = endOfEscape(pattern, start);
      case '[' -> at = endOfClass(pattern, start);
      case '(' -> {
        if (pattern.startsWith("?", at)) {
          for (at++; at < pattern.length() && "idmsuxUc-".indexOf(pattern.charAt(at)) >= 0; at++) {
            if (pattern.charAt(at) == 'x' || pattern.charAt(at) == 'c') {
              throw new Refusal("has the flag " + pattern.charAt(at) + ", which is not supported");
            }
          }
          at++;
        }
      }
      case '{', '?', '*', '+' -> {
        at = pattern.charAt(start) == '{' ? endOfCounts(pattern, at) : at;
        at += pattern.startsWith("?", at) || pattern.startsWith("+", at) ? 1 : 0;
        if (pattern.startsWith("{", at)) {
          throw new Refusal("has two repetitions in a row; put the first in parentheses");
        }
      }
      default -> {}
    }
    return Math.min(at, pattern.length());
  }

  private int endOfCounts(String pattern, int start) {
    int at = start;
    for (int count = 0; at < pattern.length() && pattern.charAt(at) != '}'; at++) {
      count = pattern.charAt(at) == ',' ? 0 : 10 * count + pattern.charAt(at) - '0';
      if (count > REPETITIONS) {
        throw new Refusal("repeats more often than the limit of " + REPETITIONS + " times");
      }
      repeats = Math.max(repeats, count);
    }
    return at + 1;
  }

  private static int endOfEscape(String pattern, int start) {
    if (pattern.startsWith("\\Q", start)) {
      int close = pattern.indexOf("\\E", start + 2);
      if (close == start + 2) {
        // Java drops it before parsing, so it could hide the two halves of one item.
        throw new Refusal("has an empty quotation, \\Q\\E");
      }
      return close < 0 ? pattern.length() : close + 2;
    } else if (pattern.startsWith("\\c", start)) {
      return start + 3;
    }
    boolean braces =
        pattern.startsWith("\\b{g}", start)
            || (pattern.startsWith("{", start + 2)
                && "pPxN".indexOf(pattern.charAt(start + 1)) >= 0);
    return braces ? Math.max(start + 2, pattern.indexOf('}', start) + 1) : start + 2;
  }

  /** Classes nest, and a closing bracket is a member where it comes first. */
  private static int endOfClass(String pattern, int start) {
    int depth = 0;
    int at = start;
    do {
      char c = pattern.charAt(at);
      at = c == '\\' ? endOfEscape(pattern, at) : at + 1;
      if (c == '[') {
        depth++;
        at += pattern.startsWith("^", at) ? 1 : 0;
        at += pattern.startsWith("]", at) ? 1 : 0;
      } else if (c == ']') {
        depth--;
      }
    } while (depth > 0 && at < pattern.length());
    return at;
  }

  private void spend(int steps) {
    work += steps;
    if (work > allowed) {
      throw new Refusal("takes more work to match than the limit allows; write it more simply");
    }
  }

  private final class Text implements CharSequence {
    private String value = "";

    @Override
    public int length() {
      spend(1 + stretch + repeats);
      return value.length();
    }

    @Override
    public char charAt(int index) {
      spend(1 + (stretch >> 4));
      return value.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return value.subSequence(start, end);
    }

    @Override
    public String toString() {
      return value;
    }
  }
}
