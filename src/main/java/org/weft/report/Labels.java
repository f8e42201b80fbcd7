package org.weft.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.weft.logic.Type;
import org.weft.logic.Variable;
import org.weft.logic.evidence.Acceptor;

/** Spells sets of letters as formulas of the modelling language, one variable after another. */
final class Labels {
  /** No letter is in the set. */
  static final String NONE = "false";

  static final String ALL = "true";

  private static final int MAX_LENGTH = 1 << 20;

  /** A formula, and whether it needs brackets inside a conjunction. */
  private record Label(String text, boolean disjunction) {
    String operand() {
      return disjunction ? "(" + text + ")" : text;
    }
  }

  private final Diagram diagram;
  private final List<Variable> variables;
  private final UnaryOperator<String> spell;
  private final Map<Integer, Label> done = new HashMap<>();

  /** {@code spell} gives the name under which a variable or a value is written. */
  Labels(Diagram diagram, List<Variable> variables, UnaryOperator<String> spell) {
    this.diagram = diagram;
    this.variables = variables;
    this.spell = spell;
  }

  /** The name of the macro that says "the position variable holds this position". */
  static String pointer(String variable, int copy) {
    return variable + (copy == 0 ? "_here" : "_here_next");
  }

  /** How many codes a variable has in one letter. */
  static int codes(Variable variable) {
    return variable.type() instanceof Type.Finite finite ? finite.size() : 2;
  }

  /** The letters that the function does not send to {@link Diagram#OTHER}. */
  String of(int reference) {
    return label(reference).text();
  }

  private Label label(int reference) {
    if (reference < 0) {
      return new Label(reference == Diagram.OTHER ? NONE : ALL, false);
    }
    Label label = done.get(reference);
    if (label == null) {
      label = split(reference);
      if (label.text().length() > MAX_LENGTH) {
        throw new Machine.TooLargeException();
      }
      done.put(reference, label);
    }
    return label;
  }

  private Label split(int reference) {
    for (Variable variable : variables) {
      boolean now = diagram.reads(reference, variable.name(), 0);
      boolean next = diagram.reads(reference, variable.name(), 1);
      if (now || next) {
        List<Label> choices = new ArrayList<>();
        cases(reference, variable, now, next)
            .forEach((rest, pairs) -> choices.add(and(pairs(variable, pairs), label(rest))));
        return or(choices);
      }
    }
    throw new IllegalArgumentException("the automaton reads a bit of no variable");
  }

  /** For each function that remains, the pairs of codes that leave it; -1 stands for any code. */
  private Map<Integer, Map<Integer, List<Integer>>> cases(
      int reference, Variable variable, boolean now, boolean next) {
    Map<Integer, Map<Integer, List<Integer>>> cases = new LinkedHashMap<>();
    for (int code = 0; code < (now ? codes(variable) : 1); code++) {
      int half = diagram.fix(reference, variable.name(), 0, code);
      for (int then = 0; then < (next ? codes(variable) : 1); then++) {
        int rest = diagram.fix(half, variable.name(), 1, then);
        if (rest != Diagram.OTHER) {
          cases
              .computeIfAbsent(rest, key -> new LinkedHashMap<>())
              .computeIfAbsent(now ? code : -1, key -> new ArrayList<>())
              .add(next ? then : -1);
        }
      }
    }
    return cases;
  }

  private Label pairs(Variable variable, Map<Integer, List<Integer>> successors) {
    boolean identity = !(variable.type() instanceof Type.Position);
    Map<List<Integer>, List<Integer>> rectangles = new LinkedHashMap<>();
    for (Map.Entry<Integer, List<Integer>> entry : successors.entrySet()) {
      identity &= entry.getValue().equals(List.of(entry.getKey()));
      rectangles.computeIfAbsent(entry.getValue(), key -> new ArrayList<>()).add(entry.getKey());
    }
    if (identity && successors.size() > 1) {
      String name = spell.apply(variable.name());
      return and(
          test(variable, 0, List.copyOf(successors.keySet())),
          new Label(name + "' = " + name, false));
    }
    List<Label> choices = new ArrayList<>();
    rectangles.forEach(
        (next, now) -> choices.add(and(test(variable, 0, now), test(variable, 1, next))));
    return or(choices);
  }

  private Label test(Variable variable, int copy, List<Integer> codes) {
    if (codes.contains(-1) || codes.size() == codes(variable)) {
      return new Label(ALL, false);
    }
    String sign = codes.get(0) == 0 ? "!" : "";
    if (variable.name().equals(Acceptor.POINT)) {
      return new Label(sign + "point", false);
    } else if (variable.type() instanceof Type.Position) {
      return new Label(sign + pointer(spell.apply(variable.name()), copy), false);
    }
    String name = spell.apply(variable.name()) + (copy == 0 ? "" : "'");
    if (variable.type() instanceof Type.Bool) {
      return new Label(sign + name, false);
    } else if (codes.size() == 1) {
      return new Label(name + " = " + value(variable, codes.get(0)), false);
    } else if (codes.size() == codes(variable) - 1) {
      int missing = 0;
      while (missing < codes.size() && codes.get(missing) == missing) {
        missing++;
      }
      return new Label(name + " != " + value(variable, missing), false);
    }
    List<String> values = new ArrayList<>();
    for (int code : codes) {
      values.add(value(variable, code));
    }
    return new Label(name + " in {" + Text.list(values) + "}", false);
  }

  private String value(Variable variable, int code) {
    if (variable.type() instanceof Type.Enumeration enumeration) {
      return spell.apply(enumeration.name(code));
    }
    return variable.type() instanceof Type.Finite finite ? finite.name(code) : "" + code;
  }

  private static Label and(Label left, Label right) {
    if (left.text().equals(NONE) || right.text().equals(ALL)) {
      return left;
    } else if (right.text().equals(NONE) || left.text().equals(ALL)) {
      return right;
    }
    return new Label(left.operand() + " & " + right.operand(), false);
  }

  private static Label or(List<Label> choices) {
    List<Label> kept = choices.stream().filter(label -> !label.text().equals(NONE)).toList();
    if (kept.size() <= 1) {
      return kept.isEmpty() ? new Label(NONE, false) : kept.get(0);
    }
    return new Label(String.join(" | ", kept.stream().map(Label::text).toList()), true);
  }
}
