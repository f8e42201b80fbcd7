package org.weft;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.weft.logic.Configuration;
import org.weft.logic.Signature;
import org.weft.logic.Variable;
import org.weft.logic.evidence.Trace;
import org.weft.report.Finding;
import org.weft.report.Values;

/**
 * An execution that violates a property.
 *
 * @param size the size of the array; no smaller one that was asked about violates the property
 * @param steps one between each two states, and in a {@link Shape#LOOP} one more for the way back
 * @param loop the state from which the execution repeats; empty for a {@link Shape#PREFIX}
 * @param failsFor positions for the property's leading {@code forall}s, as far as the trace shows
 */
public record Counterexample(
    Shape shape,
    OptionalInt size,
    List<State> states,
    List<Step> steps,
    OptionalInt loop,
    List<Integer> failsFor) {
  /** How the execution goes on after its last state. */
  public enum Shape {
    /** In any way. */
    PREFIX,
    /** Back to the state numbered {@code loop}. */
    LOOP,
    /** By imitating the part from {@code loop} on, again and again. */
    UNBOUNDED
  }

  /**
   * A configuration, with values as a model spells them, such as {@code true} and {@code -22/7}.
   *
   * @param locals for each {@code local}, its value at each position
   * @param period in a stream, how many of the last positions repeat forever; otherwise 0
   */
  public record State(Map<String, String> globals, Map<String, List<String>> locals, int period) {}

  /** A step, and the positions that it was taken with. */
  public record Step(String name, List<Integer> arguments) {}

  static Counterexample of(Finding finding, Trace trace) {
    return new Counterexample(
        Shape.valueOf(trace.shape().name()),
        finding.failingSize(),
        trace.states().stream().map(state -> state(finding.signature(), state)).toList(),
        trace.moves().stream().map(move -> new Step(move.step(), move.arguments())).toList(),
        trace.loop() < 0 ? OptionalInt.empty() : OptionalInt.of(trace.loop()),
        finding.culprits());
  }

  private static State state(Signature signature, Configuration state) {
    Map<String, String> globals = new LinkedHashMap<>();
    Map<String, List<String>> locals = new LinkedHashMap<>();
    for (Variable variable : signature.variables()) {
      if (variable.local()) {
        locals.put(
            variable.name(),
            IntStream.range(0, state.length())
                .mapToObj(at -> Values.local(state, variable, at))
                .toList());
      } else {
        globals.put(variable.name(), Values.global(state, variable));
      }
    }
    return new State(
        Collections.unmodifiableMap(globals), Collections.unmodifiableMap(locals), state.period());
  }
}
