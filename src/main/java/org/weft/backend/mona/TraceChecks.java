package org.weft.backend.mona;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.weft.backend.lower.Polarity;
import org.weft.logic.BuchiSystem;
import org.weft.logic.Condition;
import org.weft.logic.Configuration;
import org.weft.logic.Definition;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Property;
import org.weft.logic.Query;
import org.weft.logic.Signature;
import org.weft.logic.Syntax;
import org.weft.logic.Type;
import org.weft.logic.Variable;
import org.weft.logic.evidence.Evidence;
import org.weft.logic.evidence.Trace;

/**
 * The obligations of a counterexample. Each state is a predicate that one configuration satisfies,
 * and each obligation speaks of at most two of them, so the cost is linear in the trace.
 */
final class TraceChecks {
  private final Script script;
  private final Query query;
  private final Trace trace;
  private final int count;
  private final IdentityHashMap<Formula, Definition> declared = new IdentityHashMap<>();
  private final Map<Definition, Map<Integer, Formula>> instants = new HashMap<>();

  private record Value(String track, List<Integer> members) {}

  /** The script must have {@code next}, over the signature that {@link #signature} gives. */
  TraceChecks(Script script, Query query, Trace trace) {
    this.script = script;
    this.query = query;
    this.trace = trace;
    this.count = trace.states().size();
    for (int time = 0; time < count; time++) {
      Optional<List<Value>> values = values(trace.states().get(time));
      script.add("state", time, values.orElse(null));
    }
  }

  /** The variables that count in the evidence: a loop needs no monitor, and a prefix may not. */
  static Signature signature(Query query, Evidence.Refutation refutation) {
    Signature all = query.system().signature();
    Trace trace = refutation.trace();
    boolean monitored =
        trace.shape() == Trace.Shape.PREFIX
            && trace.states().stream()
                .allMatch(state -> all.variables().stream().allMatch(v -> has(state, v)));
    return monitored || refutation instanceof Evidence.Imitation
        ? all
        : query.property().system().signature();
  }

  void execution(Formula init, Formula next) {
    Property property = query.property();
    boolean loops = trace.shape() == Trace.Shape.LOOP;
    boolean formed =
        loops
            ? trace.loop() >= 0 && trace.loop() < count
            : trace.shape() == Trace.Shape.PREFIX && property.system().everyPathGoesOn();
    if (!path(formed, init, next)) {
      return;
    }
    Unrolling unrolling = new Unrolling(count, loops ? trace.loop() : -1, this::at);
    Formula violated =
        unrolling.at(
            loops ? Polarity.counterexample(property) : Polarity.normal(property.formula(), false),
            0);
    BuchiSystem system = query.system();
    if (!loops && script.tracks().variables().containsAll(system.signature().variables())) {
      Formula caught =
          Formulas.and(
              at(system.start(), 0),
              Formulas.and(moves(system.monitor(), 0)),
              at(system.bad(), count - 1));
      violated = Formulas.or(violated, caught);
    }
    check("violates_property", violated);
  }

  void imitation(Evidence.Imitation imitation, Formula init, Formula next) {
    BuchiSystem system = query.system();
    int loop = trace.loop();
    boolean formed =
        trace.shape() == Trace.Shape.UNBOUNDED && loop >= 0 && loop < count - 1 && !system.safety();
    if (!path(formed, init, next)) {
      return;
    }
    Definition usable =
        imitation.steps().isPresent()
            ? script.acceptor("usable", imitation.steps().get(), 2, false)
            : script.define("usable", 2, List.of(), Formula.TRUE);
    List<Formula> met = new ArrayList<>();
    for (int time = loop; time < count - 1; time++) {
      met.add(script.instant("usable_at_" + time, usable, time, time + 1).call(List.of()));
    }
    for (Condition condition : system.conditions()) {
      Formula one =
          Formulas.implies(
              Formulas.or(moves(condition.request(), loop)),
              Formulas.or(moves(condition.grant(), loop)));
      met.add(condition.each() == null ? one : Formulas.forall(condition.each(), one));
    }
    check("meets_conditions", Formulas.and(met));
    Definition simulation = script.acceptor("simulation", imitation.simulation(), 2, false);
    Definition ends = script.instant("ends", simulation, loop, count - 1);
    check("ends_are_related", ends.call(List.of()));
    script.check("simulates", "is_simulation", ProofChecks.conditions(script, system));
  }

