package org.weft.certify;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.weft.logic.Binder;
import org.weft.logic.Cell;
import org.weft.logic.Definition;
import org.weft.logic.Formula;
import org.weft.logic.Graph;
import org.weft.logic.Property;
import org.weft.logic.Quantity;
import org.weft.logic.Regex;
import org.weft.logic.Sum;
import org.weft.logic.Syntax;
import org.weft.logic.TransitionSystem;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/**
 * A SHA-256 digest of a system and a property. It leaves out what has no meaning: the names of the
 * system, of definitions, binders and states, and the order of steps and of the operands of a
 * chain. The tags are part of the format of certificates and never change.
 */
final class Fingerprint {
  private final MessageDigest sha;
  private final Map<Definition, String> definitions = new HashMap<>();

  private Fingerprint() {
    try {
      this.sha = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }

  static String of(Property property) {
    return new Fingerprint().property(property);
  }

  private String property(Property property) {
    TransitionSystem system = property.system();
    return digest(
        system.kind().name(),
        unordered(system.signature().variables(), this::variable),
        formula(system.init(), List.of()),
        unordered(system.steps(), s -> digest(s.name(), s.fairness().name(), body(s.relation()))),
        system.repeatsAtDeadlock(),
        unordered(system.assumptions(), assumption -> formula(assumption, List.of())),
        formula(property.formula(), List.of()));
  }

  private String variable(Variable variable) {
    Type type = variable.type();
    String values = type instanceof Type.Numeric numeric ? numeric.name() : "position";
    if (type instanceof Type.Range range) {
      values = digest("range", range.low(), range.high());
    } else if (type instanceof Type.Finite finite) {
      values = digest(IntStream.range(0, finite.size()).mapToObj(finite::name).toArray());
    }
    return digest(variable.name(), variable.local(), values);
  }

  private String body(Definition definition) {
    String digest = definitions.get(definition);
    if (digest == null) {
      List<Binder> parameters = definition.parameters();
      digest = digest(parameters.size(), formula(definition.body(), parameters));
      definitions.put(definition, digest);
    }
    return digest;
  }

  /** A binder counts by its place in the scope, which lists the binders from the outermost. */
  private String formula(Formula formula, List<Binder> outer) {
    Binder bound = Syntax.bound(formula);
    List<Binder> scope =
        bound == null ? outer : Stream.concat(outer.stream(), Stream.of(bound)).toList();
    if (formula instanceof Formula.Word word) {
      return digest("word", regex(word.regex(), scope));
    } else if (formula instanceof Formula.Accepts accepts) {
      return digest("buchi", graph(accepts.buchi(), scope));
    } else if (formula instanceof Formula.And || formula instanceof Formula.Or) {
      String operands = unordered(Syntax.children(formula), child -> formula(child, scope));
      return digest(formula instanceof Formula.And ? "and" : "or", operands);
    }
    List<Formula> children = Syntax.children(formula);
    return children.isEmpty()
        ? atom(formula, scope)
        : digest(operator(formula), ordered(children, child -> formula(child, scope)));
  }

  private static String operator(Formula formula) {
    if (formula instanceof Formula.Exists f) {
      return "exists " + f.binder().sort().name();
    } else if (formula instanceof Formula.Forall f) {
      return "forall " + f.binder().sort().name();
    } else if (formula instanceof Formula.AtLeast f) {
      return "at least " + f.count();
    }
    Map<Class<?>, String> tags =
        Map.of(
            Formula.Not.class, "not",
            Formula.Iff.class, "iff",
            Formula.Enabled.class, "enabled",
            Formula.Next.class, "next",
            Formula.Always.class, "always",
            Formula.Eventually.class, "eventually",
            Formula.Until.class, "until",
            Formula.Release.class, "release");
    return Objects.requireNonNull(tags.get(formula.getClass()));
  }

  private String atom(Formula atom, List<Binder> scope) {
    Function<Binder, Integer> at = scope::lastIndexOf;
    if (atom instanceof Formula.In f) {
      return digest("in", quantity(f.cell(), scope), f.codes());
    } else if (atom instanceof Formula.Same f) {
      return digest("same", unordered(List.of(f.left(), f.right()), c -> quantity(c, scope)));
    } else if (atom instanceof Formula.Linear f) {
      return digest("linear", sum(f.sum(), scope), f.comparison().name());
    } else if (atom instanceof Formula.Points f) {
      return digest("points", quantity(f.cell(), scope), at.apply(f.position()));
    } else if (atom instanceof Formula.Index f) {
      return digest("index", at.apply(f.position()), f.index());
    } else if (atom instanceof Formula.Last f) {
      return digest("last", at.apply(f.position()));
    } else if (atom instanceof Formula.Shift f) {
      return digest("shift", at.apply(f.from()), f.distance(), at.apply(f.to()));
    } else if (atom instanceof Formula.Before f) {
      return digest("before", at.apply(f.left()), at.apply(f.right()));
    } else if (atom instanceof Formula.Member f) {
      return digest("member", at.apply(f.position()), at.apply(f.set()));
    } else if (atom instanceof Formula.Call f) {
      return digest("call", body(f.definition()), f.arguments().stream().map(at).toList());
    }
    return digest(((Formula.Constant) atom).value());
  }

  private String sum(Sum sum, List<Binder> scope) {
    return digest(
        sum.constant(),
        unordered(sum.summands(), s -> digest(s.coefficient(), quantity(s.quantity(), scope))));
  }

  private String quantity(Quantity quantity, List<Binder> scope) {
    if (quantity instanceof Cell cell) {
      int at = cell.at() == null ? -1 : scope.lastIndexOf(cell.at());
      return digest("cell", cell.variable().name(), cell.primed(), at);
    }
    return quantity instanceof Quantity.Remainder remainder
        ? digest("remainder", sum(remainder.dividend(), scope), remainder.modulus())
        : digest("bound", scope.lastIndexOf((Binder) quantity));
  }

  private String regex(Regex regex, List<Binder> scope) {
    Function<Regex, String> part = operand -> regex(operand, scope);
    if (regex instanceof Regex.Letter r) {
      return digest("letter", formula(r.label(), scope));
    } else if (regex instanceof Regex.Concat r) {
      return digest("concat", ordered(r.parts(), part));
    } else if (regex instanceof Regex.Union r) {
      return digest("union", unordered(r.choices(), part));
    } else if (regex instanceof Regex.Intersection r) {
      return digest("intersection", unordered(r.operands(), part));
    } else if (regex instanceof Regex.Complement r) {
      return digest("complement", part.apply(r.operand()));
    } else if (regex instanceof Regex.Star r) {
      return digest("star", part.apply(r.operand()));
    } else if (regex instanceof Regex.Plus r) {
      return digest("plus", part.apply(r.operand()));
    } else if (regex instanceof Regex.Omega r) {
      return digest("omega", part.apply(r.operand()));
    }
    return digest("automaton", graph(((Regex.Automaton) regex).graph(), scope));
  }

  private String graph(Graph graph, List<Binder> scope) {
    return digest(
        new TreeSet<>(graph.starts()),
        new TreeSet<>(graph.accepting()),
        unordered(graph.edges(), e -> digest(e.from(), formula(e.label(), scope), e.to())));
  }

  private <T> String ordered(List<T> items, Function<T, String> digest) {
    return digest(items.stream().map(digest).toArray());
  }

  private <T> String unordered(List<T> items, Function<T, String> digest) {
    return digest(items.stream().map(digest).sorted().toArray());
  }

  /** Each part goes in with its length, so that no two lists of parts give the same bytes. */
  private String digest(Object... parts) {
    for (Object part : parts) {
      String text = part.toString();
      sha.update((text.length() + ":" + text).getBytes(StandardCharsets.UTF_8));
    }
    return HexFormat.of().formatHex(sha.digest());
  }
}
