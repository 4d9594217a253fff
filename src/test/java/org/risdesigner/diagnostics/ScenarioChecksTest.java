package org.risdesigner.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.risdesigner.Fixtures;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.io.scenario.ScenarioReader;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.TraceSettings;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;
import org.risdesigner.task.ProgressTracker;

class ScenarioChecksTest {
  private static final Slab CONCRETE = new Slab(ItuMaterial.CONCRETE, 0.2, 3);

  /** A user in a concrete cell, with the base station outside it. */
  private static final Scenario CELL =
      Fixtures.scenario(
              Fixtures.station(19, 6, 4),
              Fixtures.user(1, 5, 5, 0),
              Fixtures.wall(1, 3, 3, 7, 3, CONCRETE),
              Fixtures.wall(2, 7, 3, 7, 7, CONCRETE),
              Fixtures.wall(3, 7, 7, 3, 7, CONCRETE),
              Fixtures.wall(4, 3, 7, 3, 3, CONCRETE))
          .withChannelSettings(
              ChannelSettings.DEFAULT.withDirect(
                  DirectLinkSettings.DEFAULT.withModel(DirectLinkSettings.Model.GEOMETRIC)));

  private static List<String> messages(Scenario scenario) {
    return ScenarioChecks.of(scenario).stream().map(Finding::message).toList();
  }

  @ParameterizedTest
  @EnumSource(ChannelSettings.Model.class)
  void aUserInsideConcreteIsSealedOffUntilADoorOpens(ChannelSettings.Model model) {
    Scenario sealed = CELL.withModel(model);
    assertThat(messages(sealed)).anyMatch(text -> text.startsWith("UE 1 is sealed off by Wall 2"));
    Opening door =
        Opening.Kind.DOOR.create("door", "Door", "wall-2", 2.1).withSlab(CONCRETE.withHeightM(2.5));
    assertThat(messages(sealed.with(door))).anyMatch(text -> text.contains("sealed off"));
    assertThat(messages(sealed.with(door.withOpen(true))))
        .noneMatch(text -> text.contains("sealed off"));
  }

  @Test
  void theStatisticalModelWarnsWhereItBeatsFreeSpaceAndTheTracedOneGivesFriis() {
    Scenario empty =
        ScenarioReader.read("empty-room.json", Fixtures.resource("/cases/empty-room.json"));
    assertThat(messages(empty))
        .singleElement()
        .asString()
        .contains("than free space would bring", "Switch the model to traced");
    Scenario traced =
        empty.withChannelSettings(empty.channelSettings().withModel(ChannelSettings.Model.TRACED));
    assertThat(messages(traced)).isEmpty();
    double friisDb = 20 * Math.log10(4 * Math.PI * 5 / traced.radio().wavelengthM());
    assertThat(Fixtures.powerDbm(Fixtures.solve(traced)))
        .isCloseTo(traced.radio().noiseDbm() + friisDb, within(1e-6))
        .isCloseTo(-67.0, within(0.05));
  }

  /** A panel of 100 rows is 53.5 cm high at 28 GHz. */
  @ParameterizedTest
  @CsvSource({"0.2, 7 cm through the floor", "2.9, 17 cm through the ceiling", "2.73,", "0.27,"})
  void aPanelMustFitBetweenFloorAndCeiling(double heightM, String expected) {
    Scenario scenario =
        Fixtures.scenario(
                Fixtures.station(19, 6, 4),
                Fixtures.user(1, 5, 5, 0),
                Fixtures.panel(1, 0, 6, 0, 100, 4).withPosition(new Vec3(0, 6, heightM)))
            .withRoom(Room.DEFAULT.withSize(new Vec3(20, 12, 3)));
    List<String> pokes =
        messages(scenario).stream().filter(text -> text.contains("pokes")).toList();
    if (expected == null) {
      assertThat(pokes).isEmpty();
    } else {
      assertThat(pokes).singleElement().asString().contains(expected);
    }
  }

