package org.weft.backend.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weft.logic.Binder;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Regex;
import org.weft.logic.Syntax;

/**
 * Words such as {@code A* B C D*}, in which only single letters repeat, in first-order logic. That
 * reads better than a guessed run, and is far cheaper for RMC.
 */
final class Chains {
  private static final int LONGEST = 24;

  /** Each repetition right after another doubles the formula. */
  private static final int ADJACENT_REPETITIONS = 3;

  private final Binder at;

  private record Item(Formula label, boolean repeats) {}

  private Chains(Binder at) {
    this.at = at;
  }

  /** The formula that says the same, if the word is a short chain. */
  static Optional<Formula> of(Regex regex, Binder at) {
    List<Item> items = new ArrayList<>();
    if (!flatten(regex, items) || items.size() > LONGEST) {
      return Optional.empty();
    }
    long adjacent =
        IntStream.range(1, items.size())
            .filter(k -> items.get(k).repeats() && items.get(k - 1).repeats())
            .count();
    return adjacent > ADJACENT_REPETITIONS
        ? Optional.empty()
        : Optional.of(new Chains(at).rest(null, Formula.FALSE, items));
  }

  private static boolean flatten(Regex regex, List<Item> items) {
    if (regex instanceof Regex.Concat r) {
      return r.parts().stream().allMatch(part -> flatten(part, items));
    } else if (regex instanceof Regex.Letter r) {
      return items.add(new Item(r.label(), false));
    } else if (regex instanceof Regex.Star r && r.operand() instanceof Regex.Letter letter) {
      return items.add(new Item(letter.label(), true));
    } else if (regex instanceof Regex.Plus r && r.operand() instanceof Regex.Letter letter) {
      return items.addAll(List.of(new Item(letter.label(), false), new Item(letter.label(), true)));
    }
    return false;
  }

  /** After the previous position, if any, come letters that fit the gap, and then the items. */
  private Formula rest(@Nullable Binder previous, Formula gap, List<Item> items) {
    boolean tight = Formulas.isConstant(gap, false);
    if (items.isEmpty()) {
      return tight && previous != null ? new Formula.Last(previous) : filled(previous, gap, null);
    }
    Item item = items.get(0);
    List<Item> others = items.subList(1, items.size());
    if (item.repeats() && tight) {
      return rest(previous, item.label(), others);
    }
    Binder here = at.fresh();
    Formula placed =
        !tight
            ? Formulas.and(ordered(previous, here), filled(previous, gap, here))
            : previous == null ? new Formula.Index(here, 0) : new Formula.Shift(previous, 1, here);
    Formula after = rest(here, item.repeats() ? item.label() : Formula.FALSE, others);
    Formula present = Formulas.exists(here, Formulas.and(placed, label(item.label(), here), after));
    return item.repeats() ? Formulas.or(rest(previous, gap, others), present) : present;
  }

  /** The label holds strictly between the positions; a missing one is an end of the word. */
  private Formula filled(@Nullable Binder from, Formula label, @Nullable Binder to) {
    Binder inside = at.fresh();
    Formula between = Formulas.and(ordered(from, inside), ordered(inside, to));
    return Formulas.forall(inside, Formulas.implies(between, label(label, inside)));
  }

  private static Formula ordered(@Nullable Binder left, @Nullable Binder right) {
    return left == null || right == null ? Formula.TRUE : new Formula.Before(left, right);
  }

  private Formula label(Formula label, Binder position) {
    return Syntax.rename(label, Map.of(at, position));
  }
}
