package org.weft.backend.weft;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.weft.backend.Target;
import org.weft.backend.text.Names;
import org.weft.backend.text.Templates;
import org.weft.logic.Signature;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/** The names of variables and values in a {@code .weft} file: the user's, where those are legal. */
public final class Vocabulary {
  private final Names names;
  private final Map<String, String> variables = new HashMap<>();
  private final Map<String, String> values = new HashMap<>();

  Vocabulary(Signature signature, Templates templates) {
    names = new Names(templates.words("reserved"));
    for (Variable variable : signature.variables()) {
      variables.put(variable.name(), names.declare(legal(variable.name())));
    }
    for (Variable variable : signature.variables()) {
      if (variable.type() instanceof Type.Enumeration type) {
        for (String value : type.values()) {
          values.computeIfAbsent(value, unused -> names.declare(legal(value)));
        }
      }
    }
    templates.words("builtIn").forEach(names::reserve);
  }

  /** Spells the name of a variable, or else of a value, as the translation does. */
  public static UnaryOperator<String> of(Signature signature) {
    Vocabulary all = new Vocabulary(signature, new Templates(Target.WEFT));
    return name -> all.variables.getOrDefault(name, all.values.getOrDefault(name, name));
  }

  /** For further names, which then differ from these. */
  Names names() {
    return names;
  }

  String variable(Variable variable) {
    return Objects.requireNonNull(variables.get(variable.name()));
  }

  String value(Type.Finite type, int code) {
    String name = type.name(code);
    return type instanceof Type.Enumeration ? Objects.requireNonNull(values.get(name)) : name;
  }

  /** The text as a name, which may still be a keyword. */
  static String legal(String text) {
    StringBuilder name = new StringBuilder();
    text.codePoints().forEach(c -> name.appendCodePoint(inName(c) ? c : '_'));
    return name.isEmpty() || !(Character.isLetter(name.codePointAt(0)) || name.charAt(0) == '_')
        ? "_" + name
        : name.toString();
  }

  private static boolean inName(int c) {
    return switch (Character.getType(c)) {
      case Character.UPPERCASE_LETTER, Character.LOWERCASE_LETTER, Character.OTHER_LETTER -> true;
      case Character.NON_SPACING_MARK, Character.COMBINING_SPACING_MARK -> c < 0x2000;
      default -> c >= '0' && c <= '9';
    };
  }
}
