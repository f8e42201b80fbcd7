package org.weft.augment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.weft.logic.BuchiSystem;
import org.weft.logic.Condition;
import org.weft.logic.Property;
import org.weft.logic.Query;
import org.weft.logic.Syntax;
import org.weft.logic.Variable;
import org.weft.reference.Explicit;
import org.weft.reference.Models;

/** The paper's constructions, and the places where they must not be followed to the letter. */
class PaperMonitorsTest {
  private static final Query.Augmentation PAPER = Query.Augmentation.PAPER;
  private static final String STREAM = "infinite words\nlocal t : bool\ninit word(t [!t]^w)\n";

  private static BuchiSystem augment(String file, String property) {
    return Models.query(Models.example(file, property), PAPER).system();
  }

  private static List<String> added(BuchiSystem system) {
    return system.signature().variables().stream()
        .skip(system.base().signature().variables().size())
        .map(Variable::name)
        .toList();
  }

  /** Both augmentations and the definition give this verdict at the size. */
  private static void assertVerdict(boolean violated, String file, String name, int size) {
    Property property = Models.example("array/" + file, name);
    assertEquals(violated, Explicit.violated(property, size), name);
    for (Query.Augmentation augmentation : Query.Augmentation.values()) {
      assertEquals(
          violated, Explicit.violated(Models.query(property, augmentation).system(), size), name);
    }
  }

  /** Whether the monitor allows a step, on two positions of (t, gsp, cop) given by variable. */
  private static boolean allows(BuchiSystem system, int[] from, int[] to) {
    return Explicit.satisfies(system.signature(), 2, List.of(from, to), 1, system.monitor());
  }

  @Test
  void aGlobalPropertyLabelsTheLastLetterOnly() {
    BuchiSystem system =
        Models.query(
                Models.property("local t : bool\nstep rest\nproperty p: always t[first]"), PAPER)
            .system();
    assertEquals(List.of("gsp", "cop"), added(system));
    int none = 2;
    int[] from = {1, 1, none, 0, none, 1};
    assertTrue(allows(system, from, from));
    assertFalse(allows(system, from, new int[] {1, 1, 0, 0, none, 1}), "a state before the end");
    assertFalse(allows(system, from, new int[] {1, 1, none, 0, 1, 1}), "a set before the end");
    assertFalse(allows(system, new int[] {1, 1, none, 0, none, 0}, from), "a false set");
  }

  @Test
  void aStreamHasOneLabelThroughoutAndMovesFromAnyState() {
    BuchiSystem system =
        Models.query(Models.property(STREAM + "step rest\nproperty p: always t[first]"), PAPER)
            .system();
    // The monitor's formulas do not depend on the length, so two positions stand for them all.
    int[] settled = {1, 0, 1, 1, 1, 1};
    assertTrue(allows(system, settled, settled));
    assertFalse(allows(system, settled, new int[] {1, 0, 1, 0, 1, 1}), "two states");
    assertFalse(allows(system, settled, new int[] {1, 0, 1, 1, 1, 0}), "two sets");
    int[] moved = {0, 1, 1, 1, 1, 1};
    assertTrue(allows(system, settled, moved));
    assertFalse(
        Explicit.satisfies(system.signature(), 2, List.of(settled, moved), 1, system.next()),
        "no step of T");
  }

  @Test
  void aNumericSystemHasItsLabelsInVariables() {
    BuchiSystem system = augment("numeric/count-up.weft", "returns");
    assertEquals(List.of("gsp", "cop"), added(system));
    assertTrue(system.signature().variables().stream().noneMatch(Variable::local));
  }

  @Test
  void aLocalPropertyOfAStreamIsRefused() {
    Property property =
        Models.property(STREAM + "step rest\nproperty p: exists i. eventually always t[i]");
    assertThrows(UnsupportedPropertyException.class, () -> Models.query(property, PAPER));
  }

  @Test
  void aLocalPropertyHasBothAutomataTheGuessAndTheResetBits() {
    BuchiSystem system = augment("array/token-line-unfair.weft", "comes_to_rest");
    assertEquals(List.of("lep", "not_lep", "guess", "collected", "reset"), added(system));
  }

  @Test
  void acceptanceIsOneConditionOnConfigurations() {
    List<Condition> conditions =
        augment("array/semaphore-strong.weft", "no_starvation").conditions();
    assertEquals(1, conditions.size());
    assertTrue(conditions.get(0).isBuchi() && conditions.get(0).each() == null);
    assertFalse(Syntax.isPrimed(conditions.get(0).grant()));
  }

  @Test
  void acceptedExecutionsViolateTheLocalPropertyAndNotItsNegation() {
    assertVerdict(false, "token-line-unfair.weft", "comes_to_rest", 2);
    assertVerdict(true, "token-line-unfair.weft", "stalls", 2);
  }

  @Test
  void aDisjunctionCanHoldThoughNeitherSideDoes() {
    assertVerdict(true, "token-line-unfair.weft", "reaches_end", 2);
    assertVerdict(true, "token-line-unfair.weft", "stalls", 2);
    assertVerdict(false, "token-line-unfair.weft", "arrives_or_stalls", 2);
  }

  @Test
  void auxiliaryVariablesAreDefinedAfterNegating() {
    assertVerdict(false, "alternation.weft", "another_gets_it", 2);
    assertVerdict(false, "alternation.weft", "all_get_it", 2);
    assertVerdict(true, "alternation.weft", "all_get_it_and_one_waits", 1);
    assertVerdict(false, "alternation.weft", "modality", 2);
    assertVerdict(true, "alternation.weft", "modality_fails", 2);
  }

  @Test
  void aDeadlockRepeats() {
    assertVerdict(true, "philosophers.weft", "someone_eats", 2);
    assertVerdict(false, "philosophers.weft", "someone_eats_unless_stuck", 2);
  }
}
