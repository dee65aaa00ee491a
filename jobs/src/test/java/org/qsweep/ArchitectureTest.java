package org.qsweep;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.*;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.qsweep.testing.Cli;

class ArchitectureTest {
  private static final Path CORE_CLASSES = Cli.HOME.resolve("core/target/classes");
  private static final JavaClasses CORE = new ClassFileImporter().importPath(CORE_CLASSES);
  private static final JavaClasses ALL =
      new ClassFileImporter().importPaths(CORE_CLASSES, Cli.HOME.resolve("jobs/target/classes"));

  @Test
  void packagesHaveNoCycle() {
    slices().matching("org.qsweep.(**)").should().beFreeOfCycles().check(ALL);
  }

  @Test
  void theCoreHasFourWings() {
    classes()
        .that()
        .resideInAPackage("..internal..")
        .should()
        .resideInAnyPackage("..engine..", "..models..", "..theory..", "..foundation..")
        .check(CORE);
  }

  @Test
  void theFoundationNeedsNothingElseOfOurs() {
    noClasses()
        .that()
        .resideInAPackage("..foundation..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.qsweep..").and(resideOutsideOfPackage("..foundation..")))
        .check(CORE);
  }

  @Test
  void onlyModelsKnowQueueingTheory() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..models..", "..theory..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..theory..")
        .check(ALL);
  }

  @Test
  void modelsTheoryAndTheFoundationKnowNoSweep() {
    noClasses()
        .that()
        .resideInAnyPackage("..models..", "..theory..", "..foundation..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..engine..", "org.qsweep.evaluation")
        .check(CORE);
  }

  @Test
  void theCoreHasNoSparkAndDoesNotPrint() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark..", "org.apache.hadoop..", "scala..")
        .orShould()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(CORE);
  }

  @Test
  void nothingOutsideAModelNamesIt() {
    slices()
        .matching("org.qsweep.internal.models.(*)..")
        .should()
        .notDependOnEachOther()
        .check(ALL);
    noClasses()
        .that()
        .resideOutsideOfPackage("..models..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..models..")
        .check(ALL);
  }

  /** These differ in their last bit between processors and JVMs. */
  @Test
  void theCoreUsesNoFunctionOfMathThatMayVary() {
    Set<String> varying =
        Set.of(
            "exp", "expm1", "log", "log1p", "log10", "pow", "cbrt", "hypot", "sin", "cos", "tan",
            "sinh", "cosh", "tanh", "asin", "acos", "atan", "atan2", "random");
    assertThat(
            CORE.stream()
                .flatMap(type -> type.getAccessesFromSelf().stream())
                .filter(call -> call.getTargetOwner().isEquivalentTo(Math.class))
                .toList())
        .isNotEmpty()
        .noneMatch(call -> varying.contains(call.getName()));
  }
}
