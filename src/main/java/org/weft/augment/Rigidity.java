package org.weft.augment;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.weft.logic.Cell;
import org.weft.logic.Definition;
import org.weft.logic.Formula;
import org.weft.logic.Syntax;
import org.weft.logic.Variable;

/** Tells which non-temporal formulas have one value all along an execution. */
final class Rigidity {
  private final Set<String> frozen = new HashSet<>();
  private final Map<Definition, Boolean> definitions = new HashMap<>();

  void addFrozen(Variable variable) {
    frozen.add(variable.name());
  }

  boolean isRigid(Formula formula) {
    if (formula instanceof Formula.Temporal) {
      return false;
    } else if (formula instanceof Formula.Call call) {
      Boolean known = definitions.get(call.definition());
      if (known == null) {
        known = isRigid(call.definition().body());
        definitions.put(call.definition(), known);
      }
      return known;
    }
    for (Cell cell : Syntax.cells(formula)) {
      if (!frozen.contains(cell.variable().name())) {
        return false;
      }
    }
    for (Formula child : Syntax.children(formula)) {
      if (!isRigid(child)) {
        return false;
      }
    }
    return true;
  }
}
