package org.weft.backend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderTest {
  @TempDir Path folder;

  @Test
  void anyTextGivesItsOwnPlainFileName() {
    List<String> texts =
        List.of(
            "", ".", "..", "../x", "-x", "a b", "a%20b", "a\0", "x".repeat(300), "x".repeat(301));
    Set<String> stems = new HashSet<>();
    for (String text : texts) {
      String stem = Folder.stem(text);
      assertTrue(stem.matches("[\\w%][\\w%~-]{0,240}") && stems.add(stem), stem);
    }
    assertEquals("no_starvation-2", Folder.stem("no_starvation-2"));
  }

  @Test
  void aWriteThatFailsChangesNothing() throws IOException {
    Files.writeString(folder.resolve("a"), "old");
    Files.createDirectory(folder.resolve("b"));
    for (String blocked : List.of("b", "c".repeat(300))) {
      Map<String, byte[]> files = new TreeMap<>(Map.of("a", new byte[1], blocked, new byte[1]));
      assertThrows(IOException.class, () -> Folder.write(folder, files));
      assertEquals("old", Files.readString(folder.resolve("a")));
      assertEquals(Set.of("a", "b"), Set.of(folder.toFile().list()));
    }
    Folder.write(folder, Map.of("a", new byte[] {'n'}));
    assertEquals("n", Files.readString(folder.resolve("a")));
    assertEquals(Set.of("a", "b"), Set.of(folder.toFile().list()));
  }
}
