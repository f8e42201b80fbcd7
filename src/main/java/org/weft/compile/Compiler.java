package org.weft.compile;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.weft.automata.Choices;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.automata.NotWeakException;
import org.weft.automata.Padding;
import org.weft.logic.Binder;
import org.weft.logic.Cell;
import org.weft.logic.Definition;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Quantity;
import org.weft.logic.Sum;
import org.weft.logic.Syntax;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/**
 * Compiles formulas without temporal operators. The result is right on well-formed words, with one
 * 1 on the track of each free position, and means nothing on others. It belongs to one thread.
 */
final class Compiler {
  private final Layout layout;
  private final Kernel kernel;
  private final Map<Definition, Dfa> definitions;
  private final Guards guards;
  private final Shapes shapes;
  private final Domains domains;
  private final Choices choices;

  Compiler(Layout layout, Kernel kernel, Map<Definition, Dfa> definitions) {
    this.layout = layout;
    this.kernel = kernel;
    this.definitions = definitions;
    choices = new Choices(kernel.budget());
    guards = new Guards(layout, choices, kernel.budget());
    shapes = new Shapes(kernel, choices);
    domains = new Domains(layout, kernel, choices, guards, shapes);
  }

  Domains domains() {
    return domains;
  }

  /** Projects, and keeps the sets of a numeric system closed under padding. */
  Dfa project(Dfa left, Dfa right, IntPredicate hidden) {
    Dfa projected = kernel.project(left, right, hidden);
    return switch (layout.signature().kind()) {
      case ARRAY, STREAM -> projected;
      case INTEGER -> Padding.last(projected, kernel);
      case REAL -> Padding.second(projected, kernel);
    };
  }

  Dfa compile(Formula formula, Scope scope) {
    kernel.budget().poll();
    if (formula instanceof Formula.Constant constant) {
      return constant.value() ? Dfa.EVERYTHING : Dfa.NOTHING;
    } else if (formula instanceof Formula.And and) {
      return all(operands(and.operands(), true, scope));
    } else if (formula instanceof Formula.Or or) {
      return any(operands(or.operands(), false, scope));
    }
    int at = guards.anchor(formula, scope);
    int guard = at == Guards.WIDER ? at : guards.guard(formula, at, scope);
    if (guard != Guards.WIDER) {
      return shapes.at(at, guard);
    } else if (formula instanceof Formula.Not not) {
      return kernel.not(compile(not.operand(), scope));
    } else if (formula instanceof Formula.Iff iff) {
      return kernel.iff(compile(iff.left(), scope), compile(iff.right(), scope));
    } else if (formula instanceof Formula.Exists exists) {
      return exists(exists.binder(), exists.body(), scope);
    } else if (formula instanceof Formula.Forall forall) {
      return kernel.not(exists(forall.binder(), Formulas.not(forall.body()), scope));
    } else if (formula instanceof Formula.Call call) {
      return call(call, scope);
    } else if (formula instanceof Formula.Word word) {
      return word(word, scope);
    } else if (formula instanceof Formula.AtLeast atLeast) {
      return atLeast(atLeast, scope);
    } else if (formula instanceof Formula.Enabled enabled) {
      return enabled(compile(enabled.action(), scope), scope);
    }
    return atom(formula, scope);
  }

  private Dfa atom(Formula formula, Scope scope) {
    if (formula instanceof Formula.Index index) {
      return shapes.index(scope.trackOf(index.position()), index.index());
    } else if (formula instanceof Formula.Last last) {
      return shapes.last(scope.trackOf(last.position()));
    } else if (formula instanceof Formula.Shift shift) {
      return shapes.shift(scope.trackOf(shift.from()), shift.distance(), scope.trackOf(shift.to()));
    } else if (formula instanceof Formula.Before before) {
      return shapes.before(scope.trackOf(before.left()), scope.trackOf(before.right()));
    } else if (formula instanceof Formula.Same same) {
      return same(same.left(), same.right(), scope);
    } else if (formula instanceof Formula.Linear linear) {
      return linear(linear, scope);
    }
    throw new IllegalArgumentException("a temporal formula has no automaton on words");
  }

  /** The operands' automata; those that speak of the same letter are joined as guards first. */
  private List<Dfa> operands(List<Formula> operands, boolean conjunction, Scope scope) {
    Map<Integer, Integer> letters = new TreeMap<>();
    List<Dfa> wider = new ArrayList<>();
    for (Formula operand : operands) {
      int at = guards.anchor(operand, scope);
      int guard = at == Guards.WIDER ? at : guards.guard(operand, at, scope);
      if (guard == Guards.WIDER) {
        wider.add(compile(operand, scope));
      } else if (conjunction) {
        letters.put(at, choices.and(guard, letters.getOrDefault(at, Choices.ALL)));
      } else {
        letters.put(at, choices.or(guard, letters.getOrDefault(at, Choices.NONE)));
      }
    }
    List<Dfa> all = new ArrayList<>();
    for (Map.Entry<Integer, Integer> letter : letters.entrySet()) {
      all.add(shapes.at(letter.getKey(), letter.getValue()));
    }
    all.addAll(wider);
    return all;
  }

  /** A short conjunction goes from left to right, where early operands cut down the later ones. */
  private Dfa all(List<Dfa> operands) {
    int size = operands.size();
    if (size < 2) {
      return size == 0 ? Dfa.EVERYTHING : operands.get(0);
    }
    int split = size > 16 ? size / 2 : size - 1;
    return kernel.and(all(operands.subList(0, split)), all(operands.subList(split, size)));
  }

  Dfa any(List<Dfa> operands) {
    int size = operands.size();
    if (size < 2) {
      return size == 0 ? Dfa.NOTHING : operands.get(0);
    }
    return kernel.or(any(operands.subList(0, size / 2)), any(operands.subList(size / 2, size)));
  }

