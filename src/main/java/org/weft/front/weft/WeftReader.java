package org.weft.front.weft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.weft.front.DeepStack;
import org.weft.front.Format;
import org.weft.front.Source;
import org.weft.front.weft.syntax.WeftParser;
import org.weft.logic.Definition;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.InputException;
import org.weft.logic.Model;
import org.weft.logic.Property;
import org.weft.logic.Step;
import org.weft.logic.TransitionSystem;

/** Reads a {@code .weft} file. */
public final class WeftReader {
  private final Source source;
  private final Ledger ledger;
  private final Symbols symbols;
  private final Elaborator formulas;
  private final List<Formula> init = new ArrayList<>();
  private final List<Formula> assumptions = new ArrayList<>();
  private final Map<String, Token> propertyNames = new HashMap<>();
  private final Map<String, Formula> properties = new LinkedHashMap<>();
  private final List<Model.Passage> passages = new ArrayList<>();
  private Declaration.@Nullable SystemName name;

  private WeftReader(Source source, Ledger ledger, Symbols symbols) {
    this.source = source;
    this.ledger = ledger;
    this.symbols = symbols;
    this.formulas = new Elaborator(source, symbols, ledger);
  }

  /** The model; throws {@link InputException} with the errors that the file has. */
  public static Model read(Source source) {
    return DeepStack.call(source, () -> readHere(source));
  }

  private static Model readHere(Source source) {
    Ledger ledger = new Ledger(source);
    List<Declaration> declarations = DeclarationReader.read(source, ledger);
    Symbols symbols = new Symbols(declarations, ledger);
    Token firstVariable = null;
    for (Declaration declaration : declarations) {
      if (firstVariable == null && declaration instanceof Declaration.State state) {
        firstVariable = state.at();
      }
    }
    if (firstVariable == null) {
      throw new InputException(
          source.place(0),
          (declarations.isEmpty() ? "the file declares nothing" : "the system has no variables")
              + "; start with 'local', 'letters' or 'var'");
    }
    WeftReader reader = new WeftReader(source, ledger, symbols);
    for (Declaration declaration : declarations) {
      reader.add(declaration);
    }
    ledger.stopOnErrors();
    return reader.model(firstVariable);
  }

  private void add(Declaration declaration) {
    if (declaration instanceof Declaration.SystemName given) {
      if (name != null) {
        ledger.error(
            given.at(),
            "a file holds one system, and this one is named at " + Ledger.where(name.at()));
      }
      name = given;
    } else if (declaration instanceof Declaration.Macro macro) {
      Definition definition = formulas.macros().definition(macro, macro.name());
      if (definition != null && Macros.isStep(macro)) {
        addPassage(macro.name(), new Step(definition, macro.fairness()).taken());
      }
    } else if (declaration instanceof Declaration.Constraint constraint) {
      boolean initial = constraint.at().getType() == WeftParser.INIT;
      Formula formula =
          formulas.formula(
              constraint.formula(),
              Scope.of(initial ? Scope.Setting.INIT : Scope.Setting.TEMPORAL));
      if (!initial) {
        formulas.checkable().checkAssumption(formula);
      }
      (initial ? init : assumptions).add(formula);
      addPassage(constraint.at(), formula);
    } else if (declaration instanceof Declaration.Claim claim) {
      Token earlier = propertyNames.putIfAbsent(claim.name().getText(), claim.name());
      if (earlier != null) {
        ledger.error(
            claim.name(), "the property " + Symbols.twice(claim.name().getText(), earlier));
      }
      Formula formula = formulas.formula(claim.formula(), Scope.of(Scope.Setting.TEMPORAL));
      formulas.checkable().checkProperty(formula);
      properties.put(claim.name().getText(), formula);
      addPassage(claim.name(), formula);
    }
  }

  private void addPassage(Token at, Formula formula) {
    passages.add(new Model.Passage(ledger.place(at), formula));
  }

  /** Every macro has been read by now, so no error can point at the token. */
  private Model model(Token anywhere) {
    TransitionSystem system =
        new TransitionSystem(
            name == null ? Format.stem(source.name()) : name.name(),
            symbols.signature(),
            Formulas.and(init),
            formulas.macros().steps(anywhere),
            formulas.macros().deadlock(anywhere),
            true,
            assumptions);
    List<Property> all = new ArrayList<>();
    for (Map.Entry<String, Formula> property : properties.entrySet()) {
      all.add(new Property(property.getKey(), system, property.getValue()));
    }
    return new Model(source.name(), system, all, passages, ledger.warnings());
  }
}
