package org.weft.logic.evidence;

import java.util.List;
import org.weft.logic.Configuration;

/**
 * Part of an execution. Beside the user's variables the states may hold the monitor's.
 *
 * @param moves one for each pair of neighbouring states, and in a loop one more for the way back
 * @param loop the index of a state; -1 in a prefix
 */
public record Trace(Shape shape, List<Configuration> states, List<Move> moves, int loop) {
  /** How the execution goes on. */
  public enum Shape {
    /** In any way. */
    PREFIX,
    /** The last state leads back to the one numbered {@code loop}. */
    LOOP,
    /** The last state can imitate the part from {@code loop} on, again and again. */
    UNBOUNDED
  }

  /** A step and the positions that it was taken with. */
  public record Move(String step, List<Integer> arguments) {
    /** The name under which a configuration without a step repeats. */
    public static final String DEADLOCK = "deadlock";

    public Move {
      arguments = List.copyOf(arguments);
    }
  }

  public Trace {
    states = List.copyOf(states);
    moves = List.copyOf(moves);
  }
}
