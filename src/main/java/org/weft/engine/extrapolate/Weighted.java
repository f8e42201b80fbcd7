package org.weft.engine.extrapolate;

import java.util.BitSet;
import org.weft.automata.Choices;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.automata.Nfa;
import org.weft.automata.Nodes;
import org.weft.compile.Layout;
import org.weft.compile.Space;

/**
 * A sample with added transitions that stand for further copies of its increment. A transition from
 * the <em>front</em>, the head and the newest copy, into an older copy may enter any copy before
 * that one instead. Its weight is the number of copies that it goes back.
 *
 * <p>The automata made here have two layers: the sample, and a rejecting duplicate of the front
 * that alone has the added transitions. So an accepting run has a finite weight, on infinite words
 * too, and one of weight 0 reads a word of the sample.
 */
final class Weighted {
  /** The lowest of the tracks that spell a weight for each letter; no set or relation uses them. */
  private static final int WEIGHT = Layout.EACH + 1;

  private final Dfa sample;
  private final BitSet front;
  private final int[] previous;
  private final int stride;
  private final int heaviest;

  /**
   * @param previous for each state, its counterpart in the copy before; negative if there is none
   * @param stride how many samples it takes to grow one copy
   */
  Weighted(Dfa sample, BitSet front, int[] previous, int stride) {
    this.sample = sample;
    this.front = front;
    this.previous = previous;
    this.stride = stride;
    BitSet entered = new BitSet();
    BitSet seen = new BitSet();
    for (int state = front.nextSetBit(0); state >= 0; state = front.nextSetBit(state + 1)) {
      sample.collect(sample.root(state), seen, entered);
    }
    int most = 0;
    for (int state = entered.nextSetBit(0); state >= 0; state = entered.nextSetBit(state + 1)) {
      while (back(state, most + 1) >= 0) {
        most++;
      }
    }
    heaviest = most;
  }

  /** The words that some run accepts, whatever its weight. */
  Dfa words(Space space) {
    return runs(space, 1, 0, 0, (counter, weight, spelt) -> 0, 0);
  }

  /**
   * The test for preciseness: whether each word of a run follows, by steps or by composition, from
   * words of lighter runs and of the sample. By induction on the weight, all words are then in the
   * goal's answer if those of the sample are. Failing the test means nothing.
   *
   * @param slack how far the weights of two runs are followed apart, in heaviest transitions
   */
  boolean isPrecise(Space space, Goal goal, int slack) {
    Kernel kernel = space.kernel();
    Dfa given = kernel.or(sample, lighter(space, slack * heaviest));
    Dfa all = runs(space, 1, 0, heaviest, (counter, weight, spelt) -> weight == spelt ? 0 : -1, 0);
    // Only the lightest run of each word needs a derivation, and only their weights matter.
    Dfa runs = kernel.minus(all, given);
    Dfa spelt = kernel.project(runs, Dfa.EVERYTHING, track -> Layout.copyOf(track) >= 0);
    Dfa derived = kernel.and(spelt, given);
    for (int round = 0; round <= stride; round++) {
      Dfa more = goal.relation() ? derived : goal.step();
      derived = kernel.or(derived, goal.followInPlace(space, derived, more, true));
      if (kernel.subset(runs, derived)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Words beside spelt weights, where some run is lighter than the sum of those. The counter is a
   * lower bound on the run's lead, plus {@code range}; a run that falls further behind is dropped.
   */
  private Dfa lighter(Space space, int range) {
    int top = 2 * range + 1;
    return runs(
        space,
        top + 1,
        range,
        heaviest,
        (counter, weight, spelt) -> Math.min(top, counter + spelt - weight),
        range + 1);
  }

  /** A counter's next value, negative to drop the run. It never falls at a weight of 0. */
  private interface Count {
    int next(int counter, int weight, int spelt);
  }

  /**
   * The runs beside a counter with so many values, which must end at {@code enough} or more.
   *
   * @param largest the weight tracks spell a number up to this
   */
  private Dfa runs(Space space, int values, int start, int largest, Count count, int enough) {
    Choices choices = new Choices(space.budget());
    Nodes nodes = choices.nodes();
    Nfa nfa = new Nfa(choices);
    int n = sample.states();
    // State 2 * (n * counter + q) is q in the sample, and the next one is its duplicate.
    for (int state = 0; state < 2 * n * values; state++) {
      nfa.addState(state % 2 == 0 && state / 2 / n >= enough && sample.accepting(state / 2 % n));
    }
    for (int counter = 0; counter < values; counter++) {
      for (int spelt = 0; spelt <= largest; spelt++) {
        int[] next = new int[heaviest + 1];
        for (int weight = 0; weight <= heaviest; weight++) {
          next[weight] = count.next(counter, weight, spelt);
        }
        int[] plain = nodes.copy(sample, t -> t, state -> enter(choices, state, next[0], false));
        int[] added = nodes.copy(sample, t -> t, state -> enterAnyCopy(choices, state, next));
        int guard = spelling(choices, spelt, largest);
        for (int state = 0; state < n; state++) {
          nfa.addMoves(2 * (n * counter + state), choices.and(guard, plain[state]));
          if (front.get(state)) {
            nfa.addMoves(2 * (n * counter + state) + 1, choices.and(guard, added[state]));
          }
        }
      }
    }
    nfa.addStart(enter(choices, 0, start, true));
    return space.kernel().determinize(nfa);
  }

  private int enterAnyCopy(Choices choices, int state, int[] counters) {
    int leaf = Choices.NONE;
    for (int weight = 0; weight < counters.length; weight++) {
      leaf = choices.or(leaf, enter(choices, back(state, weight), counters[weight], true));
    }
    return leaf;
  }

  private int enter(Choices choices, int state, int counter, boolean duplicateToo) {
    if (state < 0 || state == sample.dead() || counter < 0) {
      return Choices.NONE;
    }
    int plain = 2 * (sample.states() * counter + state);
    return duplicateToo && front.get(state)
        ? choices.or(choices.to(plain), choices.to(plain + 1))
        : choices.to(plain);
  }

  private int back(int state, int copies) {
    int found = state;
    for (int k = 0; k < copies && found >= 0; k++) {
      found = previous[found];
    }
    return found;
  }

  private static int spelling(Choices choices, int value, int largest) {
    int guard = Choices.ALL;
    for (int index = 0; largest >> index != 0; index++) {
      int bit = choices.bit(WEIGHT + index);
      guard = choices.and(guard, (value >> index & 1) != 0 ? bit : choices.not(bit));
    }
    return guard;
  }
}
