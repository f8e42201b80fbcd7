package org.weft.logic.evidence;

/**
 * One step of a proof that no execution is accepting. The proof keeps a relation L of <em>live</em>
 * steps, such that every accepting execution takes live steps only from some time on. Each link
 * shrinks L, and stays valid for any smaller L.
 *
 * <p>Two links name <em>classes</em>, one of which every live execution stays in from some time on.
 * They shrink L in the same way. First keep the steps with both ends in one class. Then, all at
 * once, drop each step that makes the request of a condition (at a position) that no kept step of
 * its class grants (at that position). In arrays, a class has words of one length only. In a stream
 * each of infinitely many positions may request just once, so there a condition that is owed at
 * each position counts as the weaker Büchi condition "grants, or does not request".
 */
public sealed interface Link {
  /** No live step leaves the set. The classes are the set and its complement. */
  record Split(Acceptor set) implements Link {}

  /**
   * The relation P is transitive and holds every live step. Two configurations are in one class if
   * P holds both ways. No infinite chain may go through P one way only: that is given in arrays,
   * and is decided by the test for combs in integer systems. In a stream, with Q for "P one way
   * only", each u must have a position before which all v and w with Q(u, v) and Q(v, w) differ. In
   * a real system P must be symmetric.
   */
  record Order(Acceptor relation) implements Link {}

  /**
   * The automaton reads a configuration and a bound, which is a natural number in a numeric system
   * and a position otherwise. The rank of a configuration is its least bound. Both ends of every
   * live step have a rank, and no live step raises it. Drop the steps that lower it.
   */
  record Rank(Acceptor bounds) implements Link {}
}
