package org.weft.front.rmc;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.weft.front.Limits;
import org.weft.front.Parsing;
import org.weft.front.rmc.syntax.RmcParser.DeclarationContext;
import org.weft.logic.Binder;
import org.weft.logic.Kind;
import org.weft.logic.Signature;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/** The arrays and the unbound positions that one formula uses. */
final class Vocabulary {
  private final RmcText text;
  private final Map<String, Type.Finite> declared = new LinkedHashMap<>();
  private final Map<String, Variable> arrays = new LinkedHashMap<>();
  private final Map<String, Binder> unbound = new LinkedHashMap<>();

  Vocabulary(RmcText text) {
    this.text = text;
  }

  void declare(DeclarationContext declaration) {
    Set<String> values = new LinkedHashSet<>();
    for (Token value : declaration.values) {
      if (!values.add(RmcText.value(value))) {
        throw text.error(value, "this value is listed twice");
      } else if (values.size() > Limits.VALUES) {
        throw text.error(value, "an array has at most " + Limits.VALUES + " values");
      }
    }
    String name = declaration.name.getText();
    Type.Finite type = new Type.Enumeration(new ArrayList<>(values));
    Type.Finite earlier = arrays.containsKey(name) ? array(name).finite() : declared.get(name);
    if (earlier != null && !isAlike(earlier, type)) {
      throw text.error(declaration.name, Parsing.quote(name) + " already has other values");
    }
    declared.put(name, type);
  }

  /** Whether two types are equal, without the start-up cost of a record's equals. */
  static boolean isAlike(Type.Finite left, Type.Finite right) {
    return left instanceof Type.Enumeration first
        ? right instanceof Type.Enumeration second && first.values().equals(second.values())
        : right instanceof Type.Bool;
  }

  boolean isArray(String name) {
    return declared.containsKey(name) || arrays.containsKey(name) || text.isIndexed(name);
  }

  Set<String> declaredArrays() {
    return declared.keySet();
  }

  /** An array that is not declared is Boolean. */
  Variable array(String name) {
    return arrays.computeIfAbsent(
        name, key -> new Variable(name, declared.getOrDefault(name, Type.BOOL), true));
  }

  Binder unbound(String name, Token use) {
    Binder binder = unbound.get(name);
    if (binder == null) {
      binder = Binder.position(name);
      unbound.put(name, binder);
      text.warn(
          use,
          "no quantifier or parameter binds "
              + Parsing.quote(name)
              + " here; it is read as existential, chosen anew in each configuration");
    }
    return binder;
  }

  Set<Binder> unboundPositions() {
    return new LinkedHashSet<>(unbound.values());
  }

  /** The arrays in use: the declared ones in their order, then the Boolean ones. */
  Signature signature() {
    Set<String> names = new LinkedHashSet<>(declared.keySet());
    names.retainAll(arrays.keySet());
    names.addAll(arrays.keySet());
    List<Variable> variables = new ArrayList<>();
    for (String name : names) {
      variables.add(array(name));
    }
    return new Signature(Kind.ARRAY, variables);
  }
}
