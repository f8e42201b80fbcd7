package org.weft.automata;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The subset construction. The members' diagrams are united all at once, not two at a time, so no
 * set of states is built that is not a state of the result.
 */
final class Subsets {
  private final Choices choices;
  private final Nodes source;
  private final Nodes result;
  private final IntSets states;
  // Sets of references, in zigzag code, with the diagram that each has been united to.
  private final IntSets groups;
  private final Ints united = new Ints();
  private final Nondeterministic.@Nullable Order order;
  private final Ints greatest = new Ints();
  private boolean absorbed;

  /** Subsets keep only their greatest members in the order, if there is one. */
  Subsets(Choices choices, Nondeterministic.@Nullable Order order) {
    this.order = order;
    this.choices = choices;
    source = choices.nodes;
    result = new Nodes(choices.budget);
    states = new IntSets(choices.budget);
    groups = new IntSets(choices.budget);
  }

  /** A deterministic automaton, not minimal, for the same finite words. */
  static Dfa determinize(Nondeterministic automaton) {
    Subsets subsets = new Subsets(automaton.choices(), automaton.dominance().orElse(null));
    subsets.unite(automaton.start());
    Ints roots = new Ints();
    BitSet accepting = new BitSet();
    Ints diagrams = new Ints();
    for (int subset = 0; subset < subsets.states.count(); subset++) {
      diagrams.truncate(0);
      boolean accepts = false;
      for (int at = subsets.states.from(subset); at < subsets.states.to(subset); at++) {
        int member = subsets.states.at(at) - 1;
        diagrams.add(member < 0 ? Choices.ALL : automaton.moves(member));
        accepts = accepts || member < 0 || automaton.accepting(member);
      }
      accepting.set(subset, accepts);
      roots.add(subsets.unite(diagrams));
    }
    return subsets.result.automaton(roots.toArray(), accepting);
  }

  /** The subsets found so far; they hold state + 1, or 0 for {@link Choices#ALL}. */
  IntSets subsets() {
    return states;
  }

  Nodes result() {
    return result;
  }

  /** The diagram, in {@link #result}, that leads to the subset of all the given successors. */
  int unite(Ints diagrams) {
    begin();
    for (int k = 0; k < diagrams.size(); k++) {
      add(diagrams.get(k));
    }
    return end();
  }

  int unite(int diagram) {
    begin();
    add(diagram);
    return end();
  }

  private void begin() {
    groups.begin();
    absorbed = false;
  }

  private void add(int reference) {
    if (reference == Choices.ALL) {
      absorbed = true;
    } else if (reference != Choices.NONE) {
      groups.add((reference << 1) ^ (reference >> 31));
    }
  }

  private int end() {
    if (absorbed) {
      states.begin();
      states.add(0);
      return ~states.end();
    }
    int group = groups.end();
    if (group < united.size()) {
      return united.get(group);
    }
    united.add(0);
    int from = groups.from(group);
    int to = groups.to(group);
    int top = Nodes.LEAF;
    for (int at = from; at < to; at++) {
      top = Math.min(top, source.track(reference(at)));
    }
    int diagram;
    if (top == Nodes.LEAF && order != null) {
      diagram = ~prune(from, to, order);
    } else if (top == Nodes.LEAF) {
      states.begin();
      for (int at = from; at < to; at++) {
        states.addAll(choices.sets, ~reference(at));
      }
      diagram = ~states.end();
    } else {
      begin();
      for (int at = from; at < to; at++) {
        add(source.low(reference(at), top));
      }
      int low = end();
      begin();
      for (int at = from; at < to; at++) {
        add(source.high(reference(at), top));
      }
      diagram = result.make(top, low, end());
    }
    united.set(group, diagram);
    return diagram;
  }

  /** The subset of the greatest states in a group of leaves. */
  private int prune(int from, int to, Nondeterministic.Order by) {
    IntSets sets = choices.sets;
    greatest.truncate(0);
    for (int at = from; at < to; at++) {
      for (int index = sets.from(~reference(at)); index < sets.to(~reference(at)); index++) {
        insert(sets.at(index) - 1, by);
      }
    }
    states.begin();
    for (int k = 0; k < greatest.size(); k++) {
      states.add(greatest.get(k) + 1);
    }
    return states.end();
  }

  private void insert(int state, Nondeterministic.Order by) {
    for (int k = greatest.size() - 1; k >= 0; k--) {
      if (by.dominates(greatest.get(k), state)) {
        return;
      } else if (by.dominates(state, greatest.get(k))) {
        greatest.set(k, greatest.get(greatest.size() - 1));
        greatest.pop();
      }
    }
    greatest.add(state);
  }

  private int reference(int at) {
    int code = groups.at(at);
    return (code >>> 1) ^ -(code & 1);
  }
}
