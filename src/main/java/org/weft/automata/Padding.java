package org.weft.automata;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Restores the short encodings that a projection loses. Hiding a number that needs more digits than
 * the others leaves only the long encodings of the rest. In both methods the first letter is a
 * header, and the operand already holds every longer encoding of each word that it holds.
 */
public final class Padding {
  private Padding() {}

  /** The finite words that are accepted once their last letter is repeated often enough. */
  public static Dfa last(Dfa automaton, Kernel kernel) {
    Choices guards = new Choices(kernel.budget());
    // For each state, the letters whose repetition leads to acceptance: a least fixed point.
    int[] leads = new int[automaton.states()];
    Arrays.fill(leads, Choices.NONE);
    while (true) {
      int[] known = leads;
      leads =
          guards.nodes.copy(
              automaton, t -> t, state -> automaton.accepting(state) ? Choices.ALL : known[state]);
      if (Arrays.equals(known, leads)) {
        break;
      }
    }
    // State 1 + 2q + f is q, and accepts if f is 1. State 0 reads the header.
    Nodes nodes = guards.nodes;
    int[] plain = nodes.copy(automaton, t -> t, state -> ~(1 + 2 * state));
    int[] roots = new int[1 + 2 * plain.length];
    BitSet accepting = new BitSet();
    roots[0] = plain[0];
    PairMap memo = new PairMap(kernel.budget());
    for (int state = 0; state < plain.length; state++) {
      roots[1 + 2 * state] = flag(nodes, plain[state], leads[state], memo);
      roots[2 + 2 * state] = roots[1 + 2 * state];
      accepting.set(2 + 2 * state);
    }
    return kernel.minimize(Numbering.canonical(nodes.automaton(roots, accepting), 0));
  }

  private static int flag(Nodes nodes, int diagram, int guard, PairMap memo) {
    if (guard == Choices.NONE || (guard == Choices.ALL && diagram < 0)) {
      return guard == Choices.NONE ? diagram : diagram - 1;
    }
    int known = memo.get(diagram, guard);
    if (known != PairMap.ABSENT) {
      return known;
    }
    int top = Math.min(nodes.track(diagram), nodes.track(guard));
    int low = flag(nodes, nodes.low(diagram, top), nodes.low(guard, top), memo);
    int high = flag(nodes, nodes.high(diagram, top), nodes.high(guard, top), memo);
    return memo.put(diagram, guard, nodes.make(top, low, high));
  }

  /**
   * The infinite words that are accepted once their second letter is repeated often enough. The
   * languages after more and more repetitions only grow, so the last is their union.
   */
  public static Dfa second(Dfa automaton, Kernel kernel) {
    // State 0 reads the header, 1 + q the sign after it, and 1 + n + q is state q itself.
    int n = automaton.states();
    Nodes nodes = new Nodes(kernel.budget(), automaton.nodes());
    int[] once = nodes.copy(automaton, t -> t, state -> ~(1 + n + state));
    int header = nodes.copy(automaton, t -> t, state -> ~(1 + state))[0];
    PairMap memo = new PairMap(kernel.budget());
    int[] roots = new int[1 + 2 * n];
    BitSet accepting = new BitSet();
    roots[0] = header;
    BitSet afterHeader = automaton.successors(0);
    for (int state = 0; state < n; state++) {
      int repeated = once[state];
      // Letters that are no sign may cycle, hence the bound.
      for (int round = 0; round < n && afterHeader.get(state); round++) {
        int before = repeated;
        repeated = again(nodes, repeated, once, memo);
        if (repeated == before) {
          break;
        }
      }
      roots[1 + state] = repeated;
      roots[1 + n + state] = once[state];
      accepting.set(1 + n + state, automaton.accepting(state));
    }
    return kernel.minimize(Numbering.canonical(nodes.automaton(roots, accepting), 0));
  }

  /** Whether repeating the last letter of a word, if it is not the header, never matters. */
  public static boolean ignoresLast(Dfa automaton, Budget budget) {
    Nodes nodes = new Nodes(budget);
    int[] once = nodes.copy(automaton, t -> t, state -> automaton.accepting(state) ? ~1 : ~0);
    int[] twice = nodes.copy(automaton, t -> t, state -> once[state]);
    // The initial state is exempt only if it reads nothing but the header.
    BitSet entered = new BitSet();
    BitSet seen = new BitSet();
    for (int state = 0; state < once.length; state++) {
      automaton.collect(automaton.root(state), seen, entered);
    }
    return entered.stream().allMatch(state -> once[state] == twice[state]);
  }

  /** Whether repeating the second letter of a word never matters, if it is 0 on a given track. */
  public static boolean ignoresSecond(Dfa automaton, int clear, Budget budget) {
    Choices guards = new Choices(budget);
    int[] once = guards.nodes.copy(automaton, t -> t, guards::to);
    int[] twice = guards.nodes.copy(automaton, t -> t, state -> once[state]);
    int sign = guards.not(guards.bit(clear));
    return automaton.successors(0).stream()
        .allMatch(state -> guards.and(sign, once[state]) == guards.and(sign, twice[state]));
  }

  /** Where each letter leads if it is read once more. */
  private static int again(Nodes nodes, int diagram, int[] once, PairMap memo) {
    if (diagram < 0) {
      return once[~diagram - 1 - once.length];
    }
    int known = memo.get(diagram, 0);
    if (known != PairMap.ABSENT) {
      return known;
    }
    int low = again(nodes, nodes.low(diagram), once, memo);
    int high = again(nodes, nodes.high(diagram), once, memo);
    return memo.put(diagram, 0, nodes.choose(nodes.track(diagram), low, high));
  }
}
