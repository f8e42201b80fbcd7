package org.weft.certify;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.numbers.fraction.BigFraction;
import org.weft.augment.Augmenter;
import org.weft.engine.Engine;
import org.weft.engine.Limits;
import org.weft.engine.Progress;
import org.weft.front.Format;
import org.weft.front.Source;
import org.weft.logic.BuchiSystem;
import org.weft.logic.Configuration;
import org.weft.logic.Definition;
import org.weft.logic.Formula;
import org.weft.logic.Model;
import org.weft.logic.Property;
import org.weft.logic.Query;
import org.weft.logic.Signature;
import org.weft.logic.Step;
import org.weft.logic.TransitionSystem;
import org.weft.logic.eval.Decider;
import org.weft.logic.eval.Replay;
import org.weft.logic.evidence.Evidence;
import org.weft.logic.evidence.Trace;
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

  /** A formula about the variables that the declarations give. */
  public static Formula formula(String declarations, String text) {
    return model(declarations + "\nproperty p: " + text).properties().get(0).formula();
  }

  /** A configuration of an array, or with a period of a stream, whose one local is "letter". */
  public static Configuration word(String codes, int period) {
    List<Integer> letters = codes.chars().mapToObj(c -> c - '0').toList();
    return new Configuration(letters.size(), period, Map.of("letter", letters), Map.of(), Map.of());
  }

  /** A configuration whose one variable is the number x. */
  public static Configuration x(int numerator, int denominator) {
    return new Configuration(
        0, 0, Map.of(), Map.of(), Map.of("x", BigFraction.of(numerator, denominator)));
  }

  public static Replay replay(Query query) {
    return new Replay(query, decider(query.system().signature()), NO_LIMIT);
  }

  /** Whether the replay finds the formula false on a lasso, or with loop -1 on a prefix. */
  public static boolean refutes(
      Signature signature, Formula formula, List<Configuration> states, int loop) {
    List<Step> steps =
        List.of(new Step(new Definition("any", List.of(), Formula.TRUE), Step.Fairness.NONE));
    TransitionSystem free =
        new TransitionSystem(
            "free",
            signature,
            Formula.TRUE,
            steps,
            TransitionSystem.deadlockOf(steps),
            true,
            List.of());
    Property property = new Property("p", free, formula);
    Replay replay = replay(new Query(property, Query.Augmentation.DEFAULT, BuchiSystem.of(free)));
    Trace.Shape shape = loop < 0 ? Trace.Shape.PREFIX : Trace.Shape.LOOP;
    return replay.fault(replay.path(shape, states, loop)).isEmpty();
  }

  /** The checker's own decider, for tests of the replay. */
  public static Decider decider(Signature signature) {
    Compiler compiler = new Compiler(new Encoding(signature, NO_LIMIT));
    return (formula, now, next) -> Membership.holds(compiler.compile(formula), now, next);
  }
}
