package org.weft.front;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.weft.logic.Binder;
import org.weft.logic.Cell;
import org.weft.logic.Formula;
import org.weft.logic.Graph;
import org.weft.logic.Property;
import org.weft.logic.Regex;
import org.weft.logic.Signature;
import org.weft.logic.Syntax;
import org.weft.logic.TransitionSystem;

/**
 * An execution of words that ends in a loop, on which the formulas that the readers of other tools'
 * formats produce are evaluated by their definitions.
 *
 * @param words at each time, the codes of each array
 */
public record Lasso(int size, List<Map<String, int[]>> words, int loop) {
  /** The first word, followed for ever by the last; the one array is {@code letter}. */
  public static Lasso ofLetters(int[] now, int[] next) {
    return new Lasso(now.length, List.of(Map.of("letter", now), Map.of("letter", next)), 1);
  }

  public int after(int time) {
    return time + 1 < words.size() ? time + 1 : loop;
  }

  /** This time and those that follow it. */
  public IntStream from(int time) {
    return IntStream.range(Math.min(time, loop), words.size());
  }

  public boolean satisfies(Formula formula) {
    return holds(formula, 0, words.get(after(0)), Map.of(), null);
  }

  /** Whether this is an execution of the property's system that counts and violates it. */
  public boolean refutes(Property property) {
    TransitionSystem system = property.system();
    List<Formula> all = new ArrayList<>(system.assumptions());
    all.add(system.init());
    all.add(new Formula.Always(system.next()));
    all.add(new Formula.Not(property.formula()));
    return holds(new Formula.And(all), 0, words.get(after(0)), Map.of(), system.signature());
  }

  /** Every choice of words of this size for the arrays, which have so many values each. */
  public List<Map<String, int[]>> allWords(Map<String, Integer> arrays) {
    List<Map<String, int[]>> all = List.of(Map.of());
    for (var array : arrays.entrySet()) {
      List<Map<String, int[]>> longer = new ArrayList<>();
      for (int[] word : spellings(array.getValue(), size)) {
        all.forEach(others -> longer.add(with(others, array.getKey(), word)));
      }
      all = longer;
    }
    return all;
  }

  public static List<int[]> spellings(int letters, int size) {
    List<int[]> words = new ArrayList<>();
    for (int number = 0; number < Math.pow(letters, size); number++) {
      int[] word = new int[size];
      for (int k = 0, rest = number; k < size; k++, rest /= letters) {
        word[k] = rest % letters;
      }
      words.add(word);
    }
    return words;
  }

  public static <K, V> Map<K, V> with(Map<K, V> map, K key, V value) {
    Map<K, V> larger = new HashMap<>(map);
    larger.put(key, value);
    return larger;
  }

  private boolean holds(
      Formula formula, int time, Map<String, int[]> next, Map<Binder, Integer> at, Signature all) {
    Predicate<Formula> here = operand -> holds(operand, time, next, at, all);
    ToIntFunction<Cell> code =
        cell ->
            (cell.primed() ? next : words.get(time)).get(cell.variable().name())[at.get(cell.at())];
    if (formula instanceof Formula.Constant f) {
      return f.value();
    } else if (formula instanceof Formula.Not f) {
      return !here.test(f.operand());
    } else if (formula instanceof Formula.And f) {
      return f.operands().stream().allMatch(here);
    } else if (formula instanceof Formula.Or f) {
      return f.operands().stream().anyMatch(here);
    } else if (formula instanceof Formula.Iff f) {
      return here.test(f.left()) == here.test(f.right());
    } else if (formula instanceof Formula.In f) {
      return f.codes().contains(code.applyAsInt(f.cell()));
    } else if (formula instanceof Formula.Same f) {
      return code.applyAsInt(f.left()) == code.applyAsInt(f.right());
    } else if (formula instanceof Formula.Index f) {
      return at.get(f.position()) == f.index();
    } else if (formula instanceof Formula.Last f) {
      return at.get(f.position()) == size - 1;
    } else if (formula instanceof Formula.Shift f) {
      return at.get(f.from()) + f.distance() == at.get(f.to());
    } else if (formula instanceof Formula.Before f) {
      return at.get(f.left()) < at.get(f.right());
    } else if (formula instanceof Formula.Member f) {
      return (at.get(f.set()) >> at.get(f.position()) & 1) == 1;
    } else if (formula instanceof Formula.Call f) {
      Map<Binder, Integer> inner = new HashMap<>();
      for (int k = 0; k < f.arguments().size(); k++) {
        inner.put(f.definition().parameters().get(k), at.get(f.arguments().get(k)));
      }
      return holds(f.definition().body(), time, next, inner, all);
    } else if (formula instanceof Formula.Enabled f) {
      Map<String, Integer> arrays = new HashMap<>();
      all.variables().forEach(array -> arrays.put(array.name(), array.finite().size()));
      return allWords(arrays).stream().anyMatch(word -> holds(f.action(), time, word, at, all));
    } else if (formula instanceof Formula.Word f) {
      return accepts(
          ((Regex.Automaton) f.regex()).graph(),
          (label, k) -> holds(label, time, next, with(at, f.at(), k), all));
    }
    Formula body = Syntax.children(formula).get(0);
    Binder bound = Syntax.bound(formula);
    IntStream range =
        bound == null
            ? from(time)
            : IntStream.range(0, bound.sort() == Binder.Sort.SET ? 1 << size : size);
    IntPredicate each =
        bound == null
            ? k -> holds(body, k, words.get(after(k)), at, all)
            : k -> holds(body, time, next, with(at, bound, k), all);
    return formula instanceof Formula.Forall || formula instanceof Formula.Always
        ? range.allMatch(each)
        : range.anyMatch(each);
  }

  private boolean accepts(Graph graph, BiFunction<Formula, Integer, Boolean> holdsAt) {
    Set<Integer> states = new HashSet<>(graph.starts());
    for (int k = 0; k < size; k++) {
      Set<Integer> targets = new HashSet<>();
      for (Graph.Edge edge : graph.edges()) {
        if (states.contains(edge.from()) && holdsAt.apply(edge.label(), k)) {
          targets.add(edge.to());
        }
      }
      states = targets;
    }
    return !Collections.disjoint(states, graph.accepting());
  }
}
