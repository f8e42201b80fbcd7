package org.weft.certify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.weft.logic.Binder;
import org.weft.logic.Cell;
import org.weft.logic.Formula;
import org.weft.logic.Graph;
import org.weft.logic.Quantity;
import org.weft.logic.Regex;
import org.weft.logic.Sum;
import org.weft.logic.Syntax;
import org.weft.logic.Type;

/**
 * Turns non-temporal formulas into languages. The current configuration is copy 0 and the next is
 * copy 1. Each binder has one track, so a formula's language does not depend on where it stands.
 */
final class Compiler {
  private static final int LONG_CHAIN = 32;

  private final Encoding encoding;
  private final Encoding letters;
  private final PositionAtoms positions;
  private final IdentityHashMap<Formula, Language> known = new IdentityHashMap<>();
  private final Map<Formula, Language> atoms = new HashMap<>();

  Compiler(Encoding encoding) {
    this.encoding = encoding;
    this.letters = encoding.letters();
    this.positions = new PositionAtoms(encoding);
  }

  Encoding encoding() {
    return encoding;
  }

  Language compile(Formula formula) {
    Language language = known.get(formula);
    if (language == null) {
      language = translate(formula);
      known.put(formula, language);
    }
    return language;
  }

  /** The language of a constant or of a Boolean operator, given those of its operands. */
  static Optional<Language> connective(
      Formula formula, Encoding encoding, Function<Formula, Language> operand) {
    if (formula instanceof Formula.Constant f) {
      return Optional.of(encoding.constant(f.value()));
    } else if (formula instanceof Formula.Not f) {
      return Optional.of(operand.apply(f.operand()).not());
    } else if (formula instanceof Formula.Iff f) {
      return Optional.of(operand.apply(f.left()).iff(operand.apply(f.right())));
    } else if (formula instanceof Formula.And || formula instanceof Formula.Or) {
      boolean all = formula instanceof Formula.And;
      List<Formula> operands = distinct(Syntax.children(formula));
      return Optional.of(
          operands.isEmpty() ? encoding.constant(all) : chain(all, operands, operand));
    }
    return Optional.empty();
  }

  /** A long chain without the operands that repeat another but for their bound variables. */
  private static List<Formula> distinct(List<Formula> operands) {
    if (operands.size() < LONG_CHAIN) {
      return operands;
    }
    List<Binder> byDepth = new ArrayList<>();
    Map<Formula, Formula> kept = new LinkedHashMap<>();
    operands.forEach(operand -> kept.putIfAbsent(uniform(operand, byDepth, 0), operand));
    return List.copyOf(kept.values());
  }

  /** The formula with one shared binder for all its existential positions of one depth. */
  private static Formula uniform(Formula formula, List<Binder> byDepth, int depth) {
    if (!(formula instanceof Formula.Exists f) || f.binder().sort() != Binder.Sort.POSITION) {
      return Syntax.mapChildren(formula, child -> uniform(child, byDepth, depth));
    } else if (depth == byDepth.size()) {
      byDepth.add(Binder.position("k"));
    }
    Formula body = Syntax.rename(f.body(), Map.of(f.binder(), byDepth.get(depth)));
    return new Formula.Exists(byDepth.get(depth), uniform(body, byDepth, depth + 1));
  }

  private static Language chain(
      boolean all, List<Formula> operands, Function<Formula, Language> operand) {
    int half = operands.size() / 2;
    if (half == 0) {
      return operand.apply(operands.get(0));
    }
    Language left = chain(all, operands.subList(0, half), operand);
    Language right = chain(all, operands.subList(half, operands.size()), operand);
    return all ? left.and(right) : left.or(right);
  }

  /** The language of a test on cells of finite type. */
  static Language finiteAtom(Encoding encoding, Formula atom) {
    return atom instanceof Formula.In in
        ? CellAtom.in(encoding, in.cell(), in.codes())
        : CellAtom.linear(encoding, asLinear(atom));
  }

  private static Formula.Linear asLinear(Formula atom) {
    return atom instanceof Formula.Same same
        ? new Formula.Linear(
            Sum.of(same.left()).minus(Sum.of(same.right())), Formula.Comparison.EQUAL)
        : (Formula.Linear) atom;
  }

