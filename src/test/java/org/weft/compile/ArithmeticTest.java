package org.weft.compile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.weft.automata.Budget;
import org.weft.automata.Dfa;
import org.weft.automata.Word;
import org.weft.logic.Binder;
import org.weft.logic.Cell;
import org.weft.logic.Configuration;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Kind;
import org.weft.logic.Quantity;
import org.weft.logic.Signature;
import org.weft.logic.Sum;
import org.weft.logic.Syntax;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/** Automata for arithmetic against exact evaluation, on random formulas, points and encodings. */
class ArithmeticTest {
  private static final int RANGE = 20;
  private static final BigInteger HUGE = BigInteger.TEN.pow(30);

  private final Random random = new Random(5);
  private List<Variable> variables = List.of();
  private boolean real;

  @Test
  void integers() {
    agree(Kind.INTEGER, Type.Numeric.INT, 150);
  }

  @Test
  void reals() {
    agree(Kind.REAL, Type.Numeric.REAL, 100);
  }

  @Test
  void aTinyNumberHasASmallAutomaton() {
    Variable x = new Variable("x", Type.Numeric.REAL, false);
    Space space = new Space(new Signature(Kind.REAL, List.of(x)), Budget.UNLIMITED);
    BigFraction tiny = BigFraction.of(BigInteger.ONE, BigInteger.ONE.shiftLeft(200));
    Dfa singleton = space.singleton(new Configuration(0, 0, Map.of(), Map.of(), Map.of("x", tiny)));
    assertTrue(singleton.states() < 500, singleton.toString());
    assertEquals(tiny, space.member(singleton).orElseThrow().number(x));
  }

  private void agree(Kind kind, Type first, int formulas) {
    real = kind == Kind.REAL;
    variables =
        List.of(new Variable("x", first, false), new Variable("n", Type.Numeric.INT, false));
    Space space = new Space(new Signature(kind, variables), Budget.UNLIMITED);
    int[] outcomes = new int[2];
    for (int k = 0; k < formulas; k++) {
      List<Quantity> scope = new ArrayList<>();
      variables.forEach(variable -> scope.add(new Cell(variable, false, null)));
      boolean huge = k % 5 == 0;
      Formula formula = formula(scope, 2, !huge, huge);
      Dfa set = space.set(formula);
      assertTrue(space.isSaturatedSet(set), formula.toString());
      space.member(set).ifPresent(member -> assertTrue(holds(formula, values(member))));
      for (int p = 0; p < 20; p++) {
        Configuration point = point(huge);
        Word word = encode(space, point);
        boolean expected = holds(formula, values(point));
        outcomes[expected ? 1 : 0]++;
        assertEquals(expected, set.accepts(word), () -> formula + " at " + point);
        assertEquals(point, space.decode(word, 0));
        Dfa singleton = space.singleton(point);
        assertTrue(singleton.accepts(word), point.toString());
        assertEquals(expected, space.kernel().subset(singleton, set));
        assertEquals(!expected, space.kernel().disjoint(singleton, set));
      }
    }
    assertTrue(Math.min(outcomes[0], outcomes[1]) > 4 * formulas, Arrays.toString(outcomes));
  }

  private BigInteger small(int bound) {
    return BigInteger.valueOf(random.nextInt(2 * bound + 1) - bound);
  }

  private Formula formula(List<Quantity> scope, int depth, boolean quantifiers, boolean huge) {
    int choice = depth == 0 ? 0 : random.nextInt(quantifiers ? 7 : 4);
    if (choice == 0) {
      Sum sum = sum(scope, huge);
      if (random.nextInt(4) == 0) {
        List<Quantity> whole = scope.stream().filter(ArithmeticTest::isWhole).toList();
        BigInteger modulus = BigInteger.valueOf(1 + random.nextInt(5));
        sum = sum.plus(Sum.of(new Quantity.Remainder(sum(whole, huge), modulus)));
      }
      return new Formula.Linear(sum, Formula.Comparison.values()[random.nextInt(3)]);
    } else if (choice < 4) {
      Formula left = formula(scope, depth - 1, quantifiers, huge);
      Formula right = formula(scope, depth - 1, quantifiers, huge);
      return choice == 1 ? Formulas.and(left, right) : Formulas.or(Formulas.not(left), right);
    }
    boolean dense = real && random.nextBoolean();
    Binder binder = new Binder("k", dense ? Binder.Sort.REAL : Binder.Sort.INT);
    List<Quantity> inner = new ArrayList<>(scope);
    inner.add(binder);
    Formula body = formula(inner, depth - 1, !dense, huge);
    Sum range = Sum.of(BigInteger.valueOf(RANGE));
    for (Sum side :
        dense
            ? List.<Sum>of()
            : List.of(Sum.of(binder), Sum.of(binder).times(BigInteger.ONE.negate()))) {
      body = Formulas.and(new Formula.Linear(side.minus(range), Formula.Comparison.AT_MOST), body);
    }
    return choice == 4
        ? new Formula.Forall(binder, Formulas.not(body))
        : new Formula.Exists(binder, body);
  }

  private static boolean isWhole(Quantity quantity) {
    return quantity instanceof Cell cell
        ? cell.variable().type() == Type.Numeric.INT
        : ((Binder) quantity).sort() == Binder.Sort.INT;
  }

  private Sum sum(List<Quantity> scope, boolean huge) {
    Sum sum = Sum.of(small(8).add(huge ? HUGE.multiply(small(2)) : BigInteger.ZERO));
    for (Quantity quantity : scope) {
      sum = random.nextInt(3) == 0 ? sum : sum.plus(Sum.of(quantity).times(small(3)));
    }
    return sum;
  }

