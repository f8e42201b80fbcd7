package org.weft.cli;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.weft.augment.Augmenter;
import org.weft.augment.UnsupportedPropertyException;
import org.weft.automata.Budget;
import org.weft.backend.InexpressibleException;
import org.weft.backend.Request;
import org.weft.cli.pipeline.Deadline;
import org.weft.logic.Property;
import org.weft.logic.Query;

/** Joins the augmenter to the back ends, which may not call it themselves. */
final class Requests {
  private Requests() {}

  /** Each augmentation, and each automaton, has the whole time limit. */
  static Request of(Property property, Duration limit, Console console) {
    Map<Query.Augmentation, Query> known = new HashMap<>();
    return Request.of(
        property,
        how -> known.computeIfAbsent(how, unused -> augment(property, how, limit, console)),
        limit);
  }

  private static Query augment(
      Property property, Query.Augmentation how, Duration limit, Console console) {
    try {
      return Augmenter.augment(property, how, new Deadline(limit, console::interrupted)::poll);
    } catch (UnsupportedPropertyException e) {
      throw new InexpressibleException(String.valueOf(e.getMessage()));
    } catch (Deadline.Passed e) {
      throw new Budget.Exhausted(String.valueOf(e.getMessage()));
    }
  }
}