  private Language translate(Formula formula) {
    if (formula instanceof Formula.Exists f) {
      return compile(f.body()).exists(List.of(encoding.track(f.binder())));
    } else if (formula instanceof Formula.Forall f) {
      return compile(f.body()).forall(List.of(encoding.track(f.binder())));
    } else if (formula instanceof Formula.Enabled f) {
      return compile(f.action()).exists(encoding.configuration(1));
    } else if (formula instanceof Formula.Call f) {
      Map<Track, Track> arguments = new HashMap<>();
      for (int k = 0; k < f.arguments().size(); k++) {
        Binder parameter = f.definition().parameters().get(k);
        arguments.put(encoding.track(parameter), encoding.track(f.arguments().get(k)));
      }
      return compile(f.definition().body()).renamed(track -> arguments.getOrDefault(track, track));
    } else if (formula instanceof Formula.Word f) {
      return new WordCompiler(this, letters, f.at()).compile(f.regex());
    } else if (formula instanceof Formula.AtLeast f) {
      return new WordCompiler(this, letters, f.binder()).compile(counter(f));
    }
    return connective(formula, encoding, this::compile)
        .orElseGet(() -> atoms.computeIfAbsent(formula, this::atom));
  }

  private static Regex counter(Formula.AtLeast formula) {
    int count = Math.max(0, formula.count());
    Formula other = new Formula.Not(formula.body());
    List<Graph.Edge> edges = new ArrayList<>(List.of(new Graph.Edge(count, Formula.TRUE, count)));
    for (int seen = 0; seen < count; seen++) {
      edges.add(new Graph.Edge(seen, other, seen));
      edges.add(new Graph.Edge(seen, formula.body(), seen + 1));
    }
    List<String> names = Collections.nCopies(count + 1, "");
    return new Regex.Automaton(new Graph("count", names, List.of(0), List.of(count), edges));
  }

  private Language atom(Formula atom) {
    if (atom instanceof Formula.Index f) {
      return positions.index(encoding.track(f.position()), f.index());
    } else if (atom instanceof Formula.Last f) {
      return positions.last(encoding.track(f.position()));
    } else if (atom instanceof Formula.Shift f) {
      return positions.shift(encoding.track(f.from()), f.distance(), encoding.track(f.to()));
    } else if (atom instanceof Formula.Before f) {
      return positions.before(encoding.track(f.left()), encoding.track(f.right()));
    } else if (atom instanceof Formula.Member f) {
      return positions.member(encoding.track(f.position()), encoding.track(f.set()));
    } else if (atom instanceof Formula.Points f) {
      return positions.shift(encoding.track(f.cell()), 0, encoding.track(f.position()));
    } else if (atom instanceof Formula.Same f
        && f.left().variable().type() instanceof Type.Position) {
      return positions.shift(encoding.track(f.left()), 0, encoding.track(f.right()));
    }
    boolean finite =
        atom instanceof Formula.In
            || asLinear(atom).sum().leaves().stream().noneMatch(leaf -> track(leaf).isNumber());
    return finite
        ? finiteAtom(encoding, atom)
        : numbers(asLinear(atom).sum(), new HashMap<>(), asLinear(atom).comparison());
  }

  /** How the sum, plus the given multiples of tracks, compares with 0. */
  private Language numbers(Sum sum, Map<Track, BigInteger> multiples, Formula.Comparison how) {
    BigInteger constant = sum.constant();
    Map<Track, Quantity.Remainder> remainders = new LinkedHashMap<>();
    for (Sum.Summand summand : sum.summands()) {
      Track track;
      if (summand.quantity() instanceof Quantity.Remainder remainder) {
        track = encoding.fresh(Track.Role.NAT);
        remainders.put(track, remainder);
      } else {
        track = track(summand.quantity());
      }
      multiples.merge(track, summand.coefficient(), BigInteger::add);
      if (summand.quantity() instanceof Cell cell
          && cell.variable().type() instanceof Type.Finite type) {
        constant = constant.add(summand.coefficient().multiply(BigInteger.valueOf(type.offset())));
      }
    }
    Language language = NumberAtoms.linear(encoding, multiples, constant, how);
    for (Map.Entry<Track, Quantity.Remainder> entry : remainders.entrySet()) {
      language =
          language.and(remainder(entry.getKey(), entry.getValue())).exists(List.of(entry.getKey()));
    }
    return language;
  }

  /** The natural number on the track is the remainder. */
  private Language remainder(Track rest, Quantity.Remainder remainder) {
    BigInteger modulus = remainder.modulus();
    Track quotient = encoding.fresh(Track.Role.INT);
    Map<Track, BigInteger> parts =
        Map.of(quotient, modulus.negate(), rest, BigInteger.ONE.negate());
    return NumberAtoms.linear(
            encoding, Map.of(rest, BigInteger.ONE), modulus.negate(), Formula.Comparison.LESS)
        .and(numbers(remainder.dividend(), new HashMap<>(parts), Formula.Comparison.EQUAL))
        .exists(List.of(quotient));
  }

  private Track track(Quantity leaf) {
    return leaf instanceof Cell cell ? encoding.track(cell) : encoding.track((Binder) leaf);
  }
}
