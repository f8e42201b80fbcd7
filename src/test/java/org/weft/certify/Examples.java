package org.weft.certify;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.weft.augment.Augmenter;
import org.weft.engine.Engine;
import org.weft.engine.Limits;
import org.weft.engine.Progress;
import org.weft.front.Format;
import org.weft.front.Source;
import org.weft.logic.Model;
import org.weft.logic.Property;
import org.weft.logic.Query;
import org.weft.logic.Signature;
import org.weft.logic.eval.Decider;
import org.weft.logic.evidence.Evidence;
import org.weft.logic.evidence.Verdict;

/** Models, queries and the engine's evidence for them. */
public final class Examples {
  public static final Runnable NO_LIMIT = () -> {};

  private Examples() {}

  public static Model model(String text) {
    Source source =
        Source.decode("m.weft", text.getBytes(StandardCharsets.UTF_8), Optional.empty());
    return Format.WEFT.read(source, List.of());
  }

  /** The query for the first property of a model. */
  public static Query query(String text) {
    return query(model(text).properties().get(0));
  }

  static Query query(Path file, String property) {
    Format format = Format.ofFile(file.toString()).orElseThrow();
    return query(
        format.read(Source.read(file), List.of(property)).properties().stream()
            .filter(candidate -> candidate.name().equals(property))
            .findFirst()
            .orElseThrow());
  }

  static Query query(Property property) {
    return Augmenter.augment(property, Query.Augmentation.DEFAULT, NO_LIMIT);
  }

  static Optional<Certificate> certificate(Query query, Duration limit) {
    Verdict verdict =
        new Engine().check(query, Optional.empty(), new Limits(limit, () -> false), Progress.NONE);
    Evidence evidence = verdict instanceof Verdict.Violated violated ? violated.refutation() : null;
    return Optional.ofNullable(verdict instanceof Verdict.Holds holds ? holds.proof() : evidence)
        .map(found -> Certificate.of(query, OptionalInt.empty(), found));
  }

  /** The checker's own decider, for tests of the replay. */
  public static Decider decider(Signature signature) {
    Compiler compiler = new Compiler(new Encoding(signature, NO_LIMIT));
    return (formula, now, next) -> Membership.holds(compiler.compile(formula), now, next);
  }
}
