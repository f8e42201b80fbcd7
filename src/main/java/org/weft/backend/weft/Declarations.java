package org.weft.backend.weft;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.weft.backend.InexpressibleException;
import org.weft.backend.lower.Runs;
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
import org.weft.logic.Graph;
import org.weft.logic.Kind;
import org.weft.logic.Quantity;
import org.weft.logic.Regex;
import org.weft.logic.Sum;
import org.weft.logic.Syntax;
import org.weft.logic.Type;

/** Prints formulas, and declares the macros and automata that they call. */
final class Declarations extends Printer {
  private final Vocabulary vocabulary;
  private final Kind kind;
  private final List<String> declared = new ArrayList<>();
  private final Map<Definition, String> macros = new HashMap<>();

  private record Edge(String from, String label, String to) {}

  Declarations(Templates templates, Vocabulary vocabulary, Kind kind) {
    super(templates, vocabulary.names());
    this.vocabulary = vocabulary;
    this.kind = kind;
  }

  List<String> declared() {
    return declared;
  }

  /** Calls of the definition use this name, which is declared elsewhere or built in. */
  void call(Definition definition, String name) {
    macros.put(definition, name);
  }

  /** The name, the parameters and the body, as they follow {@code define} or {@code step}. */
  String equation(Definition definition) {
    String name = Objects.requireNonNull(macros.get(definition));
    Scope scope = bind(Scope.EMPTY, definition.parameters());
    Text body = print(definition.body(), scope);
    return templates.render("equation", name, scope.names(definition.parameters()), body);
  }

  @Override
  protected String wish(Binder binder) {
    return Vocabulary.legal(binder.name());
  }

  @Override
  public Text print(Formula formula, Scope scope) {
    if (formula instanceof Formula.In f) {
      return test(f, scope);
    } else if (formula instanceof Formula.Same f) {
      return compare("equal", cell(f.left(), scope), cell(f.right(), scope));
    } else if (formula instanceof Formula.Points f) {
      return compare("equal", cell(f.cell(), scope), scope.name(f.position()));
    } else if (formula instanceof Formula.Linear f) {
      return linear(f, scope);
    } else if (formula instanceof Formula.Last && kind == Kind.STREAM) {
      return print(Formula.FALSE, scope);
    } else if (formula instanceof Formula.AtLeast f) {
      Scope inner = bind(scope, List.of(f.binder()));
      return Text.comparison(
          templates.render("count", inner.name(f.binder()), print(f.body(), inner), f.count()));
    } else if (formula instanceof Formula.Word f) {
      return word(f, scope);
    } else if (formula instanceof Formula.Enabled f) {
      return Text.tight(templates.render("enabled", print(f.action(), scope)));
    } else if (formula instanceof Formula.Call f) {
      return call(f, scope);
    }
    return temporal(formula, scope);
  }

  private Text temporal(Formula formula, Scope scope) {
    if (formula instanceof Formula.Next f) {
      return prefix("next", f.operand(), scope);
    } else if (formula instanceof Formula.Until f) {
      return infix("until", List.of(f.left(), f.right()), scope);
    } else if (formula instanceof Formula.Release f) {
      return infix("release", List.of(f.left(), f.right()), scope);
    } else if (formula instanceof Formula.Accepts f) {
      List<Binder> free = List.copyOf(Syntax.free(f));
      if (free.stream().anyMatch(binder -> binder.sort() != Binder.Sort.POSITION)) {
        throw new InexpressibleException("a Büchi automaton takes positions only");
      }
      Scope inner = bind(Scope.EMPTY, free);
      String name = machine("buchi", f.buchi(), inner.names(free), label -> print(label, inner));
      return Text.tight(templates.render("call", name, scope.names(free)));
    }
    return super.print(formula, scope);
  }

  private Text compare(String template, String left, String right) {
    return Text.comparison(templates.render(template, left, right));
  }

  private Text call(Formula.Call call, Scope scope) {
    Definition definition = call.definition();
    if (!macros.containsKey(definition)) {
      macros.put(definition, names.declare(Vocabulary.legal(definition.name())));
      declared.add(templates.render("define", equation(definition)));
    }
    // The position that a word reads has no name, and is left out.
    List<String> arguments =
        call.arguments().stream().flatMap(a -> scope.find(a).stream()).toList();
    return Text.tight(templates.render("call", macros.get(definition), arguments));
  }

  private String cell(Cell cell, Scope scope) {
    String at = cell.at() == null ? null : scope.find(cell.at()).orElse(null);
    return templates.render("cell", vocabulary.variable(cell.variable()), cell.primed(), at);
  }

