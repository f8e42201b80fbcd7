package org.weft.certify;

import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** A deterministic automaton given by a rule. Its states are compared with {@code equals}. */
interface Machine<S> {
  /** The state after one char, or null if no word that goes on so is accepted. */
  @Nullable S step(S state, int level, int digit);

  /** Asked between letters only. */
  boolean accepts(S state);

  /** The rule of a machine that reads a whole letter at a time. */
  @FunctionalInterface
  interface LetterRule {
    /** The next state, or {@link Table#DEAD}. */
    int next(int state, ToIntFunction<Track> letter);
  }

  /** A state of such a machine, and the chars of the letter so far. */
  record Reading(int state, String chars) {
    static final Reading START = new Reading(0, "");
  }

  /** A machine that starts in state 0 and lists every letter, so it is for a few tracks only. */
  static Machine<Reading> byLetters(Layout layout, LetterRule rule, IntPredicate accepting) {
    return new Machine<>() {
      @Override
      public @Nullable Reading step(Reading reading, int level, int digit) {
        String chars = reading.chars() + (char) digit;
        if (!layout.endsLetter(level)) {
          return new Reading(reading.state(), chars);
        }
        int next = rule.next(reading.state(), track -> valueOf(track, chars));
        return next == Table.DEAD ? null : new Reading(next, "");
      }

      private int valueOf(Track track, String chars) {
        int value = 0;
        for (int level = 0; level < chars.length(); level++) {
          Layout.Field field = layout.field(level);
          value |= field.track().equals(track) ? chars.charAt(level) << field.shift() : 0;
        }
        return value;
      }

      @Override
      public boolean accepts(Reading reading) {
        return accepting.test(reading.state());
      }
    };
  }
}
