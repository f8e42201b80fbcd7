package org.weft.backend.tormc;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import org.weft.logic.InputException;

/** Reads LASH's file of one automaton. Memory stays in proportion to the file, whatever it says. */
public final class LashReader {
  private static final int WIDEST = 31;
  private static final int LAST_FLAG = 4;

  private final byte[] bytes;
  private int offset;
  private final List<Integer> initial = new ArrayList<>();
  private final List<Integer> accepting = new ArrayList<>();
  private final List<LashAutomaton.Transition> transitions = new ArrayList<>();
  private final List<Integer> flags = new ArrayList<>();
  private LashAutomaton.Acceptance acceptance = LashAutomaton.Acceptance.FINITE;
  private boolean infinite;
  private int width;
  private int states;

  private LashReader(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Throws {@link InputException}, with the offset of the fault, if the bytes are no such file. */
  public static LashAutomaton read(byte[] bytes) {
    return new LashReader(bytes).automaton();
  }

  private LashAutomaton automaton() {
    require(next() == LashAutomaton.AUTOMATON, "not a plain automaton");
    require(next() == LashAutomaton.HEADER, "expected the header");
    Set<Integer> header = section(this::headerField);
    require(
        header.containsAll(List.of(0, 2, 3)) && infinite == header.contains(1),
        "the header lacks a field");
    require(next() == LashAutomaton.BODY, "expected the body");
    section(this::bodyField);
    int tag = next();
    if (tag == LashAutomaton.INFO) {
      section(this::infoField);
      tag = next();
    }
    require(tag == LashAutomaton.END, "expected the end of the automaton");
    return new LashAutomaton(acceptance, width, states, initial, accepting, transitions, flags);
  }

  /** Reads fields up to the end of a section, and gives their tags. */
  private Set<Integer> section(IntConsumer field) {
    Set<Integer> tags = new HashSet<>();
    for (int tag = next(); tag != LashAutomaton.END; tag = next()) {
      require(tags.add(tag), "a field is given twice");
      field.accept(tag);
    }
    return tags;
  }

  private void headerField(int tag) {
    switch (tag) {
      case 0 -> infinite = below(next(), 2, "kind of word") == 1;
      case 1 -> {
        require(infinite, "an acceptance condition needs infinite words");
        acceptance = LashAutomaton.Acceptance.values()[1 + below(next(), 3, "acceptance")];
      }
      case 2 -> {
        int bits = number();
        require(bits >= 1 && bits <= 8 * WIDEST, "a symbol has 1 to " + WIDEST + " bytes");
        width = (bits + 7) / 8;
      }
      case 3 -> states = number();
      default -> require(false, "unknown field " + tag);
    }
  }

  private void bodyField(int tag) {
    if (below(tag, 3, "field") < 2) {
      for (int left = number(); left > 0; left--) {
        (tag == 0 ? initial : accepting).add(below(number(), states, "state"));
      }
      return;
    }
    require(next() == 1, "unknown encoding of transitions");
    for (int from = number(), size = number(); size > 0; from = number(), size = number()) {
      below(from, states, "state");
      for (int k = 0; k < size; k++) {
        int to = below(number(), states, "state");
        List<Integer> label = new ArrayList<>();
        for (long left = (long) number() * width; left > 0; left--) {
          label.add(next());
        }
        transitions.add(new LashAutomaton.Transition(from, label, to));
      }
    }
  }

  private void infoField(int tag) {
    below(tag, 1, "field");
    for (int flag = next(); flag != LashAutomaton.END; flag = next()) {
      flags.add(below(flag, LAST_FLAG + 1, "flag"));
    }
  }

  private int number() {
    int first = next();
    if (first != LashAutomaton.END) {
      return first;
    }
    int length = next();
    require(length >= 1 && length <= 4, "a number has 1 to 4 bytes");
    int value = 0;
    for (int k = 0; k < length; k++) {
      value |= next() << (8 * k);
    }
    require(value >= 0, "a number is too large");
    return value;
  }

  private int next() {
    require(offset < bytes.length, "the file ends too soon");
    return bytes[offset++] & 0xFF;
  }

  private int below(int value, int bound, String noun) {
    if (value >= bound) {
      require(false, "there is no " + noun + " " + value);
    }
    return value;
  }

  private void require(boolean condition, String fault) {
    if (!condition) {
      throw new InputException(null, "LASH file, after " + offset + " bytes: " + fault);
    }
  }
}
