package org.weft.front.hoa;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import org.weft.front.Parsing;
import org.weft.front.Suggestions;
import org.weft.front.hoa.syntax.HoaParser.ConjunctionContext;
import org.weft.front.hoa.syntax.HoaParser.DisjunctionContext;
import org.weft.front.hoa.syntax.HoaParser.ItemContext;
import org.weft.front.hoa.syntax.HoaParser.MarksContext;
import org.weft.front.hoa.syntax.HoaParser.OperandContext;

/** A generalised Büchi condition: each demand must be met by infinitely many edges. */
final class Acceptance {
  /** Stands for {@code f}: no edge is in this set. */
  private static final int NEVER = Integer.MAX_VALUE;

  private final HoaText text;
  private final int sets;

  /** The number k for Inf(k), and its complement ~k for Inf(!k). */
  private final List<Integer> demands;

  private boolean hasInf;
  private boolean hasFin;
  private boolean hasChoice;

  /** Reads the header; {@code name} is what {@code acc-name:} calls the condition. */
  Acceptance(HoaText text, ItemContext header, Optional<String> name) {
    this.text = text;
    this.sets = text.number(header.NUMBER(0).getSymbol());
    Set<Integer> found = new LinkedHashSet<>();
    collect(header.disjunction(), found);
    if (hasFin || hasChoice) {
      throw text.error(
          header.disjunction().start,
          name.orElse(kind(header.disjunction()))
              + " acceptance is not supported: the condition must be Büchi or generalised Büchi,"
              + " such as 'Inf(0) & Inf(1)', or 't' or 'f'");
    }
    this.demands = List.copyOf(found);
  }

  private String kind(DisjunctionContext condition) {
    if (!hasInf) {
      return sets > 1 ? "generalised co-Büchi" : "co-Büchi";
    } else if (!hasFin) {
      return "disjunctive Büchi";
    }
    String shape = condition.getText().replaceAll("[0-9()!]", "");
    if (shape.replace("Fin&Inf", "").replace("|", "").isEmpty()) {
      return "Rabin";
    }
    return shape.replace("Fin|Inf", "").replace("&", "").isEmpty() ? "Streett" : "Emerson-Lei";
  }

  private void collect(DisjunctionContext condition, Set<Integer> found) {
    List<ConjunctionContext> choices = condition.conjunction();
    hasChoice |= choices.size() > 1;
    for (ConjunctionContext choice : choices) {
      for (OperandContext operand : choice.operand()) {
        collect(operand, found);
      }
    }
  }

  private void collect(OperandContext operand, Set<Integer> found) {
    String word = operand.start.getText();
    if (operand.disjunction() != null) {
      collect(operand.disjunction(), found);
    } else if (word.equals("Inf") || word.equals("Fin")) {
      int set = set(operand.NUMBER().getSymbol());
      found.add(operand.NOT() == null ? set : ~set);
      hasInf |= word.equals("Inf");
      hasFin |= word.equals("Fin");
    } else if (word.equals("f")) {
      found.add(NEVER);
    } else if (!word.equals("t")) {
      throw text.error(
          operand.start,
          "expected 'Inf', 'Fin', 't' or 'f', but found "
              + Parsing.quote(word)
              + Suggestions.didYouMean(word, List.of("Inf", "Fin")));
    }
  }

  private int set(Token number) {
    return text.index(number, sets, "acceptance set", "Acceptance:");
  }

  /** The sets that a state or an edge is marked with. */
  Set<Integer> marks(@Nullable MarksContext marks) {
    Set<Integer> found = new HashSet<>();
    if (marks != null) {
      for (TerminalNode number : marks.NUMBER()) {
        found.add(set(number.getSymbol()));
      }
    }
    return found;
  }

  int demands() {
    return demands.size();
  }

  /** Whether an edge meets a demand; it has its own marks and those of its state. */
  boolean meets(int index, Set<Integer> ofState, Set<Integer> ofEdge) {
    int demand = demands.get(index);
    int set = demand < 0 ? ~demand : demand;
    return (ofState.contains(set) || ofEdge.contains(set)) == (demand >= 0);
  }
}
