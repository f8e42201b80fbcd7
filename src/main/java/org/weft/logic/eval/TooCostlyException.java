package org.weft.logic.eval;

/** An evaluation outgrew its limits. Nothing follows about the formula. */
final class TooCostlyException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  TooCostlyException() {
    super("the trace is too costly to evaluate");
  }
}
