package org.weft.cli.pipeline;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Random;

/** Writes files whole or not at all: each goes to a temporary neighbour, which is then renamed. */
public final class OutputFiles {
  /** File systems allow 255 bytes; the rest is for a hash and an extension. */
  private static final int MAX_NAME_BYTES = 180;

  private boolean stopped;

  /**
   * A file name for a user's name, with no way out of its folder. Letters, digits, {@code _} and
   * inner {@code -} and {@code .} stay; other bytes become {@code %XX}. A very long name is cut and
   * ends in a hash.
   */
  public static String safeName(String name) {
    StringBuilder safe = new StringBuilder();
    for (int k = 0; k < name.length(); k = name.offsetByCodePoints(k, 1)) {
      int c = name.codePointAt(k);
      if (safe.toString().getBytes(StandardCharsets.UTF_8).length > MAX_NAME_BYTES) {
        return safe + "~" + Integer.toHexString(name.hashCode());
      } else if (Character.isLetterOrDigit(c) || c == '_' || (k > 0 && (c == '-' || c == '.'))) {
        safe.appendCodePoint(c);
      } else {
        byte[] bytes = Character.toString(c).getBytes(StandardCharsets.UTF_8);
        safe.append(HexFormat.of().withPrefix("%").withUpperCase().formatHex(bytes));
      }
    }
    return name.isEmpty() ? "%" : safe.toString();
  }

  public void write(Path file, String text) {
    write(Map.of(file, text));
  }

  /**
   * Writes the texts as UTF-8, and makes missing folders. No file is replaced before all are
   * written.
   *
   * @throws UncheckedIOException with a message for the user
   */
  public synchronized void write(Map<Path, String> texts) {
    if (stopped) {
      return;
    }
    Map<Path, Path> staged = new LinkedHashMap<>();
    Path current = Path.of("");
    try {
      for (Map.Entry<Path, String> text : texts.entrySet()) {
        current = text.getKey();
        stage(current, text.getValue().getBytes(StandardCharsets.UTF_8), staged);
      }
      for (Map.Entry<Path, Path> move : staged.entrySet()) {
        current = move.getValue();
        Files.move(move.getKey(), current, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + current + ": " + cause(e), e);
    } finally {
      for (Path temporary : staged.keySet()) {
        boolean unused = temporary.toFile().delete();
      }
    }
  }

  /** Waits for a write that is under way, and drops all later ones. */
  public synchronized void stop() {
    stopped = true;
  }

  private static void stage(Path file, byte[] bytes, Map<Path, Path> staged) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder");
    } else if (Files.exists(file) && !Files.isRegularFile(file)) {
      Files.write(file, bytes); // A device or a pipe must not be replaced.
      return;
    }
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    Path folder = Objects.requireNonNull(target.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path temporary = folder.resolve(".weft-" + Long.toHexString(new Random().nextLong()) + ".tmp");
    staged.put(temporary, target);
    Files.write(temporary, bytes, StandardOpenOption.CREATE_NEW);
  }

  private static String cause(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    } else if (e instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is not a folder";
    } else if (e instanceof NoSuchFileException) {
      return "no such folder";
    }
    return String.valueOf(e instanceof FileSystemException f ? f.getReason() : e.getMessage());
  }
}
