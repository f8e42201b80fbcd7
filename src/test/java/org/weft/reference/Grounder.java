package org.weft.reference;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.weft.logic.Binder;
import org.weft.logic.Cell;
import org.weft.logic.Formula;
import org.weft.logic.Graph;
import org.weft.logic.Quantity;
import org.weft.logic.Regex;
import org.weft.logic.Sum;
import org.weft.logic.Syntax;
import org.weft.reference.Term.Op;

/** Writes a formula out at one size, each operator by its definition. */
final class Grounder {
  private final Cells cells;
  private final int size;
  private final Set<Formula> ofStep = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<Formula, Map<Map<Binder, Integer>, Term>> temporal = new IdentityHashMap<>();

  Grounder(Cells cells) {
    this.cells = cells;
    size = cells.size;
  }

  Term ground(Formula closed) {
    return ground(closed, Map.of());
  }

  /** As {@link #ground}, but what the user wrote with primes is known only after a step. */
  Term groundProperty(Formula closed) {
    Deque<Formula> open = new ArrayDeque<>(List.of(closed));
    while (!open.isEmpty()) {
      Formula formula = open.pop();
      if (Syntax.isTemporal(formula)) {
        open.addAll(Syntax.children(formula));
      } else if (Syntax.isPrimed(formula)) {
        ofStep.add(formula);
      }
    }
    return ground(closed);
  }

  /** A position is bound to its index, and a set to a bit mask. */
  Term ground(Formula formula, Map<Binder, Integer> at) {
    Term term = spell(formula, at);
    return ofStep.contains(formula) ? Term.of(Op.OF_STEP, term) : term;
  }

  private Term spell(Formula formula, Map<Binder, Integer> at) {
    if (formula instanceof Formula.Temporal) {
      Map<Binder, Integer> used = new HashMap<>(at);
      used.keySet().retainAll(Syntax.free(formula));
      return temporal
          .computeIfAbsent(formula, key -> new HashMap<>())
          .computeIfAbsent(used, key -> temporal(formula, key));
    } else if (formula instanceof Formula.Not f) {
      return Term.not(ground(f.operand(), at));
    } else if (formula instanceof Formula.And || formula instanceof Formula.Or) {
      return Term.chain(
          formula instanceof Formula.And, Syntax.children(formula), part -> ground(part, at));
    } else if (formula instanceof Formula.Iff f) {
      Term left = ground(f.left(), at);
      Term right = ground(f.right(), at);
      return Term.or(Term.and(left, right), Term.not(Term.or(left, right)));
    } else if (formula instanceof Formula.Exists f) {
      return Term.chain(false, range(f.binder()), v -> ground(f.body(), with(at, f.binder(), v)));
    } else if (formula instanceof Formula.Forall f) {
      return Term.chain(true, range(f.binder()), v -> ground(f.body(), with(at, f.binder(), v)));
    } else if (formula instanceof Formula.AtLeast f) {
      return atLeast(f.count(), 0, f, at);
    } else if (formula instanceof Formula.Word f) {
      return new Matcher(f.at(), at).matches(f.regex(), 0, size);
    } else if (formula instanceof Formula.Call f) {
      Map<Binder, Integer> inner = new HashMap<>();
      for (int k = 0; k < f.arguments().size(); k++) {
        inner.put(f.definition().parameters().get(k), at.get(f.arguments().get(k)));
      }
      return ground(f.definition().body(), inner);
    } else if (formula instanceof Formula.Enabled f) {
      return Term.of(Op.ENABLED, ground(f.action(), at));
    } else if (Syntax.cells(formula).isEmpty()) {
      return Term.constant(atom(formula, at, Map.of()));
    }
    return byValues(formula, at, List.copyOf(new LinkedHashSet<>(Syntax.cells(formula))), Map.of());
  }

  private Term temporal(Formula formula, Map<Binder, Integer> at) {
    List<Term> operands = new ArrayList<>();
    Syntax.children(formula).forEach(child -> operands.add(ground(child, at)));
    if (formula instanceof Formula.Accepts f) {
      return new Term(Op.ACCEPTS, operands, 0, 0, f.buchi());
    }
    Term last = operands.get(operands.size() - 1);
    if (formula instanceof Formula.Next) {
      return Term.of(Op.NEXT, last);
    } else if (formula instanceof Formula.Eventually || formula instanceof Formula.Until) {
      return Term.of(Op.UNTIL, operands.size() == 1 ? Term.TRUE : operands.get(0), last);
    }
    Term until = operands.size() == 1 ? Term.TRUE : Term.not(operands.get(0));
    return Term.not(Term.of(Op.UNTIL, until, Term.not(last)));
  }

  private Term atLeast(int count, int from, Formula.AtLeast formula, Map<Binder, Integer> at) {
    if (count <= 0 || from == size) {
      return Term.constant(count <= 0);
    }
    Term here = ground(formula.body(), with(at, formula.binder(), from));
    return Term.or(
        Term.and(here, atLeast(count - 1, from + 1, formula, at)),
        atLeast(count, from + 1, formula, at));
  }

