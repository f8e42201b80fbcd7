package org.weft.front;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.weft.logic.InputException;
import org.weft.logic.Place;

/**
 * The text of an input file.
 *
 * @param name the file's name as the user gave it
 * @param folder where the files that it names are looked for; empty for the working directory
 */
public record Source(String name, String text, Optional<Path> folder) {
  /** Reads and decodes a file; throws {@link InputException} if that fails. */
  public static Source read(Path file) {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw new InputException(null, "cannot read " + name + ": it is a folder");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(name, in, Optional.ofNullable(file.getParent()));
    } catch (NoSuchFileException e) {
      throw new InputException(null, "cannot read " + name + ": there is no such file");
    } catch (AccessDeniedException e) {
      throw new InputException(null, "cannot read " + name + ": permission denied");
    } catch (IOException e) {
      throw new InputException(null, "cannot read " + name + ": " + e.getMessage());
    }
  }

  /** Decodes a stream, of which no more is read than the limit on a file's size needs. */
  public static Source read(String name, InputStream in, Optional<Path> folder) throws IOException {
    return decode(name, in.readNBytes(Limits.FILE_BYTES + 1), folder);
  }

  /**
   * Detects the encoding. In the resulting text every line ends with a line feed, except perhaps
   * the last; every space is plain; nothing is invisible; and accents are composed (NFC).
   */
  public static Source decode(String name, byte[] bytes, Optional<Path> folder) {
    return new Source(name, Decoder.decode(name, bytes), folder);
  }

  /** The place of an index into the text. Reads the whole text: see {@link Lines} for many. */
  public Place place(int offset) {
    return new Lines(this).place(offset);
  }

  /** The place at a line and a column in code points, both from 1. */
  public Place place(int line, int column) {
    return new Lines(this).place(line, column);
  }
}
