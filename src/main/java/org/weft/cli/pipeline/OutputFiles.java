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
import java.util.Map;
import java.util.Objects;
import org.weft.backend.Folder;

/**
 * Writes files whole or not at all, also when the process is told to end. A failure is an {@link
 * UncheckedIOException} with a message for the user.
 */
public final class OutputFiles {
  private boolean stopped;

  /** Writes one text as UTF-8, through a symbolic link if the name is one. */
  public void write(Path file, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    try {
      if (Files.isDirectory(file)) {
        throw new IOException("it is a folder");
      } else if (Files.exists(file) && !Files.isRegularFile(file)) {
        Files.write(file, bytes); // A device or a pipe must not be replaced.
      } else {
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        replace(
            Objects.requireNonNull(target.getParent()),
            Map.of(target.getFileName().toString(), bytes));
      }
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  /** Writes all the files into the folder, or none. */
  public void write(Path folder, Map<String, byte[]> files) {
    try {
      replace(folder, files);
    } catch (IOException e) {
      throw failure(folder, e);
    }
  }

  /** Waits for a write that is under way, and drops all later ones. */
  public synchronized void stop() {
    stopped = true;
  }

  private synchronized void replace(Path folder, Map<String, byte[]> files) throws IOException {
    if (!stopped) {
      Folder.write(folder, files);
    }
  }

  private static UncheckedIOException failure(Path path, IOException e) {
    String cause = e instanceof FileSystemException f ? f.getReason() : e.getMessage();
    if (e instanceof AccessDeniedException) {
      cause = "permission denied";
    } else if (e instanceof FileAlreadyExistsException exists) {
      cause = exists.getFile() + " is not a folder";
    } else if (e instanceof NoSuchFileException) {
      cause = "no such folder";
    }
    return new UncheckedIOException("cannot write " + path + ": " + cause, e);
  }
}
