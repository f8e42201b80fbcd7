package org.weft.temporal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weft.logic.Binder;
import org.weft.logic.Cell;
import org.weft.logic.Formula;
import org.weft.logic.Graph;
import org.weft.logic.Quantity;
import org.weft.logic.Regex;
import org.weft.logic.Sum;
import org.weft.logic.Syntax;

/** Keys that are equal for formulas that differ in the names of bound variables only. */
public final class Shapes {
  private final IdentityHashMap<Object, Integer> identities = new IdentityHashMap<>();

  /**
   * The key of a formula; only keys from one instance can be compared.
   *
   * @param hole a free binder whose name does not matter either
   */
  public String of(Formula formula, @Nullable Binder hole) {
    Writer writer = new Writer();
    if (hole != null) {
      writer.scope.add(hole);
    }
    writer.formula(formula);
    return writer.text.toString();
  }

  private final class Writer {
    private final StringBuilder text = new StringBuilder();
    private final List<Binder> scope = new ArrayList<>();

    void formula(Formula formula) {
      text.append(formula.getClass().getName()).append('(');
      details(formula);
      Binder bound = Syntax.bound(formula);
      if (bound != null) {
        word(bound.sort().name());
        scope.add(bound);
      }
      for (Formula child : Syntax.children(formula)) {
        formula(child);
      }
      if (bound != null) {
        scope.remove(scope.size() - 1);
      }
      text.append(')');
    }

    private void details(Formula formula) {
      for (Cell cell : Syntax.cells(formula)) {
        cell(cell);
      }
      if (formula instanceof Formula.Constant f) {
        word(f.value());
      } else if (formula instanceof Formula.In f) {
        word(f.codes());
      } else if (formula instanceof Formula.Linear f) {
        word(f.comparison().name());
        sum(f.sum());
      } else if (formula instanceof Formula.Points f) {
        binder(f.position());
      } else if (formula instanceof Formula.Index f) {
        binder(f.position());
        word(f.index());
      } else if (formula instanceof Formula.Last f) {
        binder(f.position());
      } else if (formula instanceof Formula.Shift f) {
        binders(List.of(f.from(), f.to()));
        word(f.distance());
      } else if (formula instanceof Formula.Before f) {
        binders(List.of(f.left(), f.right()));
      } else if (formula instanceof Formula.Member f) {
        binders(List.of(f.position(), f.set()));
      } else if (formula instanceof Formula.AtLeast f) {
        word(f.count());
      } else if (formula instanceof Formula.Call f) {
        identity(f.definition());
        binders(f.arguments());
      } else if (formula instanceof Formula.Word f) {
        regex(f.regex());
      } else if (formula instanceof Formula.Accepts f) {
        graph(f.buchi());
      }
    }

    private void regex(Regex regex) {
      text.append(regex.getClass().getName()).append('(');
      if (regex instanceof Regex.Automaton automaton) {
        graph(automaton.graph());
      }
      for (Regex operand : regex.subexpressions()) {
        regex(operand);
      }
      text.append(')');
    }

    private void graph(Graph graph) {
      word(graph.starts());
      word(graph.accepting());
      for (Graph.Edge edge : graph.edges()) {
        word(edge.from());
        word(edge.to());
      }
    }

    private void sum(Sum sum) {
      text.append('(');
      word(sum.constant());
      for (Sum.Summand summand : sum.summands()) {
        word(summand.coefficient());
        if (summand.quantity() instanceof Quantity.Remainder remainder) {
          sum(remainder.dividend());
          word(remainder.modulus());
        } else if (summand.quantity() instanceof Binder binder) {
          binder(binder);
        } else {
          word("cell");
        }
      }
      text.append(')');
    }

    private void cell(Cell cell) {
      word(cell.variable().name().length());
      word(cell.variable().name());
      word(cell.primed());
      Binder at = cell.at();
      if (at != null) {
        binder(at);
      }
    }

    private void binders(List<Binder> binders) {
      for (Binder binder : binders) {
        binder(binder);
      }
    }

    private void binder(Binder binder) {
      int depth = scope.lastIndexOf(binder);
      if (depth < 0) {
        identity(binder);
      } else {
        text.append('@').append(depth).append(' ');
      }
    }

    private void identity(Object object) {
      identities.putIfAbsent(object, identities.size());
      text.append('#').append(identities.get(object)).append(' ');
    }

    private void word(Object value) {
      text.append(value).append(' ');
    }
  }
}
