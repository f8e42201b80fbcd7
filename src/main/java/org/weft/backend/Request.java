package org.weft.backend;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.weft.logic.BuchiSystem;
import org.weft.logic.Property;
import org.weft.logic.Query;
import org.weft.logic.evidence.Evidence;

/**
 * What to translate.
 *
 * @param augmenter gives the property's Büchi regular system; called only if the target needs it,
 *     and what it throws passes through
 * @param augmented whether to write the system of the paper's augmentation, even where the target
 *     could take the property itself
 * @param depth how many steps a bounded search takes, in the targets that have one
 * @param certified evidence for the target to check
 * @param limit the time for each automaton that has to be compiled
 */
public record Request(
    Property property,
    Function<Query.Augmentation, Query> augmenter,
    boolean augmented,
    OptionalInt depth,
    Optional<Certified> certified,
    Duration limit) {
  /** Evidence, with the query whose variables it speaks of. */
  public record Certified(Query query, Evidence evidence) {}

  /** The plain translation. */
  public static Request of(
      Property property, Function<Query.Augmentation, Query> augmenter, Duration limit) {
    return new Request(property, augmenter, false, OptionalInt.empty(), Optional.empty(), limit);
  }

  public Request asAugmented() {
    return new Request(property, augmenter, true, depth, certified, limit);
  }

  public Request withDepth(int steps) {
    return new Request(property, augmenter, augmented, OptionalInt.of(steps), certified, limit);
  }

  public Request withEvidence(Query query, Evidence evidence) {
    Optional<Certified> given = Optional.of(new Certified(query, evidence));
    return new Request(property, augmenter, augmented, depth, given, limit);
  }

  /** The Büchi regular system that was asked for. */
  public BuchiSystem system() {
    return augmenter
        .apply(augmented ? Query.Augmentation.PAPER : Query.Augmentation.DEFAULT)
        .system();
  }
}
