package org.weft.backend.rmc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.weft.backend.Target;
import org.weft.backend.lower.Runs;
import org.weft.backend.lower.Spelling;
import org.weft.backend.lower.Sums;
import org.weft.backend.text.Names;
import org.weft.backend.text.Printer;
import org.weft.backend.text.Scope;
import org.weft.backend.text.Templates;
import org.weft.backend.text.Text;
import org.weft.logic.Binder;
import org.weft.logic.Cell;
import org.weft.logic.Definition;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Property;
import org.weft.logic.Signature;
import org.weft.logic.Syntax;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/**
 * The declarations of one LTL(MSO) file. RMC misreads or aborts on a distance above 1, a number
 * above 0, a variable compared with itself, and {@code =} on Booleans or across positions, so none
 * of these is printed.
 */
final class Macros extends Printer {
  private final Signature signature;
  private final List<String> declarations = new ArrayList<>();
  private final Map<String, Row> rows = new HashMap<>();
  private final Map<Definition, String> macros = new HashMap<>();
  private final Map<Integer, Definition> distances = new HashMap<>();
  private final Formula legalNext;

  private record Row(String name, List<String> values) {}

  Macros(Signature signature) {
    super(new Templates(Target.RMC), new Names(Set.of()));
    this.signature = signature;
    for (Variable variable : signature.variables()) {
      Type.Finite type = Spelling.row(variable).finite();
      Names literals = new Names(Set.of());
      Row row =
          new Row(
              names.declare("v_" + Names.ascii(variable.name())),
              IntStream.range(0, type.size())
                  .mapToObj(code -> literals.declare(Names.ascii(type.name(code))))
                  .toList());
      rows.put(variable.name(), row);
      if (!(type instanceof Type.Bool) && type.size() > 1) {
        declarations.add(templates.render("array", row));
      }
    }
    legalNext = named("legal_next", legal(true));
  }

  /** A macro for a closed formula, unless that is a constant. */
  static Formula named(String name, Formula formula) {
    return formula instanceof Formula.Constant
        ? formula
        : new Definition(name, List.of(), formula).call(List.of());
  }

  /** The array of each global variable spells one value. RMC itself keeps to declared values. */
  Formula legal(boolean primed) {
    return Formulas.and(
        signature.variables().stream()
            .filter(variable -> !variable.local())
            .map(variable -> Spelling.wellFormed(variable, primed))
            .toList());
  }

  /** The whole file, which asks for a model of the formula. */
  String file(Property property, boolean augmented, Formula formula) {
    Text main = print(formula, Scope.EMPTY);
    return templates.render(
        "file",
        Names.remark(property.system().name()),
        Names.remark(property.name()),
        augmented,
        declarations,
        main);
  }

  @Override
  protected String wish(Binder binder) {
    return (binder.sort() == Binder.Sort.SET ? "s_" : "p_") + Names.ascii(binder.name());
  }

  @Override
  public Text print(Formula formula, Scope scope) {
    Formula plain = Spelling.lower(plain(formula));
    if (plain instanceof Formula.In f) {
      return test(f, scope);
    } else if (plain instanceof Formula.Same f) {
      return same(f, scope);
    } else if (plain instanceof Formula.Call f) {
      return call(f, scope);
    } else if (plain instanceof Formula.Enabled f) {
      Formula action = Formulas.and(f.action(), legalNext);
      return Text.tight(templates.render("guard", print(action, scope)));
    }
    return super.print(plain, scope);
  }

  /** An equivalent formula whose top is among those that RMC gets right. */
  private Formula plain(Formula formula) {
    if (formula instanceof Formula.Linear f) {
      return Sums.byCases(f, type -> false);
    } else if (formula instanceof Formula.Word f) {
      return plain(Runs.of(f));
    } else if (formula instanceof Formula.AtLeast f) {
      return plain(Runs.of(f));
    } else if (formula instanceof Formula.Before f && f.left() == f.right()) {
      return Formula.FALSE;
    } else if (formula instanceof Formula.Shift f && f.from() == f.to()) {
      return Formulas.constant(f.distance() == 0);
    } else if (formula instanceof Formula.Shift f && f.distance() > 1) {
      return distance(f.distance()).call(List.of(f.from(), f.to()));
    } else if (formula instanceof Formula.Index f && f.index() > 0) {
      Binder first = Binder.position("z");
      Formula away = new Formula.Shift(first, f.index(), f.position());
      return Formulas.exists(first, Formulas.and(new Formula.Index(first, 0), away));
    }
    return formula;
  }

  private Definition distance(int distance) {
    return distances.computeIfAbsent(
        distance,
        unused -> {
          Binder from = Binder.position("i");
          Binder via = Binder.position("k");
          Binder to = Binder.position("j");
          Formula halves =
              Formulas.and(
                  new Formula.Shift(from, distance / 2, via),
                  new Formula.Shift(via, distance - distance / 2, to));
          return new Definition(
              "apart_" + distance, List.of(from, to), Formulas.exists(via, halves));
        });
  }

  private Text call(Formula.Call call, Scope scope) {
    if (Set.copyOf(call.arguments()).size() < call.arguments().size()) {
      // RMC would substitute, and might then compare a variable with itself.
      return print(Syntax.expand(call), scope);
    }
    Definition definition = call.definition();
    String name = macros.get(definition);
    if (name == null) {
      name = names.declare("d_" + Names.ascii(definition.name()));
      Scope inner = bind(Scope.EMPTY, definition.parameters());
      Text body = print(definition.body(), inner);
      declarations.add(templates.render("macro", name, inner.names(definition.parameters()), body));
      macros.put(definition, name);
    }
    return Text.tight(templates.render("call", name, scope.names(call.arguments())));
  }

  private Row row(Cell cell) {
    return Objects.requireNonNull(rows.get(cell.variable().name()));
  }

  private String cell(Cell cell, Scope scope) {
    return templates.render(
        "cell", row(cell).name(), cell.primed(), scope.name(Objects.requireNonNull(cell.at())));
  }

  private Text test(Formula.In test, Scope scope) {
    Type.Finite type = test.cell().variable().finite();
    if (test.codes().isEmpty() || test.codes().size() == type.size()) {
      return print(Formulas.constant(!test.codes().isEmpty()), scope);
    }
    String cell = cell(test.cell(), scope);
    List<Text> cases = new ArrayList<>();
    for (int code : test.codes()) {
      cases.add(
          type instanceof Type.Bool
              ? Text.tight(code == 1 ? cell : templates.render("not", cell))
              : Text.comparison(templates.render("is", cell, row(test.cell()).values().get(code))));
    }
    return join("or", cases);
  }

  private Text same(Formula.Same same, Scope scope) {
    Cell left = same.left();
    Cell right = same.right();
    Type.Finite type = left.variable().finite();
    if (left.equals(right) || type.size() == 1) {
      return print(Formula.TRUE, scope);
    } else if (type instanceof Type.Bool) {
      return print(new Formula.Iff(Formulas.is(left, 1), Formulas.is(right, 1)), scope);
    } else if (left.next().equals(right.next())) {
      return Text.comparison(templates.render("equal", cell(left, scope), cell(right, scope)));
    }
    List<Formula> cases = new ArrayList<>();
    for (int code = 0; code < type.size(); code++) {
      cases.add(Formulas.and(Formulas.is(left, code), Formulas.is(right, code)));
    }
    return print(Formulas.or(cases), scope);
  }
}
