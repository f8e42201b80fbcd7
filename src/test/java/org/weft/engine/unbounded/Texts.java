package org.weft.engine.unbounded;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.weft.augment.Augmenter;
import org.weft.certify.Checker;
import org.weft.engine.Engine;
import org.weft.engine.Limits;
import org.weft.engine.Progress;
import org.weft.front.Source;
import org.weft.front.weft.WeftReader;
import org.weft.logic.Model;
import org.weft.logic.Query;
import org.weft.logic.evidence.Evidence;
import org.weft.logic.evidence.Verdict;

/** Runs the engine on a model given as text, whose first property is the one checked. */
final class Texts {
  static final Duration AMPLE = Duration.ofMinutes(2);

  private Texts() {}

  static Query query(String text, Query.Augmentation augmentation) {
    Model model = WeftReader.read(new Source("test.weft", text, Optional.empty()));
    return Augmenter.augment(model.properties().get(0), augmentation, () -> {});
  }

  /** The verdict, whose evidence the independent checker has accepted. */
  static Verdict check(String text, Optional<String> method, Duration time) {
    boolean paper = method.equals(Optional.of("paper"));
    Query query = query(text, paper ? Query.Augmentation.PAPER : Query.Augmentation.DEFAULT);
    Verdict verdict =
        new Engine().check(query, method, new Limits(time, () -> false), Progress.NONE);
    if (!(verdict instanceof Verdict.Unknown)) {
      Evidence evidence =
          verdict instanceof Verdict.Holds holds
              ? holds.proof()
              : ((Verdict.Violated) verdict).refutation();
      Checker.Outcome outcome = Checker.check(query, evidence, () -> {});
      assertInstanceOf(Checker.Accepted.class, outcome, outcome + "\n" + text);
    }
    return verdict;
  }

  /** "holds", the shape of the trace, or the reason why there is no verdict. */
  static String outcome(Verdict verdict) {
    if (verdict instanceof Verdict.Violated violated) {
      return violated.refutation().trace().shape().name().toLowerCase(Locale.ROOT);
    }
    return verdict instanceof Verdict.Unknown unknown ? unknown.toString() : "holds";
  }

  static String outcome(String text, String method) {
    return outcome(check(text, Optional.of(method).filter(name -> !name.isEmpty()), AMPLE));
  }
}
