package org.weft.temporal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.weft.logic.Binder;
import org.weft.logic.Definition;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Syntax;

/**
 * The atoms that automata read: non-temporal formulas, each with a number. Atoms are taken to be
 * independent, which can cost states but never changes a language.
 */
public final class Alphabet {
  /** A Boolean combination of more formulas than this is one atom, so that guards stay small. */
  private static final int MOST_PARTS = 8;

  /** An atom with more nodes than this gets a name, so that it is compiled and printed once. */
  private static final int MOST_NODES = 12;

  private final Guards guards;
  private final Shapes shapes = new Shapes();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<Formula> atoms = new ArrayList<>();
  private final List<Formula> written = new ArrayList<>();
  private final BitSet primed = new BitSet();

  /** The poll throws when time is up. */
  public Alphabet(Runnable poll) {
    guards = new Guards(poll);
  }

  public Guards guards() {
    return guards;
  }

  /** The atoms so far, by number. */
  public List<Formula> atoms() {
    return List.copyOf(atoms);
  }

  /** Whether a non-temporal formula is a Boolean combination whose parts become the atoms. */
  public static boolean looksInside(Formula formula) {
    return formula instanceof Formula.Not
        || (isConnective(formula) && parts(formula) <= MOST_PARTS);
  }

  /** The guard of a non-temporal formula. */
  public int guard(Formula formula) {
    if (formula instanceof Formula.Constant constant) {
      return constant.value() ? Guards.TRUE : Guards.FALSE;
    } else if (!looksInside(formula)) {
      return guards.atom(number(formula));
    } else if (formula instanceof Formula.Not not) {
      return guards.not(guard(not.operand()));
    } else if (formula instanceof Formula.Iff iff) {
      int left = guard(iff.left());
      int right = guard(iff.right());
      return guards.or(guards.and(left, right), guards.not(guards.or(left, right)));
    }
    boolean all = formula instanceof Formula.And;
    int result = all ? Guards.TRUE : Guards.FALSE;
    for (Formula operand : Syntax.children(formula)) {
      result = all ? guards.and(result, guard(operand)) : guards.or(result, guard(operand));
    }
    return result;
  }

  /** Where the current configuration makes the guard true, whichever is the next. */
  public int withoutPrimes(int guard) {
    return guards.whatever(guard, primed::get);
  }

  /** What a literal stands for. */
  public interface Meaning {
    Formula of(int atom, boolean positive);

    /** Each atom stands for the formula at its number. */
    static Meaning listed(List<Formula> formulas) {
      return (atom, positive) -> positive ? formulas.get(atom) : Formulas.not(formulas.get(atom));
    }
  }

  /** An atom as it was written, without the name that a large one gets. */
  public Formula written(int atom) {
    return written.get(atom);
  }

  public Formula formula(int guard) {
    return formula(guard, Meaning.listed(atoms));
  }

  /** The guard as a disjunction of conjunctions of what its literals mean. */
  public Formula formula(int guard, Meaning meaning) {
    List<Formula> cubes = new ArrayList<>();
    for (List<Guards.Literal> cube : guards.cubes(guard)) {
      List<Formula> literals = new ArrayList<>();
      for (Guards.Literal literal : cube) {
        literals.add(meaning.of(literal.atom(), literal.positive()));
      }
      cubes.add(Formulas.and(literals));
    }
    return Formulas.or(cubes);
  }

  private int number(Formula atom) {
    Integer known = numbers.putIfAbsent(shapes.of(atom, null), atoms.size());
    if (known != null) {
      return known;
    }
    primed.set(atoms.size(), Syntax.isPrimed(atom));
    written.add(atom);
    List<Binder> free = List.copyOf(Syntax.free(atom));
    atoms.add(nodes(atom) > MOST_NODES ? new Definition("label", free, atom).call(free) : atom);
    return atoms.size() - 1;
  }

  private static boolean isConnective(Formula formula) {
    return formula instanceof Formula.Not
        || formula instanceof Formula.And
        || formula instanceof Formula.Or
        || formula instanceof Formula.Iff;
  }

  private static int parts(Formula formula) {
    if (!isConnective(formula)) {
      return 1;
    }
    int parts = 0;
    for (Formula child : Syntax.children(formula)) {
      parts += parts(child);
    }
    return parts;
  }

  private static int nodes(Formula formula) {
    int nodes = 1;
    for (Formula child : Syntax.children(formula)) {
      nodes += nodes(child);
    }
    return nodes;
  }
}
