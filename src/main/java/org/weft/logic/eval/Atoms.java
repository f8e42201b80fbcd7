package org.weft.logic.eval;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;
import org.weft.logic.Binder;
import org.weft.logic.Cell;
import org.weft.logic.Configuration;
import org.weft.logic.Formula;
import org.weft.logic.Quantity;
import org.weft.logic.Sum;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/** Evaluates atoms, also on a next configuration that is still being chosen. */
final class Atoms {
  /** The bits of primed cells have the slots below this one. */
  static final int CELL_SLOTS = 1 << 28;

  private final Truths truths;
  private final Timeline timeline;
  private final int size;
  private final Map<String, Integer> slots = new HashMap<>();
  private final List<Variable> chosen = new ArrayList<>();

  /** The size is 0 unless the configurations are arrays. */
  Atoms(Truths truths, Timeline timeline, int size) {
    this.truths = truths;
    this.timeline = timeline;
    this.size = size;
  }

  int evaluate(Formula atom, Scope scope) {
    if (atom instanceof Formula.In f) {
      return in(f, scope);
    } else if (atom instanceof Formula.Shift f) {
      return Truths.of(scope.value(f.to()) - scope.value(f.from()) == f.distance());
    } else if (atom instanceof Formula.Same f) {
      return isOpen(f.left(), scope) || isOpen(f.right(), scope) ? Truths.OPEN : same(f, scope);
    } else if (atom instanceof Formula.Before f) {
      return Truths.of(scope.value(f.left()) < scope.value(f.right()));
    } else if (atom instanceof Formula.Index f) {
      return Truths.of(scope.value(f.position()) == f.index());
    } else if (atom instanceof Formula.Last f) {
      return Truths.of(scope.value(f.position()) == size - 1);
    } else if (atom instanceof Formula.Member f) {
      return truths.bit(scope.value(f.position()), scope.value(f.set()));
    } else if (atom instanceof Formula.Points f) {
      return isOpen(f.cell(), scope) ? Truths.OPEN : is(f.cell(), scope.value(f.position()), scope);
    } else if (atom instanceof Formula.Linear f) {
      return linear(f, scope);
    }
    return Truths.of(((Formula.Constant) atom).value());
  }

  /** Whether some next configuration, with each value within its type, makes the action true. */
  int choose(int action) {
    int result = action;
    for (Variable variable : chosen) {
      if (!Truths.isConstant(result)) {
        result = truths.and(result, withinType(variable));
      }
    }
    return truths.quantify(false, result, 0, CELL_SLOTS);
  }

  private int withinType(Variable variable) {
    int slot = slot(variable);
    if (variable.type() instanceof Type.Finite type) {
      int all = Truths.TRUE;
      int largest = type.size() - 1;
      for (int at = variable.local() ? size - 1 : -1; at >= (variable.local() ? 0 : -1); at--) {
        int atMost = Truths.TRUE;
        for (int k = 0; k < type.bits(); k++) {
          atMost = truths.join((largest >> k & 1) == 0, truths.not(bit(at, slot, k)), atMost);
        }
        all = truths.and(atMost, all);
      }
      return all;
    }
    int none = Truths.TRUE;
    int one = Truths.FALSE;
    for (int at = size - 1; at >= 0; at--) {
      int here = truths.bit(at, slot);
      one = truths.or(truths.and(here, none), truths.and(truths.not(here), one));
      none = truths.and(truths.not(here), none);
    }
    return one;
  }

  private int in(Formula.In atom, Scope scope) {
    Cell cell = atom.cell();
    if (isOpen(cell, scope)) {
      return Truths.OPEN;
    } else if (!isChosen(cell, scope)) {
      return Truths.of(Collections.binarySearch(atom.codes(), code(cell, scope)) >= 0);
    }
    int any = Truths.FALSE;
    for (int code : atom.codes()) {
      any = truths.or(any, is(cell, code, scope));
    }
    return any;
  }

