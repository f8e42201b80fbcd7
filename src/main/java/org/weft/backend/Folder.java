package org.weft.backend;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** Names files after users' text, and writes several of them all or not at all. */
public final class Folder {
  /** In bytes; leaves room for a suffix within the 255 that file systems allow. */
  private static final int LONGEST_STEM = 180;

  private Folder() {}

  /**
   * A file name for any text. Letters, digits, {@code _} and an inner {@code -} stay if the
   * platform can spell them; everything else is percent-encoded, so different texts stay different.
   */
  public static String stem(String text) {
    StringBuilder stem = new StringBuilder();
    for (int codePoint : text.codePoints().toArray()) {
      String letter = Character.toString(codePoint);
      boolean plain =
          Character.isLetterOrDigit(codePoint)
              || codePoint == '_'
              || (codePoint == '-' && !stem.isEmpty());
      stem.append(
          plain && spellable(letter)
              ? letter
              : HexFormat.of().withPrefix("%").withUpperCase().formatHex(letter.getBytes(UTF_8)));
      if (stem.toString().getBytes(UTF_8).length > LONGEST_STEM) {
        return stem + "~" + UUID.nameUUIDFromBytes(text.getBytes(UTF_8));
      }
    }
    return stem.isEmpty() ? "%" : stem.toString();
  }

  private static boolean spellable(String letter) {
    try {
      return Path.of(letter).toString().equals(letter);
    } catch (InvalidPathException e) {
      return false;
    }
  }

  /**
   * Puts the files into the folder, which is made if need be. All are first written beside their
   * places and then renamed; if anything fails, the files that were there are put back.
   */
  public static void write(Path folder, Map<String, byte[]> files) throws IOException {
    for (String name : files.keySet()) {
      if (Files.isDirectory(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
        throw new FileSystemException(folder.resolve(name).toString(), null, "is a folder");
      }
    }
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path staging = Files.createTempDirectory(folder, ".weft-");
    try {
      Path fresh = Files.createDirectory(staging.resolve("new"));
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        Files.write(fresh.resolve(file.getKey()), file.getValue());
      }
      Path old = Files.createDirectory(staging.resolve("old"));
      for (String name : files.keySet()) {
        if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
          Files.copy(
              folder.resolve(name),
              old.resolve(name),
              LinkOption.NOFOLLOW_LINKS,
              StandardCopyOption.COPY_ATTRIBUTES);
        }
      }
      replace(folder, fresh, old, files.keySet());
    } finally {
      remove(staging);
    }
  }

  private static void replace(Path folder, Path fresh, Path old, Set<String> names)
      throws IOException {
    List<String> done = new ArrayList<>();
    try {
      for (String name : names) {
        Files.move(fresh.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        done.add(name);
      }
    } catch (IOException failure) {
      for (String name : done) {
        if (Files.exists(old.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
          Files.move(old.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        } else {
          Files.delete(folder.resolve(name));
        }
      }
      throw failure;
    }
  }

  /** Removes a folder with all that is in it, without following links. */
  public static void remove(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(path);
      }
    }
  }
}
