package org.weft.temporal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Graph;
import org.weft.logic.Syntax;
import org.weft.temporal.Ltl.Operator;

/**
 * Translates formulas in which only Boolean and temporal operators stand above a temporal one. The
 * non-temporal parts become the atoms of the alphabet.
 */
public final class Translator {
  /** If the request holds infinitely often, so does the grant. */
  public record Streett(int request, int grant) {}

  /** The largest complement of which several copies may run at once. */
  private static final int MOST_COPIED = 3;

  private final Alphabet alphabet;
  private final Guards guards;
  private final LtlFactory factory;
  private final Shapes shapes = new Shapes();
  private final IdentityHashMap<Formula, Ltl[]> converted = new IdentityHashMap<>();
  private final Map<List<Object>, Ltl> modalities = new HashMap<>();

  /** For each hidden atom, what keeps it honest. Hidden atoms have negative numbers. */
  private final List<Ltl> claims = new ArrayList<>();

  public Translator(Alphabet alphabet) {
    this.alphabet = alphabet;
    guards = alphabet.guards();
    factory = new LtlFactory(guards);
  }

  /** A reduced automaton for the executions that satisfy the formula. */
  public Buchi automaton(Formula formula) {
    List<Ltl> owed = new ArrayList<>(List.of(ltl(formula, true, false)));
    owed.addAll(claims);
    Buchi tableau = Tableau.of(guards, factory, factory.chain(true, owed));
    return new Reduction(guards).reduce(claims.isEmpty() ? tableau : withoutHiddenAtoms(tableau));
  }

  private Buchi withoutHiddenAtoms(Buchi automaton) {
    return Buchi.explore(
        guards,
        0,
        (state, sink) -> {
          for (Buchi.Edge edge : automaton.edges(state)) {
            int never = guards.whatever(guards.not(edge.guard()), atom -> atom < 0);
            sink.edge(guards.not(never), edge.missing(), edge.to());
          }
        });
  }

  /**
   * The pair that the formula states, if it is {@code F G a}, {@code G F b} or their disjunction.
   */
  public Optional<Streett> streett(Formula formula) {
    int request = Guards.TRUE;
    int grant = Guards.FALSE;
    for (Ltl part : ltl(formula, true, false).split(Operator.OR)) {
      boolean fits = part.isRecurrence() || (part.isPersistence() && request == Guards.TRUE);
      if (!fits || part.right().right().operator != Operator.GUARD) {
        return Optional.empty();
      } else if (part.isRecurrence()) {
        grant = guards.or(grant, part.right().right().value);
      } else {
        request = guards.not(part.right().right().value);
      }
    }
    return claims.isEmpty() ? Optional.of(new Streett(request, grant)) : Optional.empty();
  }

  /** A formula is {@code repeated} where it may be owed at any number of times. */
  private Ltl ltl(Formula formula, boolean positive, boolean repeated) {
    Ltl[] known = converted.computeIfAbsent(formula, key -> new Ltl[4]);
    int way = (positive ? 2 : 0) + (repeated ? 1 : 0);
    if (known[way] == null) {
      guards.poll();
      known[way] = convert(formula, positive, repeated);
    }
    return known[way];
  }

  private Ltl convert(Formula formula, boolean positive, boolean repeated) {
    if (!Syntax.isTemporal(formula)) {
      int guard = alphabet.guard(formula);
      return factory.guard(positive ? guard : guards.not(guard));
    } else if (formula instanceof Formula.Not f) {
      return ltl(f.operand(), !positive, repeated);
    } else if (formula instanceof Formula.And || formula instanceof Formula.Or) {
      return chain(formula, positive, repeated);
    } else if (formula instanceof Formula.Iff f) {
      List<Ltl> cases = new ArrayList<>();
      for (boolean left : new boolean[] {true, false}) {
        Ltl right = ltl(f.right(), left == positive, repeated);
        cases.add(factory.chain(true, List.of(ltl(f.left(), left, repeated), right)));
      }
      return factory.chain(false, cases);
    } else if (formula instanceof Formula.Next f) {
      return factory.next(ltl(f.operand(), positive, repeated));
    } else if (formula instanceof Formula.Accepts f) {
      String shape = shapes.of(f, null);
      // What serves any number of times serves once, and saves a second complement.
      boolean again =
          !positive && (repeated || modalities.containsKey(List.of(shape, false, true)));
      return modalities.computeIfAbsent(
          List.of(shape, positive, again), key -> modality(f.buchi(), positive, again));
    } else if (!(formula instanceof Formula.Temporal)) {
      throw new IllegalArgumentException("a temporal operator under a quantifier");
    }
    boolean strong =
        (formula instanceof Formula.Eventually || formula instanceof Formula.Until) == positive;
    List<Formula> operands = Syntax.children(formula);
    Ltl left =
        operands.size() == 1
            ? factory.constant(strong)
            : ltl(operands.get(0), positive, repeated || strong);
    Ltl right = ltl(operands.get(operands.size() - 1), positive, repeated || !strong);
    return factory.binary(strong, left, right);
  }

