package org.weft.front.weft;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.weft.front.Source;
import org.weft.logic.BuchiSystem;
import org.weft.logic.Configuration;
import org.weft.logic.Definition;
import org.weft.logic.Diagnostic;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.InputException;
import org.weft.logic.Model;
import org.weft.logic.Property;
import org.weft.logic.Query;
import org.weft.logic.Step;
import org.weft.logic.TransitionSystem;
import org.weft.logic.eval.Replay;
import org.weft.logic.evidence.Trace;

/** Reads small models, and evaluates what they say without automata. */
final class Rig {
  private Rig() {}

  static Model read(String text) {
    return WeftReader.read(new Source("test.weft", text, Optional.empty()));
  }

  static List<Diagnostic> errors(String text) {
    return assertThrows(InputException.class, () -> read(text), text).errors();
  }

  static Formula property(Model model, int index) {
    return model.properties().get(index).formula();
  }

  /** Whether the formula holds on the execution that runs through the states again and again. */
  static boolean holds(Model model, Formula formula, Configuration... states) {
    List<Step> any =
        List.of(new Step(new Definition("any", List.of(), Formula.TRUE), Step.Fairness.NONE));
    TransitionSystem free =
        new TransitionSystem(
            "free",
            model.system().signature(),
            Formula.TRUE,
            any,
            TransitionSystem.deadlockOf(any),
            true,
            List.of());
    Query query =
        new Query(
            new Property("p", free, Formulas.not(formula)),
            Query.Augmentation.DEFAULT,
            BuchiSystem.of(free));
    Replay replay =
        new Replay(
            query,
            (open, now, next) -> {
              throw new AssertionError("needs a decision procedure: " + open);
            },
            () -> {});
    List<Trace.Move> moves = Collections.nCopies(states.length, new Trace.Move("any", List.of()));
    Optional<String> fault = replay.fault(new Trace(Trace.Shape.LOOP, List.of(states), moves, 0));
    fault.ifPresent(reason -> assertEquals("the property holds on the trace", reason));
    return fault.isEmpty();
  }
}