  private Text test(Formula.In test, Scope scope) {
    Type.Finite type = test.cell().variable().finite();
    String cell = cell(test.cell(), scope);
    if (test.codes().isEmpty() || test.codes().size() == type.size()) {
      return print(Formulas.constant(!test.codes().isEmpty()), scope);
    } else if (type instanceof Type.Bool) {
      return Text.tight(test.codes().get(0) == 1 ? cell : templates.render("not", cell));
    }
    List<String> values = test.codes().stream().map(code -> vocabulary.value(type, code)).toList();
    return Text.comparison(templates.render(values.size() == 1 ? "equal" : "among", cell, values));
  }

  private Text linear(Formula.Linear linear, Scope scope) {
    Formula cases = Sums.byCases(linear, type -> type instanceof Type.Range);
    if (!cases.equals(linear)) {
      return print(cases, scope);
    }
    return compare(
        "compare" + linear.comparison(),
        sum(Sums.side(linear.sum(), 1), scope),
        sum(Sums.side(linear.sum(), -1), scope));
  }

  private String sum(Sum sum, Scope scope) {
    List<String> terms = new ArrayList<>();
    for (Sum.Summand summand : sum.summands()) {
      String term;
      if (summand.quantity() instanceof Quantity.Remainder rest) {
        term = templates.render("remainder", sum(rest.dividend(), scope), rest.modulus());
      } else {
        term =
            summand.quantity() instanceof Cell cell
                ? cell(cell, scope)
                : scope.name((Binder) summand.quantity());
      }
      boolean plain = summand.coefficient().equals(BigInteger.ONE);
      terms.add(plain ? term : templates.render("times", summand.coefficient(), term));
    }
    if (terms.isEmpty() || sum.constant().signum() != 0) {
      terms.add(sum.constant().toString());
    }
    return templates.render("sum", terms);
  }

  private Text word(Formula.Word word, Scope scope) {
    Optional<Regex> regex = Implicit.regex(word);
    if (regex.isPresent()) {
      Text text = regex(regex.get(), scope);
      return regex.get() instanceof Regex.Automaton
          ? text
          : Text.tight(templates.render("word", text));
    } else if (kind == Kind.STREAM) {
      throw new InexpressibleException("a label of an infinite word compares its own position");
    }
    return print(Runs.of(word), scope);
  }

  private Text regex(Regex regex, Scope scope) {
    if (regex instanceof Regex.Letter r) {
      return Text.tight(templates.render("letter", print(r.label(), scope)));
    } else if (regex instanceof Regex.Concat r) {
      return regexes("then", r.parts(), "emptyStretch", scope);
    } else if (regex instanceof Regex.Union r) {
      return regexes("or", r.choices(), "noStretch", scope);
    } else if (regex instanceof Regex.Intersection r) {
      return regexes("and", r.operands(), "anyStretch", scope);
    } else if (regex instanceof Regex.Complement r) {
      return unary("complement", r.operand(), scope);
    } else if (regex instanceof Regex.Star r) {
      return unary("star", r.operand(), scope);
    } else if (regex instanceof Regex.Plus r) {
      return unary("plus", r.operand(), scope);
    } else if (regex instanceof Regex.Omega r) {
      return unary("omega", r.operand(), scope);
    }
    Graph graph = ((Regex.Automaton) regex).graph();
    return Text.tight(
        machine("automaton", graph, List.of(), l -> regex(new Regex.Letter(l), Scope.EMPTY)));
  }

  private Text regexes(String operator, List<Regex> parts, String neutral, Scope scope) {
    return parts.isEmpty()
        ? Text.tight(templates.render(neutral))
        : join(operator, parts.stream().map(part -> regex(part, scope)).toList());
  }

  private Text unary(String template, Regex operand, Scope scope) {
    return Text.comparison(
        templates.render(template, hold(regex(operand, scope), Text.Grip.TIGHT)));
  }

  /** Declares an automaton, and gives its name. */
  private String machine(
      String template, Graph graph, List<String> parameters, Function<Formula, Text> label) {
    Set<String> keywords = new HashSet<>(templates.words("reserved"));
    keywords.addAll(templates.words("builtIn"));
    Names own = new Names(keywords);
    List<String> states =
        graph.states().stream().map(s -> own.declare(Vocabulary.legal(s))).toList();
    List<Edge> edges = new ArrayList<>();
    for (Graph.Edge edge : graph.edges()) {
      String text = hold(label.apply(edge.label()), Text.Grip.COMPARISON);
      edges.add(new Edge(states.get(edge.from()), text, states.get(edge.to())));
    }
    List<String> starts =
        graph.starts().isEmpty()
            ? List.of(own.declare("nowhere"))
            : graph.starts().stream().map(states::get).toList();
    List<String> accepting = graph.accepting().stream().map(states::get).toList();
    String name = names.declare(Vocabulary.legal(graph.name()));
    declared.add(templates.render(template, name, parameters, starts, accepting, edges));
    return name;
  }
}
