package org.weft.certify;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;

/**
 * How a letter over some tracks is spelt as chars: one for each hexadecimal digit of each track, so
 * that the alphabet never has more than 16 chars. The copies of a digit stand side by side. The
 * <em>level</em> of a char is its place in the letter, and level 0 is the frame.
 *
 * @param tracks in the order of their first chars
 */
record Layout(List<Track> tracks, List<Field> fields) {
  static final int DIGIT_BITS = 4;
  static final int DIGITS = 1 << DIGIT_BITS;

  /** The digit of a track that has weight 2^shift. */
  record Field(Track track, int shift) {
    int size() {
      return Math.min(DIGITS, ((track.size() - 1) >> shift) + 1);
    }

    int digitOf(int value) {
      return (value >> shift) & (DIGITS - 1);
    }
  }

  static Layout of(Collection<Track> some) {
    List<Track> tracks = new ArrayList<>(new HashSet<>(some));
    tracks.sort(Comparator.comparingInt(Track::order).thenComparingInt(Track::copy));
    List<Field> fields = new ArrayList<>();
    for (Track track : tracks) {
      fields.add(new Field(track, 0));
      for (int shift = DIGIT_BITS; (track.size() - 1L) >> shift > 0; shift += DIGIT_BITS) {
        fields.add(new Field(track, shift));
      }
    }
    fields.sort(
        Comparator.<Field>comparingInt(field -> field.track().order())
            .thenComparingInt(field -> -field.shift()));
    return new Layout(List.copyOf(tracks), List.copyOf(fields));
  }

  Layout with(Collection<Track> more) {
    if (tracks.containsAll(more)) {
      return this;
    }
    List<Track> all = new ArrayList<>(tracks);
    all.addAll(more);
    return of(all);
  }

  int levels() {
    return fields.size();
  }

  Field field(int level) {
    return fields.get(level);
  }

  boolean endsLetter(int level) {
    return level == fields.size() - 1;
  }

  /** For each level, whether the other layout has its field too. */
  boolean[] sharedWith(Layout other) {
    boolean[] shared = new boolean[levels()];
    for (int level = 0; level < shared.length; level++) {
      shared[level] = other.tracks.contains(field(level).track());
    }
    return shared;
  }
}
