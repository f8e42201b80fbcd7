package org.weft.certify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.weft.augment.Augmenter;
import org.weft.logic.Configuration;
import org.weft.logic.Diagnostic;
import org.weft.logic.InputException;
import org.weft.logic.Place;
import org.weft.logic.Property;
import org.weft.logic.Query;
import org.weft.logic.evidence.Acceptor;
import org.weft.logic.evidence.Evidence;
import org.weft.logic.evidence.Link;
import org.weft.logic.evidence.Trace;

/** Certificates that an earlier run stored, as they are and damaged. */
class CertificateTest {
  private static final Path STORED = Path.of("testdata", "certificates");

  /** A stored file is named KIND.MODEL.PROPERTY.cert. */
  private record Stored(String name, String text) {
    static Stored read(String name) throws IOException {
      return new Stored(name, Files.readString(STORED.resolve(name)));
    }

    Path model() {
      String[] parts = name.split("\\.");
      return Path.of("testdata", parts[0], parts[1] + ".weft");
    }

    Certificate certificate() {
      return Certificate.parse(name, text);
    }

    Query query(UnaryOperator<String> edit) throws IOException {
      Certificate certificate = certificate();
      Property property =
          Examples.model(edit.apply(Files.readString(model()))).properties().stream()
              .filter(candidate -> candidate.name().equals(certificate.property()))
              .findFirst()
              .orElseThrow();
      return Augmenter.augment(property, certificate.augmentation(), Examples.NO_LIMIT);
    }
  }

  private static List<Stored> all() throws IOException {
    List<Stored> all = new ArrayList<>();
    try (Stream<Path> files = Files.list(STORED)) {
      for (Path file : files.filter(f -> f.toString().endsWith(".cert")).sorted().toList()) {
        all.add(Stored.read(file.getFileName().toString()));
      }
    }
    assertFalse(all.isEmpty());
    return all;
  }

  private static Stored bakery() throws IOException {
    return Stored.read("array.bakery.no_starvation.cert");
  }

  private static boolean accepted(Query query, Evidence evidence) {
    return Checker.check(query, evidence, Examples.NO_LIMIT) instanceof Checker.Accepted;
  }

  /** If this fails, a change to a reader or a monitor has made users' certificates worthless. */
  @Test
  void storedCertificatesStillOpen() throws IOException {
    for (Stored stored : all()) {
      Certificate certificate = stored.certificate();
      String claim = stored.text().contains("verdict holds") ? "holds" : "violated";
      assertEquals(
          new Checker.Accepted(claim),
          Checker.check(stored.query(text -> text), certificate, Examples.NO_LIMIT),
          stored.name());
      assertEquals(stored.text(), certificate.write());
    }
  }

  @Test
  void theEnginesEvidenceSurvivesWritingAndIsAccepted() {
    for (String name : List.of("one_token", "everyone_served", "token_rests", "no_deadlock")) {
      Query query = Examples.query(Path.of("testdata/array/token-ring.weft"), name);
      Certificate made = Examples.certificate(query, Duration.ofMinutes(2)).orElseThrow();
      Certificate read = Certificate.parse("c", made.write());
      assertEquals(made, read);
      assertInstanceOf(Checker.Accepted.class, Checker.check(query, read, Examples.NO_LIMIT));
    }
  }

  @Test
  void theFingerprintSeesMeaningAndNotLayout() throws IOException {
    Stored stored = bakery();
    for (UnaryOperator<String> harmless :
        List.<UnaryOperator<String>>of(
            text -> "/* new */ " + text.replace("\n", " \t\r\n"),
            text -> text.replaceAll("system \\w+", "system other").replaceAll("\\bj\\b", "k"),
            text -> text + "\nproperty more: true")) {
      assertEquals(stored.certificate().fingerprint(), fingerprint(stored, harmless));
    }
    for (List<String> edit :
        List.of(
            List.of("j < i", "j > i"),
            List.of("fair step leave", "step leave"),
            List.of("-> eventually", "-> next"),
            List.of("step rest", "step rest assume true -> always idle[0]"),
            List.of("critical}", "critical, gone}"))) {
      UnaryOperator<String> change = text -> text.replace(edit.get(0), edit.get(1));
      assertNotEquals(stored.certificate().fingerprint(), fingerprint(stored, change), edit.get(0));
    }
  }

  private static String fingerprint(Stored stored, UnaryOperator<String> edit) throws IOException {
    return Fingerprint.of(stored.query(edit).property());
  }

  @Test
  void anotherPropertyOrModelIsRejected() throws IOException {
    Stored stored = bakery();
    Query other = Examples.query(stored.model(), "mutex");
    assertEquals(
        new Checker.Rejected("it is for the property no_starvation"),
        Checker.check(other, stored.certificate(), Examples.NO_LIMIT));
    assertFalse(accepted(other, stored.certificate().evidence()));
    Query edited = stored.query(text -> text.replace("step rest", ""));
    assertInstanceOf(
        Checker.Rejected.class, Checker.check(edited, stored.certificate(), Examples.NO_LIMIT));
  }

