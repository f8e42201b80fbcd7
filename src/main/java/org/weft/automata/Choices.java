package org.weft.automata;

import java.util.BitSet;

/**
 * Decision diagrams whose leaves are sets of states: the transitions of nondeterministic automata.
 * A diagram with the leaves {@link #NONE} and {@link #ALL} only is a <em>guard</em>, a set of
 * letters. It belongs to one thread.
 */
public final class Choices {
  /** No successor; as a guard, false. */
  public static final int NONE = ~0;

  /** A successor that accepts whatever follows; as a guard, true. */
  public static final int ALL = ~1;

  final Budget budget;
  final Nodes nodes;
  // Sets hold state + 1. The set of ALL is {0}, and absorbs every other.
  final IntSets sets;
  private final PairMap unions;
  private final PairMap restrictions;

  public Choices(Budget budget) {
    this.budget = budget;
    nodes = new Nodes(budget);
    sets = new IntSets(budget);
    unions = new PairMap(budget);
    restrictions = new PairMap(budget);
    sets.begin();
    sets.end();
    sets.begin();
    sets.add(0);
    sets.end();
  }

  public Nodes nodes() {
    return nodes;
  }

  /** Every letter leads to this one state. */
  public int to(int state) {
    sets.begin();
    sets.add(state + 1);
    return ~sets.end();
  }

  /** The guard that a track is 1. */
  public int bit(int track) {
    return nodes.make(track, NONE, ALL);
  }

  /** The successors of either; on guards, disjunction. */
  public int or(int a, int b) {
    if (a == b || b == NONE || a == ALL) {
      return a;
    } else if (a == NONE || b == ALL) {
      return b;
    } else if (a > b) {
      return or(b, a);
    }
    int known = unions.get(a, b);
    if (known != PairMap.ABSENT) {
      return known;
    } else if (b < 0) {
      sets.begin();
      sets.addAll(sets, ~a);
      sets.addAll(sets, ~b);
      return unions.put(a, b, ~sets.end());
    }
    int top = Math.min(nodes.track(a), nodes.track(b));
    int low = or(nodes.low(a, top), nodes.low(b, top));
    int high = or(nodes.high(a, top), nodes.high(b, top));
    return unions.put(a, b, nodes.make(top, low, high));
  }

  /** The diagram on the letters of the guard, and no successor on others. */
  public int and(int guard, int diagram) {
    if (guard == NONE || diagram == NONE) {
      return NONE;
    } else if (guard == ALL || diagram == ALL) {
      return guard == ALL ? diagram : guard;
    }
    int known = restrictions.get(guard, diagram);
    if (known != PairMap.ABSENT) {
      return known;
    }
    int top = Math.min(nodes.track(guard), nodes.track(diagram));
    int low = and(nodes.low(guard, top), nodes.low(diagram, top));
    int high = and(nodes.high(guard, top), nodes.high(diagram, top));
    return restrictions.put(guard, diagram, nodes.make(top, low, high));
  }

  /** The letters on which there is no successor; on guards, negation. */
  public int not(int diagram) {
    if (diagram < 0) {
      return diagram == NONE ? ALL : NONE;
    }
    // No restriction is stored under NONE, so that key is free for negations.
    int known = restrictions.get(NONE, diagram);
    if (known != PairMap.ABSENT) {
      return known;
    }
    int low = not(nodes.low(diagram));
    int high = not(nodes.high(diagram));
    return restrictions.put(NONE, diagram, nodes.make(nodes.track(diagram), low, high));
  }

  /** The first diagram on the letters of the guard, and the second on the others. */
  public int select(int guard, int then, int otherwise) {
    return or(and(guard, then), and(not(guard), otherwise));
  }

  public boolean allows(int guard, BitSet letter) {
    int reference = guard;
    while (reference >= 0) {
      reference = letter.get(nodes.track(reference)) ? nodes.high(reference) : nodes.low(reference);
    }
    return reference != NONE;
  }

  /** The least letter of a guard that has one. */
  public BitSet letterOf(int guard) {
    BitSet letter = new BitSet();
    for (int reference = guard; reference >= 0; ) {
      boolean set = nodes.low(reference) == NONE;
      letter.set(nodes.track(reference), set);
      reference = set ? nodes.high(reference) : nodes.low(reference);
    }
    return letter;
  }

  /** The states that some letter leads to. */
  public int[] successors(int diagram) {
    Ints found = new Ints();
    PairMap seen = new PairMap(budget);
    Ints stack = new Ints();
    for (stack.add(diagram); stack.size() > 0; ) {
      int reference = stack.pop();
      if (reference == ALL || seen.size() != seen.number(0, reference)) {
        continue;
      } else if (reference >= 0) {
        stack.add(nodes.low(reference));
        stack.add(nodes.high(reference));
        continue;
      }
      for (int index = sets.from(~reference); index < sets.to(~reference); index++) {
        if (seen.size() == seen.number(1, sets.at(index))) {
          found.add(sets.at(index) - 1);
        }
      }
    }
    return found.toArray();
  }
}
