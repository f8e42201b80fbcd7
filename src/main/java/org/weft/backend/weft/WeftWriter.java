package org.weft.backend.weft;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.weft.backend.Request;
import org.weft.backend.Target;
import org.weft.backend.Translation;
import org.weft.backend.text.Names;
import org.weft.backend.text.Scope;
import org.weft.backend.text.Templates;
import org.weft.logic.BuchiSystem;
import org.weft.logic.Condition;
import org.weft.logic.Definition;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Kind;
import org.weft.logic.Property;
import org.weft.logic.Signature;
import org.weft.logic.Step;
import org.weft.logic.TransitionSystem;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/** Writes a system with one property, or the Büchi regular system of the two. */
public final class WeftWriter {
  private WeftWriter() {}

  public static Translation write(Request request, String main) {
    Property property = request.property();
    Property written = request.augmented() ? emptiness(property, request.system()) : property;
    return Translation.of(main, file(written, request.augmented()), Map.of());
  }

  /**
   * The property that no execution is accepting. Where the monitor cannot go on, the configuration
   * repeats as at any deadlock, so such executions are excused.
   */
  private static Property emptiness(Property property, BuchiSystem system) {
    List<Step> steps =
        List.of(new Step(new Definition("move", List.of(), system.next()), Step.Fairness.NONE));
    Definition deadlock = TransitionSystem.deadlockOf(steps);
    Formula safe =
        Formulas.isConstant(system.bad(), false)
            ? Formula.TRUE
            : new Formula.Always(Formulas.not(system.bad()));
    Formula accepting = Formulas.and(system.conditions().stream().map(Condition::formula).toList());
    Formula empty =
        system.safety()
            ? Formula.TRUE
            : Formulas.or(
                new Formula.Eventually(deadlock.call(List.of())), Formulas.not(accepting));
    String name = property.system().name();
    return new Property(
        property.name(),
        new TransitionSystem(
            name, system.signature(), system.init(), steps, deadlock, true, List.of()),
        Formulas.and(safe, empty));
  }

  private static String file(Property property, boolean augmented) {
    TransitionSystem system = property.system();
    Templates templates = new Templates(Target.WEFT);
    Signature signature = withPositions(system.signature());
    Vocabulary vocabulary = new Vocabulary(signature, templates);
    Declarations printer = new Declarations(templates, vocabulary, system.kind());
    printer.call(system.deadlock(), templates.render("deadlock"));
    for (Step step : system.steps()) {
      printer.call(step.relation(), vocabulary.names().declare(Vocabulary.legal(step.name())));
    }
    List<String> variables =
        signature.variables().stream().map(each -> variable(each, vocabulary, templates)).toList();
    List<String> lines = new ArrayList<>();
    lines.add(templates.render("init", printer.print(system.init(), Scope.EMPTY)));
    for (Step step : system.steps()) {
      lines.add(templates.render("step" + step.fairness(), printer.equation(step.relation())));
    }
    List<Formula> assumptions = new ArrayList<>(system.assumptions());
    if (!system.repeatsAtDeadlock()) {
      assumptions.add(new Formula.Always(Formulas.not(system.deadlock().call(List.of()))));
    }
    for (Formula assumption : assumptions) {
      lines.add(templates.render("assume", printer.print(assumption, Scope.EMPTY)));
    }
    String name = new Names(templates.words("reserved")).declare(Vocabulary.legal(property.name()));
    lines.add(templates.render("property", name, printer.print(property.formula(), Scope.EMPTY)));
    return templates.render(
        "file",
        Names.remark(system.name()),
        Names.remark(property.name()),
        augmented,
        system.kind() == Kind.STREAM,
        variables,
        printer.declared(),
        lines);
  }

  /** It is a local variable that makes a file an array, and an LTL(MSO) formula may have none. */
  private static Signature withPositions(Signature signature) {
    return signature.kind().numeric() || signature.variables().stream().anyMatch(Variable::local)
        ? signature
        : signature.with(List.of(new Variable("(unused)", new Type.Range(0, 0), true)));
  }

  private static String variable(Variable variable, Vocabulary vocabulary, Templates templates) {
    String type;
    if (variable.type() instanceof Type.Enumeration values) {
      type =
          templates.render(
              "enumeration",
              IntStream.range(0, values.size())
                  .mapToObj(k -> vocabulary.value(values, k))
                  .toList());
    } else if (variable.type() instanceof Type.Range range) {
      type = templates.render("range", range.low(), range.high());
    } else if (variable.type() instanceof Type.Numeric number) {
      type = templates.render("type" + number);
    } else {
      type = templates.render(variable.type() instanceof Type.Bool ? "typeBOOL" : "typePOSITION");
    }
    return templates.render("variable", variable.local(), vocabulary.variable(variable), type);
  }
}
