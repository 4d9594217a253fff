package org.risdesigner;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the table of layers in docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.risdesigner");

  @ParameterizedTest
  @CsvSource({
    "scenario, scenario",
    "linalg, linalg",
    "channel, channel|scenario|linalg",
    "optimize, optimize|linalg|channel.Channels|channel.Tiling|scenario.OptimizerSettings",
    "study, study|optimize|channel|scenario|linalg",
    "planning, planning|study|optimize|channel|scenario|linalg",
    "chart, chart|planning|study|optimize|channel|scenario|linalg",
    "io, io|chart|planning|study|optimize|channel|scenario|linalg",
    "cli, cli|io|chart|planning|study|optimize|channel|scenario|linalg",
    "ui, ui|io|chart|planning|study|optimize|channel|scenario|linalg"
  })
  void layerUsesOnlyWhatItMay(String layer, String allowed) {
    DescribedPredicate<JavaClass> forbidden =
        DescribedPredicate.describe(
            "are ours but not in " + allowed,
            type -> {
              String name = type.getBaseComponentType().getName();
              return name.startsWith("org.risdesigner.")
                  && !name.matches("org\\.risdesigner\\.(" + allowed + ")([.$].*)?");
            });
    noClasses()
        .that()
        .resideInAPackage("org.risdesigner." + layer + "..")
        .should()
        .dependOnClassesThat(forbidden)
        .check(CLASSES);
  }

  @Test
  void onlyTheWindowUsesJavaFx() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.risdesigner.ui..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javafx..", "org.controlsfx..", "org.jfree.chart.fx..")
        .check(CLASSES);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("org.risdesigner.(**)").should().beFreeOfCycles().check(CLASSES);
  }
}
