package org.weft.logic.evidence;

import java.util.List;
import java.util.Optional;

/** Why a verdict is right. Sets and relations are over the variables of the query's system. */
public sealed interface Evidence {
  /**
   * The invariant holds the initial configurations and no step leaves it. For a safety system it
   * misses the bad ones, and there are no links. Otherwise the live steps are at first those from
   * the invariant, and after the last link there are none.
   */
  record Proof(Acceptor invariant, List<Link> links) implements Evidence {
    public Proof {
      links = List.copyOf(links);
    }
  }

  /** Evidence of a violation. */
  sealed interface Refutation extends Evidence {
    Trace trace();
  }

  /**
   * A loop on which the user's fairness and assumptions are true and the property is false; it
   * needs the user's variables only. Or a prefix, in a system where every path goes on: the
   * property is false on it, or else is still open and the prefix leads the monitor to a bad
   * configuration.
   */
  record Execution(Trace trace) implements Refutation {}

  /**
   * An unbounded trace of the Büchi regular system, which is not a safety system. Let U be its
   * steps that are in {@code steps}, or all of them if that is not given. The part from w, the
   * state numbered {@code loop}, to the last state w' has one or more steps, all in U, and for each
   * condition (at each position) one of them grants it or none requests it. The relation holds (w,
   * w') and is a simulation: if it holds (u, v), each U-step (u, u') has a U-step (v, v') such that
   * it holds (u', v'), and for each condition (at each position) the second step grants if the
   * first does and requests only if the first does.
   */
  record Imitation(Trace trace, Acceptor simulation, Optional<Acceptor> steps)
      implements Refutation {}
}
