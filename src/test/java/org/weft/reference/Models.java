package org.weft.reference;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.weft.front.Source;
import org.weft.front.weft.WeftReader;
import org.weft.logic.Model;
import org.weft.logic.Property;
import org.weft.logic.Query;

/** Models for tests, and their Büchi regular systems. */
public final class Models {
  private Models() {}

  public static Model parse(String text) {
    return WeftReader.read(new Source("test.weft", text, Optional.empty()));
  }

  /** The first property of a model. */
  public static Property property(String text) {
    return parse(text).properties().get(0);
  }

  /** A property of a file under testdata. */
  public static Property example(String file, String name) {
    return examples(Path.of("testdata", file)).stream()
        .filter(p -> p.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  static List<Property> examples(Path file) {
    return WeftReader.read(Source.read(file)).properties();
  }

  /** The models of arrays, or those in the folder {@code -Dweft.examples}. */
  static List<Path> arrayFiles() {
    try (Stream<Path> files =
        Files.list(Path.of(System.getProperty("weft.examples", "testdata/array")))) {
      return files.filter(file -> file.toString().endsWith(".weft")).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Query query(Property property, Query.Augmentation augmentation) {
    return org.weft.augment.Augmenter.augment(property, augmentation, () -> {});
  }
}
