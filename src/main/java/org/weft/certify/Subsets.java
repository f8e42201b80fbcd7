package org.weft.certify;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The breakpoint construction. A state lists the states of all runs, each times 2, plus 1 if its
 * run has been in good states only since the last breakpoint. A breakpoint is a place between
 * letters with no such run; all other such places accept.
 */
final class Subsets implements Machine<Ints> {
  private final Nfa nfa;
  private final IntPredicate good;
  private final int[][][] targets = new int[Layout.DIGITS][][];
  private final int[] seen;
  private final int[] found;

  Subsets(Nfa nfa, IntPredicate good) {
    this.nfa = nfa;
    this.good = good;
    Arrays.setAll(targets, digit -> nfa.targets(other -> other == digit));
    this.seen = new int[targets[0].length];
    this.found = new int[seen.length];
  }

  Ints start() {
    return new Ints(Arrays.stream(nfa.starts()).map(state -> 2 * state).toArray());
  }

  @Override
  public @Nullable Ints step(Ints runs, int level, int digit) {
    boolean afresh = level == 0 && !accepts(runs);
    int count = 0;
    for (int k = 0; k < runs.size(); k++) {
      boolean stayed = afresh || runs.get(k) % 2 == 1;
      for (int target : targets[digit][runs.get(k) / 2]) {
        if (seen[target] == 0) {
          found[count++] = target;
        }
        seen[target] = Math.max(seen[target], stayed && good.test(target) ? 2 : 1);
      }
    }
    int[] next = Arrays.copyOf(found, count);
    Arrays.sort(next);
    for (int k = 0; k < count; k++) {
      int target = next[k];
      next[k] = 2 * target + seen[target] - 1;
      seen[target] = 0;
    }
    return count == 0 ? null : new Ints(next);
  }

  @Override
  public boolean accepts(Ints runs) {
    for (int k = 0; k < runs.size(); k++) {
      if (runs.get(k) % 2 == 1) {
        return true;
      }
    }
    return false;
  }
}
