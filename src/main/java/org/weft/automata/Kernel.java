package org.weft.automata;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * The operations on automata, for finite words or for infinite words with weak acceptance, under a
 * budget. Operands and results are minimal and canonical, except where a method says otherwise. On
 * infinite words, whatever determinises may throw {@link NotWeakException}.
 */
public record Kernel(boolean infiniteWords, Budget budget) {
  /** The minimal automaton for any deterministic one, which on infinite words must be weak. */
  public Dfa minimize(Dfa automaton) {
    return infiniteWords
        ? Minimizer.refine(Colouring.normalize(automaton), budget)
        : Minimizer.minimize(automaton, budget);
  }

  /** On infinite words the automaton must be weak. */
  public Dfa determinize(Nondeterministic automaton) {
    return minimize(
        infiniteWords ? Breakpoints.determinize(automaton) : Subsets.determinize(automaton));
  }

  public Dfa not(Dfa automaton) {
    // Flipping keeps a weak automaton minimal, but not in normal form.
    return infiniteWords ? Colouring.normalize(automaton.flipped()) : automaton.flipped();
  }

  public Dfa and(Dfa left, Dfa right) {
    if (left.full() == 0 || right.dead() == 0) {
      return right;
    }
    return right.full() == 0 || left.dead() == 0 ? left : combine(left, right, Product.AND);
  }

  public Dfa or(Dfa left, Dfa right) {
    if (left.dead() == 0 || right.full() == 0) {
      return right;
    }
    return right.dead() == 0 || left.full() == 0 ? left : combine(left, right, Product.OR);
  }

  public Dfa minus(Dfa left, Dfa right) {
    return left.dead() == 0 || right.dead() == 0 ? left : combine(left, right, Product.MINUS);
  }

  public Dfa iff(Dfa left, Dfa right) {
    return combine(left, right, Product.IFF);
  }

  private Dfa combine(Dfa left, Dfa right, int operator) {
    return minimize(Product.of(left, right, operator, budget));
  }

  /** The words that some values on the hidden tracks turn into a word of both operands. */
  public Dfa project(Dfa left, Dfa right, IntPredicate hidden) {
    return determinize(new Projection(left, right, hidden, budget));
  }

  /**
   * As {@link #project}, but subsets are pruned by dominance. That costs up to the square of each
   * operand's size, and pays where many states include one another, as in "at most n steps".
   */
  public Dfa projectPruned(Dfa left, Dfa right, IntPredicate hidden) {
    return determinize(new Projection(sparing(left), sparing(right), hidden, budget).pruned());
  }

  /** On infinite words, a state on no cycle is dominated more often if it rejects. */
  private Dfa sparing(Dfa automaton) {
    if (!infiniteWords) {
      return automaton;
    }
    Components components = Components.of(automaton, state -> false);
    return automaton.withAccepting(
        state -> automaton.accepting(state) && components.onCycle(state));
  }

  /** Moves each track to another; tracks that end up together must then agree. */
  public Dfa rename(Dfa automaton, IntUnaryOperator to) {
    int[] cells = Arrays.copyOf(automaton.cells, 3 * automaton.nodes());
    BitSet tracks = automaton.tracks();
    BitSet images = new BitSet();
    boolean ordered = true;
    for (int track = tracks.nextSetBit(0); track >= 0; track = tracks.nextSetBit(track + 1)) {
      int image = to.applyAsInt(track);
      ordered &= image >= images.length();
      images.set(image);
    }
    if (ordered) {
      for (int at = 0; at < cells.length; at += 3) {
        cells[at] = to.applyAsInt(cells[at]);
      }
      return automaton.withCells(cells);
    }
    Nodes nodes = new Nodes(budget, automaton.nodes());
    int[] roots = nodes.copy(automaton, to, state -> ~state);
    Dfa renamed = nodes.automaton(roots, automaton.acceptingStates());
    return images.cardinality() == tracks.cardinality()
        ? Numbering.canonical(renamed, 0)
        : minimize(renamed);
  }

  /** An accepted word: a shortest one, or a short lasso. The automaton need not be minimal. */
  public Optional<Word> witness(Dfa automaton) {
    return infiniteWords ? Witnesses.infinite(automaton) : Witnesses.finite(automaton);
  }

  /** A word that all the automata accept; no product on the way is minimised. */
  public Optional<Word> common(Dfa first, Dfa... others) {
    Dfa product = first;
    for (Dfa other : others) {
      product = Product.of(product, other, Product.AND, budget);
    }
    return witness(product);
  }

  /** A word of {@code left} that {@code right} lacks; none if it includes {@code left}. */
  public Optional<Word> outside(Dfa left, Dfa right) {
    return witness(Product.of(left, right, Product.MINUS, budget));
  }

  public boolean subset(Dfa left, Dfa right) {
    return outside(left, right).isEmpty();
  }

  public boolean disjoint(Dfa left, Dfa right) {
    return common(left, right).isEmpty();
  }
}
