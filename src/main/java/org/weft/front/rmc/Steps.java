package org.weft.front.rmc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.weft.logic.Binder;
import org.weft.logic.Definition;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Step;
import org.weft.logic.Syntax;

/**
 * Splits a step relation at its top disjunction, and names the parts after the macros they call.
 */
final class Steps {
  /** Macros that are opened to find further disjuncts; the calls beyond that stay whole. */
  private static final int MOST_OPENED = 200;

  /**
   * One disjunct.
   *
   * @param macro the name of the innermost macro that was opened to reach it
   */
  private record Leaf(List<Binder> parameters, List<Formula> conjuncts, String macro) {}

  private final List<Leaf> leaves = new ArrayList<>();
  private int opened;

  private Steps() {}

  /** Steps whose union is the conjunction of the constraints. */
  static List<Step> of(List<Formula> constraints, Set<Binder> unbound) {
    Steps best = new Steps();
    int chosen = -1;
    for (int k = 0; k < constraints.size(); k++) {
      Steps split = new Steps();
      split.collect(constraints.get(k), new Leaf(List.of(), List.of(), "step"));
      if (chosen < 0
          || (split.leaves.size() > best.leaves.size() && Syntax.isPrimed(constraints.get(k)))) {
        best = split;
        chosen = k;
      }
    }
    List<Formula> others = new ArrayList<>(constraints);
    if (chosen < 0) {
      best.leaves.add(new Leaf(List.of(), List.of(), "step"));
    } else {
      others.remove(chosen);
    }
    Formula shared = Formulas.and(others);
    if (!others.isEmpty() && best.leaves.size() > 1) {
      List<Binder> free = new ArrayList<>(Syntax.free(shared));
      shared = new Definition("every_step", free, shared).call(free);
    }
    return best.steps(shared, unbound);
  }

  /** The formula with those of the binders that are free in it made existential. */
  static Formula bind(Set<Binder> binders, Formula formula) {
    List<Binder> free = new ArrayList<>(Syntax.free(formula));
    free.retainAll(binders);
    return Formulas.exists(free, formula);
  }

  private void collect(Formula formula, Leaf around) {
    if (formula instanceof Formula.Or or) {
      for (Formula operand : or.operands()) {
        collect(operand, around);
      }
    } else if (formula instanceof Formula.Exists some
        && some.binder().sort() == Binder.Sort.POSITION) {
      List<Binder> parameters = with(around.parameters(), List.of(some.binder()));
      collect(some.body(), new Leaf(parameters, around.conjuncts(), around.macro()));
    } else if (formula instanceof Formula.Call call && opened < MOST_OPENED && isMenu(call)) {
      opened++;
      String macro = call.definition().name();
      collect(Syntax.expand(call), new Leaf(around.parameters(), around.conjuncts(), macro));
    } else {
      List<Formula> conjuncts =
          new ArrayList<>(formula instanceof Formula.And and ? and.operands() : List.of(formula));
      // One choice is spread over a frame such as copy_other(i); a second would multiply them.
      for (int k = 0; k < conjuncts.size() && around.conjuncts().isEmpty(); k++) {
        if (conjuncts.size() > 1 && isMenu(conjuncts.get(k))) {
          Formula menu = conjuncts.remove(k);
          collect(menu, new Leaf(around.parameters(), conjuncts, around.macro()));
          return;
        }
      }
      leaves.add(
          new Leaf(around.parameters(), with(around.conjuncts(), conjuncts), around.macro()));
    }
  }

  /** Whether the formula is a choice among macros that change the configuration. */
  private static boolean isMenu(Formula formula) {
    Formula core = body(formula);
    if (core instanceof Formula.Call call) {
      core = body(call.definition().body());
    }
    if (core instanceof Formula.And and) {
      for (Formula operand : and.operands()) {
        if (operand instanceof Formula.Or && isMenu(operand)) {
          return true;
        }
      }
    }
    if (!(core instanceof Formula.Or or)) {
      return false;
    }
    Set<List<String>> kinds = new HashSet<>();
    for (Formula choice : or.operands()) {
      Formula inner = body(choice);
      kinds.add(actions(inner instanceof Formula.And and ? and.operands() : List.of(inner)));
    }
    return kinds.size() > 1 && !kinds.contains(List.<String>of());
  }

  private static Formula body(Formula formula) {
    return formula instanceof Formula.Exists some ? body(some.body()) : formula;
  }

  /** The names of the macros with primes that the conjuncts call. */
  private static List<String> actions(List<Formula> conjuncts) {
    List<String> names = new ArrayList<>();
    for (Formula conjunct : conjuncts) {
      if (conjunct instanceof Formula.Call call && call.definition().primed()) {
        names.add(call.definition().name());
      }
    }
    return names;
  }

  private List<Step> steps(Formula shared, Set<Binder> unbound) {
    Map<String, Integer> callers = new HashMap<>();
    for (Leaf leaf : leaves) {
      for (String action : new LinkedHashSet<>(actions(leaf.conjuncts()))) {
        callers.put(action, callers.getOrDefault(action, 0) + 1);
      }
    }
    Map<String, Integer> taken = new HashMap<>();
    List<Step> steps = new ArrayList<>();
    for (Leaf leaf : leaves) {
      String stem = name(leaf, callers);
      String name = stem;
      while (taken.containsKey(name)) {
        taken.put(stem, taken.getOrDefault(stem, 0) + 1);
        name = stem + "_" + taken.get(stem);
      }
      taken.put(name, 1);
      Formula body = bind(unbound, Formulas.and(with(leaf.conjuncts(), List.of(shared))));
      List<Binder> parameters = new ArrayList<>(new LinkedHashSet<>(leaf.parameters()));
      parameters.retainAll(Syntax.free(body));
      steps.add(new Step(new Definition(name, parameters, body), Step.Fairness.NONE));
    }
    return steps;
  }

  /**
   * If macros alone make the change, the last of those that the fewest steps call: the others are
   * frames. A disjunct that primes an array itself takes the name of the macro around it.
   */
  private static String name(Leaf leaf, Map<String, Integer> callers) {
    for (Formula conjunct : leaf.conjuncts()) {
      if (!(conjunct instanceof Formula.Call) && Syntax.isPrimed(conjunct)) {
        return leaf.macro();
      }
    }
    String name = leaf.macro();
    int fewest = Integer.MAX_VALUE;
    for (String action : actions(leaf.conjuncts())) {
      if (callers.getOrDefault(action, 0) <= fewest) {
        fewest = callers.getOrDefault(action, 0);
        name = action;
      }
    }
    return name;
  }

  private static <T> List<T> with(List<T> first, List<T> second) {
    List<T> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }
}
