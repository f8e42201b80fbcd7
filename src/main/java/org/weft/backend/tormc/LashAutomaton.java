package org.weft.backend.tormc;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * An automaton as LASH stores it.
 *
 * @param width the bytes in one symbol
 * @param flags promises, ascending, which LASH trusts without a check
 */
public record LashAutomaton(
    Acceptance acceptance,
    int width,
    int states,
    List<Integer> initial,
    List<Integer> accepting,
    List<Transition> transitions,
    List<Integer> flags) {
  static final int DETERMINISTIC = 0;
  static final int ONE_SYMBOL = 2;
  static final int AT_MOST_ONE_SYMBOL = 3;

  /** The tags that open the file and its sections, and the one that closes them. */
  static final int AUTOMATON = 0x10;

  static final int HEADER = 0x10;
  static final int BODY = 0x20;
  static final int INFO = 0x30;
  static final int END = 0xFF;

  /** LASH reads the size of a group of transitions modulo 256. */
  private static final int GROUP = 255;

  /** After the first, the constants are in the order of their codes in the file. */
  public enum Acceptance {
    FINITE,
    BUCHI,
    CO_BUCHI,
    WEAK
  }

  /** The label has {@code width} bytes for each of its symbols. */
  public record Transition(int from, List<Integer> label, int to) {}

  public LashAutomaton {
    initial = List.copyOf(initial);
    accepting = List.copyOf(accepting);
    transitions = List.copyOf(transitions);
    flags = List.copyOf(flags);
  }

  /** The content of its file. */
  public byte[] bytes() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    boolean infinite = acceptance != Acceptance.FINITE;
    raw(out, List.of(AUTOMATON, HEADER, 0, infinite ? 1 : 0));
    raw(out, infinite ? List.of(1, acceptance.ordinal() - 1) : List.of());
    numbers(out, List.of(2, 8 * width, 3, states));
    raw(out, List.of(END, BODY));
    numbers(out, List.of(0, initial.size()));
    numbers(out, initial);
    numbers(out, List.of(1, accepting.size()));
    numbers(out, accepting);
    raw(out, List.of(2, 1));
    Map<Integer, List<Transition>> bySource =
        transitions.stream()
            .collect(Collectors.groupingBy(Transition::from, TreeMap::new, Collectors.toList()));
    bySource.forEach((from, leaving) -> groups(out, from, leaving));
    raw(out, List.of(0, 0, END, INFO));
    if (!flags.isEmpty()) {
      out.write(0);
      raw(out, flags);
      out.write(END);
    }
    raw(out, List.of(END, END));
    return out.toByteArray();
  }

  private void groups(ByteArrayOutputStream out, int from, List<Transition> leaving) {
    for (int k = 0; k < leaving.size(); k++) {
      if (k % GROUP == 0) {
        numbers(out, List.of(from, Math.min(GROUP, leaving.size() - k)));
      }
      numbers(out, List.of(leaving.get(k).to(), leaving.get(k).label().size() / width));
      raw(out, leaving.get(k).label());
    }
  }

  private static void raw(ByteArrayOutputStream out, List<Integer> bytes) {
    bytes.forEach(out::write);
  }

  /** One byte below 254; otherwise an escape, a length and the bytes, the lowest first. */
  private static void numbers(ByteArrayOutputStream out, List<Integer> numbers) {
    for (int number : numbers) {
      int length = Math.max(1, (39 - Integer.numberOfLeadingZeros(number)) / 8);
      raw(out, number < 254 ? List.of() : List.of(END, length));
      for (int k = 0; k < length; k++) {
        out.write(number >> (8 * k));
      }
    }
  }
}
