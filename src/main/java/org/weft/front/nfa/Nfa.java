package org.weft.front.nfa;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.weft.front.Source;
import org.weft.logic.InputException;

/**
 * An automaton or a transducer as a file lists it. A symbol is a letter's code, or a {@link #pair}
 * of them.
 */
public final class Nfa {
  /** Edges to one state; with no symbols, one edge that reads nothing. */
  static final class Arc {
    final int[] symbols;
    final int to;

    Arc(int[] symbols, int to) {
      this.symbols = symbols;
      this.to = to;
    }
  }

  /** States of one automaton. */
  private static final int STATES = 200_000;

  private static final int[] NOTHING = {};

  final String name;

  /** Where it starts in the source's text. */
  final int offset;

  final Names states = new Names();
  final List<List<Arc>> arcs = new ArrayList<>();
  final BitSet starts = new BitSet();
  final BitSet accepting = new BitSet();

  public Nfa(String name, int offset) {
    this.name = name;
    this.offset = offset;
  }

  /** The symbol that reads one letter and writes another; each code takes 16 bits. */
  public static int pair(int read, int written) {
    return read << 16 | written;
  }

  static int read(int pair) {
    return pair >>> 16;
  }

  static int written(int pair) {
    return pair & 0xffff;
  }

  /** The number of the state of this name, which is added if it is new. */
  public int state(String state) {
    int number = states.add(state);
    if (number == arcs.size()) {
      arcs.add(new ArrayList<>());
    }
    return number;
  }

  /** Refuses an automaton that has grown beyond the limit on states. */
  public void checkSize(Source source) {
    if (arcs.size() > STATES) {
      throw new InputException(
          source.place(offset), "this automaton has more than the limit of " + STATES + " states");
    }
  }

  public void start(int state) {
    starts.set(state);
  }

  public void accept(int state) {
    accepting.set(state);
  }

  /** Adds an edge for each symbol. The array is shared and must not change. */
  public void edges(int from, int[] symbols, int to) {
    if (symbols.length > 0) {
      arcs.get(from).add(new Arc(symbols, to));
    }
  }

  public void emptyEdge(int from, int to) {
    arcs.get(from).add(new Arc(NOTHING, to));
  }

  /** The states from which an accepting one can be reached. */
  BitSet productive() {
    List<List<Integer>> sources = new ArrayList<>();
    for (int state = 0; state < arcs.size(); state++) {
      sources.add(new ArrayList<>());
    }
    for (int state = 0; state < arcs.size(); state++) {
      int previous = -1;
      for (Arc arc : arcs.get(state)) {
        if (arc.to != previous) {
          sources.get(arc.to).add(state);
          previous = arc.to;
        }
      }
    }
    BitSet found = (BitSet) accepting.clone();
    List<Integer> queue = members(accepting);
    for (int k = 0; k < queue.size(); k++) {
      for (int source : sources.get(queue.get(k))) {
        if (!found.get(source)) {
          found.set(source);
          queue.add(source);
        }
      }
    }
    return found;
  }

  /** The given states, then the others that they reach without reading. */
  List<Integer> closure(List<Integer> from) {
    List<Integer> queue = new ArrayList<>(from);
    Set<Integer> found = new HashSet<>(from);
    for (int k = 0; k < queue.size(); k++) {
      for (Arc arc : arcs.get(queue.get(k))) {
        if (arc.symbols.length == 0 && found.add(arc.to)) {
          queue.add(arc.to);
        }
      }
    }
    return queue;
  }

  boolean acceptsEmptyWord() {
    for (int state : closure(members(starts))) {
      if (accepting.get(state)) {
        return true;
      }
    }
    return false;
  }

  static List<Integer> members(BitSet set) {
    List<Integer> members = new ArrayList<>();
    for (int k = set.nextSetBit(0); k >= 0; k = set.nextSetBit(k + 1)) {
      members.add(k);
    }
    return members;
  }
}
