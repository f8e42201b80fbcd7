package org.weft.logic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Generic walks over formulas. None of them enters the body of a called definition. */
public final class Syntax {
  private Syntax() {}

  /** The direct subformulas, the labels of words and Büchi automata among them. */
  public static List<Formula> children(Formula formula) {
    if (formula instanceof Formula.And and) {
      return and.operands();
    } else if (formula instanceof Formula.Or or) {
      return or.operands();
    }
    List<Formula> children = new ArrayList<>(2);
    Formula unused =
        mapChildren(
            formula,
            child -> {
              children.add(child);
              return child;
            });
    return children;
  }

  /** The formula with each direct subformula replaced, from left to right. */
  public static Formula mapChildren(Formula formula, UnaryOperator<Formula> replace) {
    if (formula instanceof Formula.Not f) {
      return new Formula.Not(replace.apply(f.operand()));
    } else if (formula instanceof Formula.And f) {
      return new Formula.And(mapAll(f.operands(), replace));
    } else if (formula instanceof Formula.Or f) {
      return new Formula.Or(mapAll(f.operands(), replace));
    } else if (formula instanceof Formula.Iff f) {
      return new Formula.Iff(replace.apply(f.left()), replace.apply(f.right()));
    } else if (formula instanceof Formula.Exists f) {
      return new Formula.Exists(f.binder(), replace.apply(f.body()));
    } else if (formula instanceof Formula.Forall f) {
      return new Formula.Forall(f.binder(), replace.apply(f.body()));
    } else if (formula instanceof Formula.AtLeast f) {
      return new Formula.AtLeast(f.count(), f.binder(), replace.apply(f.body()));
    } else if (formula instanceof Formula.Word f) {
      return new Formula.Word(f.at(), f.regex().mapLabels(replace));
    } else if (formula instanceof Formula.Enabled f) {
      return new Formula.Enabled(replace.apply(f.action()));
    }
    return formula instanceof Formula.Temporal f ? mapOperands(f, replace) : formula;
  }

  private static Formula mapOperands(Formula.Temporal formula, UnaryOperator<Formula> replace) {
    if (formula instanceof Formula.Next f) {
      return new Formula.Next(replace.apply(f.operand()));
    } else if (formula instanceof Formula.Always f) {
      return new Formula.Always(replace.apply(f.operand()));
    } else if (formula instanceof Formula.Eventually f) {
      return new Formula.Eventually(replace.apply(f.operand()));
    } else if (formula instanceof Formula.Until f) {
      return new Formula.Until(replace.apply(f.left()), replace.apply(f.right()));
    } else if (formula instanceof Formula.Release f) {
      return new Formula.Release(replace.apply(f.left()), replace.apply(f.right()));
    }
    return new Formula.Accepts(((Formula.Accepts) formula).buchi().mapLabels(replace));
  }

  private static List<Formula> mapAll(List<Formula> formulas, UnaryOperator<Formula> replace) {
    List<Formula> mapped = new ArrayList<>(formulas.size());
    for (Formula formula : formulas) {
      mapped.add(replace.apply(formula));
    }
    return mapped;
  }

  /** The binder that the top operator binds, if any. */
  public static @Nullable Binder bound(Formula formula) {
    if (formula instanceof Formula.Exists f) {
      return f.binder();
    } else if (formula instanceof Formula.Forall f) {
      return f.binder();
    } else if (formula instanceof Formula.AtLeast f) {
      return f.binder();
    }
    return formula instanceof Formula.Word f ? f.at() : null;
  }

  /** The cells of an atom; none for any other formula. */
  public static List<Cell> cells(Formula formula) {
    if (formula instanceof Formula.In f) {
      return List.of(f.cell());
    } else if (formula instanceof Formula.Same f) {
      return List.of(f.left(), f.right());
    } else if (formula instanceof Formula.Points f) {
      return List.of(f.cell());
    } else if (formula instanceof Formula.Linear f) {
      List<Cell> cells = new ArrayList<>();
      for (Quantity leaf : f.sum().leaves()) {
        if (leaf instanceof Cell cell) {
          cells.add(cell);
        }
      }
      return cells;
    }
    return List.of();
  }