  /** The non-temporal operands go in as one, so that a long chain of them is a single atom. */
  private Ltl chain(Formula formula, boolean positive, boolean repeated) {
    boolean all = formula instanceof Formula.And;
    List<Formula> plain = new ArrayList<>();
    List<Ltl> operands = new ArrayList<>();
    for (Formula operand : Syntax.children(formula)) {
      if (Syntax.isTemporal(operand)) {
        operands.add(ltl(operand, positive, repeated));
      } else {
        plain.add(operand);
      }
    }
    operands.add(ltl(all ? Formulas.and(plain) : Formulas.or(plain), positive, repeated));
    return factory.chain(all == positive, operands);
  }

  private Ltl modality(Graph graph, boolean positive, boolean repeated) {
    Buchi automaton = new Reduction(guards).reduce(read(graph));
    if (positive) {
      return factory.accepts(automaton);
    }
    Buchi complement = complement(automaton);
    if (!repeated || complement.size() <= MOST_COPIED) {
      return factory.accepts(complement);
    }
    // Copies of the complement, one started at each time, would cost a second exponential. So a
    // hidden atom claims rejection, and one complement says that no claim is ever accepted.
    int claim = guards.atom(-1 - claims.size());
    claims.add(factory.accepts(complement(startedBy(claim, automaton))));
    return factory.guard(claim);
  }

  private Buchi complement(Buchi automaton) {
    return new Reduction(guards).reduce(new Complement(guards, automaton).cheapest());
  }

  /** Accepts if the automaton does from some time at which the guard holds. */
  private Buchi startedBy(int guard, Buchi automaton) {
    return Buchi.explore(
        guards,
        -1,
        (state, sink) -> {
          boolean waiting = state < 0;
          if (waiting) {
            sink.edge(Guards.TRUE, Buchi.missingUnless(false), state);
          }
          for (Buchi.Edge edge : automaton.edges(waiting ? 0 : state)) {
            sink.edge(
                waiting ? guards.and(guard, edge.guard()) : edge.guard(),
                edge.missing(),
                edge.to());
          }
        });
  }

  /** State 0 stands for all the start states, and the graph's states follow. */
  Buchi read(Graph graph) {
    Set<Integer> starts = new HashSet<>(graph.starts());
    Set<Integer> accepting = new HashSet<>(graph.accepting());
    List<List<Buchi.Edge>> edges = new ArrayList<>();
    for (int state = 0; state <= graph.states().size(); state++) {
      edges.add(new ArrayList<>());
    }
    for (Graph.Edge edge : graph.edges()) {
      BitSet missing = Buchi.missingUnless(accepting.contains(edge.to()));
      Buchi.Edge read = new Buchi.Edge(alphabet.guard(edge.label()), missing, edge.to() + 1);
      edges.get(edge.from() + 1).add(read);
      if (starts.contains(edge.from())) {
        edges.get(0).add(read);
      }
    }
    int start = starts.size() == 1 ? graph.starts().get(0) + 1 : 0;
    return Buchi.explore(
        guards,
        start,
        (state, sink) -> {
          for (Buchi.Edge edge : edges.get(state)) {
            sink.edge(edge.guard(), edge.missing(), edge.to());
          }
        });
  }
}
