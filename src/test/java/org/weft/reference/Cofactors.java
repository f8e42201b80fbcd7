package org.weft.reference;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.weft.reference.Term.Op;

/** Fills in one slot of terms about the next configuration, and never does the same work twice. */
final class Cofactors {
  private record Shape(Op op, List<Term> operands, int slot, int code) {}

  private record Question(Term term, int slot, int code) {}

  private final Map<Shape, Term> terms = new HashMap<>();
  private final Map<Question, Term> answers = new HashMap<>();

  /** The one instance of this term. */
  Term shared(Term term) {
    if (term.op == Op.NOT) {
      return intern(Term.not(shared(term.first())));
    }
    return intern(
        term.operands.isEmpty()
            ? term
            : Term.chain(term.op == Op.AND, term.operands, this::shared));
  }

  Term of(Term term, int slot, int code) {
    if ((term.slots & 1L << slot) == 0) {
      return term;
    } else if (term.op == Op.PRIMED) {
      return term.slot == slot ? Term.constant(term.code == code) : term;
    }
    Question question = new Question(term, slot, code);
    Term answer = answers.get(question);
    if (answer == null) {
      answer =
          intern(
              term.op == Op.NOT
                  ? Term.not(of(term.first(), slot, code))
                  : Term.chain(term.op == Op.AND, term.operands, part -> of(part, slot, code)));
      answers.put(question, answer);
    }
    return answer;
  }

  private Term intern(Term term) {
    return terms.computeIfAbsent(
        new Shape(term.op, term.operands, term.slot, term.code), key -> term);
  }
}
