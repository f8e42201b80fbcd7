package org.weft.certify;

import java.util.List;

/** The automata of the atoms about positions. Each relies on a position being marked once only. */
final class PositionAtoms {
  private static final int MET = Integer.MAX_VALUE;

  private final Encoding encoding;

  PositionAtoms(Encoding encoding) {
    this.encoding = encoding;
  }

  Language index(Track position, int index) {
    return until(
        List.of(position),
        (passed, letter) -> {
          boolean here = letter.applyAsInt(position) == 1;
          return here || passed >= index ? metIf(here && passed == index) : passed + 1;
        });
  }

  /** Nothing is accepted in a stream, where another letter always follows. */
  Language last(Track position) {
    return encoding.language(
        List.of(position),
        (state, letter) -> state == 1 ? Table.DEAD : letter.applyAsInt(position),
        1);
  }

  /** State k + 1 is k letters after the letter of {@code from}. */
  Language shift(Track from, int distance, Track to) {
    return until(
        List.of(from, to),
        (state, letter) -> {
          boolean started = state > 0 || letter.applyAsInt(from) == 1;
          boolean due = started && state == distance;
          boolean here = letter.applyAsInt(to) == 1;
          if (here || due) {
            return metIf(here && due);
          }
          return started ? state + 1 : 0;
        });
  }

  Language before(Track left, Track right) {
    return until(
        List.of(left, right),
        (state, letter) ->
            letter.applyAsInt(right) == 1 ? Table.DEAD : letter.applyAsInt(left) * MET);
  }

  Language member(Track position, Track set) {
    return until(
        List.of(position, set),
        (state, letter) ->
            letter.applyAsInt(position) == 1 ? metIf(letter.applyAsInt(set) == 1) : 0);
  }

  private Language until(List<Track> tracks, Machine.LetterRule rule) {
    return encoding.language(
        tracks, (state, letter) -> state == MET ? MET : rule.next(state, letter), MET);
  }

  private static int metIf(boolean condition) {
    return condition ? MET : Table.DEAD;
  }
}
