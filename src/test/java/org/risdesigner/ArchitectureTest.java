package org.risdesigner;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaConstructor;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risdesigner.job.ChannelJob;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.FloorPlan;
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Wall;
import org.risdesigner.scenario.Zone;
import org.risdesigner.study.StudyRunner;
import org.risdesigner.task.Progress;

/** Holds the table of layers in docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.risdesigner");

  private static final JavaClasses WITH_TESTS =
      new ClassFileImporter().importPackages("org.risdesigner");
  private static final String BELOW_JOB =
      "optimize|diagnostics|channel|propagation|geometry|scenario|linalg|task|text";
  private static final String BELOW_ENGINE =
      "project|planning|network|coverage|study|job|" + BELOW_JOB;

  @ParameterizedTest
  @CsvSource({
    "text, text",
    "task, task|text|scenario.InvalidInputException",
    "linalg, linalg|task",
    "scenario, scenario|text",
    "geometry, geometry|scenario|task",
    "propagation, propagation|geometry|scenario|linalg|task|text",
    "channel, channel|propagation|scenario|linalg|task",
    "diagnostics, diagnostics|coverage|propagation|geometry|scenario|task|text",
    "optimize,"
        + " optimize|linalg|task|channel.Channels|channel.Schedule|channel.Tiling|scenario.OptimizerSettings|scenario.Method|scenario.FieldSpec|scenario.KeyedChoice|scenario.Cell|scenario.CellResponse|scenario.Decibels",
    "job, job|" + BELOW_JOB,
    "study, study|job|" + BELOW_JOB,
    "coverage, coverage|optimize.cell|channel|propagation|geometry|scenario|task|text",
    "network, network|coverage|propagation|scenario|task|text",
    "planning, planning|network|coverage|study|job|" + BELOW_JOB,
    "project, " + BELOW_ENGINE,
    "engine, engine|" + BELOW_ENGINE,
    "chart, chart|" + BELOW_ENGINE,
    "io, io|chart|" + BELOW_ENGINE,
    "cli, cli|io|chart|engine|" + BELOW_ENGINE,
    "ui, ui|io|chart|engine|" + BELOW_ENGINE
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

  /**
   * Whatever takes long reports its progress. A study is run by its folder, which gets only a
   * runner.
   */
  @Test
  void theWindowAndTheCommandsLeaveLongWorkToTheEngine() {
    assertThat(
            CLASSES.stream()
                .filter(type -> type.getPackageName().matches(".*\\.(cli|ui)(\\..*)?"))
                .flatMap(type -> type.getCodeUnitAccessesFromSelf().stream())
                .filter(
                    call ->
                        call.getTarget().getRawParameterTypes().stream()
                            .anyMatch(parameter -> parameter.isEquivalentTo(Progress.class))))
        .isNotEmpty()
        .allMatch(
            call ->
                call.getTargetOwner().getPackageName().matches(".*\\.(engine|ui|cli)(\\..*)?")
                    || call.getTargetOwner().isEquivalentTo(StudyRunner.class));
  }

  @Test
  void theEngineAndTheDocumentHoldNoStaticState() {
    assertThat(
            CLASSES.stream()
                .filter(
                    type ->
                        type.getPackageName()
                            .matches(
                                ".*\\.(engine|project|planning|network|coverage|job|study)(\\..*)?"))
                .flatMap(type -> type.getFields().stream())
                .filter(field -> field.getModifiers().contains(JavaModifier.STATIC)))
        .isNotEmpty()
        .allMatch(
            field ->
                field.getModifiers().contains(JavaModifier.FINAL)
                    && !field
                        .getRawType()
                        .getName()
                        .matches(".*(Cache|Atomic|ThreadLocal|Generator).*"));
  }

  @Test
  void noWindowTestWaitsForATime() {
    assertThat(
            WITH_TESTS.stream()
                .filter(type -> type.getName().matches(".*\\.ui\\..*Test(\\$.*)?"))
                .flatMap(type -> type.getMethodCallsFromSelf().stream()))
        .isNotEmpty()
        .noneMatch(call -> call.getName().equals("sleep"));
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("org.risdesigner.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  /** The beams of a tile and random streams need phases for reasons that are not the hardware's. */
  @Test
  void methodsAskTheElementModelWhatElementsCanReflect() {
    assertThat(
            CLASSES
                .get(Kernels.class)
                .getMethod("toUnitModulus", ComplexVector.class, double.class)
                .getCallsOfSelf())
        .extracting(call -> call.getOriginOwner().getSimpleName())
        .containsOnly("ElementModel", "TileBeams", "RandomStream");
  }

  @Test
  void nobodyAsksAJobForItsClass() {
    assertThat(List.of(ScenarioJob.class, ChannelJob.class))
        .allSatisfy(
            kind ->
                assertThat(CLASSES.get(kind).getInstanceofChecksWithTypeOfSelf())
                    .allMatch(check -> check.getOwner().getOwner().isEquivalentTo(kind)));
  }

  /** This is what keeps a new field of a record from touching every file that makes one. */
  @ParameterizedTest
  @ValueSource(
      classes = {
        Radio.class,
        Room.class,
        FloorPlan.class,
        ChannelSettings.class,
        DirectLinkSettings.class,
        OptimizerSettings.class,
        PlanarArray.class,
        BaseStation.class,
        Panel.class,
        User.class,
        Zone.class,
        Wall.class,
        Opening.class,
        Obstacle.class
      })
  void onlyARecordListsAllItsFields(Class<?> type) {
    JavaConstructor canonical =
        WITH_TESTS
            .get(type)
            .getConstructor(
                Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new));
    assertThat(canonical.getCallsOfSelf())
        .extracting(call -> call.getOriginOwner().getName())
        .isNotEmpty()
        .allMatch(caller -> caller.startsWith(type.getName()));
  }
}
