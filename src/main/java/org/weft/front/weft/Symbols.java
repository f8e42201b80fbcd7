package org.weft.front.weft;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.weft.front.Limits;
import org.weft.front.Parsing;
import org.weft.front.Suggestions;
import org.weft.logic.Kind;
import org.weft.logic.Signature;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/**
 * The names that a file declares. Variables, values and macros may share a name where the way in
 * which it is used tells them apart.
 */
final class Symbols {
  private static final List<String> TYPES = List.of("bool", "position", "int", "nat", "real");
  private static final List<String> BUILT_IN =
      List.of(
          "true",
          "false",
          "first",
          "last",
          "size",
          "deadlock",
          "same",
          "left",
          "right",
          "count",
          "word",
          "enabled",
          "unchanged",
          "always",
          "eventually",
          "next",
          "not",
          "any");

  private final Ledger ledger;
  private final Map<String, Variable> variables = new LinkedHashMap<>();
  private final Map<String, Token> declaredAt = new HashMap<>();
  private final Map<String, Declaration.Macro> macros = new LinkedHashMap<>();

  /** For each name of a value, the locals that can hold it. */
  private final Map<String, List<Variable>> holders = new LinkedHashMap<>();

  private final IdentityHashMap<Type.Enumeration, Map<String, Integer>> codes =
      new IdentityHashMap<>();
  private final IdentityHashMap<TypeSyntax, Type> types = new IdentityHashMap<>();
  private final Map<List<String>, Type> enumerations = new HashMap<>();
  private final List<Variable> locals = new ArrayList<>();
  private final Signature signature;

  /** Throws {@link InputException} if the variables make no system. */
  Symbols(List<Declaration> declarations, Ledger ledger) {
    this.ledger = ledger;
    boolean quantifiesReals = false;
    Token infinite = null;
    for (Declaration declaration : declarations) {
      if (declaration instanceof Declaration.InfiniteWords words) {
        infinite = words.at();
      } else if (declaration instanceof Declaration.RealQuantifier) {
        quantifiesReals = true;
      } else if (declaration instanceof Declaration.State state) {
        try {
          declare(state);
        } catch (Refusal refusal) {
          ledger.error(refusal);
        }
      }
    }
    ledger.stopOnErrors();
    signature =
        new Signature(kindOf(infinite, quantifiesReals), new ArrayList<>(variables.values()));
    ledger.stopOnErrors();
    for (Declaration declaration : declarations) {
      if (declaration instanceof Declaration.Macro macro) {
        declare(macro);
      }
    }
  }

  private void declare(Declaration.State state) {
    Token earlier = declaredAt.putIfAbsent(state.name(), state.at());
    if (earlier != null) {
      throw new Refusal(state.at(), twice(state.name(), earlier));
    }
    Variable variable = new Variable(state.name(), type(state.type()), state.local());
    if (variable.local() && !(variable.type() instanceof Type.Finite)) {
      throw new Refusal(
          state.type().at(),
          "a 'local' has finitely many values: 'bool', '{a, b}' or a range; "
              + Ledger.quote(state.type().at())
              + " is for a 'var'");
    }
    variables.put(variable.name(), variable);
    if (variable.local()) {
      locals.add(variable);
    }
    if (variable.type() instanceof Type.Enumeration enumeration) {
      ledger.spend(state.at(), enumeration.size());
      for (String value : enumeration.values()) {
        List<Variable> holding = holders.computeIfAbsent(value, unused -> new ArrayList<>(1));
        if (variable.local()) {
          holding.add(variable);
        }
      }
    }
  }

  private void declare(Declaration.Macro macro) {
    String name = macro.name().getText();
    Declaration.Macro earlier = macros.putIfAbsent(name, macro);
    Token variable = declaredAt.get(name);
    if (earlier != null) {
      ledger.error(macro.name(), twice(name, earlier.name()));
    } else if (variable != null && macro.parameters().isEmpty() && !Macros.isStep(macro)) {
      ledger.error(macro.name(), twice(name, variable));
    }
  }

  static String twice(String name, Token other) {
    return Parsing.quote(name) + " is declared twice; see also " + Ledger.where(other);
  }