  /** Demands that the states are a path from an initial one; false if they cannot be. */
  private boolean path(boolean formed, Formula init, Formula next) {
    if (!formed || count == 0 || (script.array() && size() < 1)) {
      script.check("has_a_form_that_counts", Formula.FALSE);
      return false;
    }
    check("starts_initially", at(init, 0));
    List<Formula> moves = new ArrayList<>(moves(next, 0));
    if (trace.shape() == Trace.Shape.LOOP) {
      moves.add(at(next, count - 1));
    }
    check("moves_by_steps", Formulas.and(moves));
    return true;
  }

  private List<Formula> moves(Formula formula, int from) {
    return IntStream.range(from, count - 1).mapToObj(time -> at(formula, time)).toList();
  }

  private int size() {
    return trace.states().get(0).length();
  }

  private void check(String name, Formula formula) {
    script.check(
        name, script.array() ? Formulas.implies(Formulas.hasSize(size()), formula) : formula);
  }

  /** A formula without temporal operators is true at this time, whatever follows the trace. */
  private Formula at(Formula formula, int time) {
    if (formula instanceof Formula.Constant) {
      return formula;
    }
    Definition definition = declared.get(formula);
    if (definition == null) {
      String name = "part_" + (declared.size() + 1);
      int arity = Syntax.isPrimed(formula) ? 2 : 1;
      definition = script.define(name, arity, List.copyOf(Syntax.free(formula)), formula);
      declared.put(formula, definition);
    }
    Definition part = definition;
    int next = time + 1 < count ? time + 1 : trace.shape() == Trace.Shape.LOOP ? trace.loop() : -1;
    return instants
        .computeIfAbsent(part, unused -> new HashMap<>())
        .computeIfAbsent(
            time,
            unused ->
                script
                    .instant(part.name() + "_at_" + time, part, time, next)
                    .call(part.parameters()));
  }

  private static boolean has(Configuration state, Variable variable) {
    Map<String, ?> values =
        variable.local()
            ? state.locals()
            : variable.type() instanceof Type.Numeric ? state.numbers() : state.globals();
    return values.containsKey(variable.name());
  }

  /** The members of each track; empty if the tracks cannot spell the state. */
  private Optional<List<Value>> values(Configuration state) {
    List<Value> values = new ArrayList<>();
    for (Variable variable : script.tracks().variables()) {
      List<String> tracks = script.tracks().of(new Tracks.Slot(variable.name(), 0));
      Optional<List<Integer>> spelt = row(state, variable);
      if (spelt.isEmpty() || spelt.get().stream().anyMatch(code -> code >>> tracks.size() != 0)) {
        return Optional.empty();
      }
      List<Integer> row = spelt.get();
      for (int bit = 0; bit < tracks.size(); bit++) {
        int mask = 1 << bit;
        IntStream members = IntStream.range(0, row.size()).filter(p -> (row.get(p) & mask) != 0);
        values.add(new Value(tracks.get(bit), members.boxed().toList()));
      }
    }
    return Optional.of(values);
  }

  /** The codes of the variable's row, from position 0 on. */
  private Optional<List<Integer>> row(Configuration state, Variable variable) {
    if (!has(state, variable)) {
      boolean filler = query.system().signature().find(variable.name()).isEmpty();
      return filler ? Optional.of(List.of()) : Optional.empty();
    } else if (variable.local()) {
      return Optional.ofNullable(state.locals().get(variable.name()))
          .filter(row -> row.size() == size());
    } else if (variable.type() instanceof Type.Finite) {
      return Optional.of(List.of(state.code(variable)));
    } else if (variable.type() instanceof Type.Position) {
      int at = state.code(variable);
      return at >= 0 && at < size() ? Optional.of(marks(List.of(at))) : Optional.empty();
    }
    BigFraction number = state.number(variable);
    BigInteger[] parts = number.getNumerator().divideAndRemainder(number.getDenominator());
    return parts[1].signum() == 0
        ? Optional.of(marks(Arithmetic.members(parts[0])))
        : Optional.empty();
  }

  private static List<Integer> marks(List<Integer> ascending) {
    int length = ascending.isEmpty() ? 0 : ascending.get(ascending.size() - 1) + 1;
    List<Integer> row = new ArrayList<>(Collections.nCopies(length, 0));
    ascending.forEach(at -> row.set(at, 1));
    return row;
  }
}