  private Configuration point(boolean huge) {
    Map<String, BigFraction> numbers = new HashMap<>();
    for (Variable variable : variables) {
      int denominator = variable.type() == Type.Numeric.REAL ? 1 + random.nextInt(8) : 1;
      BigFraction value = BigFraction.of(small(4 * denominator), BigInteger.valueOf(denominator));
      numbers.put(variable.name(), value.add(huge ? HUGE.multiply(small(1)) : BigInteger.ZERO));
    }
    return new Configuration(0, 0, Map.of(), Map.of(), numbers);
  }

  private Map<Quantity, BigFraction> values(Configuration point) {
    Map<Quantity, BigFraction> values = new HashMap<>();
    variables.forEach(
        variable -> values.put(new Cell(variable, false, null), point.number(variable)));
    return values;
  }

  private static BigInteger floor(BigFraction value) {
    BigInteger denominator = value.getDenominator().abs();
    BigInteger numerator = value.multiply(denominator).bigDecimalValue().toBigIntegerExact();
    return numerator.subtract(numerator.mod(denominator)).divide(denominator);
  }

  /**
   * With any padding and either expansion. Denominators up to 8 repeat within 12 digits, after 3.
   */
  private Word encode(Space space, Configuration point) {
    int digits = 1 + random.nextInt(3);
    for (BigFraction value : point.numbers().values()) {
      digits = Math.max(digits, floor(value).bitLength() + (real ? 2 : 1) + random.nextInt(2));
    }
    int fraction = real ? 15 : 0;
    List<BitSet> letters =
        Stream.generate(BitSet::new).limit(1 + digits + (real ? 1 + fraction : 0)).toList();
    for (Variable variable : variables) {
      int track = space.layout().track(variable, 0, 0);
      BigFraction scaled = point.number(variable).multiply(BigInteger.ONE.shiftLeft(fraction));
      BigInteger bits = real && random.nextBoolean() ? floor(scaled.negate()).not() : floor(scaled);
      for (int k = 0; k < digits + fraction; k++) {
        int place = real ? digits + fraction - k + (k < fraction ? 1 : 0) : 1 + k;
        letters.get(place).set(track, bits.testBit(k));
      }
    }
    if (real) {
      letters.get(1 + digits).set(Layout.POINT);
    }
    return new Word(letters, real ? 12 : 0);
  }

  private static BigFraction value(Sum sum, Map<Quantity, BigFraction> values) {
    BigFraction total = BigFraction.of(sum.constant());
    for (Sum.Summand summand : sum.summands()) {
      BigFraction value =
          summand.quantity() instanceof Quantity.Remainder remainder
              ? BigFraction.of(floor(value(remainder.dividend(), values)).mod(remainder.modulus()))
              : values.get(summand.quantity());
      total = total.add(value.multiply(summand.coefficient()));
    }
    return total;
  }

  private static boolean holds(Formula formula, Map<Quantity, BigFraction> values) {
    List<Formula> children = Syntax.children(formula);
    Binder binder = Syntax.bound(formula);
    if (formula instanceof Formula.Linear linear) {
      int sign = value(linear.sum(), values).signum();
      return switch (linear.comparison()) {
        case EQUAL -> sign == 0;
        case AT_MOST -> sign <= 0;
        case LESS -> sign < 0;
      };
    } else if (binder != null) {
      boolean sought = formula instanceof Formula.Exists;
      return sought
          == witnesses(binder, children.get(0), values).stream()
              .anyMatch(value -> holds(children.get(0), with(values, binder, value)) == sought);
    } else if (formula instanceof Formula.Not) {
      return !holds(children.get(0), values);
    }
    return formula instanceof Formula.And
        ? children.stream().allMatch(child -> holds(child, values))
        : children.stream().anyMatch(child -> holds(child, values));
  }

  private static Map<Quantity, BigFraction> with(
      Map<Quantity, BigFraction> values, Binder binder, BigFraction value) {
    Map<Quantity, BigFraction> more = new HashMap<>(values);
    more.put(binder, value);
    return more;
  }

  /** An integer's whole range; for a real, each root of an atom and a point on each side of it. */
  private static List<BigFraction> witnesses(
      Binder binder, Formula body, Map<Quantity, BigFraction> values) {
    if (binder.sort() == Binder.Sort.INT) {
      return IntStream.rangeClosed(-RANGE, RANGE).mapToObj(BigFraction::of).toList();
    }
    List<BigFraction> roots = new ArrayList<>(List.of(BigFraction.ZERO));
    for (Deque<Formula> open = new ArrayDeque<>(List.of(body)); !open.isEmpty(); ) {
      open.addAll(Syntax.children(open.peek()));
      if (open.remove() instanceof Formula.Linear linear) {
        BigFraction atZero = value(linear.sum(), with(values, binder, BigFraction.ZERO));
        BigFraction slope =
            value(linear.sum(), with(values, binder, BigFraction.ONE)).subtract(atZero);
        roots.add(slope.signum() == 0 ? BigFraction.ZERO : atZero.negate().divide(slope));
      }
    }
    List<BigFraction> points = new ArrayList<>();
    for (BigFraction root : roots) {
      points.addAll(List.of(root.add(1), root.subtract(1)));
      roots.forEach(other -> points.add(root.add(other).divide(2)));
    }
    return points;
  }
}
