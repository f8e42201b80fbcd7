package org.weft.front.nfa;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.weft.front.Format;
import org.weft.front.Limits;
import org.weft.front.Parsing;
import org.weft.front.Source;
import org.weft.logic.Binder;
import org.weft.logic.Cell;
import org.weft.logic.Definition;
import org.weft.logic.Diagnostic;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Graph;
import org.weft.logic.InputException;
import org.weft.logic.Kind;
import org.weft.logic.Model;
import org.weft.logic.Place;
import org.weft.logic.Property;
import org.weft.logic.Regex;
import org.weft.logic.Signature;
import org.weft.logic.Step;
import org.weft.logic.TransitionSystem;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/** Builds the model that asks whether a transducer leads from an initial word to a bad one. */
public final class SafetyModel {
  /** Edges in one file, once patterns, loops and edges that read nothing are written out. */
  public static final int EDGES = 10_000_000;

  private final Source source;
  private final Nfa initial;
  private final Binder at = Binder.position("i");
  private final Labeller letters;
  private final TransitionSystem system;
  private final List<Property> properties = new ArrayList<>();
  private final List<Diagnostic> warnings = new ArrayList<>();
  private long edges;

  /** The alphabet has from 1 to {@link Limits#VALUES} letters. */
  public SafetyModel(Source source, List<String> alphabet, Nfa initial, Nfa transducer) {
    this.source = source;
    this.initial = initial;
    Variable letter = new Variable("letter", new Type.Enumeration(alphabet), true);
    Cell cell = new Cell(letter, false, at);
    letters = new Labeller(cell, false);
    Definition move = new Definition("move", List.of(), word(transducer, new Labeller(cell, true)));
    List<Step> steps = List.of(new Step(move, Step.Fairness.NONE));
    system =
        new TransitionSystem(
            Format.stem(source.name()),
            new Signature(Kind.ARRAY, List.of(letter)),
            word(initial, letters),
            steps,
            TransitionSystem.deadlockOf(steps),
            true,
            List.of());
  }

  /** The error for a letter that the alphabet has no room for. */
  public static InputException tooManyLetters(Place place) {
    return new InputException(
        place, "the alphabet has more than the limit of " + Limits.VALUES + " letters");
  }

  /** The error for going beyond {@link #EDGES}. */
  public static InputException tooManyEdges(Place place) {
    return new InputException(
        place,
        "written out letter by letter, the automata have more than the limit of "
            + EDGES
            + " edges");
  }

  /** Adds the property that no word of this automaton is reached. */
  public void forbid(String property, Nfa bad) {
    if (initial.acceptsEmptyWord() && bad.acceptsEmptyWord()) {
      warnings.add(
          new Diagnostic(
              source.place(bad.offset),
              "the empty word is initial and bad, but sizes start at 1: the verdict on "
                  + Parsing.quote(property)
                  + " leaves it out"));
    }
    add(property, word(bad, letters));
  }

  /** Adds the property that each word of at least this size that is reached has a successor. */
  public void forbidDeadlock(String property, int size) {
    Formula longEnough =
        size <= 1 ? Formula.TRUE : new Formula.Exists(at, new Formula.Index(at, size - 1));
    add(property, Formulas.and(longEnough, system.deadlock().call(List.of())));
  }

  private void add(String property, Formula bad) {
    properties.add(new Property(property, system, new Formula.Always(Formulas.not(bad))));
  }

  /** The model, with the reader's own warnings first. */
  public Model build(List<Diagnostic> earlier) {
    List<Diagnostic> all = new ArrayList<>(earlier);
    all.addAll(warnings);
    return new Model(source.name(), system, properties, List.of(), all);
  }

  /** The automaton without useless states, empty edges and parallel edges. */
  private Formula word(Nfa nfa, Labeller labeller) {
    BitSet productive = nfa.productive();
    BitSet starts = (BitSet) nfa.starts.clone();
    starts.and(productive);
    if (starts.isEmpty()) {
      return Formula.FALSE;
    }
    Names kept = new Names();
    List<Integer> first = new ArrayList<>();
    for (int start : Nfa.members(starts)) {
      first.add(kept.add(nfa.states.get(start)));
    }
    List<Integer> accepting = new ArrayList<>();
    List<Graph.Edge> merged = new ArrayList<>();
    for (int from = 0; from < kept.size(); from++) {
      Map<Integer, List<Nfa.Arc>> byTarget = new LinkedHashMap<>();
      boolean accepts = false;
      for (int state : nfa.closure(List.of(nfa.states.find(kept.get(from))))) {
        accepts |= nfa.accepting.get(state);
        group(nfa, state, productive, byTarget);
      }
      if (accepts) {
        accepting.add(from);
      }
      for (Map.Entry<Integer, List<Nfa.Arc>> entry : byTarget.entrySet()) {
        int to = kept.add(nfa.states.get(entry.getKey()));
        merged.add(new Graph.Edge(from, labeller.label(entry.getValue()), to));
      }
    }
    return new Formula.Word(
        at, new Regex.Automaton(new Graph(nfa.name, kept.all(), first, accepting, merged)));
  }

  private void group(Nfa nfa, int state, BitSet productive, Map<Integer, List<Nfa.Arc>> byTarget) {
    for (Nfa.Arc arc : nfa.arcs.get(state)) {
      edges += Math.max(1, arc.symbols.length);
      if (arc.symbols.length > 0 && productive.get(arc.to)) {
        byTarget.computeIfAbsent(arc.to, to -> new ArrayList<>()).add(arc);
      }
    }
    if (edges > EDGES) {
      throw tooManyEdges(source.place(nfa.offset));
    }
  }
}
