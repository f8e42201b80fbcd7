package org.weft.front.weft;

import org.antlr.v4.runtime.Token;

/** An error that spoils one atom or declaration; reading goes on after it. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Token at;
  private final String reason;

  Refusal(Token at, String reason) {
    super(reason, null, false, false);
    this.at = at;
    this.reason = reason;
  }

  Token at() {
    return at;
  }

  String reason() {
    return reason;
  }
}