  @Test
  void doubtfulSettingsOfTheTracedModelAreNamed() {
    Scenario traced = CELL.withModel(ChannelSettings.Model.TRACED);
    assertThat(messages(traced.withTracing(tracing -> tracing.withTail(false))))
        .anyMatch(text -> text.startsWith("The tail is off"));
    assertThat(messages(traced.withRadio(traced.radio().withCarrierGhz(0.2))))
        .anyMatch(text -> text.contains("only a rough guide"))
        .anyMatch(text -> text.contains("whose data cover 1 to 100 GHz"));
  }

  @Test
  void aSceneTooLargeIsRefusedWithTheReflectionsThatWouldDo() {
    Scenario deep =
        Fixtures.officeFloor(15, 16)
            .withTracing(tracing -> tracing.withReflections(TraceSettings.MAX_REFLECTIONS));
    Finding refusal = ScenarioChecks.of(deep).get(0);
    assertThat(refusal.severity()).isEqualTo(Finding.Severity.ERROR);
    Matcher advice =
        Pattern.compile("would need about .* Lower the reflections to (\\d)")
            .matcher(refusal.message());
    assertThat(advice.find()).as(refusal.message()).isTrue();
    int reflections = Integer.parseInt(advice.group(1));
    assertThatNoException()
        .isThrownBy(
            () ->
                ScenarioChecks.requireUsable(
                    deep.withTracing(tracing -> tracing.withReflections(reflections))));
    assertThatThrownBy(
            () ->
                Fixtures.solve(
                    deep.withTracing(tracing -> tracing.withReflections(reflections + 1))))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("Lower the reflections to " + reflections);
  }

  @Test
  void aTraceReportsProgressAndLeavesNothingBrokenWhenCancelled() {
    // A carrier of its own, so that no other test has traced this scene.
    Scenario office = Sample.OFFICE.load().withRadio(Radio.DEFAULT.withCarrierGhz(27.125));
    AtomicInteger calls = new AtomicInteger();
    assertThatThrownBy(() -> ScenarioChecks.of(office, () -> calls.incrementAndGet() > 40))
        .isInstanceOf(CancellationException.class);
    ProgressTracker progress = new ProgressTracker();
    ScenarioChecks.of(office, progress);
    assertThat(progress.status().text()).isEqualTo("tracing paths: 100%");
    // Under another name the wall makes a new scene, which is traced without interruption.
    Wall wall = office.items().walls().get(0);
    assertThat(ChannelGenerator.draw(office))
        .usingRecursiveComparison(Fixtures.wholeArrays())
        .isEqualTo(ChannelGenerator.draw(office.with(wall.withIdentity(wall.id(), "Renamed"))));
  }

  @Test
  void aMetalRoomWithALargePanelAndANarrowHoleAreBeyondTheTracedModel() {
    Slab metal = new Slab(ItuMaterial.METAL, 0.01, 3);
    Scenario box =
        CELL.withRadio(Radio.DEFAULT.withCarrierGhz(3.5))
            .with(CELL.items().walls().stream().map(wall -> wall.withSlab(metal)).toList())
            .with(List.of(Fixtures.station(6, 6, 1), Fixtures.panel(1, 3.1, 5, 0, 20, 20)))
            .withModel(ChannelSettings.Model.TRACED);
    assertThat(messages(box)).noneMatch(text -> text.contains("absorbs so little"));
    assertThat(
            messages(box.withRoom(box.room().withFloor(metal.layer()).withCeiling(metal.layer()))))
        .anyMatch(text -> text.contains("absorbs so little"));
    Opening door = Opening.Kind.DOOR.create("door", "Door", "wall-2", 2).withOpen(true);
    assertThat(messages(box.with(door))).noneMatch(text -> text.contains("Fresnel"));
    assertThat(messages(box.with(door.withWidthM(0.3))))
        .anyMatch(text -> text.startsWith("Door is narrower than 46 cm"));
  }
}
