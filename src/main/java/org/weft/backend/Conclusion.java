package org.weft.backend;

/** What another tool's answer says about a property. */
public enum Conclusion {
  /** The tool decided alone that the property holds. */
  HOLDS,
  /** The tool decided alone that the property is violated. */
  VIOLATED,
  EVIDENCE_ACCEPTED,
  EVIDENCE_REJECTED,
  /** The answer settles nothing, as when a bounded search finds no counterexample. */
  OPEN
}
