package org.risdesigner.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.risdesigner.Fixtures;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.scenario.BuildingPart;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;
import org.risdesigner.ui.editor.edits.WallEdits;

class CarelessDrawingTest {
  private static final Scenario ROOM =
      Fixtures.scenario(Fixtures.station(19, 6, 4), Fixtures.user(1, 5, 6, 0))
          .withModel(ChannelSettings.Model.TRACED)
          .withTracing(tracing -> tracing.withReflections(1));

  private static List<String> warningsAbout(String id, Item... items) {
    return ScenarioChecks.of(ROOM.with(List.of(items))).stream()
        .filter(
            finding ->
                finding.itemId().equals(id) && finding.severity() == Finding.Severity.WARNING)
        .map(Finding::message)
        .toList();
  }

  private static Wall wall(int number, double x1, double y1, double x2, double y2) {
    return Fixtures.wall(number, x1, y1, x2, y2, Wall.DEFAULT_SLAB);
  }

  @ParameterizedTest
  @CsvSource({"0.05, false", "0.1, true", "0.3, false"})
  void aGapGetsAWarningIfItIsNeitherJoinedNorWide(double gapM, boolean warns) {
    assertThat(
            warningsAbout("wall-1", wall(1, 10, 1, 10, 3), wall(2, 10, 3 + gapM, 10, 5))
                .toString()
                .contains("gap of 10 cm to Wall 2 at (10.00, 3.05) m"))
        .isEqualTo(warns);
    assertThat(warningsAbout("wall-1", wall(1, 10, 1, 10, 2.9 - gapM), wall(2, 8, 3, 12, 3)))
        .hasSize(warns ? 1 : 0);
  }

  @Test
  void unconfirmedGuessesAreNamedBesideTheResult() {
    assertThat(warningsAbout("", wall(1, 10, 1, 10, 3).withGuessed(true)))
        .singleElement()
        .asString()
        .contains("guessed the material or the kind of 1 part");
  }

  @Test
  void whatReachesTheCeilingFollowsTheRoomsHeight() {
    Opening door = Opening.Kind.DOOR.create("door", "Door", "wall-1", 1);
    Opening passage =
        door.withIdentity("passage", "Passage").withOffsetM(3).withSlab(door.slab().withHeightM(3));
    Scenario higher =
        WallEdits.resizeRoom(
            ROOM.with(List.of(wall(1, 10, 1, 10, 6), door, passage)), new Vec3(20, 12, 3.2));
    assertThat(higher.items().ofKind(BuildingPart.class))
        .extracting(part -> part.slab().heightM())
        .containsExactly(3.2, 2.1, 3.2);
  }

  @Test
  void aLowPartitionIsNoAccident() {
    assertThat(
            warningsAbout(
                "wall-1", Fixtures.wall(1, 10, 1, 10, 3, Wall.DEFAULT_SLAB.withHeightM(2))))
        .isEmpty();
  }

  @Test
  void aPanelThatReachesPastItsWallGetsAWarningUnlessTheWallGoesOn() {
    Panel panel = Fixtures.panel(1, 2.1, 4.9, 0, 16, 100);
    assertThat(warningsAbout("ris-1", wall(1, 2, 1, 2, 5), panel))
        .anyMatch(text -> text.contains("reaches past the end"));
    assertThat(warningsAbout("ris-1", wall(1, 2, 1, 2, 5), wall(2, 2, 5, 2, 9), panel)).isEmpty();
  }

  @Test
  void aPanelThatPokesThroughAColumnGetsAWarning() {
    Obstacle column = Obstacle.of("box", "Column", new Vec2(2, 5.4), new Vec2(0.4, 0.4));
    assertThat(warningsAbout("ris-1", column, Fixtures.panel(1, 2, 5, 0, 16, 100)))
        .anyMatch(text -> text.contains("pokes through Column"));
    assertThat(warningsAbout("ris-1", column, Fixtures.panel(1, 2.2, 5.4, 0, 16, 32))).isEmpty();
  }

  @Test
  void aPanelInTheDirectRayGetsAWarning() {
    assertThat(warningsAbout("ris-1", Fixtures.panel(1, 12, 6, 0, 16, 16)))
        .anyMatch(text -> text.contains("strongest path from BS to UE 1"));
    assertThat(warningsAbout("ris-1", Fixtures.panel(1, 12, 6.5, 0, 16, 16)))
        .noneMatch(text -> text.contains("strongest path"));
  }

  @ParameterizedTest
  @EnumSource(Sample.class)
  void noSampleHasAWarning(Sample sample) {
    assertThat(ScenarioChecks.of(sample.load()))
        .noneMatch(finding -> finding.severity() == Finding.Severity.WARNING);
  }
}
