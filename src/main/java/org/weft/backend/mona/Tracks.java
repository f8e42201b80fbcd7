package org.weft.backend.mona;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weft.backend.lower.Spelling;
import org.weft.backend.text.Names;
import org.weft.backend.text.Templates;
import org.weft.logic.Signature;
import org.weft.logic.Type;
import org.weft.logic.Variable;
import org.weft.logic.evidence.Acceptor;

/**
 * The set variables that spell configurations: one track for each bit of each copy of a row.
 *
 * <p>MONA orders variables as they are bound, from the outside in, so every list of tracks has the
 * copies of one bit side by side. A quantifier inside a predicate would come wholly after the
 * caller's variables and make diagrams exponential. So a predicate that quantifies over a copy
 * takes the others under <em>outer</em> names and binds them anew between the quantified ones.
 */
final class Tracks {
  /** The bound of a rank. It is no part of a configuration. */
  static final Variable RANK = new Variable(Acceptor.RANK, Type.BOOL, true);

  /** In a template, these letters stand for the copies; capitals for their outer names. */
  private static final String COPIES = "uvwz";

  private final Templates templates;
  private final List<Variable> variables;
  private final Map<String, List<String>> bits = new LinkedHashMap<>();

  /** One copy of the row of this name. */
  record Slot(String row, int copy) {}

  /**
   * A track to quantify over.
   *
   * @param outer the track that it must equal, if any
   */
  record Binding(String name, @Nullable String outer, boolean signed) {}

  Tracks(Signature signature, Templates templates, Names names) {
    this.templates = templates;
    // MONA has no empty list of variables.
    this.variables =
        signature.variables().isEmpty()
            ? List.of(new Variable("none", new Type.Range(0, 0), false))
            : signature.variables();
    for (Variable variable : variables) {
      int count = Math.max(1, Spelling.row(variable).finite().bits());
      String stem = "v_" + Names.ascii(variable.name());
      bits.put(
          variable.name(),
          IntStream.range(0, count)
              .mapToObj(bit -> names.declare(count == 1 ? stem : stem + "_" + bit))
              .toList());
    }
    bits.put(RANK.name(), List.of(names.declare("bound")));
  }

  List<Variable> variables() {
    return variables;
  }

  /** The tracks of a slot, lowest bit first. */
  List<String> of(Slot slot) {
    return Objects.requireNonNull(bits.get(slot.row()), slot.row()).stream()
        .map(bit -> templates.render("track", bit, Collections.nCopies(slot.copy(), true)))
        .toList();
  }

  /** All variables, in these copies. */
  List<Slot> slots(int... copies) {
    List<Slot> slots = new ArrayList<>();
    for (Variable variable : variables) {
      Arrays.stream(copies).forEach(copy -> slots.add(new Slot(variable.name(), copy)));
    }
    return slots;
  }

  /** The tracks of the slots, bit by bit; the copies of a bit keep the order of the slots. */
  List<Binding> bindings(Collection<Slot> slots, IntPredicate fixed) {
    List<Binding> bindings = new ArrayList<>();
    Set<String> signed = new HashSet<>();
    variables.stream().filter(v -> v.type() == Type.Numeric.INT).forEach(v -> signed.add(v.name()));
    for (Map.Entry<String, List<String>> row : bits.entrySet()) {
      List<Slot> copies = slots.stream().filter(slot -> slot.row().equals(row.getKey())).toList();
      List<List<String>> tracks = copies.stream().map(this::of).toList();
      for (int bit = 0; bit < row.getValue().size(); bit++) {
        for (int k = 0; k < copies.size(); k++) {
          String name = tracks.get(k).get(bit);
          String outer = fixed.test(copies.get(k).copy()) ? templates.render("outer", name) : null;
          bindings.add(new Binding(name, outer, signed.contains(row.getKey())));
        }
      }
    }
    return bindings;
  }

  List<String> names(Collection<Slot> slots) {
    return bindings(slots, copy -> false).stream().map(Binding::name).toList();
  }

  /**
   * What templates know as {@code c}. {@code c.uv} lists copies 0 and 1, and {@code c.UV} their
   * outer names. {@code c.bindUv} binds copy 0 to its outer name and quantifies over copy 1.
   */
  Templates.Lookup lookup() {
    Map<String, String> known = new HashMap<>();
    return key -> known.computeIfAbsent(key, this::spell);
  }

  private String spell(String key) {
    String letters = key.replace("bind", "");
    int[] copies = letters.toLowerCase(Locale.ROOT).chars().map(COPIES::indexOf).toArray();
    List<Binding> bindings =
        bindings(
            slots(copies),
            copy -> letters.indexOf(Character.toUpperCase(COPIES.charAt(copy))) >= 0);
    return templates.render(letters.equals(key) ? "list" : "rebind", bindings);
  }
}
