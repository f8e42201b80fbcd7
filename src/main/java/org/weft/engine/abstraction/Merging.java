package org.weft.engine.abstraction;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.weft.automata.Choices;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.automata.Nfa;
import org.weft.automata.Overlaps;
import org.weft.automata.Partition;

/** Over-approximates a language of finite words by merging states of its automaton. */
public final class Merging {
  private Merging() {}

  /** Merges the states that no word of up to {@code depth} letters tells apart. */
  public static Dfa byLength(Kernel kernel, Dfa language, int depth) {
    Partition partition =
        new Partition(
            language,
            state -> state == language.dead() ? 2 : language.accepting(state) ? 1 : 0,
            kernel.budget());
    for (int round = 0; round < depth; round++) {
      if (!partition.refine()) {
        return language;
      }
    }
    return merge(kernel, language, partition::classOf, partition.count());
  }

  /**
   * Merges the states that share words with the same states of the predicates. The result misses
   * each predicate that the language misses.
   */
  public static Dfa byPredicates(Kernel kernel, Dfa language, List<Dfa> predicates) {
    int[] classes = new int[language.states()];
    int count = 1;
    for (Dfa predicate : predicates) {
      Overlaps overlaps = new Overlaps(language, predicate, kernel.budget());
      Map<List<Object>, Integer> numbers = new HashMap<>();
      for (int state = 0; state < classes.length; state++) {
        List<Object> key = List.of(classes[state], overlaps.of(state));
        classes[state] =
            Objects.requireNonNullElse(
                numbers.putIfAbsent(key, numbers.size()), numbers.size() - 1);
      }
      count = numbers.size();
    }
    return merge(kernel, language, state -> classes[state], count);
  }

  private static Dfa merge(Kernel kernel, Dfa language, IntUnaryOperator classOf, int count) {
    Choices choices = new Choices(kernel.budget());
    IntUnaryOperator leaf =
        state -> state == language.dead() ? Choices.NONE : choices.to(classOf.applyAsInt(state));
    int[] roots = choices.nodes().copy(language, track -> track, leaf);
    BitSet accepting = new BitSet();
    for (int state = 0; state < roots.length; state++) {
      if (language.accepting(state)) {
        accepting.set(classOf.applyAsInt(state));
      }
    }
    Nfa merged = new Nfa(choices);
    for (int state = 0; state < count; state++) {
      merged.addState(accepting.get(state));
    }
    for (int state = 0; state < roots.length; state++) {
      merged.addMoves(classOf.applyAsInt(state), roots[state]);
    }
    merged.addStart(leaf.applyAsInt(0));
    return kernel.determinize(merged);
  }
}
