package org.weft.engine.unbounded;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.weft.automata.Choices;
import org.weft.automata.Dfa;
import org.weft.automata.Nfa;
import org.weft.automata.NotWeakException;
import org.weft.compile.Layout;
import org.weft.compile.Space;
import org.weft.logic.Binder;
import org.weft.logic.BuchiSystem;
import org.weft.logic.Cell;
import org.weft.logic.Condition;
import org.weft.logic.Configuration;
import org.weft.logic.Definition;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Kind;
import org.weft.logic.Step;
import org.weft.logic.Sum;
import org.weft.logic.Syntax;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/** What a model says about single configurations: the stuff that guesses are made of. */
public final class Vocabulary {
  private final BuchiSystem system;
  private final List<Variable> numbers = new ArrayList<>();
  private final List<Variable> controls = new ArrayList<>();
  private final Map<String, Sum> terms = new LinkedHashMap<>();
  private final List<Formula> atoms = new ArrayList<>();
  private final Set<Definition> visited = new HashSet<>();
  private BigInteger largest = BigInteger.ZERO;

  public Vocabulary(BuchiSystem system) {
    this.system = system;
    for (Variable variable : system.signature().variables()) {
      if (variable.type() instanceof Type.Numeric) {
        numbers.add(variable);
      } else if (variable.type() instanceof Type.Finite && !variable.local()) {
        controls.add(variable);
      }
    }
    collect(system.bad());
    collect(system.monitor());
    for (Condition condition : system.conditions()) {
      collect(condition.request());
      collect(condition.grant());
    }
    collect(system.base().anyStep());
    collect(system.init());
  }

  private void collect(Formula formula) {
    if (formula instanceof Formula.Call call) {
      if (visited.add(call.definition())) {
        collect(call.definition().body());
      }
    } else if (formula instanceof Formula.Linear linear && system.kind().numeric()) {
      collect(linear);
    } else if (Syntax.bound(formula) != null
        && !Syntax.isPrimed(formula)
        && Syntax.free(formula).isEmpty()) {
      atoms.add(formula);
    } else {
      Syntax.children(formula).forEach(this::collect);
    }
  }

  private void collect(Formula.Linear linear) {
    largest = largest.max(linear.sum().constant().abs());
    List<Cell> cells = Syntax.cells(linear);
    if (cells.isEmpty() || cells.size() < linear.sum().leaves().size()) {
      return;
    }
    for (Cell cell : cells) {
      if (cell.primed() != cells.get(0).primed()) {
        return;
      }
    }
    Sum sum = linear.sum().map(leaf -> new Cell(((Cell) leaf).variable(), false, null));
    StringBuilder key = new StringBuilder();
    for (Sum.Summand summand : sum.summands()) {
      if (!(summand.quantity() instanceof Cell cell)) {
        atoms.add(new Formula.Linear(sum, linear.comparison()));
        return;
      }
      key.append(summand.coefficient()).append(' ').append(cell.variable().name()).append(' ');
    }
    terms.putIfAbsent(key.toString(), new Sum(sum.summands(), BigInteger.ZERO));
    if (linear.comparison() == Formula.Comparison.EQUAL) {
      atoms.add(Terms.negative(sum));
      atoms.add(Terms.notPositive(sum));
    } else {
      atoms.add(new Formula.Linear(sum, linear.comparison()));
    }
  }

  public List<Variable> numbers() {
    return List.copyOf(numbers);
  }

  /** The finite global variables, the monitor's too. Their values make a <em>location</em>. */
  public List<Variable> controls() {
    return List.copyOf(controls);
  }

  /** The terms that the model compares with constants. */
  public List<Sum> terms() {
    return List.copyOf(terms.values());
  }

  /** The model's comparisons of numbers alone; an equation gives two. */
  public List<Formula.Linear> inequalities() {
    List<Formula.Linear> inequalities = new ArrayList<>();
    for (Formula atom : atoms) {
      if (atom instanceof Formula.Linear linear) {
        boolean plain = true;
        for (Sum.Summand summand : linear.sum().summands()) {
          plain &= summand.quantity() instanceof Cell cell && numbers.contains(cell.variable());
        }
        if (plain) {
          inequalities.add(linear);
        }
      }
    }
    return inequalities;
  }

  /** The largest constant in a comparison, without its sign. */
  public BigInteger largest() {
    return largest;
  }

