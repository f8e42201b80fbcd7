package org.weft.backend.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.weft.backend.Subject;
import org.weft.backend.Target;
import org.weft.backend.Translation;
import org.weft.backend.Translator;
import org.weft.backend.run.Opinion.Standing;
import org.weft.logic.evidence.Verdict;

/** Except where MONA is named, shell scripts stand in for the tools. */
class CrosscheckTest {
  private static final Subject SAFE = Subject.of(Subject.example("array/token-ring:one_token"));

  @TempDir Path programs;
  @TempDir Path scratch;

  @Test
  void aDamagedTranslationIsContradictedAndKept() throws IOException {
    Crosscheck damaging =
        new Crosscheck(
            Subject.settings(scratch),
            (target, request) -> {
              Translation right = Translator.translate(target, request);
              String wrong = right.text().replace("=> ~bad(", "=> bad(");
              return Translation.of(right.main(), wrong, right.meanings());
            });
    Opinion opinion =
        damaging
            .ask(
                List.of(Subject.installed(Target.MONA)),
                SAFE.request().withEvidence(SAFE.query(), SAFE.evidence()),
                SAFE.verdict())
            .get(0);
    assertEquals(Standing.CONTRADICTED, opinion.standing());
    assertEquals("fails: misses_bad", opinion.detail());
    Path kept = opinion.files().orElseThrow();
    assertTrue(Files.readString(kept.resolve(Run.OUTPUT)).contains("A counter-example"));
    assertTrue(Files.exists(kept.resolve("one_token.mona")));
  }

  @Test
  void onlyACleanAnswerCounts() throws IOException {
    assertEquals(Standing.CONFIRMED, rmc("echo 'Formula has no models'").standing());
    for (String script : List.of("echo 'Formula has model:'; kill -9 $$", "echo hello", "true")) {
      assertEquals(Standing.NO_ANSWER, rmc(script).standing(), script);
    }
    assertEquals("failed with status 3: oops", rmc("echo oops >&2; exit 3").detail());
    assertEquals(0, scratch.toFile().list().length);
  }

  @Test
  void anAnswerIsFoundAfterMuchOutput() throws IOException {
    String script = "yes progress | head -c 5000000; echo 'Formula has no models'";
    assertEquals(Standing.CONFIRMED, rmc(script).standing());
  }

  @Test
  void stoppingAToolEndsItsGrandchildren() throws Exception {
    Path note = programs.resolve("pid");
    Path tool = program("rmc", "sh -c 'sleep 600 & echo $! > \"$0\"; wait' '" + note + "' & wait");
    Run run = Run.of(List.of(tool.toString()), scratch, () -> note.toFile().length() > 0);
    assertEquals(OptionalInt.empty(), run.status());
    // Where nothing reaps orphans, an ended process stays listed, but without its command.
    Optional<ProcessHandle> sleeper =
        ProcessHandle.of(Long.parseLong(Files.readString(note).strip()));
    for (int k = 0; k < 200 && sleeper.flatMap(p -> p.info().command()).isPresent(); k++) {
      Thread.sleep(50);
    }
    assertEquals(Optional.empty(), sleeper.flatMap(p -> p.info().command()));
  }

  @Test
  void aSlowToolGivesNoAnswer() throws IOException {
    program("rmc", "exec sleep 600");
    Opinion opinion = ask(Duration.ofMillis(100), SAFE.verdict(), Target.RMC).get(0);
    assertEquals("time limit", opinion.detail());
    assertEquals(0, scratch.toFile().list().length);
  }

  @Test
  void toolsCanContradictEachOtherWhereWeHaveNoVerdict() throws IOException {
    program("rmc", "echo 'Formula has model:'");
    program("lstar", "echo 'Successfully found an invariant'");
    Verdict unknown = new Verdict.Unknown("time limit", 0, List.of());
    assertEquals(Standing.ANSWERED, ask(Subject.LIMIT, unknown, Target.RMC).get(0).standing());
    assertEquals(
        List.of(Standing.CONTRADICTED, Standing.CONTRADICTED),
        ask(Subject.LIMIT, unknown, Target.RMC, Target.LSTAR).stream()
            .map(Opinion::standing)
            .toList());
  }

  private Opinion rmc(String script) throws IOException {
    program("rmc", script);
    return ask(Subject.LIMIT, SAFE.verdict(), Target.RMC).get(0);
  }

  private Path program(String name, String script) throws IOException {
    Path file = Files.writeString(programs.resolve(name), "#!/bin/sh\n" + script + "\n");
    assertTrue(file.toFile().setExecutable(true));
    return file;
  }

  private List<Opinion> ask(Duration timeout, Verdict verdict, Target... targets) {
    Map<String, String> environment = Map.of("PATH", programs.toString());
    return new Crosscheck(
            new Crosscheck.Settings(environment, Path.of(""), scratch, timeout, () -> false))
        .ask(
            Stream.of(targets).map(t -> Tool.of(t).orElseThrow()).toList(),
            SAFE.request(),
            verdict);
  }
}