  /** The free binders, in the order of their first occurrence. */
  public static Set<Binder> free(Formula formula) {
    Set<Binder> free = new LinkedHashSet<>();
    Formula unused =
        mapAtom(
            formula,
            binder -> {
              free.add(binder);
              return binder;
            });
    for (Formula child : children(formula)) {
      free.addAll(free(child));
    }
    free.remove(bound(formula));
    return free;
  }

  public static boolean isTemporal(Formula formula) {
    if (formula instanceof Formula.Temporal) {
      return true;
    }
    for (Formula child : children(formula)) {
      if (isTemporal(child)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a primed cell occurs outside {@code enabled}, also through a call. */
  public static boolean isPrimed(Formula formula) {
    if (formula instanceof Formula.Enabled) {
      return false;
    } else if (formula instanceof Formula.Call call) {
      return call.definition().primed();
    }
    for (Cell cell : cells(formula)) {
      if (cell.primed()) {
        return true;
      }
    }
    for (Formula child : children(formula)) {
      if (isPrimed(child)) {
        return true;
      }
    }
    return false;
  }

  /** The body of the definition, with the arguments in place of the parameters. */
  public static Formula expand(Formula.Call call) {
    Map<Binder, Binder> arguments = new HashMap<>();
    for (int k = 0; k < call.arguments().size(); k++) {
      arguments.put(call.definition().parameters().get(k), call.arguments().get(k));
    }
    return rename(call.definition().body(), arguments);
  }

  /** Replaces free binders. A bound one is replaced by a fresh one only to avoid capture. */
  public static Formula rename(Formula formula, Map<Binder, Binder> renaming) {
    Binder bound = bound(formula);
    if (bound == null || !(renaming.containsKey(bound) || renaming.containsValue(bound))) {
      Formula atom = mapAtom(formula, binder -> renaming.getOrDefault(binder, binder));
      return mapChildren(atom, child -> rename(child, renaming));
    }
    Binder fresh = renaming.containsValue(bound) ? bound.fresh() : bound;
    Map<Binder, Binder> inner = new HashMap<>(renaming);
    inner.put(bound, fresh);
    Formula renamed = mapChildren(formula, child -> rename(child, inner));
    if (renamed instanceof Formula.Exists f) {
      return new Formula.Exists(fresh, f.body());
    } else if (renamed instanceof Formula.Forall f) {
      return new Formula.Forall(fresh, f.body());
    } else if (renamed instanceof Formula.AtLeast f) {
      return new Formula.AtLeast(f.count(), fresh, f.body());
    }
    return new Formula.Word(fresh, ((Formula.Word) renamed).regex());
  }

  /** Replaces the binders of an atom or a call; returns any other formula as it is. */
  private static Formula mapAtom(Formula formula, UnaryOperator<Binder> to) {
    if (formula instanceof Formula.In f) {
      return new Formula.In(mapCell(f.cell(), to), f.codes());
    } else if (formula instanceof Formula.Same f) {
      return new Formula.Same(mapCell(f.left(), to), mapCell(f.right(), to));
    } else if (formula instanceof Formula.Linear f) {
      return new Formula.Linear(
          f.sum().map(leaf -> leaf instanceof Cell c ? mapCell(c, to) : to.apply((Binder) leaf)),
          f.comparison());
    } else if (formula instanceof Formula.Points f) {
      return new Formula.Points(f.cell(), to.apply(f.position()));
    } else if (formula instanceof Formula.Index f) {
      return new Formula.Index(to.apply(f.position()), f.index());
    } else if (formula instanceof Formula.Last f) {
      return new Formula.Last(to.apply(f.position()));
    } else if (formula instanceof Formula.Shift f) {
      return new Formula.Shift(to.apply(f.from()), f.distance(), to.apply(f.to()));
    } else if (formula instanceof Formula.Before f) {
      return new Formula.Before(to.apply(f.left()), to.apply(f.right()));
    } else if (formula instanceof Formula.Member f) {
      return new Formula.Member(to.apply(f.position()), to.apply(f.set()));
    } else if (formula instanceof Formula.Call f) {
      List<Binder> arguments = new ArrayList<>();
      for (Binder argument : f.arguments()) {
        arguments.add(to.apply(argument));
      }
      return new Formula.Call(f.definition(), arguments);
    }
    return formula;
  }

  private static Cell mapCell(Cell cell, UnaryOperator<Binder> to) {
    Binder at = cell.at();
    return at == null ? cell : new Cell(cell.variable(), cell.primed(), to.apply(at));
  }
}
