package org.weft.front.hoa;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.Token;
import org.weft.front.Limits;
import org.weft.front.Parsing;
import org.weft.front.Suggestions;
import org.weft.front.hoa.syntax.HoaLexer;
import org.weft.front.hoa.syntax.HoaParser.ConjunctionContext;
import org.weft.front.hoa.syntax.HoaParser.DisjunctionContext;
import org.weft.front.hoa.syntax.HoaParser.OperandContext;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;

/** Turns labels into formulas over the atomic propositions and the aliases. */
final class Labels {
  /** A formula with its size and depth as a tree, in which every alias is written out. */
  record Label(Formula formula, long size, int depth) {}

  private final HoaText text;
  private final List<Formula> propositions;
  private final Map<String, Label> aliases = new LinkedHashMap<>();

  Labels(HoaText text, List<Formula> propositions) {
    this.text = text;
    this.propositions = propositions;
  }

  void define(Token alias, DisjunctionContext body) {
    if (aliases.put(alias.getText(), of(body)) != null) {
      throw text.error(alias, "the alias " + Parsing.quote(alias.getText()) + " is defined twice");
    }
  }

  /** Whether so many edges without labels are one for each valuation. */
  boolean coversValuations(int edges) {
    return propositions.size() < Integer.SIZE - 1 && edges == 1 << propositions.size();
  }

  /** The implicit label of a state's edge: bit k of its index is proposition k. */
  Label valuation(int index) {
    List<Formula> literals = new ArrayList<>();
    for (int k = 0; k < propositions.size(); k++) {
      literals.add((index >> k & 1) == 1 ? propositions.get(k) : Formulas.not(propositions.get(k)));
    }
    return new Label(Formulas.and(literals), literals.size() + 1L, 2);
  }

  Label of(DisjunctionContext disjunction) {
    List<Formula> choices = new ArrayList<>();
    long size = 0;
    int depth = 0;
    for (ConjunctionContext conjunction : disjunction.conjunction()) {
      List<Formula> operands = new ArrayList<>();
      for (OperandContext operand : conjunction.operand()) {
        Label label = of(operand);
        operands.add(label.formula());
        size += label.size();
        depth = Math.max(depth, label.depth());
        if (size > Limits.EXPANSION) {
          throw text.error(
              operand.start,
              "with its aliases written out, this label is larger than the limit of "
                  + Limits.EXPANSION
                  + " operators");
        }
      }
      choices.add(Formulas.and(operands));
    }
    if (depth > Limits.NESTING) {
      throw Parsing.tooDeep(text.place(disjunction.start));
    }
    return new Label(Formulas.or(choices), size, depth + 1);
  }

  private Label of(OperandContext operand) {
    Token first = operand.start;
    return switch (first.getType()) {
      case HoaLexer.TRUE -> new Label(Formula.TRUE, 1, 0);
      case HoaLexer.FALSE -> new Label(Formula.FALSE, 1, 0);
      case HoaLexer.NUMBER ->
          new Label(
              propositions.get(text.index(first, propositions.size(), "proposition", "AP:")), 1, 0);
      case HoaLexer.ALIAS_NAME -> alias(first);
      case HoaLexer.NOT -> {
        Label inner = of(operand.operand());
        yield new Label(Formulas.not(inner.formula()), inner.size() + 1, inner.depth());
      }
      case HoaLexer.OPEN -> of(operand.disjunction());
      default ->
          throw text.error(first, "a label is made of propositions' numbers, aliases, 't' and 'f'");
    };
  }

  private Label alias(Token name) {
    Label label = aliases.get(name.getText());
    if (label == null) {
      throw text.error(
          name,
          "no alias "
              + Parsing.quote(name.getText())
              + " is defined before this place"
              + Suggestions.didYouMean(name.getText(), aliases.keySet()));
    }
    return label;
  }
}
