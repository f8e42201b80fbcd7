package org.weft.backend;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The files for one property.
 *
 * @param main the name of the file that the tool is given
 * @param files the content of each file by its name, which has no folder in it
 * @param meanings what each answer in the tool's descriptor means for this translation
 */
public record Translation(
    String main, SortedMap<String, byte[]> files, Map<String, Conclusion> meanings) {
  public Translation {
    files = Collections.unmodifiableSortedMap(new TreeMap<>(files));
    meanings = Map.copyOf(meanings);
  }

  /** A translation that is one text. */
  public static Translation of(String main, String text, Map<String, Conclusion> meanings) {
    return new Translation(main, new TreeMap<>(Map.of(main, text.getBytes(UTF_8))), meanings);
  }

  /** The text of the main file. */
  public String text() {
    return new String(Objects.requireNonNull(files.get(main)), UTF_8);
  }
}
