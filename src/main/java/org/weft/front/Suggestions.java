package org.weft.front;

import java.util.Locale;

/** Finds the name that a user meant. */
public final class Suggestions {
  private static final int LONGEST = 64;

  private Suggestions() {}

  /** The end of a message, {@code ; did you mean 'x'?}, or nothing if no known name is close. */
  public static String didYouMean(String name, Iterable<String> known) {
    if (name.length() > LONGEST) {
      return "";
    }
    String lower = name.toLowerCase(Locale.ROOT);
    String best = null;
    int bound = (name.length() <= 2 ? 0 : name.length() <= 5 ? 1 : 2) + 1;
    for (String candidate : known) {
      if (!candidate.equals(name) && Math.abs(candidate.length() - name.length()) < bound) {
        int distance = distance(lower, candidate.toLowerCase(Locale.ROOT));
        if (distance < bound) {
          best = candidate;
          bound = distance;
        }
      }
    }
    return best == null ? "" : "; did you mean '" + best + "'?";
  }

  /** Edit distance, where swapping two neighbours is one edit. */
  private static int distance(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int replace = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        d[i][j] = Math.min(replace, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
