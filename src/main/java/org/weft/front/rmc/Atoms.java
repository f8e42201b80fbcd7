package org.weft.front.rmc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.antlr.v4.runtime.Token;
import org.weft.front.Parsing;
import org.weft.front.Suggestions;
import org.weft.front.rmc.Scope.Meaning;
import org.weft.front.rmc.syntax.RmcLexer;
import org.weft.front.rmc.syntax.RmcParser.CellContext;
import org.weft.front.rmc.syntax.RmcParser.ComparisonContext;
import org.weft.front.rmc.syntax.RmcParser.TestContext;
import org.weft.logic.Binder;
import org.weft.logic.Cell;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/** Types the tests of arrays and the comparisons. A Boolean array and a set serve as each other. */
final class Atoms {
  private final RmcText text;
  private final Vocabulary vocabulary;

  Atoms(RmcText text, Vocabulary vocabulary) {
    this.text = text;
    this.vocabulary = vocabulary;
  }

  Formula test(TestContext test, Scope scope) {
    CellContext left = test.left;
    if (test.value != null) {
      return hasValue(cell(left, scope), test.value, left.array);
    } else if (test.right == null) {
      return truth(left, scope);
    } else if (isBound(left.array, scope) || isBound(test.right.array, scope)) {
      return new Formula.Iff(truth(left, scope), truth(test.right, scope));
    }
    return equal(cell(left, scope), cell(test.right, scope), test.right.array);
  }

  Formula comparison(ComparisonContext comparison, Scope scope) {
    Token left = comparison.left;
    Token right = comparison.right;
    int operator = comparison.operator.getType();
    if (operator == RmcLexer.IN || operator == RmcLexer.NOT_IN) {
      Formula member = member(position(left, scope), right, scope);
      return operator == RmcLexer.IN ? member : Formulas.not(member);
    } else if (right.getType() == RmcLexer.NUMBER) {
      return new Formula.Index(position(left, scope), text.position(right));
    } else if (right.getType() == RmcLexer.LAST) {
      return new Formula.Last(position(left, scope));
    } else if (comparison.distance != null) {
      return shift(
          position(right, scope), text.position(comparison.distance), position(left, scope));
    } else if (operator == RmcLexer.SUB
        || (operator == RmcLexer.EQUALS
            && (isCollection(left, scope) || isCollection(right, scope)))) {
      return compareSets(left, operator == RmcLexer.SUB, right, scope);
    }
    Binder i = position(left, scope);
    Binder j = position(right, scope);
    return switch (operator) {
      case RmcLexer.LESS -> before(i, j);
      case RmcLexer.GREATER -> before(j, i);
      case RmcLexer.AT_MOST -> Formulas.not(before(j, i));
      case RmcLexer.AT_LEAST -> Formulas.not(before(i, j));
      default -> shift(i, 0, j);
    };
  }

  private static Formula before(Binder left, Binder right) {
    return left == right ? Formula.FALSE : new Formula.Before(left, right);
  }

  private static Formula shift(Binder from, int distance, Binder to) {
    return from == to ? Formulas.constant(distance == 0) : new Formula.Shift(from, distance, to);
  }

  private Formula compareSets(Token left, boolean subset, Token right, Scope scope) {
    Binder at = Binder.position("k");
    if (!subset && !isBound(left, scope) && !isBound(right, scope)) {
      Cell first = new Cell(array(left, scope), false, at);
      return Formulas.forall(at, equal(first, new Cell(array(right, scope), false, at), right));
    }
    Formula first = member(at, left, scope);
    Formula second = member(at, right, scope);
    return Formulas.forall(
        at, subset ? Formulas.implies(first, second) : new Formula.Iff(first, second));
  }

  private Formula truth(CellContext cell, Scope scope) {
    return cell.PRIME() == null
        ? member(position(cell.index, scope), cell.array, scope)
        : isTrue(cell(cell, scope), cell.array);
  }

  private Formula member(Binder position, Token set, Scope scope) {
    Meaning meaning = scope.meaning(set.getText());
    return meaning.isSet()
        ? new Formula.Member(position, Objects.requireNonNull(meaning.binder()))
        : isTrue(new Cell(array(set, scope), false, position), set);
  }

  private Formula isTrue(Cell cell, Token name) {
    if (cell.variable().type() instanceof Type.Enumeration type) {
      throw text.error(
          name,
          Parsing.quote(cell.variable().name())
              + " is not Boolean; compare it with a value, such as "
              + Parsing.quote(type.name(0)));
    }
    return Formulas.is(cell, 1);
  }

  private Formula hasValue(Cell cell, Token value, Token array) {
    String name = cell.variable().name();
    if (!(cell.variable().type() instanceof Type.Enumeration type)) {
      throw text.error(
          array,
          Parsing.quote(name)
              + " has no declaration of values with '::', so it is Boolean"
              + Suggestions.didYouMean(name, vocabulary.declaredArrays()));
    }
    String wanted = RmcText.value(value);
    int code = type.values().indexOf(wanted);
    if (code < 0) {
      throw text.error(
          value,
          Parsing.quote(wanted)
              + " is not a value of "
              + Parsing.quote(name)
              + Suggestions.didYouMean(wanted, type.values()));
    }
    return Formulas.is(cell, code);
  }

  /** Arrays with different declarations are equal where they hold values of one name. */
  private Formula equal(Cell left, Cell right, Token place) {
    if (Vocabulary.isAlike(left.variable().finite(), right.variable().finite())) {
      return new Formula.Same(left, right);
    }
    if (!(left.variable().type() instanceof Type.Enumeration first
        && right.variable().type() instanceof Type.Enumeration second)) {
      throw text.error(place, "a Boolean array cannot be compared with one that has values");
    }
    Map<String, Integer> codes = new HashMap<>();
    for (String value : second.values()) {
      codes.put(value, codes.size());
    }
    List<Formula> choices = new ArrayList<>();
    for (int code = 0; code < first.size(); code++) {
      Integer other = codes.get(first.name(code));
      if (other != null) {
        choices.add(Formulas.and(Formulas.is(left, code), Formulas.is(right, other)));
      }
    }
    return Formulas.or(choices);
  }

  private Cell cell(CellContext cell, Scope scope) {
    return new Cell(array(cell.array, scope), cell.PRIME() != null, position(cell.index, scope));
  }

  private Variable array(Token name, Scope scope) {
    Meaning meaning = scope.meaning(name.getText());
    if (meaning.binder() != null) {
      throw text.error(
          name,
          Parsing.quote(name.getText())
              + (meaning.isSet()
                  ? " is a bound set, which has neither values nor a next state"
                  : " is a position, not a set or an array"));
    }
    return vocabulary.array(meaning.name());
  }

  private Binder position(Token name, Scope scope) {
    Meaning meaning = scope.meaning(name.getText());
    if (isCollection(name, scope)) {
      throw text.error(
          name,
          Parsing.quote(name.getText())
              + (meaning.isSet() ? " is a set" : " is an array")
              + ", not a position");
    }
    Binder binder = meaning.binder();
    return binder != null ? binder : vocabulary.unbound(meaning.name(), name);
  }

  private static boolean isBound(Token name, Scope scope) {
    return scope.meaning(name.getText()).binder() != null;
  }

  private boolean isCollection(Token name, Scope scope) {
    Meaning meaning = scope.meaning(name.getText());
    return meaning.binder() == null ? vocabulary.isArray(meaning.name()) : meaning.isSet();
  }
}
