package org.weft.cli;

import org.weft.logic.evidence.Verdict;

/** How a run ends. Later constants outrank earlier ones when a run has several outcomes. */
enum Status {
  /** Every property holds, or the command did its work. */
  SUCCESS(0),
  UNKNOWN(3),
  /** A property is violated, or a certificate is rejected. */
  VIOLATED(1),
  /** Bad usage or bad input. */
  BAD_INPUT(2),
  /** Two engines disagree, or an internal error. */
  FAULT(4);

  private final int code;

  Status(int code) {
    this.code = code;
  }

  int code() {
    return code;
  }

  Status and(Status other) {
    return compareTo(other) >= 0 ? this : other;
  }

  static Status of(Verdict verdict) {
    if (verdict instanceof Verdict.Unknown) {
      return UNKNOWN;
    }
    return verdict instanceof Verdict.Holds ? SUCCESS : VIOLATED;
  }
}
