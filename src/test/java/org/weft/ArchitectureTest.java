package org.weft;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The walls between the packages. A sub-package belongs to its layer. */
class ArchitectureTest {
  /** Each layer with the layers that it may use. Only cli and the facade may use them all. */
  private static final Map<String, List<String>> MAY_USE =
      Map.of(
          "logic", List.of(),
          "front", List.of("logic"),
          "temporal", List.of("logic"),
          "augment", List.of("logic", "temporal"),
          "automata", List.of(),
          "compile", List.of("logic", "automata"),
          "engine", List.of("logic", "automata", "compile"),
          "certify", List.of("logic"),
          "backend", List.of("logic", "automata", "compile"),
          "report", List.of("logic"));

  private static final String FACADE = "org.weft";
  private static final String CLI = "org.weft.cli..";
  private static final String GENERATED = "org.weft..syntax";

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test-classes/"))
          .importPackages(FACADE);

  @TestFactory
  Stream<DynamicTest> eachLayerUsesOnlyWhatItMay() {
    return MAY_USE.keySet().stream()
        .sorted()
        .map(layer -> DynamicTest.dynamicTest(layer, () -> check(wallsOf(layer))));
  }

  @Test
  void everyClassBelongsToALayer() {
    String[] known =
        Stream.concat(packages(MAY_USE.keySet().stream()), Stream.of(FACADE, CLI))
            .toArray(String[]::new);
    check(classes().should().resideInAnyPackage(known));
  }

  @Test
  void staticFieldsAreFinal() {
    check(
        fields()
            .that()
            .areStatic()
            .and()
            .doNotHaveModifier(JavaModifier.SYNTHETIC)
            .and()
            .areDeclaredInClassesThat()
            .resideOutsideOfPackage(GENERATED)
            .should()
            .beFinal());
  }

  @Test
  void onlyTheCommandLinePrints() {
    check(noClasses().that().resideOutsideOfPackage(CLI).should(ACCESS_STANDARD_STREAMS));
  }

  private static ArchRule wallsOf(String layer) {
    String[] allowed =
        packages(Stream.concat(Stream.of(layer), MAY_USE.get(layer).stream()))
            .toArray(String[]::new);
    return noClasses()
        .that()
        .resideInAPackage(packageOf(layer))
        .should()
        .dependOnClassesThat(resideInAPackage("org.weft..").and(resideOutsideOfPackages(allowed)));
  }

  private static Stream<String> packages(Stream<String> layers) {
    return layers.map(ArchitectureTest::packageOf);
  }

  private static String packageOf(String layer) {
    return "org.weft." + layer + "..";
  }

  private static void check(ArchRule rule) {
    rule.allowEmptyShould(true).check(PRODUCT);
  }
}
