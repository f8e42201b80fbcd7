package org.weft.certify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Searches for a word that is in some languages and not in one other. It builds no automaton for
 * finite words: a state of the product is packed into a long, and only noted as seen.
 */
final class Product implements Machine<Long> {
  private static final long DEAD = -1;
  private static final int KEPT_INSIDE_LETTERS = 1 << 22;

  private final Encoding encoding;
  private final Layout layout;

  /** The excluded language comes first. Each state is stored plus 1, so that 0 is dead. */
  private final Table[] tables;

  private final int[] shifts;
  private final long[] masks;

  /** For each level, the tables that read it. */
  private final int[][] readers;

  private final int[] sizes;
  private final Seen between = new Seen();
  private final Deque<Long> waiting = new ArrayDeque<>();
  private Seen inside = new Seen();

  Product(List<Language> included, Language excluded) {
    this.encoding = excluded.encoding();
    List<Language> all = new ArrayList<>(included);
    List<Track> unchecked = new ArrayList<>(excluded.layout().tracks());
    included.forEach(language -> unchecked.removeAll(language.layout().tracks()));
    if (!unchecked.isEmpty()) {
      all.add(encoding.universe(encoding.layout(unchecked)));
    }
    while (all.stream().mapToInt(Product::bits).sum() + bits(excluded) >= Long.SIZE) {
      all.sort(Comparator.comparingInt(Product::bits));
      Language smallest = all.remove(0);
      all.set(0, all.get(0).and(smallest));
    }
    all.add(0, excluded);
    this.layout =
        Layout.of(all.stream().flatMap(language -> language.layout().tracks().stream()).toList());
    this.tables = all.stream().map(Language::table).toArray(Table[]::new);
    this.masks = all.stream().mapToLong(language -> (1L << bits(language)) - 1).toArray();
    this.shifts = new int[tables.length];
    for (int k = 1; k < tables.length; k++) {
      shifts[k] = shifts[k - 1] + bits(all.get(k - 1));
    }
    this.sizes = layout.fields().stream().mapToInt(Layout.Field::size).toArray();
    this.readers = new int[layout.levels()][];
    Arrays.setAll(readers, level -> readersOf(layout.field(level).track()));
  }

  private static int bits(Language language) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(language.table().states());
  }

  private int[] readersOf(Track track) {
    return IntStream.range(0, tables.length)
        .filter(k -> tables[k].layout().tracks().contains(track))
        .toArray();
  }

  boolean hasWord() {
    long start = 0;
    for (int shift : shifts) {
      start |= 1L << shift;
    }
    if (encoding.kind().infiniteWords()) {
      return Weak.acceptsAgainAndAgain(Exploration.of(layout, start, this, encoding.poll()));
    }
    visit(start, 0);
    while (!waiting.isEmpty()) {
      encoding.poll().run();
      long state = waiting.remove();
      if (accepts(state)) {
        return true;
      } else if (inside.size > KEPT_INSIDE_LETTERS) {
        inside = new Seen();
      }
      expand(state, 0);
    }
    return false;
  }

  private void expand(long state, int level) {
    long previous = DEAD;
    for (int digit = 0; digit < sizes[level]; digit++) {
      long next = next(state, level, digit);
      if (next != DEAD && next != previous) {
        visit(next, level + 1 == sizes.length ? 0 : level + 1);
        previous = next;
      }
    }
  }

  /** A state inside a letter tells its level, as each level is read by an included table. */
  private void visit(long state, int level) {
    if (level > 0) {
      if (inside.add(state)) {
        expand(state, level);
      }
    } else if (between.add(state)) {
      waiting.add(state);
    }
  }

  private long next(long state, int level, int digit) {
    long next = state;
    for (int k : readers[level]) {
      int from = part(state, k);
      int to = tables[k].step(from, digit);
      if (to == Table.DEAD && k > 0) {
        return DEAD;
      }
      next += (long) (to - from) << shifts[k];
    }
    return next;
  }

  private int part(long state, int k) {
    return (int) ((state >> shifts[k]) & masks[k]) - 1;
  }

  @Override
  public @Nullable Long step(Long state, int level, int digit) {
    long next = next(state, level, digit);
    return next == DEAD ? null : next;
  }

  @Override
  public boolean accepts(Long state) {
    for (int k = 0; k < tables.length; k++) {
      if (tables[k].accepts(part(state, k)) != (k > 0)) {
        return false;
      }
    }
    return true;
  }

  /** A set of positive longs. */
  private static final class Seen {
    private long[] slots = new long[64];
    private int size;

    boolean add(long value) {
      int place = place(value);
      if (slots[place] == value) {
        return false;
      }
      slots[place] = value;
      if (++size > slots.length / 2) {
        long[] old = slots;
        slots = new long[2 * old.length];
        for (long kept : old) {
          if (kept != 0) {
            slots[place(kept)] = kept;
          }
        }
      }
      return true;
    }

    private int place(long value) {
      int mask = slots.length - 1;
      int place = (int) (((value ^ (value >>> 31)) * 0x9E3779B97F4A7C15L) >>> 34) & mask;
      while (slots[place] != 0 && slots[place] != value) {
        place = (place + 1) & mask;
      }
      return place;
    }
  }
}
