package org.weft.engine.inspect;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.automata.Nodes;
import org.weft.automata.Word;
import org.weft.compile.Layout;
import org.weft.compile.Space;
import org.weft.logic.Configuration;
import org.weft.logic.Kind;

/**
 * Draws members of sets. The first letters are drawn uniformly from those that a member starts
 * with, and an infinite word then ends as briefly as it can.
 */
final class Sampler {
  /** How many digits an integer may have beyond those that the set's smallest members need. */
  private static final int SPARE_DIGITS = 3;

  private static final int DRAWN_LETTERS = 7;

  private final Space space;
  private final Random random;
  private final BitSet tracks = new BitSet();

  Sampler(Space space, Random random) {
    this.space = space;
    this.random = random;
    for (int slot = 0; slot < space.layout().slots(); slot++) {
      tracks.set(Layout.track(slot, 0));
    }
    tracks.set(Layout.POINT, space.kind() == Kind.REAL);
  }

  /** A member of a set that is not empty; in an array, one of its shortest. */
  Configuration draw(Dfa set) {
    Kernel kernel = space.kernel();
    if (kernel.infiniteWords()) {
      Dfa start = startingWith(new Draw(set, DRAWN_LETTERS).letters());
      return space.decode(kernel.common(set, start).orElseThrow(), 0);
    }
    int length = kernel.witness(set).orElseThrow().length();
    Draw draw = new Draw(set, length + (space.kind().numeric() ? SPARE_DIGITS : 0));
    return space.decode(new Word(draw.letters(), 0), 0);
  }

  private Dfa startingWith(List<BitSet> letters) {
    Nodes nodes = new Nodes(space.budget());
    int end = letters.size();
    int dead = ~(end + 1);
    int[] roots = new int[end + 2];
    for (int k = 0; k < end; k++) {
      roots[k] = ~(k + 1);
      for (int track = tracks.length() - 1; track >= 0; track = tracks.previousSetBit(track - 1)) {
        boolean set = letters.get(k).get(track);
        roots[k] = nodes.make(track, set ? dead : roots[k], set ? roots[k] : dead);
      }
    }
    roots[end] = ~end;
    roots[end + 1] = dead;
    BitSet accepting = new BitSet();
    accepting.set(end);
    return nodes.automaton(roots, accepting);
  }

  /** One draw of a fixed number of letters. */
  private final class Draw {
    private final Dfa set;
    private final int length;
    private final Map<Long, Double> chances = new HashMap<>();

    Draw(Dfa set, int length) {
      this.set = set;
      this.length = length;
    }

    List<BitSet> letters() {
      List<BitSet> letters = new ArrayList<>();
      int state = 0;
      for (int at = 0; at < length; at++) {
        BitSet letter = new BitSet();
        int node = set.root(state);
        for (int track = tracks.nextSetBit(0); track >= 0; track = tracks.nextSetBit(track + 1)) {
          double odds = 0.5;
          if (set.track(node) == track) {
            odds = 1 / (1 + StrictMath.exp(chance(at, set.low(node)) - chance(at, set.high(node))));
          }
          letter.set(track, random.nextDouble() < odds);
          if (set.track(node) == track) {
            node = letter.get(track) ? set.high(node) : set.low(node);
          }
        }
        letters.add(letter);
        state = ~node;
      }
      return letters;
    }

    /**
     * The logarithm of the chance that fair coins lead from a reference, within the letter at this
     * place, to a member. The chance itself would underflow on long words.
     */
    private double chance(int at, int reference) {
      if (reference < 0) {
        int state = ~reference;
        if (state != set.dead() && at + 1 < length) {
          return chance(at + 1, set.root(state));
        }
        boolean good = space.kind().infiniteWords() ? state != set.dead() : set.accepting(state);
        return good ? 0 : Double.NEGATIVE_INFINITY;
      }
      long key = (long) reference * length + at;
      Double known = chances.get(key);
      if (known == null) {
        space.budget().poll();
        known = mean(chance(at, set.low(reference)), chance(at, set.high(reference)));
        chances.put(key, known);
      }
      return known;
    }
  }

  /** The logarithm of the mean of two numbers, from their logarithms. */
  private static double mean(double left, double right) {
    double larger = Math.max(left, right);
    return larger == Double.NEGATIVE_INFINITY
        ? larger
        : larger + StrictMath.log((1 + StrictMath.exp(Math.min(left, right) - larger)) / 2);
  }
}
