package org.weft.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.weft.logic.Graph;

/**
 * A formula at one size, with every quantifier spelt out. A configuration is an array with one slot
 * for each cell; in a partial one, {@link #OPEN} stands for a value not known yet.
 */
final class Term {
  enum Op {
    TRUE,
    FALSE,
    NOW,
    PRIMED,
    NOT,
    AND,
    OR,
    ENABLED,
    /** Its operand, which as the user wrote it speaks of the next configuration. */
    OF_STEP,
    NEXT,
    UNTIL,
    /** The operands are the labels of the graph's edges. */
    ACCEPTS
  }

  static final int OPEN = -1;
  static final Term TRUE = new Term(Op.TRUE, List.of(), 0, 0, null);
  static final Term FALSE = new Term(Op.FALSE, List.of(), 0, 0, null);

  final Op op;
  final List<Term> operands;
  final int slot;
  final int code;
  final Graph graph;
  final boolean temporal;

  /** The slots that matter, each as bit number {@code slot % 64}. */
  final long slots;

  Term(Op op, List<Term> operands, int slot, int code, Graph graph) {
    this.op = op;
    this.operands = operands;
    this.slot = slot;
    this.code = code;
    this.graph = graph;
    boolean looksAhead = op == Op.NEXT || op == Op.UNTIL || op == Op.ACCEPTS;
    long read =
        op == Op.NOW || op == Op.PRIMED
            ? 1L << slot
            : op == Op.ENABLED || op == Op.OF_STEP ? -1 : 0;
    for (Term operand : operands) {
      read |= operand.slots;
      looksAhead |= operand.temporal;
    }
    temporal = looksAhead;
    slots = read;
  }

  static Term of(Op op, Term... operands) {
    return new Term(op, List.of(operands), 0, 0, null);
  }

  static Term constant(boolean value) {
    return value ? TRUE : FALSE;
  }

  static Term not(Term term) {
    return term == TRUE || term == FALSE ? constant(term == FALSE) : of(Op.NOT, term);
  }

  static Term and(Term... terms) {
    return chain(true, List.of(terms));
  }

  static Term or(Term... terms) {
    return chain(false, List.of(terms));
  }

  static Term chain(boolean all, List<Term> terms) {
    return chain(all, terms, term -> term);
  }

  /** The conjunction or disjunction of one term for each item. */
  static <T> Term chain(boolean all, Iterable<T> items, Function<T, Term> toTerm) {
    List<Term> kept = new ArrayList<>();
    for (T item : items) {
      Term term = toTerm.apply(item);
      if (term == constant(!all)) {
        return term;
      } else if (term != constant(all)) {
        kept.add(term);
      }
    }
    if (kept.size() <= 1) {
      return kept.isEmpty() ? constant(all) : kept.get(0);
    }
    return new Term(all ? Op.AND : Op.OR, kept, 0, 0, null);
  }

  Term first() {
    return operands.get(0);
  }
}
