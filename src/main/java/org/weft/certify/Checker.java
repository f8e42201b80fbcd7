package org.weft.certify;

import java.util.Optional;
import org.weft.logic.Query;
import org.weft.logic.eval.Decider;
import org.weft.logic.eval.Replay;
import org.weft.logic.evidence.Evidence;

/** Checks evidence again, from the formulas alone. */
public final class Checker {
  private Checker() {}

  /** What the checker makes of a piece of evidence. */
  public sealed interface Outcome {}

  /**
   * The evidence meets every obligation.
   *
   * @param claim what it shows: {@code holds} or {@code violated}
   */
  public record Accepted(String claim) implements Outcome {}

  /** The evidence does not show what it claims. */
  public record Rejected(String reason) implements Outcome {}

  /** The checker met one of its own limits. */
  public record Undecided(String reason) implements Outcome {}

  /**
   * Checks a certificate against the query that its header describes.
   *
   * @param poll called between operations; what it throws is passed on
   */
  public static Outcome check(Query query, Certificate certificate, Runnable poll) {
    if (!certificate.property().equals(query.property().name())) {
      return new Rejected("it is for the property " + certificate.property());
    } else if (certificate.augmentation() != query.augmentation()) {
      return new Rejected("it is for another augmentation");
    } else if (!certificate.fingerprint().equals(Fingerprint.of(query.property()))) {
      return new Rejected("it was made for another model, or the model or property has changed");
    }
    return check(query, certificate.evidence(), poll);
  }

  /** Checks evidence against a query. */
  public static Outcome check(Query query, Evidence evidence, Runnable poll) {
    try {
      checkObligations(query, evidence, poll);
      return new Accepted(evidence instanceof Evidence.Proof ? "holds" : "violated");
    } catch (RejectedException e) {
      return new Rejected(String.valueOf(e.getMessage()));
    } catch (UndecidedException e) {
      return new Undecided(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return new Undecided("out of memory");
    }
  }

  private static void checkObligations(Query query, Evidence evidence, Runnable poll) {
    Compiler compiler = new Compiler(new Encoding(query.system().signature(), poll));
    if (evidence instanceof Evidence.Proof proof) {
      new ProofChecker(query.system(), compiler).check(proof);
      return;
    }
    Decider decider =
        (formula, now, next) -> Membership.holds(compiler.compile(formula), now, next);
    Replay replay = new Replay(query, decider, poll);
    if (evidence instanceof Evidence.Imitation imitation) {
      reject(replay.stretchFault(imitation.trace()));
      new ImitationChecker(query.system(), compiler).check(imitation);
    } else {
      reject(replay.fault(((Evidence.Execution) evidence).trace()));
    }
  }

  private static void reject(Optional<String> fault) {
    if (fault.isPresent()) {
      throw new RejectedException(fault.get());
    }
  }
}
