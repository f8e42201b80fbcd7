package org.weft.certify;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Moves an automaton to other tracks. */
final class Respelling implements Machine<Machine.Reading> {
  private final Table table;

  /** For each level of the table, the level at which the new layout gives its char. */
  private final int[] sources;

  /** For each new level, how many of the table's chars are known before it is read. */
  private final int[] fed;

  /** For each new level, the level at which its char is last passed on. */
  private final int[] lastUse;

  private Respelling(Table table, int[] sources, int levels) {
    this.table = table;
    this.sources = sources;
    this.fed = new int[levels + 1];
    this.lastUse = new int[levels];
    int count = 0;
    for (int level = 0; level < levels; level++) {
      for (; count < sources.length && sources[count] <= level; count++) {
        lastUse[sources[count]] = level;
      }
      fed[level + 1] = count;
    }
  }

  /** The automaton that ignores the further tracks of the layout, whatever they hold. */
  static Table widened(Table table, Layout layout, Runnable poll) {
    if (layout.levels() == table.layout().levels()) {
      return table;
    }
    boolean[] read = layout.sharedWith(table.layout());
    Machine<Integer> skipping =
        new Machine<>() {
          @Override
          public @Nullable Integer step(Integer state, int level, int digit) {
            int next = read[level] ? table.step(state, digit) : state;
            return next == Table.DEAD ? null : next;
          }

          @Override
          public boolean accepts(Integer state) {
            return table.accepts(state);
          }
        };
    return Exploration.of(layout, 0, skipping, poll);
  }

  /** The minimal automaton that reads each track where the renaming puts it; two may coincide. */
  static Table renamed(Table table, UnaryOperator<Track> renaming, Runnable poll) {
    Layout layout = Layout.of(table.layout().tracks().stream().map(renaming).toList());
    int[] sources = new int[table.layout().levels()];
    boolean inOrder = true;
    for (int level = 0; level < sources.length; level++) {
      Layout.Field field = table.layout().field(level);
      sources[level] =
          layout.fields().indexOf(new Layout.Field(renaming.apply(field.track()), field.shift()));
      inOrder &= sources[level] == level;
    }
    if (inOrder) {
      return table.spelling(layout);
    }
    Respelling machine = new Respelling(table, sources, layout.levels());
    return Exploration.of(layout, Reading.START, machine, poll).minimised();
  }

  @Override
  public @Nullable Reading step(Reading reading, int level, int digit) {
    char[] chars = Arrays.copyOf(reading.chars().toCharArray(), level + 1);
    chars[level] = (char) digit;
    int state = reading.state();
    for (int k = fed[level]; k < fed[level + 1]; k++) {
      state = table.step(state, chars[sources[k]]);
    }
    int kept = 0;
    for (int k = 0; k <= level; k++) {
      chars[k] = lastUse[k] > level ? chars[k] : 0;
      kept = chars[k] == 0 ? kept : k + 1;
    }
    return state == Table.DEAD ? null : new Reading(state, new String(chars, 0, kept));
  }

  @Override
  public boolean accepts(Reading reading) {
    return table.accepts(reading.state());
  }
}
