package org.weft.front.rmc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.weft.front.Limits;
import org.weft.front.Parsing;
import org.weft.front.Suggestions;
import org.weft.front.rmc.Scope.Macro;
import org.weft.front.rmc.Scope.Meaning;
import org.weft.front.rmc.syntax.RmcLexer;
import org.weft.front.rmc.syntax.RmcParser.CallContext;
import org.weft.front.rmc.syntax.RmcParser.ConjunctionContext;
import org.weft.front.rmc.syntax.RmcParser.DeclarationContext;
import org.weft.front.rmc.syntax.RmcParser.DisjunctionContext;
import org.weft.front.rmc.syntax.RmcParser.FormulaContext;
import org.weft.front.rmc.syntax.RmcParser.OperandContext;
import org.weft.logic.Binder;
import org.weft.logic.Definition;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.InputException;
import org.weft.logic.Syntax;

/**
 * Turns one formula of a file into logic, visiting only the macros that it calls. Each quantifier
 * that is written out gets a binder of its own, so quantifiers can later move without capture.
 */
final class Elaborator {
  /** A temporal operator in the text, with the binders that are free below it. */
  private record Modality(Token token, Set<Binder> free) {}

  private final RmcText text;
  private final Vocabulary vocabulary;
  private final Atoms atoms;
  private final List<Modality> modalities = new ArrayList<>();

  /** For each definition, the positions from outside that follow its written parameters. */
  private final Map<Definition, List<Binder>> captured = new HashMap<>();

  /** The binders that are free in what has been read of the innermost macro or modality. */
  private Set<Binder> free = new LinkedHashSet<>();

  private int depth;
  private int expanding;
  private int expansion;

  Elaborator(RmcText text, Vocabulary vocabulary) {
    this.text = text;
    this.vocabulary = vocabulary;
    this.atoms = new Atoms(text, vocabulary);
  }

  /** The scope inside a {@code let}. */
  Scope declare(List<DeclarationContext> declarations, Scope outer) {
    Scope scope = new Scope(outer);
    for (DeclarationContext declaration : declarations) {
      Token name = declaration.name;
      if (declaration.formula() == null) {
        vocabulary.declare(declaration);
      } else if (scope.macros.put(name.getText(), new Macro(declaration, scope)) != null) {
        text.warn(
            name, Parsing.quote(name.getText()) + " is defined again; this definition counts");
      }
    }
    return scope;
  }

  Formula formula(FormulaContext formula, Scope scope) {
    List<Formula> parts = new ArrayList<>();
    for (DisjunctionContext part : formula.disjunction()) {
      parts.add(disjunction(part, scope));
    }
    // The arrows group to the right; a run of implications is one disjunction.
    Deque<Formula> run = new ArrayDeque<>(parts.subList(parts.size() - 1, parts.size()));
    int equivalences = 0;
    for (int k = parts.size() - 2; k >= 0; k--) {
      Token arrow = formula.arrows.get(k);
      if (arrow.getType() == RmcLexer.IMPLIES) {
        run.addFirst(Formulas.not(parts.get(k)));
      } else if (depth + ++equivalences > Limits.NESTING) {
        throw Parsing.tooDeep(text.place(arrow));
      } else {
        Formula iff = Formulas.iff(parts.get(k), Formulas.or(new ArrayList<>(run)));
        run.clear();
        run.add(iff);
      }
    }
    return Formulas.or(new ArrayList<>(run));
  }

  private Formula disjunction(DisjunctionContext disjunction, Scope scope) {
    List<Formula> choices = new ArrayList<>();
    for (ConjunctionContext conjunction : disjunction.conjunction()) {
      List<Formula> operands = new ArrayList<>();
      for (OperandContext operand : conjunction.operand()) {
        operands.add(nested(operand, scope));
      }
      choices.add(Formulas.and(operands));
    }
    return Formulas.or(choices);
  }

