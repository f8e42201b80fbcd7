package org.weft.cli.pipeline;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.weft.engine.inspect.Vacuity;
import org.weft.logic.Configuration;
import org.weft.logic.Diagnostic;
import org.weft.logic.Formula;
import org.weft.logic.Kind;
import org.weft.logic.Model;
import org.weft.logic.Place;
import org.weft.logic.Signature;
import org.weft.logic.Step;
import org.weft.report.Text;
import org.weft.report.Values;

/** Puts signs of vacuity into words. */
final class Warnings {
  private static final int MAX_EXAMPLE_LENGTH = 160;

  private Warnings() {}

  /** The warning for a sign that was found at one size, or at all. */
  static Diagnostic of(Vacuity.Sign sign, Model model, OptionalInt size) {
    String scope = size.isPresent() ? " at size " + size.getAsInt() : "";
    if (sign instanceof Vacuity.DeadStep dead) {
      return new Diagnostic(
          place(dead.step(), model),
          "step '" + dead.step().name() + "' can never be taken" + scope);
    } else if (sign instanceof Vacuity.Deadlock deadlock) {
      Signature signature = model.system().signature();
      Configuration example = deadlock.example();
      return new Diagnostic(
          null,
          "a deadlock is reachable"
              + (signature.kind() == Kind.ARRAY ? " at size " + example.length() : "")
              + ": "
              + Text.cut(Values.configuration(signature, example), MAX_EXAMPLE_LENGTH));
    }
    String lack =
        sign instanceof Vacuity.NoStart
            ? "there is no initial configuration"
            : "no execution meets the assumptions";
    return new Diagnostic(null, lack + scope + ", so every property holds vacuously");
  }

  /** The first passage that says no more than that the step is taken: its declaration. */
  private static @Nullable Place place(Step step, Model model) {
    for (Model.Passage passage : model.passages()) {
      Formula formula = passage.formula();
      while (formula instanceof Formula.Exists exists) {
        formula = exists.body();
      }
      if (formula instanceof Formula.Call call && call.definition() == step.relation()) {
        return passage.place();
      }
    }
    return null;
  }
}
