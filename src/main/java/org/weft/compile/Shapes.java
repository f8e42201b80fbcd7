package org.weft.compile;

import java.util.function.IntPredicate;
import org.weft.automata.Choices;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.automata.Nfa;

/**
 * Small automata made from guards. Those about positions are right where each position's track has
 * exactly one 1, which a quantifier sees to; elsewhere they do whatever keeps them small.
 */
final class Shapes {
  private static final int ALL = Choices.ALL;
  private static final int NONE = Choices.NONE;

  private final Kernel kernel;
  private final Choices choices;

  Shapes(Kernel kernel, Choices choices) {
    this.kernel = kernel;
    this.choices = choices;
  }

  /** An automaton with states from 0, the initial one, that have these moves. */
  Dfa of(IntPredicate accepting, int... moves) {
    Nfa nfa = new Nfa(choices);
    for (int state = 0; state < moves.length; state++) {
      nfa.addMoves(nfa.addState(accepting.test(state)), moves[state]);
    }
    nfa.addStart(choices.to(0));
    return kernel.determinize(nfa);
  }

  /** As {@link #of}, where only the given state accepts, if there is such a state. */
  Dfa ending(int accepting, int... moves) {
    return of(state -> state == accepting, moves);
  }

  int edge(int guard, int to) {
    return choices.and(guard, choices.to(to));
  }

  Dfa everywhere(int guard) {
    return ending(0, edge(guard, 0));
  }

  /** The letter at a position, or at {@link Guards#HEAD}, meets the guard. */
  Dfa at(int position, int guard) {
    return ending(-1, position == Guards.HEAD ? guard : branch(position, guard, choices.to(0)));
  }

  Dfa singleton(int track) {
    return ending(
        1, branch(track, choices.to(1), choices.to(0)), branch(track, NONE, choices.to(1)));
  }

  Dfa index(int position, int index) {
    int[] moves = counting(index + 1);
    for (int state = 0; state < index; state++) {
      moves[state] = branch(position, NONE, choices.to(state + 1));
    }
    moves[index] = choices.bit(position);
    return ending(-1, moves);
  }

  Dfa last(int position) {
    return ending(1, branch(position, choices.to(1), choices.to(0)), NONE);
  }

  /** For a positive distance and two different tracks. */
  Dfa shift(int from, int distance, int to) {
    int[] moves = counting(distance + 1);
    moves[0] = branch(to, NONE, branch(from, choices.to(1), choices.to(0)));
    for (int state = 1; state < distance; state++) {
      moves[state] = branch(to, NONE, choices.to(state + 1));
    }
    moves[distance] = choices.bit(to);
    return ending(-1, moves);
  }

  Dfa before(int left, int right) {
    return ending(-1, branch(right, NONE, branch(left, ALL, choices.to(0))));
  }

  /** At least {@code count} letters, which is positive, meet the guard. */
  Dfa atLeast(int count, int guard) {
    int[] moves = counting(count);
    for (int state = 0; state < count; state++) {
      int further = state + 1 < count ? choices.to(state + 1) : ALL;
      moves[state] = choices.select(guard, further, choices.to(state));
    }
    return ending(-1, moves);
  }

  /** In a real system, the track's fraction is all 0 or all 1. */
  Dfa integer(int track) {
    return of(
        state -> state >= 2,
        branch(Layout.POINT, choices.to(1), choices.to(0)),
        branch(track, choices.to(3), choices.to(2)),
        branch(track, NONE, choices.to(2)),
        branch(track, choices.to(3), NONE));
  }

  private int[] counting(int states) {
    kernel.budget().reserve(100L * states);
    return new int[states];
  }

  private int branch(int track, int set, int clear) {
    return choices.nodes().choose(track, clear, set);
  }
}