  private Formula nested(OperandContext operand, Scope scope) {
    if (++depth > Limits.NESTING) {
      throw Parsing.tooDeep(text.place(operand.start));
    } else if (expanding > 0 && ++expansion > Limits.EXPANSION) {
      throw text.error(
          operand.start,
          "writing out the macros takes more than the limit of " + Limits.EXPANSION + " operators");
    }
    Formula result = operand(operand, scope);
    depth--;
    return result;
  }

  private Formula operand(OperandContext operand, Scope scope) {
    return switch (operand.start.getType()) {
      case RmcLexer.TRUE -> Formula.TRUE;
      case RmcLexer.FALSE -> Formula.FALSE;
      case RmcLexer.NOT -> Formulas.not(nested(operand.operand(), scope));
      case RmcLexer.ALWAYS, RmcLexer.EVENTUALLY -> modality(operand, scope);
      case RmcLexer.GUARD -> guard(operand, scope);
      case RmcLexer.OPEN -> formula(operand.formula(), scope);
      case RmcLexer.LET -> formula(operand.formula(), declare(operand.declaration(), scope));
      case RmcLexer.NAME ->
          operand.call() != null ? call(operand.call(), scope) : atom(operand, scope);
      default -> quantifier(operand, scope);
    };
  }

  private Formula atom(OperandContext operand, Scope scope) {
    try {
      Formula atom =
          operand.test() != null
              ? atoms.test(operand.test(), scope)
              : atoms.comparison(operand.comparison(), scope);
      free.addAll(Syntax.free(atom));
      return atom;
    } catch (InputException e) {
      text.problems.addAll(e);
      return Formula.TRUE;
    }
  }

  private Formula quantifier(OperandContext operand, Scope scope) {
    int type = operand.start.getType();
    boolean set = type == RmcLexer.SOME_SET || type == RmcLexer.EVERY_SET;
    String name = operand.NAME().getText();
    Binder binder = new Binder(name, set ? Binder.Sort.SET : Binder.Sort.POSITION);
    Scope inner = new Scope(scope);
    inner.names.put(name, new Meaning(name, binder));
    Formula body = formula(operand.formula(), inner);
    free.remove(binder);
    return type == RmcLexer.SOME || type == RmcLexer.SOME_SET
        ? Formulas.exists(binder, body)
        : Formulas.forall(binder, body);
  }

  private Formula modality(OperandContext operand, Scope scope) {
    Set<Binder> outside = free;
    free = new LinkedHashSet<>();
    Formula body = nested(operand.operand(), scope);
    modalities.add(new Modality(operand.start, free));
    outside.addAll(free);
    free = outside;
    if (body instanceof Formula.Constant) {
      return body;
    }
    return operand.start.getType() == RmcLexer.ALWAYS
        ? new Formula.Always(body)
        : new Formula.Eventually(body);
  }

  private Formula guard(OperandContext operand, Scope scope) {
    int before = modalities.size();
    Formula action = formula(operand.formula(), scope);
    if (modalities.size() > before) {
      return fault(operand.start, "'guard' looks one step ahead, so it cannot hold 'alw' or 'ev'");
    }
    return new Formula.Enabled(action);
  }

  private Formula call(CallContext call, Scope scope) {
    String name = call.name.getText();
    Macro macro = scope.macro(name);
    if (macro == null) {
      String hint =
          vocabulary.isArray(name)
              ? "; an array takes its position in brackets"
              : Suggestions.didYouMean(name, scope.macroNames());
      return fault(call.name, "no macro " + Parsing.quote(name) + " is defined" + hint);
    }
    int count = macro.text.parameters.size();
    if (count != call.arguments.size()) {
      String takes = count == 1 ? " takes 1 argument" : " takes " + count + " arguments";
      return fault(call.name, Parsing.quote(name) + takes + ", not " + call.arguments.size());
    } else if (macro.active) {
      return fault(call.name, Parsing.quote(name) + " calls itself, which a macro cannot do");
    }
    List<Meaning> arguments = new ArrayList<>();
    for (Token argument : call.arguments) {
      arguments.add(scope.meaning(argument.getText()));
    }
    return apply(macro, arguments);
  }

