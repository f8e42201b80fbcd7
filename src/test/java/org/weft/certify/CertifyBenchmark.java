package org.weft.certify;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.weft.logic.Query;

/**
 * Gives the CPU time of the checker on each row of a folder's expected.tsv. Arguments: the folder,
 * a pattern for "file property", and a folder that keeps the certificates from run to run.
 */
final class CertifyBenchmark {
  private CertifyBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    Pattern wanted = Pattern.compile(arguments[1]);
    Path store = Files.createDirectories(Path.of(arguments[2]));
    for (String line : Files.readAllLines(folder.resolve("expected.tsv"))) {
      String[] row = line.split("\t");
      String name = row[0] + " " + row[1];
      if (List.of("holds", "violated").contains(row[2]) && wanted.matcher(name).find()) {
        Query query = Examples.query(folder.resolve(row[0]), row[1]);
        Path file = store.resolve(name.replaceAll("[/ ]", "-") + ".cert");
        System.out.println(name + "\t" + measure(query, file));
      }
    }
  }

  private static String measure(Query query, Path file) throws IOException {
    if (!Files.exists(file)) {
      Optional<Certificate> found = Examples.certificate(query, Duration.ofSeconds(60));
      if (found.isEmpty()) {
        return "no verdict";
      }
      Files.writeString(file, found.get().write());
    }
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long start = clock.getCurrentThreadCpuTime();
    Certificate certificate = Certificate.parse(file.toString(), Files.readString(file));
    Checker.Outcome outcome = Checker.check(query, certificate, Examples.NO_LIMIT);
    return outcome + "\t" + (clock.getCurrentThreadCpuTime() - start) / 1_000_000 + " ms";
  }
}
