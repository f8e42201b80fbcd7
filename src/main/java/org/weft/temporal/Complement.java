package org.weft.temporal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.weft.temporal.Buchi.Edge;

/** Complements a reduced automaton that has at most one mark. */
final class Complement {
  /** What a slice says of one of its sets of states. */
  private enum Fate {
    /** Nothing is guessed yet. */
    OPEN,
    /** It may live forever, by edges that do not accept. */
    LIVES,
    /** It must die out, and will be watched after the next breakpoint. */
    DOOMED,
    /** It must die out before the next breakpoint. */
    WATCHED
  }

  private final Guards guards;
  private final Buchi automaton;

  Complement(Guards guards, Buchi automaton) {
    this.guards = guards;
    this.automaton = automaton;
  }

  Buchi cheapest() {
    if (isWeak()) {
      return ofWeak();
    }
    return isDeterministic() ? ofDeterministic() : bySlices();
  }

  boolean isWeak() {
    Components components = new Components(automaton, edge -> true);
    for (int state = 0; state < automaton.size(); state++) {
      for (Edge edge : automaton.edges(state)) {
        if (components.accepts(state) && components.onCycle(state, edge) && !accepts(edge)) {
          return false;
        }
      }
    }
    return true;
  }

  boolean isDeterministic() {
    for (int state = 0; state < automaton.size(); state++) {
      int taken = Guards.FALSE;
      for (Edge edge : automaton.edges(state)) {
        if (guards.and(taken, edge.guard()) != Guards.FALSE) {
          return false;
        }
        taken = guards.or(taken, edge.guard());
      }
    }
    return true;
  }

  /** Guesses when the one run has accepted for the last time (Kurshan); 2n + 2 states at most. */
  private Buchi ofDeterministic() {
    Buchi complete = automaton.complete(guards);
    int size = complete.size();
    return Buchi.explore(
        guards,
        0,
        (state, sink) -> {
          for (Edge edge : complete.edges(state % size)) {
            if (state < size) {
              sink.edge(edge.guard(), Buchi.missingUnless(false), edge.to());
            }
            if (!accepts(edge)) {
              sink.edge(edge.guard(), Buchi.missingUnless(true), size + edge.to());
            }
          }
        });
  }

  /**
   * A weak automaton accepts if some run takes accepting edges only from some time on. So follow
   * all runs, and accept whenever the watched ones have all taken another edge; 3^n states at most.
   */
  private Buchi ofWeak() {
    return Buchi.explore(
        guards,
        List.of(start(), start()),
        (state, sink) -> {
          for (int letters : letters(state.get(0))) {
            BitSet all = image(state.get(0), letters, false);
            BitSet watched = image(state.get(1), letters, true);
            boolean breakpoint = watched.isEmpty();
            sink.edge(
                letters, Buchi.missingUnless(breakpoint), List.of(all, breakpoint ? all : watched));
          }
        });
  }

  /**
   * Kähler and Wilke's slices. A slice orders the current states into sets, those that accepted
   * last to the left. A word is accepted exactly if some line of sets turns left forever, so the
   * complement guesses a time after which whatever turns left dies out.
   */
  Buchi bySlices() {
    return Buchi.explore(
        guards,
        List.of(new Part(start(), Fate.OPEN)),
        (slice, sink) -> {
          BitSet states = new BitSet();
          for (Part part : slice) {
            states.or(part.states());
          }
          boolean open = !slice.isEmpty() && slice.get(0).fate() == Fate.OPEN;
          for (int letters : letters(states)) {
            List<Part> next = step(slice, letters);
            if (open) {
              sink.edge(letters, Buchi.missingUnless(false), next);
              sink.edge(letters, Buchi.missingUnless(false), turn(next, Fate.OPEN, Fate.LIVES));
            } else {
              boolean breakpoint = turn(next, Fate.WATCHED, Fate.DOOMED).equals(next);
              List<Part> to = breakpoint ? turn(next, Fate.DOOMED, Fate.WATCHED) : next;
              sink.edge(letters, Buchi.missingUnless(breakpoint), to);
            }
          }
        });
  }

  private record Part(BitSet states, Fate fate) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Part that && fate == that.fate && states.equals(that.states);
    }

    @Override
    public int hashCode() {
      return 4 * states.hashCode() + fate.ordinal();
    }
  }

  private List<Part> step(List<Part> slice, int letters) {
    List<Part> next = new ArrayList<>();
    BitSet placed = new BitSet();
    for (Part part : slice) {
      for (boolean left : new boolean[] {true, false}) {
        BitSet states = image(part.states(), letters, left);
        states.andNot(placed);
        placed.or(states);
        append(next, states, left && part.fate() == Fate.LIVES ? Fate.DOOMED : part.fate());
      }
    }
    return next;
  }

  private static List<Part> turn(List<Part> slice, Fate from, Fate to) {
    List<Part> turned = new ArrayList<>();
    for (Part part : slice) {
      append(turned, part.states(), part.fate() == from ? to : part.fate());
    }
    return turned;
  }

  /** Neighbours that must die out together need no order between them. */
  private static void append(List<Part> slice, BitSet states, Fate fate) {
    BitSet joined = (BitSet) states.clone();
    int last = slice.size() - 1;
    if (last >= 0 && slice.get(last).fate() == fate && fate != Fate.OPEN && fate != Fate.LIVES) {
      joined.or(slice.remove(last).states());
    }
    if (!joined.isEmpty()) {
      slice.add(new Part(joined, fate));
    }
  }

  /** Splits all letters into classes that no edge from these states tells apart. */
  private List<Integer> letters(BitSet states) {
    List<Integer> classes = List.of(Guards.TRUE);
    for (int state = states.nextSetBit(0); state >= 0; state = states.nextSetBit(state + 1)) {
      for (Edge edge : automaton.edges(state)) {
        guards.poll();
        Set<Integer> finer = new LinkedHashSet<>();
        for (int letters : classes) {
          finer.add(guards.and(letters, edge.guard()));
          finer.add(guards.minus(letters, edge.guard()));
        }
        finer.remove(Guards.FALSE);
        classes = List.copyOf(finer);
      }
    }
    return classes;
  }

  private BitSet image(BitSet states, int letters, boolean acceptingOnly) {
    BitSet image = new BitSet();
    for (int state = states.nextSetBit(0); state >= 0; state = states.nextSetBit(state + 1)) {
      for (Edge edge : automaton.edges(state)) {
        if ((accepts(edge) || !acceptingOnly) && guards.implies(letters, edge.guard())) {
          image.set(edge.to());
        }
      }
    }
    return image;
  }

  private static boolean accepts(Edge edge) {
    return edge.missing().isEmpty();
  }

  private static BitSet start() {
    BitSet start = new BitSet();
    start.set(0);
    return start;
  }
}
