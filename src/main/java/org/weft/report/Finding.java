package org.weft.report;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.weft.logic.Formula;
import org.weft.logic.Kind;
import org.weft.logic.Property;
import org.weft.logic.Query;
import org.weft.logic.Signature;
import org.weft.logic.evidence.Result;
import org.weft.logic.evidence.Trace;
import org.weft.logic.evidence.Verdict;

/**
 * What checking one property gave.
 *
 * @param onlySize the one size that was asked about, if not all
 * @param query missing if the property could not be augmented; the verdict is then unknown
 * @param culprits the positions that the property's leading {@code forall}s fail for in the trace
 */
public record Finding(
    Property property,
    OptionalInt onlySize,
    Optional<Query> query,
    Verdict verdict,
    Duration time,
    List<Integer> culprits) {
  public Finding {
    culprits = List.copyOf(culprits);
  }

  public String name() {
    return property.name();
  }

  /** The user's variables. */
  public Signature signature() {
    return property.system().signature();
  }

  public Optional<Result> result() {
    return query.map(asked -> new Result(asked, onlySize, verdict, time));
  }

  /** One of holds, violated and unknown. */
  public String word() {
    if (verdict instanceof Verdict.Unknown) {
      return "unknown";
    }
    return verdict instanceof Verdict.Holds ? "holds" : "violated";
  }

  /** The method that settled the property. */
  public Optional<String> method() {
    if (verdict instanceof Verdict.Holds holds) {
      return Optional.of(holds.method());
    }
    return verdict instanceof Verdict.Violated violated
        ? Optional.of(violated.method())
        : Optional.empty();
  }

  public Optional<Trace> trace() {
    return verdict instanceof Verdict.Violated violated
        ? Optional.of(violated.refutation().trace())
        : Optional.empty();
  }

  /** The size of the array on which the property fails. */
  public OptionalInt failingSize() {
    Optional<Trace> trace = trace();
    return trace.isPresent() && signature().kind() == Kind.ARRAY
        ? OptionalInt.of(trace.get().states().get(0).length())
        : OptionalInt.empty();
  }

  /** The sizes that the verdict speaks of, after a space; empty if there is nothing to say. */
  String scope() {
    if (onlySize.isPresent()) {
      return " at size " + onlySize.getAsInt() + ", the only size checked";
    } else if (failingSize().isPresent()) {
      return " at size " + failingSize().getAsInt();
    }
    boolean allSizes = verdict instanceof Verdict.Holds && signature().kind() == Kind.ARRAY;
    return allSizes ? " for all sizes" : "";
  }

  /** A sentence that names the culprits, if there are any. */
  Optional<String> blame() {
    if (culprits.isEmpty()) {
      return Optional.empty();
    }
    List<String> values = new ArrayList<>();
    Formula rest = property.formula();
    while (values.size() < culprits.size() && rest instanceof Formula.Forall forall) {
      values.add(forall.binder().name() + " = " + culprits.get(values.size()));
      rest = forall.body();
    }
    return Optional.of(
        values.size() == culprits.size()
            ? "It fails for " + Text.list(values) + "."
            : "It fails for position " + Text.list(culprits) + ".");
  }

  /** What to try after an unknown verdict; empty if more effort would not help. */
  Optional<String> advice() {
    if (!(verdict instanceof Verdict.Unknown unknown)) {
      return Optional.empty();
    }
    List<String> ideas = new ArrayList<>();
    if (unknown.reason().contains("time limit")) {
      ideas.add("a longer --timeout");
    } else if (unknown.reason().contains("memory")) {
      ideas.add("a larger heap (WEFT_JAVA_OPTS=-Xmx8g)");
    } else if (unknown.attempts().isEmpty() || unknown.reason().startsWith("cancelled")) {
      return Optional.empty();
    }
    if (unknown.attempts().size() > 1) {
      ideas.add("--method NAME to give one method all the time");
    } else if (unknown.attempts().size() == 1) {
      ideas.add("another --method");
    }
    if (signature().kind() == Kind.ARRAY && onlySize.isEmpty()) {
      ideas.add("--size " + (unknown.holdsUpTo() + 1) + " to decide that size alone");
    }
    return ideas.isEmpty()
        ? Optional.empty()
        : Optional.of("Try " + String.join(", or ", ideas) + ".");
  }
}
