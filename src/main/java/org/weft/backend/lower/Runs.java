package org.weft.backend.lower;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.weft.logic.Binder;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Graph;
import org.weft.logic.Regex;
import org.weft.logic.Syntax;

/** Says in monadic second-order logic what words and counts say. */
public final class Runs {
  /** Up to this count, naming the positions is plainer than guessing a run. */
  private static final int NAMED_POSITIONS = 3;

  /** The sets spell, lowest bit first, the states of an accepting run before each position. */
  public record Guess(List<Binder> states, Formula accepts) {}

  private Runs() {}

  /** The word, which is finite, matches. */
  public static Formula of(Formula.Word word) {
    return of(word.regex(), word.at());
  }

  private static Formula of(Regex regex, Binder at) {
    if (regex instanceof Regex.Union r) {
      return Formulas.or(r.choices().stream().map(choice -> of(choice, at)).toList());
    } else if (regex instanceof Regex.Intersection r) {
      return Formulas.and(r.operands().stream().map(operand -> of(operand, at)).toList());
    } else if (regex instanceof Regex.Complement r) {
      return Formulas.not(of(r.operand(), at));
    }
    return Chains.of(regex, at).orElseGet(() -> whole(Words.graph(regex), at));
  }

  public static Formula of(Formula.AtLeast count) {
    if (count.count() > NAMED_POSITIONS) {
      List<Graph.Edge> edges = new ArrayList<>();
      for (int seen = 0; seen <= count.count(); seen++) {
        edges.add(new Graph.Edge(seen, Formula.TRUE, seen));
        if (seen < count.count()) {
          edges.add(new Graph.Edge(seen, count.body(), seen + 1));
        }
      }
      Graph counter = Words.of(count.count() + 1, List.of(0), List.of(count.count()), edges);
      return whole(counter, count.binder());
    }
    return after(null, count.count(), count);
  }

  private static Formula after(@Nullable Binder previous, int left, Formula.AtLeast count) {
    if (left <= 0) {
      return Formula.TRUE;
    }
    Binder at = count.binder().fresh();
    return Formulas.exists(
        at,
        Formulas.and(
            previous == null ? Formula.TRUE : new Formula.Before(previous, at),
            Syntax.rename(count.body(), Map.of(count.binder(), at)),
            after(at, left - 1, count)));
  }

  private static Formula whole(Graph graph, Binder at) {
    Guess guess = guess(graph, at, null);
    return Formulas.exists(guess.states(), guess.accepts());
  }

  /**
   * The automaton accepts the positions up to and including {@code end}, or all if that is not
   * given. The state before and the state after each position are guessed in binary; with both at
   * hand, the edges speak of one position only, which keeps a decision procedure's automata small.
   */
  public static Guess guess(Graph graph, Binder at, @Nullable Binder end) {
    List<Binder> before = new ArrayList<>();
    List<Binder> after = new ArrayList<>();
    for (int bit = 0; 1 << bit < graph.states().size(); bit++) {
      before.add(new Binder("from" + bit, Binder.Sort.SET));
      after.add(new Binder("to" + bit, Binder.Sort.SET));
    }
    Binder following = at.fresh();
    List<Formula> handedOn = new ArrayList<>();
    for (int bit = 0; bit < before.size(); bit++) {
      handedOn.add(
          new Formula.Iff(
              new Formula.Member(at, after.get(bit)),
              new Formula.Member(following, before.get(bit))));
    }
    Formula neighbours = Formulas.and(new Formula.Shift(at, 1, following), upTo(following, end));
    Formula last = end == null ? new Formula.Last(at) : new Formula.Shift(at, 0, end);
    Formula run =
        Formulas.and(
            Formulas.exists(
                at, Formulas.and(new Formula.Index(at, 0), among(graph.starts(), before, at))),
            Formulas.forall(at, Formulas.implies(upTo(at, end), edges(graph, before, after, at))),
            Formulas.forall(
                at,
                Formulas.forall(following, Formulas.implies(neighbours, Formulas.and(handedOn)))),
            Formulas.exists(at, Formulas.and(last, among(graph.accepting(), after, at))));
    return new Guess(before, Formulas.exists(after, run));
  }

  private static Formula upTo(Binder at, @Nullable Binder end) {
    return end == null ? Formula.TRUE : Formulas.not(new Formula.Before(end, at));
  }

  private static Formula edges(Graph graph, List<Binder> before, List<Binder> after, Binder at) {
    Map<Integer, List<Formula>> leaving = new TreeMap<>();
    for (Graph.Edge edge : graph.edges()) {
      leaving
          .computeIfAbsent(edge.from(), unused -> new ArrayList<>())
          .add(Formulas.and(among(List.of(edge.to()), after, at), edge.label()));
    }
    List<Formula> states = new ArrayList<>();
    leaving.forEach(
        (from, any) ->
            states.add(Formulas.and(among(List.of(from), before, at), Formulas.or(any))));
    return Formulas.or(states);
  }

  /** The sets, lowest bit first, spell one of the numbers at the position. */
  public static Formula among(List<Integer> numbers, List<Binder> bits, Binder at) {
    if (numbers.isEmpty() || new HashSet<>(numbers).size() == 1 << bits.size()) {
      return Formulas.constant(!numbers.isEmpty());
    }
    int top = bits.size() - 1;
    List<Binder> lower = bits.subList(0, top);
    Map<Boolean, List<Integer>> halves =
        numbers.stream().collect(Collectors.partitioningBy(number -> (number >> top & 1) == 1));
    Formula set = new Formula.Member(at, bits.get(top));
    return Formulas.or(
        Formulas.and(set, among(halves.getOrDefault(true, List.of()), lower, at)),
        Formulas.and(Formulas.not(set), among(halves.getOrDefault(false, List.of()), lower, at)));
  }
}
