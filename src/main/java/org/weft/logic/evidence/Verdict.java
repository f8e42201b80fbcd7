package org.weft.logic.evidence;

import java.util.List;

/** The answer to a query. Evidence in a verdict has been checked. */
public sealed interface Verdict {
  /** The property holds. */
  record Holds(String method, Evidence.Proof proof) implements Verdict {}

  /** The property is violated; in an array, at no smaller size than the trace's. */
  record Violated(String method, Evidence.Refutation refutation) implements Verdict {}

  /**
   * Nothing was settled.
   *
   * @param reason such as "time limit; holds up to size 9"
   * @param holdsUpTo no array of this size or less violates the property; 0 if none is known
   */
  record Unknown(String reason, int holdsUpTo, List<Attempt> attempts) implements Verdict {
    public Unknown {
      attempts = List.copyOf(attempts);
    }
  }

  /** How far a method got, in the user's terms. */
  record Attempt(String method, String outcome) {}
}
