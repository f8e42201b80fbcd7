package org.weft.engine.traps;

import org.weft.automata.Choices;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.automata.Nfa;
import org.weft.compile.Layout;
import org.weft.compile.Space;
import org.weft.engine.core.Board;
import org.weft.engine.core.Invariant;
import org.weft.engine.core.Problem;
import org.weft.engine.race.Worker;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/**
 * A <em>place</em> is a position with a value of a variable, and a configuration marks the places
 * that it has. A <em>trap</em> is a set of places of which every step from a configuration that
 * marks one leads to a configuration that marks one. Whatever is reachable marks each trap that its
 * initial configuration marks, and that is a regular condition: a set of places is a word with one
 * track for each value. Traps of the inverse steps, the siphons, give a second invariant.
 */
public final class Traps {
  /** The automata are exponential in the number of values, in the worst case. */
  private static final int MOST_VALUES = 64;

  /** The copy whose tracks, after those of all variables, hold the set of places. */
  private static final int PLACES = Layout.COPIES - 1;

  private Traps() {}

  public static void run(Board board, Worker worker) {
    Space space = board.space(worker);
    Kernel kernel = space.kernel();
    Problem problem = board.problem();
    long values = 0;
    for (Variable variable : space.signature().variables()) {
      values += values(variable);
    }
    if (values > MOST_VALUES) {
      worker.report("more than " + MOST_VALUES + " values in a letter");
      return;
    }
    Dfa marks = marks(space);
    for (Invariant used = null; !board.invariant().equals(used); ) {
      used = board.invariant();
      Dfa step = kernel.and(used.set(), problem.step());
      Dfa kept = kernel.and(keeping(space, marks, step), space.move(used.set(), 1));
      board.offer(space, space.image(problem.init(), kept), worker.method());
      worker.report("traps do not suffice");
      kept = kernel.and(kept, space.inverse(keeping(space, marks, space.inverse(step))));
      board.offer(space, space.image(problem.init(), kept), worker.method());
      worker.report("traps and siphons do not suffice");
    }
  }

  /** The pairs whose second configuration marks every trap that the first marks. */
  private static Dfa keeping(Space space, Dfa marks, Dfa step) {
    Kernel kernel = space.kernel();
    Dfa empties = kernel.minus(marks, space.move(marks, 1));
    Dfa traps = kernel.not(space.exists(step, empties, track -> Layout.copyOf(track) != PLACES));
    return kernel.not(space.exists(traps, empties, PLACES));
  }

  private static int values(Variable variable) {
    return variable.type() instanceof Type.Finite finite ? finite.size() : 2;
  }

  /** The configuration on copy 0 marks one of the places. */
  private static Dfa marks(Space space) {
    Choices choices = new Choices(space.budget());
    Layout layout = space.layout();
    int slot = layout.slots();
    int marked = Choices.NONE;
    for (Variable variable : space.signature().variables()) {
      for (int code = 0; code < values(variable); code++) {
        int guard = choices.bit(Layout.track(slot++, PLACES));
        for (int index = 0; index < Layout.width(variable); index++) {
          int bit = choices.bit(layout.track(variable, 0, index));
          guard = choices.and((code >> index & 1) == 1 ? bit : choices.not(bit), guard);
        }
        marked = choices.or(marked, guard);
      }
    }
    Nfa nfa = new Nfa(choices);
    nfa.addMoves(nfa.addState(false), choices.or(marked, choices.to(0)));
    nfa.addStart(choices.to(0));
    return space.kernel().determinize(nfa);
  }
}
