package org.weft.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.weft.augment.Degeneraliser;
import org.weft.logic.BuchiSystem;
import org.weft.logic.Property;
import org.weft.logic.Query;

/** Both augmentations against the definition of the property, all on explicit states. */
class AugmentationAgreesTest {
  private static final int EFFORT = 6_000;
  private static final int LASSOS = 2;

  private final Tally tally = new Tally();

  @Test
  void onRandomPairs() {
    List<Long> seeds = Tally.seeds(200);
    for (long seed : seeds) {
      String text = RandomModels.text(seed);
      String what = "seed " + seed + ":\n" + text;
      tally.compare("pair", what, () -> compare(Models.property(text), seed, what));
    }
    tally.finish(
        seeds.size() / 20,
        "DEFAULT emptiness",
        "PAPER emptiness",
        "reset bits emptiness",
        "holds",
        "violated",
        "prefix",
        "violating lasso",
        "harmless lasso");
  }

  private void compare(Property property, long seed, String what) {
    Map<String, BuchiSystem> systems = new LinkedHashMap<>();
    for (Query.Augmentation augmentation : Query.Augmentation.values()) {
      systems.put(augmentation.name(), Models.query(property, augmentation).system());
    }
    if (!systems.get("DEFAULT").conditions().isEmpty()) {
      systems.put("reset bits", Degeneraliser.degeneralise(systems.get("DEFAULT")));
    }
    assertEquals(systems.get("DEFAULT").safety(), systems.get("PAPER").safety(), "safety");
    // Small sizes are cheap and large ones tell more, so each pair gets one of each.
    for (int size : List.of(1 + (int) (seed % 2), seed % 5 == 0 ? 4 : 3)) {
      Reference reference = new Reference(property, size);
      Map<String, ExplicitSystem> explicit = new LinkedHashMap<>();
      systems.forEach((name, system) -> explicit.put(name, new ExplicitSystem(system, size)));
      String where = "size " + size + ", " + what;
      tally.compare(
          "size " + size, where, () -> compareEmptiness(property, reference, explicit, where));
      Random random = new Random(seed);
      for (int k = 0; k < LASSOS; k++) {
        tally.compare(
            "walk",
            where,
            () ->
                reference
                    .randomLasso(random, effort())
                    .ifPresent(lasso -> compareOn(lasso, reference, explicit, where)));
      }
    }
  }

  private void compareEmptiness(
      Property property, Reference reference, Map<String, ExplicitSystem> systems, String where) {
    boolean violated = reference.allows(false, Lasso.ANY, new Effort(10 * EFFORT));
    int refutation =
        property.system().everyPathGoesOn()
            ? reference.shortestRefutation(new Effort(20 * EFFORT))
            : 0;
    tally.count(violated ? "violated" : "holds");
    systems.forEach(
        (name, system) ->
            tally.compare(
                name + " emptiness",
                where,
                () -> {
                  ExplicitSystem.Answer answer = system.explore(Lasso.ANY, new Effort(edges(name)));
                  assertEquals(violated, answer.violated(), "violated");
                  int length = answer.badPath().states().size();
                  assertTrue(
                      refutation == 0 || (0 < length && length <= refutation),
                      "bad after " + length + ", not " + refutation);
                  if (length > 0) {
                    assertTrue(violated, "bad, though the property holds");
                    assertFalse(
                        reference.allows(true, answer.badPath(), new Effort(10 * EFFORT)),
                        "bad too early");
                    tally.count("prefix");
                  }
                }));
  }

  /** The systems must accept the very executions that violate the property, not just some. */
  private void compareOn(
      Lasso lasso, Reference reference, Map<String, ExplicitSystem> systems, String where) {
    boolean violates = reference.isViolatedBy(lasso);
    tally.count(violates ? "violating lasso" : "harmless lasso");
    tally.compare(
        "reference on lasso",
        where,
        () -> assertEquals(violates, reference.allows(false, lasso, effort())));
    systems.forEach(
        (name, system) ->
            tally.compare(
                name + " on lasso",
                where,
                () -> {
                  boolean accepted = system.explore(lasso, new Effort(edges(name) / 3)).violated();
                  // A safety system need not be fair.
                  assertEquals(system.isSafety() ? reference.isFalseOn(lasso) : violates, accepted);
                }));
  }

  /** The paper's guesses multiply the states, so its large cases are left to the engine's test. */
  private static int edges(String system) {
    return system.equals("DEFAULT") ? EFFORT : EFFORT / 6;
  }

  private static Effort effort() {
    return new Effort(EFFORT);
  }
}
