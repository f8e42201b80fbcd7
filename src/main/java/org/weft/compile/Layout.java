package org.weft.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.weft.logic.Signature;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/**
 * Where each bit of a signature lies among the tracks. Bound variables come first. Then come the
 * state variables in order, highest bit first, with the copies of one bit side by side, so that
 * equality between copies is a diagram of linear size. A longer signature keeps the tracks of a
 * shorter one, so an automaton for a system also serves all its augmentations.
 */
public final class Layout {
  /** The track that marks the binary point in a real system. */
  public static final int POINT = 0;

  /** The track of the bound in a ranking. */
  public static final int RANK = 1;

  /** The track of the position at which a condition is owed. */
  public static final int EACH = 2;

  /** Copy 0 is the current configuration and copy 1 the next; the others are spare. */
  public static final int COPIES = 8;

  static final int FIRST_BOUND = 3;
  static final int FIRST_STATE = 2048;

  private final Signature signature;
  private final Map<String, Integer> firstSlots = new HashMap<>();
  private final List<Variable> owners = new ArrayList<>();

  public Layout(Signature signature) {
    this.signature = signature;
    for (Variable variable : signature.variables()) {
      firstSlots.put(variable.name(), owners.size());
      for (int bit = 0; bit < width(variable); bit++) {
        owners.add(variable);
      }
    }
  }

  public Signature signature() {
    return signature;
  }

  /** How many tracks one copy of a variable takes. */
  public static int width(Variable variable) {
    return variable.type() instanceof Type.Finite finite ? finite.bits() : 1;
  }

  /** How many tracks one copy of all variables takes. */
  public int slots() {
    return owners.size();
  }

  /** The track of a slot, which is a number below {@link #slots}. */
  public static int track(int slot, int copy) {
    return FIRST_STATE + COPIES * slot + copy;
  }

  /** The track of the bit with weight 2^index. */
  public int track(Variable variable, int copy, int index) {
    int first = Objects.requireNonNull(firstSlots.get(variable.name()), variable.name());
    return track(first + width(variable) - 1 - index, copy);
  }

  /** The copy that a track belongs to; -1 if it is not a state variable's. */
  public static int copyOf(int track) {
    return track < FIRST_STATE ? -1 : track % COPIES;
  }

  public Variable variableOf(int track) {
    return owners.get((track - FIRST_STATE) / COPIES);
  }

  /** The index of the bit that a state variable's track holds. */
  public int indexOf(int track) {
    return (track(variableOf(track), copyOf(track), 0) - track) / COPIES;
  }
}
