package org.weft.front.rmc;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.weft.front.Format;
import org.weft.front.Parsing;
import org.weft.front.Source;
import org.weft.front.rmc.Scope.Macro;
import org.weft.front.rmc.syntax.RmcParser.FormulaContext;
import org.weft.front.rmc.syntax.RmcParser.OperandContext;
import org.weft.logic.Binder;
import org.weft.logic.Formula;
import org.weft.logic.Model;
import org.weft.logic.Property;

/**
 * Reads an LTL(MSO) file. A formula describes bad executions: its property is that it has no model.
 */
public final class RmcReader {
  private static final String MAIN = "main";

  private RmcReader() {}

  /**
   * The model with a property, and its own system, for each wanted formula: {@code main}, which is
   * the default, or a definition without parameters.
   */
  public static Model read(Source source, List<String> wanted) {
    RmcText text = new RmcText(source);
    List<Property> properties = new ArrayList<>();
    for (String name : wanted.isEmpty() ? List.of(MAIN) : wanted) {
      properties.add(property(source, text, name));
    }
    return new Model(
        source.name(), properties.get(0).system(), properties, List.of(), text.warnings());
  }

  private static Property property(Source source, RmcText text, String name) {
    Vocabulary vocabulary = new Vocabulary(text);
    Elaborator elaborator = new Elaborator(text, vocabulary);
    Scope scope = new Scope(null);
    FormulaContext main = text.formula;
    for (OperandContext only = only(main); only != null; only = only(main)) {
      scope = elaborator.declare(only.declaration(), scope);
      main = only.formula();
    }
    Formula bad =
        name.equals(MAIN)
            ? elaborator.formula(main, scope)
            : elaborator.writeOut(definition(source, text, scope, name), List.of());
    text.problems.throwIfAny();
    Set<Binder> exempt = vocabulary.unboundPositions();
    Conjuncts conjuncts = new Conjuncts(bad, vocabulary.unboundPositions());
    exempt.addAll(conjuncts.leading());
    elaborator.checkModalities(exempt);
    text.problems.throwIfAny();
    return conjuncts.property(name, Format.stem(source.name()), vocabulary.signature());
  }

  /** The {@code let} or the parentheses that make up the whole formula, if any do. */
  private static @Nullable OperandContext only(FormulaContext formula) {
    OperandContext first = formula.disjunction(0).conjunction(0).operand(0);
    boolean whole = first.stop == formula.stop;
    return whole && (first.LET() != null || (first.OPEN() != null && first.GUARD() == null))
        ? first
        : null;
  }

  private static Macro definition(Source source, RmcText text, Scope scope, String name) {
    Macro macro = scope.macro(name);
    if (macro != null && !macro.text.parameters.isEmpty()) {
      throw text.error(
          macro.text.name, Parsing.quote(name) + " has parameters, so it cannot be a property");
    }
    Set<String> offered = new LinkedHashSet<>(List.of(MAIN));
    for (String other : scope.macroNames()) {
      if (Objects.requireNonNull(scope.macro(other)).text.parameters.isEmpty()) {
        offered.add(other);
      }
    }
    Format.requireProperties(source, List.of(name), offered);
    return Objects.requireNonNull(macro);
  }
}
