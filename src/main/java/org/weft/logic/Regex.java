package org.weft.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A regular expression over the positions of a word. A label is any formula: it may look at other
 * positions, and in a property it may be temporal.
 *
 * <p>In a stream, the top expression matches infinite words. So do the operands of a union,
 * intersection or complement that does, and the last part of such a concatenation; there an
 * automaton has Büchi acceptance, and a letter or a star matches nothing. All other expressions
 * match finite stretches, of which {@link Omega} matches none.
 */
public sealed interface Regex {
  /** One position, at which the label holds. */
  record Letter(Formula label) implements Regex {}

  /** The parts one after another; with no parts, the empty stretch. */
  record Concat(List<Regex> parts) implements Regex {
    public Concat {
      parts = List.copyOf(parts);
    }
  }

  /** Any of the choices. */
  record Union(List<Regex> choices) implements Regex {
    public Union {
      choices = List.copyOf(choices);
    }
  }

  /** All of the operands. */
  record Intersection(List<Regex> operands) implements Regex {
    public Intersection {
      operands = List.copyOf(operands);
    }
  }

  /** Every stretch that the operand does not match. */
  record Complement(Regex operand) implements Regex {}

  /** Zero or more repetitions. */
  record Star(Regex operand) implements Regex {}

  /** One or more repetitions. */
  record Plus(Regex operand) implements Regex {}

  /** Infinitely many non-empty repetitions; in streams only. */
  record Omega(Regex operand) implements Regex {}

  /** An automaton whose every edge reads one position. */
  record Automaton(Graph graph) implements Regex {}

  /** This expression with each label replaced, from left to right. */
  default Regex mapLabels(UnaryOperator<Formula> replace) {
    if (this instanceof Letter letter) {
      return new Letter(replace.apply(letter.label()));
    } else if (this instanceof Concat concat) {
      return new Concat(mapAll(concat.parts(), replace));
    } else if (this instanceof Union union) {
      return new Union(mapAll(union.choices(), replace));
    } else if (this instanceof Intersection intersection) {
      return new Intersection(mapAll(intersection.operands(), replace));
    } else if (this instanceof Complement complement) {
      return new Complement(complement.operand().mapLabels(replace));
    } else if (this instanceof Star star) {
      return new Star(star.operand().mapLabels(replace));
    } else if (this instanceof Plus plus) {
      return new Plus(plus.operand().mapLabels(replace));
    } else if (this instanceof Omega omega) {
      return new Omega(omega.operand().mapLabels(replace));
    }
    return new Automaton(((Automaton) this).graph().mapLabels(replace));
  }

  /** The direct subexpressions, from left to right. */
  default List<Regex> subexpressions() {
    if (this instanceof Concat concat) {
      return concat.parts();
    } else if (this instanceof Union union) {
      return union.choices();
    } else if (this instanceof Intersection intersection) {
      return intersection.operands();
    } else if (this instanceof Complement complement) {
      return List.of(complement.operand());
    } else if (this instanceof Star star) {
      return List.of(star.operand());
    } else if (this instanceof Plus plus) {
      return List.of(plus.operand());
    }
    return this instanceof Omega omega ? List.of(omega.operand()) : List.of();
  }

  /** The labels from left to right, with repetitions. */
  default List<Formula> labels() {
    List<Formula> labels = new ArrayList<>();
    Regex unused =
        mapLabels(
            label -> {
              labels.add(label);
              return label;
            });
    return labels;
  }

  private static List<Regex> mapAll(List<Regex> regexes, UnaryOperator<Formula> replace) {
    List<Regex> mapped = new ArrayList<>();
    for (Regex regex : regexes) {
      mapped.add(regex.mapLabels(replace));
    }
    return mapped;
  }
}
