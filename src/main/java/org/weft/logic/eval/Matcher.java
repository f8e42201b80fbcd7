package org.weft.logic.eval;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.weft.logic.Formula;
import org.weft.logic.Graph;
import org.weft.logic.Regex;

/**
 * Matches one regular expression against the positions of an array. A vector says, for each gap
 * between positions, whether a match can have come that far.
 */
final class Matcher {
  private final Truths truths;
  private final int size;
  private final Label label;
  private final IdentityHashMap<Regex, int[][]> rows = new IdentityHashMap<>();

  /** The truth of a label at a position. */
  @FunctionalInterface
  interface Label {
    int at(Formula label, int position);
  }

  Matcher(Truths truths, int size, Label label) {
    this.truths = truths;
    this.size = size;
    this.label = label;
  }

  int matches(Regex regex) {
    return advance(regex, only(0))[size];
  }

  private int[] only(int gap) {
    int[] vector = new int[size + 1];
    vector[gap] = Truths.TRUE;
    return vector;
  }

  private int[] advance(Regex regex, int[] from) {
    int[] to = new int[size + 1];
    if (regex instanceof Regex.Letter letter) {
      for (int at = 0; at < size; at++) {
        to[at + 1] = read(from[at], letter.label(), at);
      }
    } else if (regex instanceof Regex.Concat concat) {
      to = from;
      for (Regex part : concat.parts()) {
        to = advance(part, to);
      }
    } else if (regex instanceof Regex.Union union) {
      for (Regex choice : union.choices()) {
        add(to, Truths.TRUE, advance(choice, from));
      }
    } else if (regex instanceof Regex.Star star) {
      to = repeat(star.operand(), from);
    } else if (regex instanceof Regex.Plus plus) {
      to = repeat(plus.operand(), fromEachGap(plus.operand(), from));
    } else if (regex instanceof Regex.Automaton automaton) {
      to = run(automaton.graph(), from);
    } else if (!(regex instanceof Regex.Omega)) {
      to = fromEachGap(regex, from);
    }
    return to;
  }

  private int[] fromEachGap(Regex regex, int[] from) {
    int[] to = new int[size + 1];
    for (int gap = 0; gap <= size; gap++) {
      if (from[gap] != Truths.FALSE) {
        add(to, from[gap], row(regex, gap));
      }
    }
    return to;
  }

  private int[] repeat(Regex operand, int[] from) {
    int[] to = from.clone();
    for (int at = 0; at < size; at++) {
      if (operand instanceof Regex.Letter letter) {
        to[at + 1] = truths.or(to[at + 1], read(to[at], letter.label(), at));
      } else if (to[at] != Truths.FALSE) {
        add(to, to[at], row(operand, at));
      }
    }
    return to;
  }

  /** Where the matches that start at one gap end. */
  private int[] row(Regex regex, int start) {
    int[][] known = rows.computeIfAbsent(regex, key -> new int[size + 1][]);
    if (known[start] != null) {
      return known[start];
    }
    int[] row = new int[size + 1];
    Arrays.fill(row, start, size + 1, Truths.TRUE);
    if (regex instanceof Regex.Complement complement) {
      int[] inner = row(complement.operand(), start);
      for (int gap = start; gap <= size; gap++) {
        row[gap] = truths.not(inner[gap]);
      }
    } else if (regex instanceof Regex.Intersection intersection) {
      for (Regex operand : intersection.operands()) {
        int[] inner = row(operand, start);
        for (int gap = start; gap <= size; gap++) {
          row[gap] = truths.and(row[gap], inner[gap]);
        }
      }
    } else {
      row = advance(regex, only(start));
    }
    known[start] = row;
    return row;
  }

  private int[] run(Graph graph, int[] from) {
    int[] to = new int[size + 1];
    int[] states = new int[graph.states().size()];
    for (int gap = 0; gap <= size; gap++) {
      for (int start : graph.starts()) {
        states[start] = truths.or(states[start], from[gap]);
      }
      for (int accepting : graph.accepting()) {
        to[gap] = truths.or(to[gap], states[accepting]);
      }
      int[] after = new int[states.length];
      for (Graph.Edge edge : gap < size ? graph.edges() : List.<Graph.Edge>of()) {
        after[edge.to()] =
            truths.or(after[edge.to()], read(states[edge.from()], edge.label(), gap));
      }
      states = after;
    }
    return to;
  }

  private int read(int before, Formula formula, int at) {
    return before == Truths.FALSE ? before : truths.and(before, label.at(formula, at));
  }

  private void add(int[] to, int condition, int[] more) {
    for (int gap = 0; gap <= size; gap++) {
      to[gap] = truths.or(to[gap], truths.and(condition, more[gap]));
    }
  }
}