  private int same(Formula.Same atom, Scope scope) {
    Cell left = atom.left();
    Cell right = atom.right();
    Type type = left.variable().type();
    if (type instanceof Type.Numeric) {
      return Truths.of(value(left, scope).compareTo(value(right, scope)) == 0);
    } else if (!isChosen(left, scope)) {
      return is(right, code(left, scope), scope);
    } else if (!isChosen(right, scope)) {
      return is(left, code(right, scope), scope);
    }
    int any = Truths.FALSE;
    for (int code = (type instanceof Type.Finite f ? f.size() : size) - 1; code >= 0; code--) {
      any = truths.or(any, truths.and(is(left, code, scope), is(right, code, scope)));
    }
    return any;
  }

  private int is(Cell cell, int code, Scope scope) {
    if (!isChosen(cell, scope)) {
      return Truths.of(code(cell, scope) == code);
    }
    int slot = slot(cell.variable());
    if (!(cell.variable().type() instanceof Type.Finite type)) {
      return truths.bit(code, slot);
    }
    Binder at = cell.at();
    int position = at == null ? -1 : scope.value(at);
    int all = Truths.of(code < type.size());
    for (int k = 0; k < type.bits(); k++) {
      int bit = bit(position, slot, k);
      all = truths.and((code >> k & 1) == 1 ? bit : truths.not(bit), all);
    }
    return all;
  }

  private int linear(Formula.Linear atom, Scope scope) {
    for (Quantity leaf : atom.sum().leaves()) {
      Cell cell = (Cell) leaf;
      if (isOpen(cell, scope)) {
        return Truths.OPEN;
      } else if (isChosen(cell, scope)) {
        Type.Finite type = cell.variable().finite();
        int any = Truths.FALSE;
        for (int code = 0; code < type.size(); code++) {
          int rest = linear(Grounding.put(atom, cell, BigFraction.of(code + type.offset())), scope);
          any =
              rest == Truths.FALSE ? any : truths.or(any, truths.and(is(cell, code, scope), rest));
        }
        return any;
      }
    }
    int sign = total(atom.sum(), scope).signum();
    return Truths.of(
        switch (atom.comparison()) {
          case EQUAL -> sign == 0;
          case AT_MOST -> sign <= 0;
          case LESS -> sign < 0;
        });
  }

  private BigFraction total(Sum sum, Scope scope) {
    BigFraction total = BigFraction.of(sum.constant());
    for (Sum.Summand summand : sum.summands()) {
      BigFraction value;
      if (summand.quantity() instanceof Quantity.Remainder remainder) {
        BigFraction dividend = total(remainder.dividend(), scope);
        BigInteger whole = dividend.getNumerator().divide(dividend.getDenominator());
        value = BigFraction.of(whole.mod(remainder.modulus()));
      } else {
        value = value((Cell) summand.quantity(), scope);
      }
      total = total.add(value.multiply(summand.coefficient()));
    }
    return total;
  }

  private BigFraction value(Cell cell, Scope scope) {
    return cell.variable().type() instanceof Type.Finite type
        ? BigFraction.of(code(cell, scope) + type.offset())
        : configuration(cell, scope).number(cell.variable());
  }

  private int code(Cell cell, Scope scope) {
    Binder at = cell.at();
    Configuration configuration = configuration(cell, scope);
    return at == null
        ? configuration.code(cell.variable())
        : configuration.code(cell.variable(), scope.value(at));
  }

  private Configuration configuration(Cell cell, Scope scope) {
    return cell.primed()
        ? Objects.requireNonNull(timeline.next(scope.time()))
        : timeline.now(scope.time());
  }

  private static boolean isChosen(Cell cell, Scope scope) {
    return cell.primed() && scope.choosing();
  }

  private boolean isOpen(Cell cell, Scope scope) {
    return cell.primed() && !scope.choosing() && timeline.next(scope.time()) == null;
  }

  private int bit(int position, int slot, int index) {
    return truths.bit(position, slot + Integer.SIZE - 1 - index);
  }

  private int slot(Variable variable) {
    Integer slot = slots.get(variable.name());
    if (slot == null) {
      slot = Integer.SIZE * chosen.size();
      slots.put(variable.name(), slot);
      chosen.add(variable);
    }
    return slot;
  }
}