  private Kind kindOf(@Nullable Token infinite, boolean quantifiesReals) {
    boolean real = quantifiesReals;
    for (Variable variable : variables.values()) {
      Token at = Objects.requireNonNull(declaredAt.get(variable.name()));
      real |= variable.type() == Type.Numeric.REAL;
      if (variable.type() instanceof Type.Numeric && !locals.isEmpty()) {
        ledger.error(
            at,
            Ledger.quote(at)
                + " is an unbounded number, but "
                + Parsing.quote(locals.get(0).name())
                + " makes this a system of processes; a configuration is one word, whose positions are"
                + " either processes or digits. Give it a range, such as 0..7");
      } else if (variable.type() instanceof Type.Position && locals.isEmpty()) {
        ledger.error(at, noPositions(Ledger.quote(at) + " is a position"));
      }
    }
    if (!locals.isEmpty()) {
      return infinite == null ? Kind.ARRAY : Kind.STREAM;
    } else if (infinite != null) {
      ledger.error(infinite, noPositions("'infinite words' makes a stream"));
    }
    return real ? Kind.REAL : Kind.INTEGER;
  }

  private static String noPositions(String need) {
    return need + ", but a system without 'local' or 'letters' has no positions";
  }

  /** Refuses what needs positions, in a numeric system. */
  void needPositions(Token at, String need) {
    if (kind().numeric()) {
      throw new Refusal(at, noPositions(need));
    }
  }

  /** Enumerations of the same values in the same order are one object. */
  Type type(TypeSyntax syntax) {
    Type type = types.get(syntax);
    if (type == null) {
      type = resolve(syntax);
      types.put(syntax, type);
    }
    return type;
  }

  private Type resolve(TypeSyntax syntax) {
    if (syntax instanceof TypeSyntax.Range range) {
      checkSize(syntax, (long) range.high() - range.low() + 1);
      return new Type.Range(range.low(), range.high());
    } else if (syntax instanceof TypeSyntax.Values list) {
      checkSize(syntax, list.values().size());
      List<String> names = new ArrayList<>();
      for (Token value : list.values()) {
        names.add(value.getText());
      }
      return enumerations.computeIfAbsent(names, Type.Enumeration::new);
    }
    String name = syntax.at().getText();
    return switch (name) {
      case "bool" -> Type.BOOL;
      case "position" -> Type.POSITION;
      case "int" -> Type.Numeric.INT;
      case "nat" -> Type.Numeric.NAT;
      case "real" -> Type.Numeric.REAL;
      default -> {
        String hint = Suggestions.didYouMean(name, TYPES);
        throw new Refusal(
            syntax.at(),
            "there is no type "
                + Parsing.quote(name)
                + (hint.isEmpty()
                    ? "; the types are bool, {a, b}, 0..3, position, int, nat and real"
                    : hint));
      }
    };
  }

  private static void checkSize(TypeSyntax syntax, long size) {
    if (size < 1) {
      throw new Refusal(syntax.at(), "this range is empty; the lower end comes first");
    } else if (size > Limits.VALUES) {
      throw new Refusal(
          syntax.at(),
          "this type has " + size + " values, more than the limit of " + Limits.VALUES);
    }
  }

  /** Equality of types from {@link #type}, without the start-up cost of a record's own. */
  static boolean sameType(Type a, Type b) {
    return a == b
        || (a instanceof Type.Range x
            && b instanceof Type.Range y
            && x.low() == y.low()
            && x.high() == y.high());
  }

  /** The code of a value, or -1 if the enumeration lacks it. */
  int code(Type.Enumeration type, String value) {
    Map<String, Integer> table = codes.get(type);
    if (table == null) {
      table = new HashMap<>();
      for (String name : type.values()) {
        table.put(name, table.size());
      }
      codes.put(type, table);
    }
    return table.getOrDefault(value, -1);
  }

  Signature signature() {
    return signature;
  }

  Kind kind() {
    return signature.kind();
  }

  List<Variable> locals() {
    return locals;
  }

  @Nullable Variable variable(String name) {
    return variables.get(name);
  }

  Declaration.@Nullable Macro macro(String name) {
    return macros.get(name);
  }

  Collection<Declaration.Macro> macros() {
    return macros.values();
  }

  boolean declares(String name) {
    return variables.containsKey(name) || macros.containsKey(name) || isValue(name);
  }

  boolean isValue(String name) {
    return holders.containsKey(name);
  }

  List<Variable> holders(String value) {
    return holders.getOrDefault(value, List.of());
  }

  /** The error for a name that nothing declares. */
  Refusal unknown(Token at, Scope scope) {
    String name = at.getText();
    String words = Habits.spellOut(name);
    if (!words.isEmpty()) {
      return new Refusal(
          at, Ledger.quote(at) + " is not declared; " + Habits.wordsNotLetters(name, words));
    }
    List<String> known = scope.names();
    known.addAll(variables.keySet());
    known.addAll(holders.keySet());
    known.addAll(macros.keySet());
    known.addAll(BUILT_IN);
    return new Refusal(
        at, Ledger.quote(at) + " is not declared" + Suggestions.didYouMean(name, known));
  }
}
