package org.weft.engine.core;

import java.util.function.IntPredicate;
import org.weft.automata.Dfa;
import org.weft.compile.Layout;
import org.weft.compile.Space;
import org.weft.logic.Binder;
import org.weft.logic.Condition;
import org.weft.logic.Formula;

/**
 * A compiled acceptance condition. Request and grant are over copies 0 and 1, and mean nothing on
 * words that are not well-formed.
 *
 * @param each whether the condition is owed at each position, which is then on {@link Layout#EACH}
 */
public record Streett(boolean each, Dfa request, Dfa grant) {
  static Streett of(Space space, Condition condition) {
    Binder each = condition.each();
    if (each == null) {
      return new Streett(
          false, space.compile(condition.request()), space.compile(condition.grant()));
    }
    return new Streett(
        true,
        space.compile(condition.request(), each, Layout.EACH),
        space.compile(condition.grant(), each, Layout.EACH));
  }

  /** The condition as it is owed at one position. */
  public Streett at(Space space, int position) {
    Binder each = Binder.position("i");
    Dfa there =
        space
            .kernel()
            .and(
                space.sort(Binder.Sort.POSITION, Layout.EACH),
                space.compile(new Formula.Index(each, position), each, Layout.EACH));
    IntPredicate hidden = track -> track == Layout.EACH;
    return new Streett(
        false, space.exists(there, request, hidden), space.exists(there, grant, hidden));
  }
}
