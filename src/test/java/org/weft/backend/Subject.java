package org.weft.backend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.weft.backend.run.Crosscheck;
import org.weft.backend.run.Opinion;
import org.weft.backend.run.Tool;
import org.weft.engine.Engine;
import org.weft.engine.Limits;
import org.weft.engine.Progress;
import org.weft.logic.Property;
import org.weft.logic.Query;
import org.weft.logic.evidence.Evidence;
import org.weft.logic.evidence.Verdict;
import org.weft.reference.Models;

/** A property with the engine's verdict, to put before other tools. */
public record Subject(Query query, Verdict verdict) {
  public static final Duration LIMIT = Duration.ofSeconds(300);

  /** Every target's keywords, and letters that are not ASCII, as names of everything. */
  public static final String AWKWARD_NAMES =
      """
      local root : {max, ev, größe}
      local 旗 : bool
      var accepting : bool
      define guard(int) = root[int] = größe
      init !accepting & forall all1. max[all1] & !旗[all1]
      step loop(sub) when max[sub] & !accepting do root[sub] := größe, accepting := true
      step шаг(let) when guard(let) do root[let] := max, accepting := false
      property union: always forall empty. !ev[empty] & !旗[empty]
      property é: always !accepting
      """;

  /** How many random models a test takes; the property {@code weft.seeds} asks for more. */
  public static int seeds(int usual) {
    return Integer.getInteger("weft.seeds", usual);
  }

  public static Subject of(Property property) {
    Query query = Models.query(property, Query.Augmentation.DEFAULT);
    Limits limits = new Limits(LIMIT, () -> false);
    return new Subject(query, new Engine().check(query, Optional.empty(), limits, Progress.NONE));
  }

  /** A property of testdata, as {@code array/bakery:mutex}. */
  public static Property example(String name) {
    return Models.example(name.replaceAll(":.*", ".weft"), name.replaceAll(".*:", ""));
  }

  public static Request request(Property property) {
    return Request.of(property, how -> Models.query(property, how), LIMIT);
  }

  /** Skips the test if the tool is missing, except MONA in CI. */
  public static Tool installed(Target target) {
    Tool tool = Tool.of(target).orElseThrow();
    Optional<String> missing = tool.setup(System.getenv(), Path.of("")).missing();
    if (target == Target.MONA && "true".equals(System.getenv("CI"))) {
      assertEquals(Optional.empty(), missing);
    }
    assumeTrue(missing.isEmpty(), () -> target.id() + " is not installed: " + missing.get());
    return tool;
  }

  public static Crosscheck.Settings settings(Path scratch) {
    return new Crosscheck.Settings(System.getenv(), Path.of(""), scratch, LIMIT, () -> false);
  }

  public Request request() {
    return request(query.property());
  }

  public boolean holds() {
    assertFalse(verdict instanceof Verdict.Unknown, verdict::toString);
    return verdict instanceof Verdict.Holds;
  }

  public Evidence evidence() {
    return holds() ? ((Verdict.Holds) verdict).proof() : ((Verdict.Violated) verdict).refutation();
  }

  public Opinion ask(Target target, Request request, Path scratch) {
    return new Crosscheck(settings(scratch))
        .ask(List.of(installed(target)), request, verdict)
        .get(0);
  }

  public void assertConfirmed(Target target, Path scratch) {
    Opinion opinion = ask(target, request().withEvidence(query, evidence()), scratch);
    assertEquals(Opinion.Standing.CONFIRMED, opinion.standing(), opinion::toString);
  }
}