  /** An atom as the disjunction over those values of its cells that make it true. */
  private Term byValues(
      Formula atom, Map<Binder, Integer> at, List<Cell> open, Map<Cell, Integer> codes) {
    if (open.isEmpty()) {
      return Term.constant(atom(atom, at, codes));
    }
    Cell cell = open.get(0);
    int slot = cells.slot(cell.variable(), cell.at() == null ? 0 : at.get(cell.at()));
    return Term.chain(
        false,
        upTo(cells.values(cell.variable())),
        code ->
            Term.and(
                new Term(cell.primed() ? Op.PRIMED : Op.NOW, List.of(), slot, code, null),
                byValues(atom, at, open.subList(1, open.size()), with(codes, cell, code))));
  }

  private boolean atom(Formula atom, Map<Binder, Integer> at, Map<Cell, Integer> codes) {
    if (atom instanceof Formula.In f) {
      return f.codes().contains(codes.get(f.cell()));
    } else if (atom instanceof Formula.Same f) {
      return codes.get(f.left()).equals(codes.get(f.right()));
    } else if (atom instanceof Formula.Points f) {
      return codes.get(f.cell()).equals(at.get(f.position()));
    } else if (atom instanceof Formula.Linear f) {
      int sign = value(f.sum(), codes).signum();
      return switch (f.comparison()) {
        case EQUAL -> sign == 0;
        case AT_MOST -> sign <= 0;
        case LESS -> sign < 0;
      };
    } else if (atom instanceof Formula.Index f) {
      return at.get(f.position()) == f.index();
    } else if (atom instanceof Formula.Last f) {
      return at.get(f.position()) == size - 1;
    } else if (atom instanceof Formula.Shift f) {
      return at.get(f.from()) + f.distance() == at.get(f.to());
    } else if (atom instanceof Formula.Before f) {
      return at.get(f.left()) < at.get(f.right());
    } else if (atom instanceof Formula.Member f) {
      return (at.get(f.set()) >> at.get(f.position()) & 1) == 1;
    }
    return ((Formula.Constant) atom).value();
  }

  private static BigInteger value(Sum sum, Map<Cell, Integer> codes) {
    BigInteger total = sum.constant();
    for (Sum.Summand summand : sum.summands()) {
      BigInteger value;
      if (summand.quantity() instanceof Quantity.Remainder remainder) {
        value = value(remainder.dividend(), codes).mod(remainder.modulus());
      } else {
        Cell cell = (Cell) summand.quantity();
        value = BigInteger.valueOf(codes.get(cell) + cell.variable().finite().offset());
      }
      total = total.add(value.multiply(summand.coefficient()));
    }
    return total;
  }

  private List<Integer> range(Binder binder) {
    return upTo(binder.sort() == Binder.Sort.SET ? 1 << size : size);
  }

  static List<Integer> upTo(int end) {
    return IntStream.range(0, end).boxed().toList();
  }

  private static <K> Map<K, Integer> with(Map<K, Integer> map, K key, int value) {
    Map<K, Integer> more = new HashMap<>(map);
    more.put(key, value);
    return more;
  }

  /** Says when a stretch of positions matches a regular expression. */
  private final class Matcher {
    private final Binder position;
    private final Map<Binder, Integer> at;

    Matcher(Binder position, Map<Binder, Integer> at) {
      this.position = position;
      this.at = at;
    }

    Term matches(Regex regex, int from, int to) {
      if (regex instanceof Regex.Letter letter) {
        return to == from + 1 ? label(letter.label(), from) : Term.FALSE;
      } else if (regex instanceof Regex.Concat concat) {
        return inTurn(concat.parts(), from, to);
      } else if (regex instanceof Regex.Union union) {
        return Term.chain(false, union.choices(), choice -> matches(choice, from, to));
      } else if (regex instanceof Regex.Intersection all) {
        return Term.chain(true, all.operands(), operand -> matches(operand, from, to));
      } else if (regex instanceof Regex.Complement complement) {
        return Term.not(matches(complement.operand(), from, to));
      } else if (regex instanceof Regex.Plus plus) {
        return inTurn(List.of(plus.operand(), new Regex.Star(plus.operand())), from, to);
      } else if (regex instanceof Regex.Automaton automaton) {
        Graph graph = automaton.graph();
        return Term.chain(false, graph.starts(), start -> run(graph, start, from, to));
      }
      Regex operand = ((Regex.Star) regex).operand();
      return from == to
          ? Term.TRUE
          : Term.chain(
              false,
              upTo(to - from),
              k ->
                  Term.and(matches(operand, from, from + k + 1), matches(regex, from + k + 1, to)));
    }

    private Term inTurn(List<Regex> parts, int from, int to) {
      if (parts.isEmpty()) {
        return Term.constant(from == to);
      }
      List<Regex> rest = parts.subList(1, parts.size());
      return Term.chain(
          false,
          upTo(to - from + 1),
          k -> Term.and(matches(parts.get(0), from, from + k), inTurn(rest, from + k, to)));
    }

    private Term run(Graph graph, int state, int from, int to) {
      if (from == to) {
        return Term.constant(graph.accepting().contains(state));
      }
      return Term.chain(
          false,
          graph.edges().stream().filter(edge -> edge.from() == state).toList(),
          edge -> Term.and(label(edge.label(), from), run(graph, edge.to(), from + 1, to)));
    }

    private Term label(Formula label, int index) {
      return ground(label, with(at, position, index));
    }
  }
}
