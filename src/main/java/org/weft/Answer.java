package org.weft;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.weft.logic.evidence.Verdict.Unknown;
import org.weft.report.Finding;
import org.weft.report.Style;
import org.weft.report.TextReport;

/**
 * What checking one property gave.
 *
 * @param method the method that settled it; empty if the verdict is unknown
 * @param reason why the verdict is unknown; otherwise empty
 * @param counterexample given exactly if the property is violated
 * @param text the answer as {@code weft check} prints it
 */
public record Answer(
    String property,
    Verdict verdict,
    Optional<String> method,
    Optional<String> reason,
    Optional<Counterexample> counterexample,
    Duration time,
    String text) {
  /** Whether the property holds. The first two are backed by checked evidence. */
  public enum Verdict {
    HOLDS,
    VIOLATED,
    UNKNOWN
  }

  static Answer of(Finding finding) {
    return new Answer(
        finding.name(),
        Verdict.valueOf(finding.word().toUpperCase(Locale.ROOT)),
        finding.method(),
        finding.verdict() instanceof Unknown unknown
            ? Optional.of(unknown.reason())
            : Optional.empty(),
        finding.trace().map(trace -> Counterexample.of(finding, trace)),
        finding.time(),
        String.join("\n", TextReport.lines(finding, Style.PLAIN, false)));
  }
}
