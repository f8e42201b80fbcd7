package org.weft.front;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.antlr.v4.runtime.Token;
import org.weft.logic.Place;

/** An index of a source's lines. Places on one line share its text. */
public final class Lines {
  private final Source source;
  private final int[] starts;
  private final Map<Integer, String> texts = new HashMap<>();

  public Lines(Source source) {
    this.source = source;
    String text = source.text();
    int count = 1;
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      count++;
    }
    starts = new int[count];
    for (int line = 1; line < count; line++) {
      starts[line] = text.indexOf('\n', starts[line - 1]) + 1;
    }
  }

  /** The place of an index into the text. */
  public Place place(int offset) {
    int at = Math.max(0, Math.min(offset, source.text().length()));
    int found = Arrays.binarySearch(starts, at);
    int line = found >= 0 ? found : -found - 2;
    return place(line + 1, source.text().codePointCount(starts[line], at) + 1);
  }

  /** The place where a token starts. */
  public Place place(Token token) {
    return place(token.getLine(), token.getCharPositionInLine() + 1);
  }

  /** The place at a line and a column in code points, both from 1. */
  public Place place(int line, int column) {
    int index = Math.max(1, Math.min(line, starts.length)) - 1;
    String text = texts.get(index);
    if (text == null) {
      int end = index + 1 < starts.length ? starts[index + 1] - 1 : source.text().length();
      text = source.text().substring(starts[index], end);
      texts.put(index, text);
    }
    return new Place(source.name(), index + 1, Math.max(1, column), text);
  }
}
