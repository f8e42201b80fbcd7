package org.weft.backend.text;

import java.util.ArrayList;
import java.util.List;
import org.weft.logic.Binder;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;

/**
 * Prints connectives, quantifiers and relations between positions, through templates that have the
 * same names in every group. It never relies on the precedence of one connective over another.
 */
public abstract class Printer {
  protected final Templates templates;
  protected final Names names;

  protected Printer(Templates templates, Names names) {
    this.templates = templates;
    this.names = names;
  }

  /** A legal name for the binder, which need not be unique. */
  protected abstract String wish(Binder binder);

  /** Subclasses print what is their own, and pass on the rest. */
  public Text print(Formula formula, Scope scope) {
    if (formula instanceof Formula.Constant f) {
      return Text.tight(templates.render("constant", f.value()));
    } else if (formula instanceof Formula.Not f) {
      return prefix("not", f.operand(), scope);
    } else if (formula instanceof Formula.And f) {
      return chain("and", f.operands(), Formula.TRUE, scope);
    } else if (formula instanceof Formula.Or f) {
      return disjunction(f.operands(), scope);
    } else if (formula instanceof Formula.Iff f) {
      return infix("iff", List.of(f.left(), f.right()), scope);
    } else if (formula instanceof Formula.Exists f) {
      return quantifier(false, f.binder(), f.body(), scope);
    } else if (formula instanceof Formula.Forall f) {
      return quantifier(true, f.binder(), f.body(), scope);
    } else if (formula instanceof Formula.Always f) {
      return prefix("always", f.operand(), scope);
    } else if (formula instanceof Formula.Eventually f) {
      return prefix("eventually", f.operand(), scope);
    }
    return Text.comparison(positions(formula, scope));
  }

  private String positions(Formula formula, Scope scope) {
    if (formula instanceof Formula.Index f) {
      return templates.render("index", scope.name(f.position()), f.index());
    } else if (formula instanceof Formula.Last f) {
      return templates.render("isLast", scope.name(f.position()));
    } else if (formula instanceof Formula.Shift f) {
      return f.distance() == 0
          ? templates.render("equal", scope.name(f.from()), scope.name(f.to()))
          : templates.render("shift", scope.name(f.from()), f.distance(), scope.name(f.to()));
    } else if (formula instanceof Formula.Before f) {
      return templates.render("before", scope.name(f.left()), scope.name(f.right()));
    } else if (formula instanceof Formula.Member f) {
      return templates.render("member", scope.name(f.position()), scope.name(f.set()));
    }
    throw new IllegalArgumentException("cannot print " + formula.getClass().getSimpleName());
  }

  protected final Scope bind(Scope scope, List<Binder> binders) {
    Scope inner = scope;
    for (Binder binder : binders) {
      inner = names.bind(inner, binder, wish(binder));
    }
    return inner;
  }

  private Text disjunction(List<Formula> operands, Scope scope) {
    if (operands.size() >= 2 && operands.get(0) instanceof Formula.Not not) {
      Formula conclusion = Formulas.or(operands.subList(1, operands.size()));
      return infix("implies", List.of(not.operand(), conclusion), scope);
    }
    return chain("or", operands, Formula.FALSE, scope);
  }

  private Text chain(String template, List<Formula> operands, Formula neutral, Scope scope) {
    return operands.size() > 1
        ? infix(template, operands, scope)
        : print(operands.isEmpty() ? neutral : operands.get(0), scope);
  }

  protected final Text infix(String template, List<Formula> operands, Scope scope) {
    List<Text> parts = new ArrayList<>();
    for (Formula operand : operands) {
      parts.add(print(operand, scope));
    }
    return join(template, parts);
  }

  /** One or more texts with an operator between them. */
  protected final Text join(String template, List<Text> operands) {
    if (operands.size() == 1) {
      return operands.get(0);
    }
    List<String> parts = operands.stream().map(part -> hold(part, Text.Grip.COMPARISON)).toList();
    String operator = templates.render(template);
    return Text.loose(templates.render("infix", operator, parts, Text.tall(parts)));
  }

  protected final Text prefix(String template, Formula operand, Scope scope) {
    return Text.tight(templates.render(template, hold(print(operand, scope), Text.Grip.TIGHT)));
  }

  private Text quantifier(boolean universal, Binder binder, Formula body, Scope scope) {
    Scope inner = bind(scope, List.of(binder));
    String head = templates.render("binding", universal, bound(binder, inner));
    return Text.loose(templates.render("quantified", head, print(body, inner)));
  }

  /** The binder's name with what it ranges over, as they follow a quantifier. */
  protected final String bound(Binder binder, Scope scope) {
    return templates.render("bound" + binder.sort(), scope.name(binder));
  }

  /** The text, in parentheses if its grip is looser than this. */
  protected final String hold(Text text, Text.Grip grip) {
    return text.grip().compareTo(grip) <= 0 ? text.text() : templates.render("parens", text);
  }
}