  private Dfa exists(Binder binder, Formula body, Scope outer) {
    Scope scope = outer.bind(binder);
    int track = scope.track();
    if (binder.sort() == Binder.Sort.POSITION) {
      int guard = guards.guard(body, track, scope);
      if (guard != Guards.WIDER) {
        return shapes.atLeast(1, guard);
      }
    }
    List<Dfa> conjuncts = new ArrayList<>(List.of(domains.of(binder.sort(), track)));
    conjuncts.addAll(
        operands(body instanceof Formula.And and ? and.operands() : List.of(body), true, scope));
    Dfa last = conjuncts.remove(conjuncts.size() - 1);
    return projectIn(outer, all(conjuncts), last, hidden -> hidden == track);
  }

  /**
   * A projection may leave the weak automata only on words that are not well-formed, such as those
   * in which a position's track has infinitely many 1s. The second try is without those.
   */
  Dfa projectIn(Scope scope, Dfa left, Dfa right, IntPredicate hidden) {
    try {
      return project(left, right, hidden);
    } catch (NotWeakException e) {
      BitSet tracks = left.tracks();
      tracks.or(right.tracks());
      Dfa wellFormed = left;
      for (int track = tracks.nextSetBit(0); track >= 0; track = tracks.nextSetBit(track + 1)) {
        if (Layout.copyOf(track) < 0
            ? scope.holdsPosition(track)
            : layout.variableOf(track).type() instanceof Type.Position) {
          wellFormed = kernel.and(wellFormed, shapes.singleton(track));
        }
      }
      return project(wellFormed, right, hidden);
    }
  }

  private Dfa call(Formula.Call call, Scope scope) {
    Definition definition = call.definition();
    Dfa body = definitions.get(definition);
    if (body == null) {
      Scope inner = Scope.EMPTY;
      for (Binder parameter : definition.parameters()) {
        inner = inner.bind(parameter);
      }
      body = compile(definition.body(), inner);
      definitions.put(definition, body);
    }
    List<Binder> arguments = call.arguments();
    return kernel.rename(
        body,
        track ->
            track < Layout.FIRST_BOUND || track >= Layout.FIRST_STATE
                ? track
                : scope.trackOf(arguments.get(track - Layout.FIRST_BOUND)));
  }

  private Dfa enabled(Dfa action, Scope scope) {
    Set<Variable> primed = new LinkedHashSet<>();
    BitSet tracks = action.tracks();
    for (int track = tracks.nextSetBit(0); track >= 0; track = tracks.nextSetBit(track + 1)) {
      if (Layout.copyOf(track) == 1) {
        primed.add(layout.variableOf(track));
      }
    }
    Dfa wellFormed = domains.of(List.copyOf(primed), true);
    return projectIn(scope, action, wellFormed, track -> Layout.copyOf(track) == 1);
  }

  private Dfa atLeast(Formula.AtLeast formula, Scope scope) {
    if (formula.count() <= 0) {
      return Dfa.EVERYTHING;
    }
    Labels labels = new Labels(this, guards, choices, formula.binder(), scope);
    return labels.close(shapes.atLeast(formula.count(), labels.guard(formula.body())));
  }

  private Dfa word(Formula.Word word, Scope scope) {
    Labels labels = new Labels(this, guards, choices, word.at(), scope);
    Expressions expressions = new Expressions(choices, kernel.budget(), labels::guard);
    return labels.close(expressions.compile(word.regex(), kernel.infiniteWords()));
  }

  private Dfa same(Cell left, Cell right, Scope scope) {
    Type type = left.variable().type();
    if (type instanceof Type.Numeric) {
      Sum difference = Sum.of(left).minus(Sum.of(right));
      return linear(new Formula.Linear(difference, Formula.Comparison.EQUAL), scope);
    } else if (type instanceof Type.Position) {
      return shapes.everywhere(guards.same(left, right));
    }
    List<Dfa> bits = new ArrayList<>();
    for (int index = 0; index < Layout.width(left.variable()); index++) {
      bits.add(kernel.iff(bit(left, index, scope), bit(right, index, scope)));
    }
    return all(bits);
  }

  private Dfa bit(Cell cell, int index, Scope scope) {
    Binder at = cell.at();
    return shapes.at(
        at == null ? Guards.HEAD : scope.trackOf(at), choices.bit(guards.track(cell, index)));
  }

  private Dfa linear(Formula.Linear linear, Scope scope) {
    if (linear.sum().leaves().isEmpty()) {
      return compile(Sums.folded(linear), scope);
    }
    Cell narrowest = null;
    for (Cell cell : Syntax.cells(linear)) {
      if (cell.variable().type() instanceof Type.Finite finite
          && (narrowest == null || finite.size() < narrowest.variable().finite().size())) {
        narrowest = cell;
      }
    }
    if (narrowest != null) {
      return compile(Sums.cases(linear, narrowest, kernel.budget()), scope);
    }
    NavigableMap<Integer, BigInteger> weights = new TreeMap<>();
    List<Sum.Summand> summands = linear.sum().summands();
    for (int k = 0; k < summands.size(); k++) {
      Quantity quantity = summands.get(k).quantity();
      if (quantity instanceof Quantity.Remainder) {
        return compile(Sums.withQuotient(linear, k), scope);
      }
      int track =
          quantity instanceof Cell cell ? guards.track(cell, 0) : scope.trackOf((Binder) quantity);
      weights.merge(track, summands.get(k).coefficient(), BigInteger::add);
    }
    return Arithmetic.linear(weights, linear.sum().constant(), linear.comparison(), kernel);
  }
}
