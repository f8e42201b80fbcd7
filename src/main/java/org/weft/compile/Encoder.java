package org.weft.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;
import org.weft.automata.Dfa;
import org.weft.automata.Nodes;
import org.weft.logic.Binder;
import org.weft.logic.Cell;
import org.weft.logic.Configuration;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/** The automaton for the words that encode a given configuration. */
final class Encoder {
  private Encoder() {}

  /** Variables that the configuration lacks are left open, and so are ill-formed words. */
  static Dfa encode(Space space, Configuration configuration) {
    List<Formula> values = new ArrayList<>();
    List<Variable> locals = new ArrayList<>();
    NavigableMap<Integer, BigFraction> numbers = new TreeMap<>();
    for (Variable variable : space.signature().variables()) {
      String name = variable.name();
      if (configuration.locals().containsKey(name)) {
        locals.add(variable);
      } else if (configuration.numbers().containsKey(name)) {
        numbers.put(space.layout().track(variable, 0, 0), configuration.number(variable));
      } else if (configuration.globals().containsKey(name)) {
        values.add(hasValue(new Cell(variable, false, null), configuration));
      }
    }
    Dfa globals = space.compile(Formulas.and(values));
    Dfa rest =
        switch (space.kind()) {
          case ARRAY, STREAM -> letters(space, locals, configuration);
          case INTEGER -> Numerals.integers(numbers, space.kernel());
          case REAL -> Numerals.reals(numbers, space.kernel());
        };
    return space.kernel().and(rest, globals);
  }

  private static Formula hasValue(Cell cell, Configuration configuration) {
    Variable variable = cell.variable();
    if (variable.type() instanceof Type.Finite) {
      return Formulas.is(cell, configuration.code(variable));
    }
    Binder at = Binder.position("k");
    Formula there = new Formula.Index(at, configuration.code(variable));
    return new Formula.Exists(at, Formulas.and(there, new Formula.Points(cell, at)));
  }

  private static Dfa letters(Space space, List<Variable> locals, Configuration configuration) {
    int length = configuration.length();
    int period = configuration.period();
    Nodes nodes = new Nodes(space.budget());
    int dead = ~(length + 1);
    int[] roots = new int[length + 2];
    Arrays.fill(roots, dead);
    for (int position = 0; position < length; position++) {
      int diagram = ~(position + 1 < length ? position + 1 : length - period);
      for (int k = locals.size() - 1; k >= 0; k--) {
        Variable variable = locals.get(k);
        for (int index = 0; index < Layout.width(variable); index++) {
          boolean set = (configuration.code(variable, position) >> index & 1) == 1;
          int track = space.layout().track(variable, 0, index);
          diagram = nodes.make(track, set ? dead : diagram, set ? diagram : dead);
        }
      }
      roots[position] = diagram;
    }
    BitSet accepting = new BitSet();
    accepting.set(length - period, period == 0 ? length + 1 : length);
    return space.kernel().minimize(nodes.automaton(roots, accepting));
  }
}