  @Test
  void aDamagedEdgeStateOrChainIsRejected() throws IOException {
    Query query = bakery().query(text -> text);
    Evidence.Proof proof = (Evidence.Proof) bakery().certificate().evidence();
    Acceptor invariant = proof.invariant();
    List<Boolean> accepting = new ArrayList<>(invariant.accepting());
    accepting.set(accepting.lastIndexOf(true), false);
    List<Acceptor.Node> nodes = new ArrayList<>(invariant.nodes());
    Acceptor.Node root = nodes.get(invariant.roots().get(0));
    nodes.set(invariant.roots().get(0), new Acceptor.Node(root.bit(), root.high(), root.high()));
    for (Acceptor damaged :
        List.of(
            new Acceptor(invariant.bits(), invariant.nodes(), invariant.roots(), accepting),
            new Acceptor(invariant.bits(), nodes, invariant.roots(), invariant.accepting()),
            new Acceptor(invariant.bits(), List.of(), invariant.roots(), invariant.accepting()))) {
      assertFalse(accepted(query, new Evidence.Proof(damaged, proof.links())));
    }
    List<Link> fewer = proof.links().subList(0, proof.links().size() - 1);
    assertFalse(accepted(query, new Evidence.Proof(invariant, fewer)));
  }

  @Test
  void everyChangedCellOfATraceIsRejected() throws IOException {
    Stored stored = Stored.read("array.token-ring.token_rests.cert");
    Query query = stored.query(text -> text);
    Trace trace = ((Evidence.Execution) stored.certificate().evidence()).trace();
    for (int time = 0; time < trace.states().size(); time++) {
      for (String codes : List.of("00", "01", "10", "11", "12", "100")) {
        List<Configuration> states = new ArrayList<>(trace.states());
        states.set(time, Examples.word(codes, 0));
        Trace changed = new Trace(trace.shape(), states, trace.moves(), trace.loop());
        assertEquals(changed.equals(trace), accepted(query, new Evidence.Execution(changed)));
      }
    }
  }

  @Test
  void noChangeToAProofProvesAFalseProperty() throws IOException {
    Stored stored = Stored.read("array.token-line.reaches_end.cert");
    Query unfair = stored.query(text -> text.replace("fair step", "step"));
    assertFalse(accepted(unfair, stored.certificate().evidence()));
    Random random = new Random(1);
    for (int k = 0; k < 15; k++) {
      List<String> lines = new ArrayList<>(stored.text().lines().toList());
      lines.replaceAll(
          line -> random.nextInt(6) == 0 ? line.replace("rejecting", "accepting") : line);
      assertFalse(accepted(unfair, Certificate.parse("c", String.join("\n", lines)).evidence()));
    }
  }

  @Test
  void mutatedTextEndsInAnOutcomeOrAPlacedError() throws IOException {
    List<String> scraps =
        List.of(
            "", "0", "1", "7", "-", "/", "\"", "\\", "#", "\n", "s", "n", "99999999999", "\uD800");
    Random random = new Random(2);
    int parsed = 0;
    for (Stored stored : all()) {
      Query query = stored.query(text -> text);
      for (int k = 0; k < Integer.getInteger("mutations", 40); k++) {
        StringBuilder text = new StringBuilder(stored.text());
        int at = random.nextInt(text.length());
        int end = Math.min(text.length(), at + random.nextInt(k % 4 == 0 ? 60 : 2));
        text.replace(at, end, scraps.get(random.nextInt(scraps.size())));
        try {
          Certificate certificate = Certificate.parse("c", text.toString());
          assertEquals(certificate, Certificate.parse("c", certificate.write()));
          if (!certificate.equals(stored.certificate())) {
            Checker.check(query, certificate, Examples.NO_LIMIT);
            parsed++;
          }
        } catch (InputException e) {
          Place place = e.errors().get(0).place();
          assertTrue(place.line() >= 1 && place.column() <= place.text().length() + 1);
        }
      }
    }
    assertTrue(parsed > 0);
  }

  @Test
  void errorsHaveAPlaceAndACause() throws IOException {
    String text = bakery().text();
    assertEquals(
        bakery().certificate(), Certificate.parse("c", "\uFEFF" + text.replace("\n", "\r\n")));
    assertEquals(
        "c:1:18 version 2 needs a later release; this one reads up to 1",
        error(text.replace("certificate 1", "certificate 2")));
    assertEquals(
        "c:5:9 expected 'holds' or 'violated', but found \"maybe\"",
        error(text.replace("holds", "maybe").replace("\n", "\r\n")));
    assertTrue(error(text.replace("\nend", "")).endsWith("'end', but found the end of the file"));
    assertTrue(error("").startsWith("c:1:1 this is not a certificate"));
  }

  @Test
  void anyNameCanBeWritten() throws IOException {
    Certificate plain = bakery().certificate();
    String name = "a \"b\" \\u0041 #\n\u001b größe 𝔸 \uD800";
    Certificate odd =
        new Certificate(
            name,
            OptionalInt.of(3),
            plain.augmentation(),
            1,
            plain.fingerprint(),
            plain.evidence());
    assertEquals(odd, Certificate.parse("c", odd.write()));
  }

  private static String error(String text) {
    Diagnostic error =
        assertThrows(InputException.class, () -> Certificate.parse("c", text)).errors().get(0);
    return error.place() + " " + error.message();
  }
}
