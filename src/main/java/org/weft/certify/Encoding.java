package org.weft.certify;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.weft.logic.Binder;
import org.weft.logic.Cell;
import org.weft.logic.Kind;
import org.weft.logic.Signature;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/**
 * The tracks of a signature and of bound variables, and the words over them that mean something.
 */
final class Encoding {
  /** Bound variables stand before this place, so a position is known before the cells at it. */
  private static final int FIRST_VARIABLE = 1 << 30;

  private static final int IN_INTEGER = 2;
  private static final int AT_FRACTION = 3;
  private static final int IN_FRACTION = 4;

  private final Signature signature;
  private final boolean oneLetter;
  private final Runnable poll;
  private final Track frame;
  private final Map<String, Track> variables = new LinkedHashMap<>();
  private final Map<Binder, Track> binders = new HashMap<>();
  private final Map<List<Track>, Language> universes = new HashMap<>();
  private int bound;

  Encoding(Signature signature, Runnable poll) {
    this(signature, false, poll);
  }

  private Encoding(Signature signature, boolean oneLetter, Runnable poll) {
    this.signature = signature;
    this.oneLetter = oneLetter;
    this.poll = poll;
    this.frame = new Track(0, 0, Track.Role.FRAME, signature.kind() == Kind.REAL ? 2 : 1);
    for (Variable variable : signature.variables()) {
      int size = variable.type() instanceof Type.Finite type ? type.size() : 2;
      variables.put(
          variable.name(), new Track(FIRST_VARIABLE + variables.size(), 0, role(variable), size));
    }
  }

  private static Track.Role role(Variable variable) {
    if (variable.type() instanceof Type.Numeric type) {
      return switch (type) {
        case INT -> Track.Role.INT;
        case NAT -> Track.Role.NAT;
        case REAL -> Track.Role.REAL;
      };
    } else if (variable.type() instanceof Type.Finite) {
      return variable.local() ? Track.Role.EVERYWHERE : Track.Role.FIRST;
    }
    return Track.Role.POSITION;
  }

  /** The same tracks in words of one letter, for the labels of a regular expression. */
  Encoding letters() {
    return new Encoding(signature, true, poll);
  }

  Signature signature() {
    return signature;
  }

  Kind kind() {
    return oneLetter ? Kind.ARRAY : signature.kind();
  }

  boolean isOneLetter() {
    return oneLetter;
  }

  Runnable poll() {
    return poll;
  }

  Track frame() {
    return frame;
  }

  Track track(Variable variable, int copy) {
    return Objects.requireNonNull(variables.get(variable.name())).inCopy(copy);
  }

  Track track(Cell cell) {
    return track(cell.variable(), cell.primed() ? 1 : 0);
  }

  Track track(Binder binder) {
    Track.Role role =
        switch (binder.sort()) {
          case POSITION -> Track.Role.POSITION;
          case SET -> Track.Role.EVERYWHERE;
          case INT -> Track.Role.INT;
          case REAL -> Track.Role.REAL;
        };
    return binders.computeIfAbsent(binder, key -> fresh(role));
  }

  /** A track of one bit that nothing uses yet. */
  Track fresh(Track.Role role) {
    return new Track(++bound, 0, role, 2);
  }

  static boolean isVariable(Track track) {
    return track.order() >= FIRST_VARIABLE;
  }

  Variable variable(Track track) {
    return signature.variables().get(track.order() - FIRST_VARIABLE);
  }

  /** The tracks of all variables in one copy. */
  List<Track> configuration(int copy) {
    return variables.values().stream().map(track -> track.inCopy(copy)).toList();
  }

  Layout layout(Collection<Track> tracks) {
    return Layout.of(List.of(frame)).with(tracks);
  }

  Language constant(boolean value) {
    Language all = universe(layout(List.of()));
    return value ? all : all.not();
  }

  /** The well-formed words that the machine accepts. */
  <S> Language language(Layout layout, S start, Machine<S> machine) {
    return Language.wellFormed(this, Exploration.of(layout, start, machine, poll));
  }

  /** The well-formed words that the rule takes from state 0 to the given state. */
  Language language(List<Track> tracks, Machine.LetterRule rule, int accepting) {
    Layout layout = layout(tracks);
    return language(
        layout,
        Machine.Reading.START,
        Machine.byLetters(layout, rule, state -> state == accepting));
  }

  /** All well-formed words. */
  Language universe(Layout layout) {
    List<Track> tracks = layout.tracks();
    Language universe = universes.get(tracks);
    if (universe == null) {
      universe =
          tracks.size() <= 2
              ? universe(layout, tracks.get(tracks.size() - 1))
              : universe(layout(tracks.subList(1, 2)))
                  .and(universe(layout(tracks.subList(2, tracks.size()))));
      universes.put(tracks, universe);
    }
    return universe;
  }

  private Language universe(Layout layout, Track track) {
    Machine.LetterRule rule =
        (state, letter) -> {
          int value = letter.applyAsInt(track);
          if (value >= track.size() || (oneLetter && state > 0)) {
            return Table.DEAD;
          }
          return switch (kind()) {
            case ARRAY, STREAM -> inWord(track, state, value);
            case INTEGER -> inInteger(track, state, value);
            case REAL -> inReal(track, state, value, letter.applyAsInt(frame) == 1);
          };
        };
    IntPredicate accepting =
        switch (kind()) {
          case ARRAY, STREAM -> state -> state == 1;
          case INTEGER -> state -> state == IN_INTEGER;
          case REAL -> state -> state >= IN_FRACTION;
        };
    Machine<Machine.Reading> shape = Machine.byLetters(layout, rule, accepting);
    Language shaped = Language.of(this, Exploration.of(layout, Machine.Reading.START, shape, poll));
    // With reals the sign does not tell: -1 + 0.111… is 0.
    return kind() == Kind.REAL && track.role() == Track.Role.NAT
        ? shaped.and(Language.of(this, NumberAtoms.notNegative(this, track)))
        : shaped;
  }

  /** State 1 follows the first letter, or the position. */
  private static int inWord(Track track, int state, int value) {
    if (track.role() != Track.Role.EVERYWHERE && state == 1 && value != 0) {
      return Table.DEAD;
    }
    return track.role() == Track.Role.POSITION ? Math.max(state, value) : 1;
  }

  /** State 1 follows the header, or a digit that cannot be the sign. */
  private static int inInteger(Track track, int state, int value) {
    if (value != 0 && track.isNumber() == (state == 0)) {
      return Table.DEAD;
    }
    return state == 0 || (track.role() == Track.Role.NAT && value == 1) ? 1 : IN_INTEGER;
  }

  /** State 1 follows the header. The fraction of an integer repeats its first digit. */
  private static int inReal(Track track, int state, int value, boolean point) {
    boolean frame = track.role() == Track.Role.FRAME;
    if (point) {
      return state == IN_INTEGER && (frame || value == 0) ? AT_FRACTION : Table.DEAD;
    } else if (value != 0 && track.isNumber() == (state == 0)) {
      return Table.DEAD;
    } else if (state < AT_FRACTION) {
      return Math.min(state + 1, IN_INTEGER);
    } else if (track.role() == Track.Role.REAL) {
      return IN_FRACTION;
    }
    return state == AT_FRACTION || state == IN_FRACTION + value ? IN_FRACTION + value : Table.DEAD;
  }
}
