package org.weft.backend.text;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.weft.logic.Binder;

/** Gives out identifiers that are all different and avoid the reserved ones. */
public final class Names {
  private static final int LONGEST = 60;

  private final Set<String> declared;
  private final Set<String> bound = new HashSet<>();
  private final Map<String, Integer> counts = new HashMap<>();

  public Names(Set<String> reserved) {
    declared = new HashSet<>(reserved);
  }

  /** Gives this name to nothing from now on. */
  public void reserve(String name) {
    declared.add(name);
  }

  /** A name for the whole file: the wish itself, or the wish with a number. */
  public String declare(String wish) {
    String name = wish;
    while (bound.contains(name) || !declared.add(name)) {
      name = wish + "_" + counts.merge(wish, 2, (count, unused) -> count + 1);
    }
    return name;
  }

  /** The scope with a name for one more binder, which hides nothing. */
  public Scope bind(Scope scope, Binder binder, String wish) {
    String name = wish;
    for (int k = 2; declared.contains(name) || scope.uses(name); k++) {
      name = wish + k;
    }
    bound.add(name);
    return new Scope(binder, name, scope);
  }

  /** ASCII letters, digits and underscores: accents go, other letters become their code. */
  public static String ascii(String text) {
    StringBuilder name = new StringBuilder();
    for (int c : Normalizer.normalize(text, Normalizer.Form.NFD).codePoints().toArray()) {
      if (name.length() >= LONGEST) {
        break;
      } else if (Character.isLetterOrDigit(c)) {
        name.append(c < 128 ? Character.toString(c) : "u" + Integer.toHexString(c));
      } else if (Character.getType(c) != Character.NON_SPACING_MARK) {
        name.append('_');
      }
    }
    return name.toString();
  }

  /** The text without anything that could end or continue a comment in some target. */
  public static String remark(String text) {
    StringBuilder remark = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      boolean plain = Character.isLetterOrDigit(c) || " _-.,:()%~".indexOf(c) >= 0;
      remark.append(plain ? Character.toString(c) : "{U+" + Integer.toHexString(c) + "}");
    }
    return remark.toString();
  }
}
