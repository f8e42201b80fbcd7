package org.weft.compile;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.weft.automata.Choices;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.logic.Binder;
import org.weft.logic.Cell;
import org.weft.logic.Formula;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/** The well-formed words: those that encode values. */
record Domains(Layout layout, Kernel kernel, Choices choices, Guards guards, Shapes shapes) {
  /** The track holds a value of the sort. */
  Dfa of(Binder.Sort sort, int track) {
    if (sort == Binder.Sort.POSITION) {
      return shapes.singleton(track);
    }
    return sort == Binder.Sort.INT && kernel.infiniteWords()
        ? shapes.integer(track)
        : Dfa.EVERYTHING;
  }

  /** The word has the right shape, and each of these variables has a value of its type. */
  Dfa of(List<Variable> variables, boolean primed) {
    Binder here = Binder.position("k");
    int first = Choices.ALL;
    int later = Choices.ALL;
    int noDigits = Choices.ALL;
    Dfa values = Dfa.EVERYTHING;
    for (int k = variables.size() - 1; k >= 0; k--) {
      Variable variable = variables.get(k);
      Cell cell = new Cell(variable, primed, variable.local() ? here : null);
      if (variable.type() instanceof Type.Finite) {
        int valid = guards.valid(cell);
        first = choices.and(valid, first);
        later = choices.and(variable.local() ? valid : guards.in(cell, List.of(0)), later);
      } else if (variable.type() instanceof Type.Numeric numeric) {
        noDigits = choices.and(guards.in(cell, List.of(0)), noDigits);
        values = kernel.and(values, number(numeric, guards.track(cell, 0)));
      } else {
        values = kernel.and(values, shapes.singleton(guards.track(cell, 0)));
      }
    }
    return kernel.and(frame(choices.and(first, noDigits), later, noDigits), values);
  }

  private Dfa frame(int first, int later, int noDigits) {
    return switch (layout.signature().kind()) {
      case ARRAY, STREAM -> shapes.ending(1, shapes.edge(first, 1), shapes.edge(later, 1));
      case INTEGER ->
          shapes.ending(2, shapes.edge(first, 1), shapes.edge(later, 2), shapes.edge(later, 2));
      case REAL -> {
        int point = choices.bit(Layout.POINT);
        int digits = choices.and(choices.not(point), later);
        int end = shapes.edge(choices.and(choices.and(point, noDigits), later), 3);
        yield shapes.ending(
            3,
            shapes.edge(choices.and(choices.not(point), first), 1),
            shapes.edge(digits, 2),
            choices.or(shapes.edge(digits, 2), end),
            shapes.edge(digits, 3));
      }
    };
  }

  private Dfa number(Type.Numeric type, int track) {
    Dfa whole = type == Type.Numeric.REAL ? Dfa.EVERYTHING : of(Binder.Sort.INT, track);
    if (type != Type.Numeric.NAT) {
      return whole;
    }
    NavigableMap<Integer, BigInteger> negated =
        new TreeMap<>(Map.of(track, BigInteger.ONE.negate()));
    return kernel.and(
        whole, Arithmetic.linear(negated, BigInteger.ZERO, Formula.Comparison.AT_MOST, kernel));
  }
}
