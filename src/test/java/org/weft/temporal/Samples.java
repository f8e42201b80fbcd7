package org.weft.temporal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.weft.logic.Cell;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Graph;
import org.weft.logic.Signature;
import org.weft.logic.Variable;
import org.weft.reference.Explicit;
import org.weft.reference.Models;

/** Formulas over the propositions a, b and c, and a comparison of them on random lassos. */
final class Samples {
  private static final String HEAD =
      "var a, b, c : bool\nlocal unused : bool\nstep rest\nproperty p: ";
  private static final Signature SIGNATURE = Models.property(HEAD + "a").system().signature();

  private final Random random;

  Samples(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  static Formula parse(String formula) {
    return Models.property(HEAD + formula).formula();
  }

  Formula formula(int depth) {
    if (depth == 0) {
      return literal();
    }
    Formula first = formula(depth - 1);
    return switch (random.nextInt(12)) {
      case 0 -> new Formula.Not(first);
      case 1 -> new Formula.Next(first);
      case 2, 3 -> new Formula.Always(first);
      case 4, 5 -> new Formula.Eventually(first);
      case 6 -> new Formula.Until(formula(random.nextInt(depth)), first);
      case 7 -> new Formula.Release(formula(random.nextInt(depth)), first);
      case 8 -> Formulas.and(first, formula(random.nextInt(depth)));
      case 9 -> Formulas.or(first, formula(random.nextInt(depth)));
      case 10 -> new Formula.Iff(first, formula(random.nextInt(depth)));
      default -> new Formula.Accepts(graph(2 + random.nextInt(2)));
    };
  }

  Graph graph(int size) {
    List<Integer> states = IntStream.range(0, size).boxed().toList();
    List<Graph.Edge> edges = new ArrayList<>();
    boolean deterministic = random.nextInt(3) == 0;
    for (int state = 0; deterministic && state < size; state++) {
      Formula label = literal();
      edges.add(new Graph.Edge(state, label, (state + 1) % size));
      edges.add(new Graph.Edge(state, Formulas.not(label), random.nextInt(size)));
    }
    for (int k = 0; !deterministic && k < 2 * size + 1; k++) {
      Formula label = random.nextInt(5) == 0 ? Formula.TRUE : literal();
      edges.add(new Graph.Edge(k % size, label, random.nextInt(size)));
    }
    return new Graph(
        "random",
        states.stream().map(state -> "n" + state).toList(),
        states.subList(0, random.nextInt(4) == 0 ? 2 : 1),
        states.stream().filter(state -> random.nextInt(5) < 2).toList(),
        edges);
  }

  private Formula literal() {
    Variable variable = SIGNATURE.variables().get(random.nextInt(random.nextInt(3) + 1));
    Formula atom = Formulas.is(new Cell(variable, false, null), 1);
    return random.nextBoolean() ? Formulas.not(atom) : atom;
  }

  /** The value of each formula on one random lasso. */
  List<Boolean> onRandomLasso(Formula... formulas) {
    List<int[]> states = new ArrayList<>();
    for (int k = random.nextInt(6); k >= 0; k--) {
      states.add(random.ints(4, 0, 2).toArray());
    }
    int loop = random.nextInt(states.size());
    return Stream.of(formulas).map(f -> Explicit.satisfies(SIGNATURE, 1, states, loop, f)).toList();
  }

  /** The automaton as a Büchi modality. */
  static Formula modality(Alphabet alphabet, Buchi generalised) {
    Buchi automaton = generalised.stateBased(alphabet.guards());
    List<String> names = new ArrayList<>();
    Set<Integer> accepting = new TreeSet<>();
    List<Graph.Edge> edges = new ArrayList<>();
    for (int state = 0; state < automaton.size(); state++) {
      names.add("n" + state);
      for (Buchi.Edge edge : automaton.edges(state)) {
        edges.add(new Graph.Edge(state, alphabet.formula(edge.guard()), edge.to()));
        if (edge.missing().isEmpty()) {
          accepting.add(state);
        }
      }
    }
    return new Formula.Accepts(
        new Graph("result", names, List.of(0), List.copyOf(accepting), edges));
  }

  static boolean intersect(Guards guards, Buchi left, Buchi right) {
    Buchi product =
        Buchi.explore(
            guards,
            List.of(0, 0),
            (pair, sink) -> {
              for (Buchi.Edge first : left.edges(pair.get(0))) {
                for (Buchi.Edge second : right.edges(pair.get(1))) {
                  BitSet missing = (BitSet) first.missing().clone();
                  second.missing().stream().forEach(mark -> missing.set(left.marks() + mark));
                  sink.edge(
                      guards.and(first.guard(), second.guard()),
                      missing,
                      List.of(first.to(), second.to()));
                }
              }
            });
    return new Components(product, edge -> true).anyAccepts();
  }
}
