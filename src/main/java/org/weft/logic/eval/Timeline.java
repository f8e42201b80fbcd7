package org.weft.logic.eval;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weft.logic.Configuration;

/**
 * The times of a trace.
 *
 * @param loop the time that follows the last one; -1 if what follows is open
 * @param end what primes speak of at the last time; absent if that is open
 */
record Timeline(List<Configuration> states, int loop, @Nullable Configuration end) {
  static Timeline prefix(List<Configuration> states) {
    return new Timeline(states, -1, null);
  }

  static Timeline lasso(List<Configuration> states, int loop) {
    return new Timeline(states, loop, states.get(loop));
  }

  int length() {
    return states.size();
  }

  /** The next time, or -1. */
  int after(int time) {
    return time + 1 < states.size() ? time + 1 : loop;
  }

  Configuration now(int time) {
    return states.get(time);
  }

  @Nullable Configuration next(int time) {
    return time + 1 < states.size() ? states.get(time + 1) : end;
  }
}
