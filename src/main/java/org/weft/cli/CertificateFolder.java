package org.weft.cli;

import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.weft.backend.Folder;
import org.weft.certify.Certificate;
import org.weft.front.Format;
import org.weft.logic.evidence.Evidence;
import org.weft.logic.evidence.Verdict;
import org.weft.report.Finding;

/** Where certificates go. With several input files each gets a folder of its own within. */
final class CertificateFolder {
  private final Map<String, Path> folders = new HashMap<>();
  private final Console console;

  CertificateFolder(Path root, List<String> files, Console console) {
    this.console = console;
    Set<String> taken = new HashSet<>();
    for (String file : files) {
      String stem = Folder.stem(Format.stem(file));
      String unique = stem;
      for (int copy = 2; !taken.add(unique); copy++) {
        unique = stem + "." + copy;
      }
      folders.putIfAbsent(file, files.size() == 1 ? root : root.resolve(unique));
    }
  }

  /**
   * Writes the finding's evidence, if it has any. A failure is printed, and shows in the status.
   */
  Status write(String file, Finding finding) {
    Evidence evidence;
    if (finding.verdict() instanceof Verdict.Holds holds) {
      evidence = holds.proof();
    } else if (finding.verdict() instanceof Verdict.Violated violated) {
      evidence = violated.refutation();
    } else {
      return Status.SUCCESS;
    }
    String text =
        Certificate.of(finding.query().orElseThrow(), finding.onlySize(), evidence).write();
    try {
      console
          .files()
          .write(
              Objects.requireNonNull(folders.get(file)),
              Map.of(Folder.stem(finding.name()) + ".cert", text.getBytes(StandardCharsets.UTF_8)));
      return Status.SUCCESS;
    } catch (UncheckedIOException e) {
      console.error(String.valueOf(e.getMessage()));
      return Status.BAD_INPUT;
    }
  }
}
