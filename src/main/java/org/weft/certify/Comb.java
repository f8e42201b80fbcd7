package org.weft.certify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Looks for an infinite chain in a transitive relation on integer vectors that holds no (w, w).
 *
 * <p>Any such chain can be thinned until all its vectors have the same signs s and, lowest digit
 * first, the k-th is β(1) … β(k-1) α(k) followed by signs, with α(k) as long as β(k). The machine
 * reads α on copy 0, β on copy 1, and a mark on the last letter of each segment. It runs the
 * relation three times, and a chain exists exactly if it can pass marks again and again.
 */
final class Comb implements Machine<Comb.Runs> {
  /** Stands for the run that the first segment does not have. */
  private static final int NONE = -2;

  /**
   * The relation's states.
   *
   * @param spine on the letters (β, β) from the start
   * @param branching on those up to this segment, and then (α, β)
   * @param ending on the previous segment's branching, and then (s, α)
   */
  record Runs(int spine, int branching, int ending, boolean marked) {}

  private final Table relation;
  private final Layout layout;
  private final Set<Integer> negative;
  private final String signs;

  private Comb(Table relation, Layout layout, Set<Integer> negative) {
    this.relation = relation;
    this.layout = layout;
    this.negative = negative;
    StringBuilder letter = new StringBuilder();
    relation.layout().fields().forEach(field -> letter.append((char) sign(field)));
    this.signs = letter.toString();
  }

  static boolean exists(Language strict) {
    Encoding encoding = strict.encoding();
    Layout pairs = strict.layout().with(strict.at(1, 0).layout().tracks());
    Table relation = strict.and(encoding.universe(pairs)).table();
    List<Set<Integer>> choices = new ArrayList<>(List.of(Set.of()));
    for (Track track : pairs.tracks()) {
      if (track.copy() == 0 && track.role() == Track.Role.INT) {
        for (Set<Integer> choice : List.copyOf(choices)) {
          Set<Integer> more = new HashSet<>(choice);
          more.add(track.order());
          choices.add(more);
        }
      }
    }
    Layout layout = pairs.with(List.of(encoding.fresh(Track.Role.EVERYWHERE)));
    Runs start = new Runs(0, 0, NONE, false);
    return choices.stream()
        .map(negative -> new Comb(relation, layout, negative))
        .anyMatch(
            comb ->
                Weak.acceptsAgainAndAgain(Exploration.of(layout, start, comb, encoding.poll())));
  }

  private int sign(Layout.Field field) {
    return negative.contains(field.track().order()) ? 1 : 0;
  }

  @Override
  public @Nullable Runs step(Runs runs, int level, int digit) {
    int spine = runs.spine();
    int ending = runs.ending();
    if (level == 1) {
      return new Runs(spine, runs.branching(), ending, digit == 1);
    }
    Layout.Field field = layout.field(level);
    int branching = relation.step(runs.branching(), digit);
    if (level == 0 || field.track().copy() == 1) {
      spine = relation.step(level == 0 ? spine : relation.step(spine, digit), digit);
    }
    if (ending != NONE && field.track().copy() == 0) {
      ending = relation.step(level == 0 ? ending : relation.step(ending, sign(field)), digit);
    }
    if (spine == Table.DEAD || branching == Table.DEAD || ending == Table.DEAD) {
      return null;
    } else if (!layout.endsLetter(level) || !runs.marked()) {
      return new Runs(spine, branching, ending, level > 0 && runs.marked());
    }
    boolean related = ending == NONE || relation.accepts(relation.run(ending, signs));
    return related ? new Runs(spine, spine, branching, true) : null;
  }

  @Override
  public boolean accepts(Runs runs) {
    return runs.marked();
  }
}
