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

  private final Alphabet alphabet;
  private final Guards guards;
  private final LtlFactory factory;
  private final Shapes shapes = new Shapes();
  private final Map<Formula, Ltl> positives = new IdentityHashMap<>();
  private final Map<Formula, Ltl> negatives = new IdentityHashMap<>();
  private final Map<List<Object>, Ltl> modalities = new HashMap<>();

  public Translator(Alphabet alphabet) {
    this.alphabet = alphabet;
    guards = alphabet.guards();
    factory = new LtlFactory(guards);
  }

  /** A reduced automaton for the executions that satisfy the formula. */
  public Buchi automaton(Formula formula) {
    return new Reduction(guards).reduce(Tableau.of(guards, factory, ltl(formula, true)));
  }

  /**
   * The pair that the formula states, if it is {@code F G a}, {@code G F b} or their disjunction.
   */
  public Optional<Streett> streett(Formula formula) {
    int request = Guards.TRUE;
    int grant = Guards.FALSE;
    for (Ltl part : ltl(formula, true).split(Operator.OR)) {
      boolean fits = part.isRecurrence() || (part.isPersistence() && request == Guards.TRUE);
      if (!fits || part.right().right().operator != Operator.GUARD) {
        return Optional.empty();
      } else if (part.isRecurrence()) {
        grant = guards.or(grant, part.right().right().value);
      } else {
        request = guards.not(part.right().right().value);
      }
    }
    return Optional.of(new Streett(request, grant));
  }

  private Ltl ltl(Formula formula, boolean positive) {
    Map<Formula, Ltl> known = positive ? positives : negatives;
    Ltl result = known.get(formula);
    if (result == null) {
      guards.poll();
      result = convert(formula, positive);
      known.put(formula, result);
    }
    return result;
  }

  private Ltl convert(Formula formula, boolean positive) {
    if (!Syntax.isTemporal(formula)) {
      int guard = alphabet.guard(formula);
      return factory.guard(positive ? guard : guards.not(guard));
    } else if (formula instanceof Formula.Not f) {
      return ltl(f.operand(), !positive);
    } else if (formula instanceof Formula.And || formula instanceof Formula.Or) {
      return chain(formula, positive);
    } else if (formula instanceof Formula.Iff f) {
      Ltl both = factory.chain(true, List.of(ltl(f.left(), true), ltl(f.right(), positive)));
      Ltl neither = factory.chain(true, List.of(ltl(f.left(), false), ltl(f.right(), !positive)));
      return factory.chain(false, List.of(both, neither));
    } else if (formula instanceof Formula.Next f) {
      return factory.next(ltl(f.operand(), positive));
    } else if (formula instanceof Formula.Eventually f) {
      return factory.binary(positive, factory.constant(positive), ltl(f.operand(), positive));
    } else if (formula instanceof Formula.Always f) {
      return factory.binary(!positive, factory.constant(!positive), ltl(f.operand(), positive));
    } else if (formula instanceof Formula.Until f) {
      return factory.binary(positive, ltl(f.left(), positive), ltl(f.right(), positive));
    } else if (formula instanceof Formula.Release f) {
      return factory.binary(!positive, ltl(f.left(), positive), ltl(f.right(), positive));
    } else if (formula instanceof Formula.Accepts f) {
      return modalities.computeIfAbsent(
          List.of(shapes.of(f, null), positive), key -> modality(f.buchi(), positive));
    }
    throw new IllegalArgumentException("a temporal operator under a quantifier");
  }

  /** The non-temporal operands go in as one, so that a long chain of them is a single atom. */
  private Ltl chain(Formula formula, boolean positive) {
    boolean all = formula instanceof Formula.And;
    List<Formula> plain = new ArrayList<>();
    List<Ltl> operands = new ArrayList<>();
    for (Formula operand : Syntax.children(formula)) {
      if (Syntax.isTemporal(operand)) {
        operands.add(ltl(operand, positive));
      } else {
        plain.add(operand);
      }
    }
    operands.add(ltl(all ? Formulas.and(plain) : Formulas.or(plain), positive));
    return factory.chain(all == positive, operands);
  }

  private Ltl modality(Graph graph, boolean positive) {
    Reduction reduction = new Reduction(guards);
    Buchi automaton = reduction.reduce(read(graph));
    return factory.accepts(
        positive ? automaton : reduction.reduce(new Complement(guards, automaton).cheapest()));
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
