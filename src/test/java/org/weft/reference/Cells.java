package org.weft.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.weft.logic.Configuration;
import org.weft.logic.Signature;
import org.weft.logic.Type;
import org.weft.logic.Variable;
import org.weft.reference.Term.Op;

/** The configurations of an array signature at one size, and the truth of terms in them. */
final class Cells {
  final int size;
  private final Map<String, Integer> firstSlots = new HashMap<>();
  private final List<Integer> values = new ArrayList<>();
  private final Signature signature;
  private final Cofactors cofactors = new Cofactors();

  Cells(Signature signature, int size) {
    this.signature = signature;
    this.size = size;
    for (Variable variable : signature.variables()) {
      firstSlots.put(variable.name(), values.size());
      values.addAll(Collections.nCopies(variable.local() ? size : 1, values(variable)));
    }
  }

  int values(Variable variable) {
    return variable.type() instanceof Type.Finite finite ? finite.size() : size;
  }

  int slot(Variable variable, int position) {
    return firstSlots.get(variable.name()) + position;
  }

  int slots() {
    return values.size();
  }

  /** A partial configuration that starts with the given slots. */
  int[] extending(int... known) {
    int[] partial = Arrays.copyOf(known, slots());
    Arrays.fill(partial, known.length, slots(), Term.OPEN);
    return partial;
  }

  int[] read(Configuration configuration) {
    int[] slots = new int[slots()];
    for (Variable variable : signature.variables()) {
      for (int at = 0; at < (variable.local() ? size : 1); at++) {
        slots[slot(variable, at)] =
            variable.local() ? configuration.code(variable, at) : configuration.code(variable);
      }
    }
    return slots;
  }

  boolean holds(Term term, int[] now, int[] next) {
    return rest(term, now, next) == Term.TRUE;
  }

  /** The completions of a partial configuration that satisfy a term without primes. */
  List<int[]> configurations(Term term, int[] partial, Effort effort) {
    Search search =
        new Search(partial, effort, (rest, slot) -> rest(rest, partial, partial, 1L << slot));
    return search.from(rest(term, partial, partial), 0);
  }

  /** The completions of a partial next configuration that the term allows. */
  List<int[]> successors(Term term, int[] now, int[] partial, Effort effort) {
    Search search =
        new Search(partial, effort, (rest, slot) -> cofactors.of(rest, slot, partial[slot]));
    return search.from(cofactors.shared(rest(term, now, partial)), 0);
  }

  /** Tries all values of the open slots. */
  private final class Search {
    private final int[] partial;
    private final Effort effort;
    private final BiFunction<Term, Integer, Term> fillIn;
    private final List<int[]> found = new ArrayList<>();

    Search(int[] partial, Effort effort, BiFunction<Term, Integer, Term> fillIn) {
      this.partial = partial;
      this.effort = effort;
      this.fillIn = fillIn;
    }

    List<int[]> from(Term rest, int slot) {
      if (rest == Term.FALSE) {
        return found;
      } else if (slot == partial.length) {
        effort.spend();
        found.add(partial.clone());
      } else if (partial[slot] != Term.OPEN) {
        from(rest, slot + 1);
      } else {
        for (int code = 0; code < values.get(slot); code++) {
          partial[slot] = code;
          from(fillIn.apply(rest, slot), slot + 1);
        }
        partial[slot] = Term.OPEN;
      }
      return found;
    }
  }

  /** What is left of a non-temporal term once the known slots are filled in. */
  Term rest(Term term, int[] now, int[] next) {
    return rest(term, now, next, -1);
  }

  private Term rest(Term term, int[] now, int[] next, long newlyKnown) {
    if ((term.slots & newlyKnown) == 0) {
      return term;
    }
    return switch (term.op) {
      case TRUE, FALSE -> term;
      case NOW, PRIMED -> {
        int code = (term.op == Op.NOW ? now : next)[term.slot];
        yield code == Term.OPEN ? term : Term.constant(code == term.code);
      }
      case NOT -> Term.not(rest(term.first(), now, next, newlyKnown));
      case AND, OR ->
          Term.chain(term.op == Op.AND, term.operands, part -> rest(part, now, next, newlyKnown));
      case OF_STEP -> next[0] == Term.OPEN ? term : rest(term.first(), now, next);
      case ENABLED ->
          Arrays.stream(now).anyMatch(code -> code == Term.OPEN)
              ? term
              : Term.constant(satisfiable(term.first(), now, extending()));
      default -> throw new IllegalArgumentException("temporal");
    };
  }

  private boolean satisfiable(Term term, int[] now, int[] next) {
    Term rest = rest(term, now, next);
    Term test = rest;
    while (!test.operands.isEmpty()) {
      test = test.first();
    }
    boolean found = rest == Term.TRUE;
    for (int code = 0; test.op == Op.PRIMED && code < values.get(test.slot) && !found; code++) {
      next[test.slot] = code;
      found = satisfiable(rest, now, next);
      next[test.slot] = Term.OPEN;
    }
    return found;
  }
}
