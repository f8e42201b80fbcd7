package org.weft.engine.learn;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.weft.automata.Choices;
import org.weft.automata.Dfa;
import org.weft.automata.Nfa;
import org.weft.automata.PairMap;
import org.weft.automata.Word;
import org.weft.compile.Space;
import org.weft.engine.core.Sizes;

/**
 * Kearns and Vazirani's learner, with Rivest and Schapire's use of counterexamples, over symbolic
 * letters. The target is known exactly for each size, as an automaton. So the letters a for which
 * it holds u·a·e are a guard that can be read off, and all letters are sifted at once.
 */
public final class Learner {
  private final Space space;
  private final Sizes target;
  private final Choices choices;
  private final List<State> states = new ArrayList<>();
  private final Fork root = new Fork();

  /** A node of the discrimination tree: a leaf, with a state once one has reached it, or a test. */
  private static final class Fork {
    int state = -1;
    List<BitSet> suffix = List.of();
    @Nullable Fork rejected;
    @Nullable Fork accepted;
  }

  /** A state of the hypothesis, with the guard that leads to each successor. */
  private record State(
      List<BitSet> access, boolean accepting, Fork leaf, Map<Integer, Integer> edges) {}

  public Learner(Space space, Sizes target) {
    this.space = space;
    this.target = target;
    choices = new Choices(space.budget());
    root.rejected = new Fork();
    root.accepted = new Fork();
    addState(List.of(), root.rejected);
    siftFrom(0);
  }

  /** The current guess; it may hold words that are not well-formed. */
  public Dfa hypothesis() {
    Nfa nfa = new Nfa(choices);
    for (State state : states) {
      int from = nfa.addState(state.accepting());
      for (Map.Entry<Integer, Integer> edge : state.edges().entrySet()) {
        nfa.addEdge(from, edge.getValue(), edge.getKey());
      }
    }
    nfa.addStart(choices.to(0));
    return space.kernel().determinize(nfa);
  }

  public int states() {
    return states.size();
  }

  /** Whether the target holds a word; the empty one it never does. */
  public boolean holds(List<BitSet> word) {
    if (word.isEmpty()) {
      return false;
    }
    Dfa exact = target.of(space, word.size());
    return exact.accepting(run(exact, 0, word));
  }

  /** Adds states until the hypothesis is right about a word; says whether it was wrong. */
  public boolean learn(Word counterexample) {
    List<BitSet> word = counterexample.letters();
    boolean member = holds(word);
    boolean wrong = false;
    while (true) {
      int[] run = new int[word.size() + 1];
      for (int k = 0; k < word.size(); k++) {
        run[k + 1] = successor(states.get(run[k]), word.get(k));
      }
      if (states.get(run[word.size()]).accepting() == member) {
        return wrong;
      }
      wrong = true;
      // The last place where the answer flips gives the shortest suffix, and so the smallest sizes.
      int at = word.size() - 1;
      while (holds(concat(states.get(run[at]).access(), word.subList(at, word.size()))) != member) {
        at--;
      }
      List<BitSet> access = concat(states.get(run[at]).access(), word.subList(at, at + 1));
      split(run[at + 1], access, word.subList(at + 1, word.size()), member);
    }
  }

  /** Tells a new state from an old one by a suffix, which the new one accepts or not. */
  private void split(int old, List<BitSet> access, List<BitSet> suffix, boolean accepts) {
    State before = states.get(old);
    Fork fork = before.leaf();
    Fork stays = new Fork();
    Fork added = new Fork();
    stays.state = old;
    fork.suffix = suffix;
    fork.accepted = accepts ? added : stays;
    fork.rejected = accepts ? stays : added;
    states.set(old, new State(before.access(), before.accepting(), stays, before.edges()));
    int fresh = states.size();
    addState(access, added);
    for (State state : states.subList(0, fresh)) {
      Integer guard = state.edges().remove(old);
      if (guard != null) {
        sift(state, guard, fork);
      }
    }
    siftFrom(fresh);
  }

  private void addState(List<BitSet> access, Fork leaf) {
    leaf.state = states.size();
    states.add(new State(access, holds(access), leaf, new TreeMap<>()));
  }

  private void siftFrom(int first) {
    for (int state = first; state < states.size(); state++) {
      sift(states.get(state), Choices.ALL, root);
    }
  }

  private void sift(State from, int letters, Fork fork) {
    Fork accepted = fork.accepted;
    Fork rejected = fork.rejected;
    if (letters == Choices.NONE) {
      return;
    } else if (accepted != null && rejected != null) {
      space.budget().poll();
      Dfa exact = target.of(space, from.access().size() + 1 + fork.suffix.size());
      int moves = exact.root(run(exact, 0, from.access()));
      int good = guard(exact, moves, fork.suffix, new PairMap(space.budget()));
      sift(from, choices.and(good, letters), accepted);
      sift(from, choices.and(choices.not(good), letters), rejected);
      return;
    }
    if (fork.state < 0) {
      addState(concat(from.access(), List.of(choices.letterOf(letters))), fork);
    }
    from.edges().put(fork.state, letters);
  }

  /** The letters that lead, in a diagram of the target, to a state that accepts the suffix. */
  private int guard(Dfa exact, int reference, List<BitSet> suffix, PairMap memo) {
    int known = memo.get(reference, 0);
    if (known != PairMap.ABSENT) {
      return known;
    } else if (reference < 0) {
      boolean accepts = exact.accepting(run(exact, ~reference, suffix));
      return memo.put(reference, 0, accepts ? Choices.ALL : Choices.NONE);
    }
    int low = guard(exact, exact.low(reference), suffix, memo);
    int high = guard(exact, exact.high(reference), suffix, memo);
    return memo.put(reference, 0, choices.nodes().make(exact.track(reference), low, high));
  }

  private int successor(State state, BitSet letter) {
    for (Map.Entry<Integer, Integer> edge : state.edges().entrySet()) {
      if (choices.allows(edge.getValue(), letter)) {
        return edge.getKey();
      }
    }
    throw new IllegalStateException("the guards of a state cover all letters");
  }

  private static int run(Dfa automaton, int from, List<BitSet> word) {
    int state = from;
    for (BitSet letter : word) {
      state = automaton.next(state, letter);
    }
    return state;
  }

  private static List<BitSet> concat(List<BitSet> first, List<BitSet> second) {
    List<BitSet> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
