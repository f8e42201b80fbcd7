package org.weft.certify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lists the reachable states of a machine. States inside a letter that act alike are merged. */
final class Exploration<S> {
  private static final int MAX_STATES = 1 << 23;

  private final Layout layout;
  private final Machine<S> machine;
  private final Runnable poll;
  private final List<Map<S, Integer>> known = new ArrayList<>();
  private final Map<Ints, Integer> byRow = new HashMap<>();
  private final Deque<S> waiting = new ArrayDeque<>();
  private final List<int[]> rows = new ArrayList<>();
  private final BitSet between = new BitSet();
  private final BitSet accepting = new BitSet();
  private final int[] sizes;
  private int met;

  private Exploration(Layout layout, Machine<S> machine, Runnable poll) {
    this.layout = layout;
    this.machine = machine;
    this.poll = poll;
    this.sizes = new int[layout.levels()];
    for (int level = 0; level < layout.levels(); level++) {
      known.add(new HashMap<>());
      sizes[level] = layout.field(level).size();
    }
  }

  static <S> Table of(Layout layout, S start, Machine<S> machine, Runnable poll) {
    return new Exploration<>(layout, machine, poll).from(start);
  }

  private Table from(S start) {
    number(start, 0);
    while (!waiting.isEmpty()) {
      S state = waiting.remove();
      int number = number(state, 0);
      accepting.set(number, machine.accepts(state));
      int[] row = row(state, 0);
      rows.set(number, row);
    }
    return new Table(layout, rows.toArray(new int[0][]), between, accepting);
  }

  private int[] row(S state, int level) {
    int[] row = new int[sizes[level]];
    for (int digit = 0; digit < row.length; digit++) {
      S next = machine.step(state, level, digit);
      row[digit] = next == null ? Table.DEAD : number(next, (level + 1) % sizes.length);
    }
    return row;
  }

  private int number(S state, int level) {
    Integer number = known.get(level).get(state);
    if (number != null) {
      return number;
    } else if ((++met & 0x3FF) == 0) {
      poll.run();
      if (met >= MAX_STATES) {
        throw new UndecidedException("an automaton has more than " + MAX_STATES + " states");
      }
    }
    if (level == 0) {
      number = add(new int[0]);
      between.set(number);
      waiting.add(state);
    } else {
      int[] row = row(state, level);
      number = Table.isDead(row) ? Table.DEAD : byRow.computeIfAbsent(new Ints(row), k -> add(row));
    }
    known.get(level).put(state, number);
    return number;
  }

  private int add(int[] row) {
    rows.add(row);
    return rows.size() - 1;
  }
}
