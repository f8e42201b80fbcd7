package org.weft.backend;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.weft.front.Format;
import org.weft.front.Source;
import org.weft.logic.InputException;
import org.weft.logic.Model;
import org.weft.logic.Property;
import org.weft.reference.Models;
import org.weft.reference.RandomModels;

/** What Weft writes for others, its own readers read, to the same verdict. */
class ReadBackTest {
  private static final Map<Target, Format> READERS =
      Map.of(Target.WEFT, Format.WEFT, Target.RMC, Format.RMC, Target.LSTAR, Format.LSTAR);

  @TestFactory
  Stream<DynamicTest> randomArraysKeepTheirVerdictAtEachSize() {
    return Stream.of(Target.WEFT, Target.RMC, Target.LSTAR)
        .map(target -> DynamicTest.dynamicTest(target.id(), () -> random(target)));
  }

  private static void random(Target target) {
    int seeds = Subject.seeds(target == Target.LSTAR ? 12 : 24);
    int compared = 0;
    for (int seed = 0; seed < seeds; seed++) {
      String text = RandomModels.text(seed);
      Property property = Models.property(text);
      Request request = Subject.request(property);
      int size = 1 + seed % 3;
      Property back;
      try {
        back = readBack(target, seed % 4 == 3 ? request.asAugmented() : request);
      } catch (InexpressibleException e) {
        assertEquals(Target.LSTAR, target, text + e);
        continue;
      }
      assertEquals(
          Subject.of(property.atSize(size)).holds(), Subject.of(back.atSize(size)).holds(), text);
      compared++;
    }
    assertTrue(2 * compared > seeds, compared + " of " + seeds);
  }

  @TestFactory
  Stream<DynamicTest> examplesKeepTheirVerdictInWeft() {
    return Stream.of(
            "array/dijkstra:mutex",
            "array/token-ring:token_returns",
            "array/beyond-ltl:first_on_any_ring",
            "array/assumptions:nobody_dies",
            "array/semaphore-weak:no_starvation",
            "stream/shift:b_only_once",
            "stream/token-stream:one_token",
            "numeric/count-up:even",
            "numeric/buffer:never_full",
            "numeric/halving:positive",
            "numeric/sevenths:misses_three")
        .map(name -> DynamicTest.dynamicTest(name, () -> sameInWeft(Subject.example(name))));
  }

  private static void sameInWeft(Property property) {
    boolean holds = Subject.of(property).holds();
    Request request = Subject.request(property);
    assertEquals(holds, Subject.of(readBack(Target.WEFT, request)).holds());
    assertEquals(holds, Subject.of(readBack(Target.WEFT, request.asAugmented())).holds());
  }

  @Test
  void integersKeepTheirVerdictAsWords() {
    for (String name : List.of("numeric/count-down:never_negative", "numeric/buffer:never_full")) {
      Property property = Subject.example(name);
      assertEquals(
          Subject.of(property).holds(),
          Subject.of(readBack(Target.LSTAR, Subject.request(property))).holds());
    }
  }

  @Test
  void awkwardNamesSurviveEveryTargetAndTheWayBackToWeft() {
    for (Property property : Models.parse(Subject.AWKWARD_NAMES).properties()) {
      boolean holds = Subject.of(property).holds();
      for (Target target : READERS.keySet()) {
        Property back = readBack(target, Subject.request(property));
        assertEquals(holds, Subject.of(back).holds(), target.id());
        assertEquals(holds, Subject.of(readBack(Target.WEFT, Subject.request(back))).holds());
      }
    }
  }

  @Test
  void lettersAndPropertiesThatAreNoNamesAreRenamed() {
    String json =
        """
        {"alphabet": ["init", "1", "a b", "a_b"],
         "initial": {"states": ["s"], "initialStates": ["s"], "accepting": ["s"],
           "transitions": [{"source": "s", "letter": "a b", "target": ["s"]}]},
         "transducer": {"states": ["s"], "initialStates": ["s"], "accepting": ["s"],
           "transitions": [{"source": "s", "letter": "[a b,init]", "target": ["s"]}]},
         "properties": {
           "*/ \\n step": {"states": ["s", "t"], "initialStates": ["s"], "accepting": ["t"],
             "transitions": [{"source": "s", "letter": "a_b", "target": ["t"]}]},
           "always": {"states": ["s", "t"], "initialStates": ["s"], "accepting": ["t"],
             "transitions": [{"source": "s", "letter": "init", "target": ["t"]}]}}}
        """;
    Model model = Format.RTS.read(new Source("odd.json", json, Optional.empty()), List.of());
    for (Target target : READERS.keySet()) {
      assertEquals(
          List.of(true, false),
          model.properties().stream()
              .map(property -> Subject.of(readBack(target, Subject.request(property))).holds())
              .toList());
    }
  }

  @Test
  void theSameRequestGivesTheSameBytes() {
    for (Target target : Target.values()) {
      Supplier<Translation> translate =
          () ->
              Translator.translate(
                  target, Subject.request(Subject.example("array/token-ring:token_returns")));
      Translation first = translate.get();
      translate.get().files().forEach((name, b) -> assertArrayEquals(first.files().get(name), b));
    }
  }

  @Test
  void whatATargetCannotSayIsRefused() {
    Map<String, List<Target>> refused =
        Map.of(
            "numeric/halving:positive", List.of(Target.MONA, Target.RMC, Target.LSTAR),
            "stream/shift:at_most_one", List.of(Target.MONA, Target.RMC, Target.LSTAR),
            "numeric/count-down:ends", List.of(Target.RMC, Target.LSTAR));
    refused.forEach(
        (name, targets) -> {
          Request request = Subject.request(Subject.example(name));
          for (Target target : targets) {
            assertThrows(InexpressibleException.class, () -> Translator.translate(target, request));
          }
        });
  }

  private static Property readBack(Target target, Request request) {
    Translation translation = Translator.translate(target, request);
    Source source = new Source(translation.main(), translation.text(), Optional.empty());
    try {
      return READERS.get(target).read(source, List.of()).properties().get(0);
    } catch (InputException e) {
      throw new AssertionError(e.errors() + "\n" + translation.text(), e);
    }
  }
}