  /** A call of a shared definition; or the body, if it is temporal or depends on a bound set. */
  private Formula apply(Macro macro, List<Meaning> arguments) {
    StringBuilder shape = new StringBuilder();
    List<Binder> actual = new ArrayList<>();
    for (Meaning argument : arguments) {
      if (argument.isSet()) {
        return writeOut(macro, arguments);
      } else if (argument.binder() == null) {
        shape.append(argument.name());
      } else {
        actual.add(argument.binder());
      }
      shape.append(',');
    }
    Optional<Definition> instance = macro.instances.get(shape.toString());
    if (instance == null) {
      instance = define(macro, arguments);
      macro.instances.put(shape.toString(), instance);
    }
    if (instance.isEmpty()) {
      return writeOut(macro, arguments);
    }
    actual.addAll(Objects.requireNonNull(captured.get(instance.get())));
    free.addAll(actual);
    return instance.get().call(actual);
  }

  private Optional<Definition> define(Macro macro, List<Meaning> arguments) {
    List<Binder> parameters = new ArrayList<>();
    List<Meaning> formal = new ArrayList<>(arguments);
    for (int k = 0; k < formal.size(); k++) {
      if (formal.get(k).binder() != null) {
        Binder parameter = Binder.position(macro.text.parameters.get(k).getText());
        parameters.add(parameter);
        formal.set(k, new Meaning(parameter.name(), parameter));
      }
    }
    Set<Binder> outside = free;
    free = new LinkedHashSet<>();
    int before = modalities.size();
    Formula body = writeOut(macro, formal);
    parameters.forEach(free::remove);
    List<Binder> others = new ArrayList<>(free);
    free = outside;
    boolean shared = modalities.size() == before;
    modalities.subList(before, modalities.size()).clear();
    for (Binder other : others) {
      shared &= other.sort() == Binder.Sort.POSITION;
    }
    if (!shared) {
      return Optional.empty();
    }
    parameters.addAll(others);
    Definition definition = new Definition(macro.text.name.getText(), parameters, body);
    captured.put(definition, others);
    return Optional.of(definition);
  }

  Formula writeOut(Macro macro, List<Meaning> arguments) {
    Scope scope = new Scope(macro.scope);
    for (int k = 0; k < arguments.size(); k++) {
      Token parameter = macro.text.parameters.get(k);
      if (scope.names.put(parameter.getText(), arguments.get(k)) != null) {
        return fault(parameter, "two parameters are named " + Parsing.quote(parameter.getText()));
      }
    }
    macro.active = true;
    expanding++;
    Formula body = formula(macro.text.formula(), scope);
    expanding--;
    macro.active = false;
    return body;
  }

  /** Reports the temporal operators with a free set or two free positions, beside the exempt. */
  void checkModalities(Set<Binder> exempt) {
    for (Modality modality : modalities) {
      List<String> names = new ArrayList<>();
      String set = null;
      for (Binder binder : modality.free()) {
        if (!exempt.contains(binder)) {
          names.add(Parsing.quote(binder.name()));
          set = binder.sort() == Binder.Sort.SET ? Parsing.quote(binder.name()) : set;
        }
      }
      if (set != null || names.size() > 1) {
        text.problems.add(
            text.place(modality.token()),
            Parsing.quote(modality.token().getText())
                + (set != null
                    ? " depends on the set " + set
                    : " depends on the positions " + String.join(" and ", names))
                + ", but a temporal formula may have one free position and no free set, apart from"
                + " those that 'ex1' and 'ex2' bind for the whole formula");
      }
    }
  }

  private Formula fault(Token token, String message) {
    text.problems.add(text.place(token), message);
    return Formula.TRUE;
  }
}