  /** The configurations at the location of this one. */
  public Formula location(Configuration configuration) {
    List<Formula> values = new ArrayList<>();
    for (Variable control : controls) {
      values.add(Formulas.is(new Cell(control, false, null), configuration.code(control)));
    }
    return Formulas.and(values);
  }

  /** Sets that tell locations apart, one for each bit; the monitor's come first. */
  public List<Dfa> controlBits(Space space) {
    List<Dfa> bits = new ArrayList<>();
    for (Variable control : controls) {
      List<Dfa> own = new ArrayList<>();
      for (int index = Layout.width(control) - 1; index >= 0; index--) {
        Choices choices = new Choices(space.budget());
        Nfa header = new Nfa(choices);
        header.addStart(choices.to(header.addState(false)));
        header.addMoves(0, choices.bit(space.layout().track(control, 0, index)));
        own.add(space.kernel().determinize(header));
      }
      boolean monitor = system.base().signature().find(control.name()).isEmpty();
      bits.addAll(monitor ? 0 : bits.size(), own);
    }
    return bits;
  }

  /** The sets of the model's atoms, without repetitions; those of the property come first. */
  public List<Dfa> predicates(Space space) {
    List<Formula> all = new ArrayList<>(atoms);
    if (system.kind() == Kind.STREAM) {
      for (Step step : system.base().steps()) {
        all.add(new Formula.Enabled(step.taken()));
      }
      all.addAll(aroundMarks());
    }
    Set<Dfa> sets = new LinkedHashSet<>();
    for (Formula atom : all) {
      try {
        Dfa set = space.compile(atom);
        if (!sets.contains(space.kernel().not(set))) {
          sets.add(set);
        }
      } catch (NotWeakException ignored) {
        // Such an atom is no use for a guess.
      }
    }
    return List.copyOf(sets);
  }

  /** For each position variable, whether each letter is there or before, and there or after. */
  private List<Formula> aroundMarks() {
    List<Formula> sides = new ArrayList<>();
    List<Letter> letters = Letter.all(system.signature());
    Binder at = Binder.position("m");
    for (Letter mark : letters) {
      for (Letter letter : mark.variable().local() ? List.<Letter>of() : letters) {
        for (Formula side :
            List.of(letter.at(at, false), letter.upTo(at, false), letter.from(at, false))) {
          sides.add(Formulas.exists(at, Formulas.and(mark.at(at, false), side)));
        }
      }
    }
    return sides;
  }

  /** A relation, divided without overlap by the first step of the system that allows each pair. */
  public List<Dfa> byStep(Space space, Dfa relation) {
    List<Dfa> pieces = new ArrayList<>();
    Dfa rest = relation;
    for (Step step : system.base().steps()) {
      Dfa piece = space.kernel().and(rest, space.compile(step.taken()));
      pieces.add(piece);
      rest = space.kernel().minus(rest, piece);
    }
    pieces.add(rest);
    pieces.removeIf(Dfa::isEmpty);
    return pieces;
  }

  /** The numbers change by as much as they do between two given configurations. */
  public Formula moved(Configuration from, Configuration to) {
    return moved(from, to, Sum.of(BigInteger.ONE));
  }

  private Formula moved(Configuration from, Configuration to, Sum times) {
    List<Formula> moves = new ArrayList<>();
    for (Variable number : numbers) {
      BigFraction distance = to.number(number).subtract(from.number(number));
      Sum change = Terms.change(Terms.of(number)).times(distance.getDenominator());
      moves.add(Terms.zero(change.minus(times.times(distance.getNumerator()))));
    }
    return Formulas.and(moves);
  }

  /** The pairs at one location whose numbers have {@link #moved} so. */
  public Dfa shift(Space space, Configuration from, Configuration to) {
    return space.relation(Formulas.and(Formulas.unchanged(controls), moved(from, to)));
  }

  /** The pairs that repeating a {@link #shift} this many times or more makes. */
  public Dfa shifts(Space space, Configuration from, Configuration to, int least) {
    Binder times = new Binder("times", Binder.Sort.INT);
    Formula enough = Terms.notPositive(Sum.of(BigInteger.valueOf(least)).minus(Sum.of(times)));
    Formula line = Formulas.exists(times, Formulas.and(enough, moved(from, to, Sum.of(times))));
    return space.relation(Formulas.and(Formulas.unchanged(controls), line));
  }
}
