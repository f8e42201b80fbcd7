package org.weft.certify;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Adds to a set of encoded numbers the shorter encodings of its members, those with fewer copies of
 * the sign letter. Projection loses them where the hidden number needs more digits than the others.
 */
final class Padding implements Machine<Padding.Runs> {
  private enum Phase {
    HEADER,
    /** The letter may be the sign, so its chars are kept. */
    MAYBE_SIGN,
    REST
  }

  /** The states that the table can be in, and whether the word so far is accepted. */
  record Runs(Phase phase, String letter, List<Integer> states, boolean accepted) {}

  private final Table table;
  private final boolean signFirst;

  private Padding(Table table, boolean signFirst) {
    this.table = table;
    this.signFirst = signFirst;
  }

  static Table shortened(Table table, boolean signFirst, Runnable poll) {
    Runs start = new Runs(Phase.HEADER, "", List.of(0), false);
    return Exploration.of(table.layout(), start, new Padding(table, signFirst), poll);
  }

  @Override
  public @Nullable Runs step(Runs runs, int level, int digit) {
    SortedSet<Integer> states = new TreeSet<>();
    for (int state : runs.states()) {
      states.add(table.step(state, digit));
    }
    states.remove(Table.DEAD);
    if (states.isEmpty()) {
      return null;
    }
    String letter = runs.phase() == Phase.MAYBE_SIGN ? runs.letter() + (char) digit : "";
    if (!table.layout().endsLetter(level)) {
      return new Runs(runs.phase(), letter, List.copyOf(states), false);
    } else if (runs.phase() == Phase.HEADER) {
      return new Runs(Phase.MAYBE_SIGN, "", List.copyOf(states), false);
    }
    SortedSet<Integer> repeated = new TreeSet<>(states);
    int state = table.run(states.first(), letter);
    while (state != Table.DEAD && repeated.add(state)) {
      state = table.run(state, letter);
    }
    boolean accepted = repeated.stream().anyMatch(table::accepts);
    return signFirst
        ? new Runs(Phase.REST, "", List.copyOf(repeated), accepted)
        : new Runs(Phase.MAYBE_SIGN, "", List.copyOf(states), accepted);
  }

  @Override
  public boolean accepts(Runs runs) {
    return runs.accepted();
  }
}
