package org.weft.logic.eval;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.weft.logic.Binder;
import org.weft.logic.Definition;
import org.weft.logic.Formula;
import org.weft.logic.Kind;
import org.weft.logic.Syntax;

/** Evaluates formulas along one timeline, whose values are all within their types. */
final class Evaluator {
  private static final int KEPT_NODES = 1 << 16;
  private static final int KEPT_CALLS = 1 << 18;

  private final boolean array;
  private final int size;
  private final Runnable poll;
  private final Truths truths;
  private final Atoms atoms;
  private final Tenses tenses;
  private final Unlisted unlisted;
  private final IdentityHashMap<Formula, List<Binder>> free = new IdentityHashMap<>();
  private final IdentityHashMap<Formula, Boolean> temporal = new IdentityHashMap<>();
  private final Map<Scope.Key, Integer> calls = new HashMap<>();

  /** How many sets and next configurations are being chosen. At 0 no diagram is in use. */
  private int choices;

  private int work;

  Evaluator(Kind kind, Timeline timeline, Decider decider, Runnable poll) {
    this.array = kind == Kind.ARRAY;
    this.size = array ? timeline.now(0).length() : 0;
    this.poll = poll;
    this.truths = new Truths(poll);
    this.atoms = new Atoms(truths, timeline, size);
    this.tenses = new Tenses(this, truths, timeline);
    this.unlisted = new Unlisted(this, truths, timeline, decider);
  }

  boolean holds(Formula formula, Scope scope) {
    return evaluate(formula, scope) == Truths.TRUE;
  }

  List<Binder> free(Formula formula) {
    return free.computeIfAbsent(formula, key -> List.copyOf(Syntax.free(key)));
  }

  boolean isTemporal(Formula formula) {
    return temporal.computeIfAbsent(formula, Syntax::isTemporal);
  }

  int evaluate(Formula formula, Scope scope) {
    if ((++work & 0xFFF) == 0) {
      poll.run();
    }
    if (scope.anySymbolic() && !isTemporal(formula) && unlisted.dependsOnSymbolic(formula, scope)) {
      return unlisted.evaluate(formula, scope);
    } else if (formula instanceof Formula.And f) {
      return chain(true, f.operands(), scope);
    } else if (formula instanceof Formula.Or f) {
      return chain(false, f.operands(), scope);
    } else if (formula instanceof Formula.Not f) {
      return truths.not(evaluate(f.operand(), scope));
    } else if (formula instanceof Formula.Iff f) {
      return truths.iff(evaluate(f.left(), scope), evaluate(f.right(), scope));
    } else if (formula instanceof Formula.Call f) {
      return call(f, scope);
    } else if (formula instanceof Formula.Enabled || Syntax.bound(formula) != null) {
      return array ? quantifier(formula, scope) : unlisted.evaluate(formula, scope);
    }
    return formula instanceof Formula.Temporal f
        ? tenses.evaluate(f, scope)
        : atoms.evaluate(formula, scope);
  }

  private int chain(boolean conjunction, List<Formula> operands, Scope scope) {
    int result = Truths.of(conjunction);
    for (int k = 0; k < operands.size() && result != Truths.of(!conjunction); k++) {
      result = truths.join(conjunction, result, evaluate(operands.get(k), scope));
    }
    return result;
  }

  private int call(Formula.Call call, Scope scope) {
    Definition definition = call.definition();
    Scope inner = new Scope(scope.time(), scope.choosing() && definition.primed(), null);
    for (int k = 0; k < call.arguments().size(); k++) {
      inner = inner.with(definition.parameters().get(k), scope.value(call.arguments().get(k)));
    }
    Scope.Key key = inner.key(definition, definition.parameters());
    Integer truth = calls.get(key);
    if (truth == null) {
      truth = evaluate(definition.body(), inner);
      if (calls.size() >= KEPT_CALLS) {
        calls.clear();
      }
      calls.put(key, truth);
    }
    return truth;
  }

  private int quantifier(Formula formula, Scope scope) {
    if (formula instanceof Formula.Exists f) {
      return quantify(false, f.binder(), f.body(), scope);
    } else if (formula instanceof Formula.Forall f) {
      return quantify(true, f.binder(), f.body(), scope);
    } else if (formula instanceof Formula.AtLeast f) {
      return atLeast(f, scope);
    } else if (formula instanceof Formula.Word f) {
      return new Matcher(truths, size, (label, at) -> evaluate(label, scope.with(f.at(), at)))
          .matches(f.regex());
    }
    choices++;
    Scope choosing = new Scope(scope.time(), true, scope.bindings());
    return chosen(atoms.choose(evaluate(((Formula.Enabled) formula).action(), choosing)));
  }

  private int quantify(boolean universal, Binder binder, Formula body, Scope scope) {
    if (binder.sort() == Binder.Sort.SET) {
      int slot = Atoms.CELL_SLOTS + choices++;
      int truth = evaluate(body, scope.with(binder, slot));
      return chosen(truths.quantify(universal, truth, slot, slot + 1));
    }
    OptionalInt only = universal ? OptionalInt.empty() : pinned(binder, body, scope);
    if (only.isPresent()) {
      int at = only.getAsInt();
      return at >= 0 && at < size ? evaluate(body, scope.with(binder, at)) : Truths.FALSE;
    }
    // Downwards, so that each position adds to the top of a diagram.
    int result = Truths.of(universal);
    for (int at = size - 1; at >= 0 && result != Truths.of(!universal); at--) {
      result = truths.join(universal, evaluate(body, scope.with(binder, at)), result);
    }
    return result;
  }

  /**
   * The one position that the body's first conjunct leaves to the binder, as in {@code t[i + 1]}.
   */
  private OptionalInt pinned(Binder binder, Formula body, Scope scope) {
    Formula first =
        body instanceof Formula.And f && !f.operands().isEmpty() ? f.operands().get(0) : body;
    if (first instanceof Formula.Index f && f.position() == binder) {
      return OptionalInt.of(f.index());
    } else if (first instanceof Formula.Last f && f.position() == binder) {
      return OptionalInt.of(size - 1);
    } else if (first instanceof Formula.Shift f && (f.from() == binder) != (f.to() == binder)) {
      return OptionalInt.of(
          f.to() == binder
              ? scope.value(f.from()) + f.distance()
              : scope.value(f.to()) - f.distance());
    }
    return OptionalInt.empty();
  }

  private int chosen(int truth) {
    if (--choices == 0 && truths.size() > KEPT_NODES) {
      truths.clear();
      calls.clear();
      tenses.forgetDiagrams();
    }
    return truth;
  }

  private int atLeast(Formula.AtLeast formula, Scope scope) {
    if (formula.count() <= 0 || formula.count() > size) {
      return Truths.of(formula.count() <= 0);
    }
    int[] reached = new int[formula.count() + 1];
    reached[0] = Truths.TRUE;
    for (int at = size - 1; at >= 0; at--) {
      int here = evaluate(formula.body(), scope.with(formula.binder(), at));
      for (int k = formula.count(); k > 0 && here != Truths.FALSE; k--) {
        reached[k] = truths.or(reached[k], truths.and(here, reached[k - 1]));
      }
    }
    return reached[formula.count()];
  }
}
