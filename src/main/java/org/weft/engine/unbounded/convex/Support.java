package org.weft.engine.unbounded.convex;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.weft.automata.Budget;

/**
 * The constraints of a convex invariant that a proof of safety needs, traced back from the bad
 * cases.
 */
final class Support {
  private final Flow flow;
  private final Map<List<Integer>, Cone> invariant;
  private final Budget budget;
  private final Map<List<Integer>, Set<Row>> needed = new LinkedHashMap<>();

  Support(Flow flow, Map<List<Integer>, Cone> invariant, Budget budget) {
    this.flow = flow;
    this.invariant = invariant;
    this.budget = budget;
    invariant.keySet().forEach(location -> needed.put(location, new LinkedHashSet<>()));
  }

  /** A weaker invariant that misses the bad cases too; nothing if the given one does not. */
  Optional<Map<List<Integer>, Cone>> against(List<Cases.Case> bad) {
    for (Cases.Case known : bad) {
      if (invariant.containsKey(known.now())
          && !require(
              known.now(),
              sources -> known.constraints().and(sources).solve(0, budget).isEmpty())) {
        return Optional.empty();
      }
    }
    for (int before = -1; before < count(); ) {
      before = count();
      for (List<Integer> from : invariant.keySet()) {
        for (Cases.Case move : flow.from(from)) {
          if (!require(from, sources -> arrives(sources, move))) {
            return Optional.empty();
          }
        }
      }
    }
    Map<List<Integer>, Cone> weaker = new LinkedHashMap<>();
    needed.forEach((location, rows) -> weaker.put(location, withEquations(rows)));
    return Optional.of(weaker);
  }

  private static Cone withEquations(Set<Row> inequalities) {
    List<Row> lines = new ArrayList<>();
    List<Row> rays = new ArrayList<>();
    for (Row row : inequalities) {
      (rays.remove(row.negated()) ? lines : rays).add(row);
    }
    return new Cone(lines, rays);
  }

  private int count() {
    int count = 0;
    for (Set<Row> rows : needed.values()) {
      count += rows.size();
    }
    return count;
  }

  private boolean arrives(Conjunction sources, Cases.Case move) {
    Cone image = flow.image(sources, move.constraints()).orElse(null);
    Set<Row> wanted = needed.get(move.next());
    return image == null
        || (wanted != null
            && Conjunction.of(new Cone(List.of(), List.copyOf(wanted))).holdsThroughout(image));
  }

  /** Adds as few of a location's constraints as make a claim true; false if all of them do not. */
  private boolean require(List<Integer> location, Predicate<Conjunction> claim) {
    Set<Row> known = Objects.requireNonNull(needed.get(location));
    Cone fixed = new Cone(List.of(), List.copyOf(known));
    if (claim.test(Conjunction.of(fixed))) {
      return true;
    }
    List<Row> added = Objects.requireNonNull(invariant.get(location)).directions();
    added.removeAll(known);
    added.sort(Comparator.comparing(Row::weight));
    if (!claim.test(Conjunction.of(fixed.with(new Cone(List.of(), added))))) {
      return false;
    }
    for (int k = added.size() - 1; k >= 0; k--) {
      Row row = added.remove(k);
      if (!claim.test(Conjunction.of(fixed.with(new Cone(List.of(), added))))) {
        added.add(k, row);
      }
    }
    known.addAll(added);
    return true;
  }
}
