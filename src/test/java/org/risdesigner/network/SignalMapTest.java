package org.risdesigner.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.risdesigner.Fixtures;
import org.risdesigner.chart.MapPicture;
import org.risdesigner.coverage.CoverageMap;
import org.risdesigner.coverage.CoverageQuantity;
import org.risdesigner.coverage.MapSettings;
import org.risdesigner.coverage.MapText;
import org.risdesigner.diagnostics.LinkBudget;
import org.risdesigner.propagation.Detail;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.PlanningSettings;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;
import org.risdesigner.scenario.Zone;
import org.risdesigner.task.Progress;

class SignalMapTest {
  private static final Slab METAL = new Slab(ItuMaterial.METAL, 0.01, 3);

  /** Two stations of 3 dBi in free space, with 20 and 14 dBm. */
  private static final Scenario OPEN =
      Fixtures.scenario(
              Fixtures.station(0, 1, 4).withPowerBudgetDbm(20.0),
              Fixtures.station(12, 1, 1).withIdentity("bs-2", "BS 2").withPowerBudgetDbm(14.0))
          .withModel(ChannelSettings.Model.TRACED)
          .withRoom(Room.DEFAULT.withSize(new Vec3(12, 2, 3)))
          .withPlanning(PlanningSettings.DEFAULT.withErrorDb(0.0));

  private static CoverageMap map(Scenario scenario, CoverageQuantity quantity, int cells) {
    return SignalMap.of(
        new MapSettings(quantity, OptionalInt.empty(), 2),
        scenario,
        cells,
        Detail.MEDIUM,
        Progress.NONE);
  }

  private static double friisDbm(double sentDbm, double distanceM) {
    return sentDbm + 6 + 20 * Math.log10(OPEN.radio().wavelengthM() / (4 * Math.PI * distanceM));
  }

  @Test
  void inFreeSpaceEveryMapHasItsClosedFormWithoutUsers() {
    for (int cell = 0; cell < 6; cell++) {
      double first = friisDbm(20, 2 * cell + 1);
      double second = friisDbm(14, 11 - 2 * cell);
      double weaker = Math.min(first, second);
      assertThat(map(OPEN, CoverageQuantity.LEVEL, 6).values()[cell])
          .isCloseTo(Math.max(first, second), within(0.001));
      assertThat(map(OPEN, CoverageQuantity.SECOND, 6).values()[cell])
          .isCloseTo(weaker, within(0.001));
      assertThat(map(OPEN, CoverageQuantity.SNR, 6).values()[cell])
          .isCloseTo(
              Math.max(first, second)
                  - Decibels.of(
                      Decibels.toRatio(weaker) + Decibels.toRatio(OPEN.radio().noiseDbm())),
              within(0.001));
      assertThat(map(OPEN, CoverageQuantity.SERVICE, 6).values()[cell] * 1e6)
          .isCloseTo(
              OPEN.radio()
                  .bitsPerSecond(
                      (first > second ? 4 : 1) * Decibels.toRatio(Math.abs(first - second))),
              within(10.0));
    }
    assertThat(map(OPEN, CoverageQuantity.STATION, 6).values()).containsExactly(1, 1, 1, 1, 2, 2);
  }

  @Test
  void stationsOnOtherChannelsDoNotInterfere() {
    Scenario apart = OPEN.withRadio(OPEN.radio().withChannels(List.of(1, 2)));

    assertThat(map(apart, CoverageQuantity.SNR, 6).values()[2])
        .isCloseTo(friisDbm(20, 5) - OPEN.radio().noiseDbm(), within(0.001));
  }

  @Test
  void theErrorRaisesWhatIsNeededAndLowersTheRateThatOneCanCountOn() {
    Scenario exact = OPEN.withRadio(OPEN.radio().withChannels(List.of(1, 2)));
    Scenario uncertain = exact.withPlanning(PlanningSettings.DEFAULT);
    double marginDb = 1.644854 * 6;

    assertThat(
            map(uncertain, CoverageQuantity.LEVEL, 6).required().orElseThrow()
                - map(exact, CoverageQuantity.LEVEL, 6).required().orElseThrow())
        .isCloseTo(marginDb, within(1e-4));
    assertThat(map(uncertain, CoverageQuantity.SERVICE, 6).values()[2] * 1e6)
        .isCloseTo(
            OPEN.radio()
                .bitsPerSecond(
                    4 * Decibels.toRatio(friisDbm(20, 5) - marginDb - OPEN.radio().noiseDbm())),
            within(10.0));
  }

  @Test
  void inAZoneTheOutlineFollowsThatZonesOwnDemand() {
    Scenario scenario =
        OPEN.with(
                Zone.of(
                        "west",
                        "West",
                        Zone.rectangle(Vec2.ZERO, new Vec2(4, 2)),
                        2,
                        1,
                        UserTarget.sinrDb(0))
                    .withMinLevelDbm(-67.0))
            .with(Fixtures.user(1, 9, 1, 10));
    double[] needed = map(scenario, CoverageQuantity.LEVEL, 6).needed().orElseThrow().byCell();

    assertThat(needed[1]).isCloseTo(-67, within(1e-6));
    assertThat(needed[2]).isCloseTo(OPEN.radio().noiseDbm() + 10, within(1e-6));
  }

  @ParameterizedTest
  @EnumSource(ChannelSettings.Model.class)
  void anOffsetMovesEveryLevel(ChannelSettings.Model model) {
    Scenario scenario = OPEN.withChannelSettings(OPEN.channelSettings().withModel(model));
    double[] raised =
        Arrays.stream(map(scenario, CoverageQuantity.LEVEL, 6).values())
            .map(dbm -> dbm + 7)
            .toArray();
    assertThat(
            map(
                    scenario.withEachStation(station -> station.withOffsetDb(7)),
                    CoverageQuantity.LEVEL,
                    6)
                .values())
        .containsExactly(raised, within(0.001));
  }

  @Test
  void aPanelRaisesTheLevelOfTheStationThatLightsItBestAndDoesNotInterfere() {
    Scenario lit =
        OPEN.withRoom(Room.DEFAULT.withSize(new Vec3(12, 4, 3)))
            .with(Fixtures.panel(1, 1, 3.9, 300, 200, 300));
    Scenario bare = lit.withItems(lit.items().without(Set.of(lit.items().panels().get(0).id())));
    int cell = map(lit, CoverageQuantity.LEVEL, 6).grid().cellAt(9, 1);
    User user = Fixtures.user(1, 9, 1, 0);
    double routeDbm = 20 + Decibels.of(LinkBudget.of(lit.with(user), user).panels().get(0).gain());

    assertThat(map(bare, CoverageQuantity.STATION, 6).values()[cell]).isEqualTo(2);
    assertThat(map(lit, CoverageQuantity.STATION, 6).values()[cell]).isEqualTo(1);
    assertThat(map(lit, CoverageQuantity.LEVEL, 6).values()[cell])
        .isCloseTo(routeDbm, within(0.01));
    assertThat(map(lit, CoverageQuantity.SECOND, 6).values()[cell])
        .isCloseTo(friisDbm(14, 3), within(0.001));
    assertThat(map(lit, CoverageQuantity.SNR, 6).values()[cell])
        .isCloseTo(routeDbm - friisDbm(14, 3), within(0.02));
  }

  @Test
  void theScaleHoldsStillAndMarksWhatTheHighestTargetNeeds() {
    Scenario scenario =
        OPEN.withRadio(Radio.of(28, 100e6, 8))
            .with(Fixtures.user(1, 5, 1, 3))
            .with(Fixtures.user(2, 6, 1, 12));
    CoverageMap map = map(scenario, CoverageQuantity.LEVEL, 6);

    assertThat(map.required().orElseThrow()).isCloseTo(-174 + 80 + 8 + 12, within(1e-6));
    assertThat(map.span())
        .isEqualTo(new CoverageMap.Span(-100, -30))
        .isEqualTo(map(scenario.withBudgetDbm(-40), CoverageQuantity.LEVEL, 6).span());
    assertThat(map(OPEN, CoverageQuantity.LEVEL, 6).span().low()).isEqualTo(-130);
    assertThat(MapText.servedFloor(map))
        .isEqualTo("The highest target needs -74.0 dBm, which 100% of the floor has.");
  }

  @Test
  void aCellAtTheStationHasAFiniteLevel() {
    assertThat(map(OPEN.with(Fixtures.station(1, 1, 1)), CoverageQuantity.LEVEL, 6).values()[0])
        .isCloseTo(
            friisDbm(OPEN.optimizer().powerBudgetDbm(), OPEN.radio().wavelengthM()), within(0.05));
  }

  @Test
  void withoutAStationThereIsAReason() {
    assertThatThrownBy(() -> map(Scenario.BLANK, CoverageQuantity.LEVEL, 6))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("no base station");
  }

  /** The cells are 2 m wide, and the wall runs through them at any angle. */
  @Property(tries = 8, seed = "1")
  void noPixelBeyondAMetalWallHasASignal(
      @ForAll @DoubleRange(min = 4, max = 16) double bottomX,
      @ForAll @DoubleRange(min = 4, max = 16) double topX) {
    Wall wall = Fixtures.wall(1, 2 * bottomX - topX, -12, 2 * topX - bottomX, 24, METAL);
    Scenario scenario =
        Fixtures.scenario(Fixtures.station(1, 6, 1), wall)
            .withModel(ChannelSettings.Model.TRACED)
            .withTracing(tracing -> tracing.withDiffraction(false));
    CoverageMap map = map(scenario, CoverageQuantity.LEVEL, 10);

    MapPicture picture = MapPicture.of(map, 1);

    for (int pixel = 0; pixel < picture.values().length; pixel++) {
      double side = wall.line().side(picture.grid().centre(pixel));
      if (Math.abs(side) > 1e-3 && Double.isFinite(picture.values()[pixel]) != side > 0) {
        fail("The pixel at " + picture.grid().centre(pixel) + " has " + picture.values()[pixel]);
      }
    }
  }

  @Test
  void aClosetBetweenFourCellsStaysBlank() {
    List<Segment> sides = Segment.around(Zone.rectangle(new Vec2(9.2, 5.2), new Vec2(10.8, 6.8)));
    Scenario scenario =
        Fixtures.scenario(Fixtures.station(1, 6, 1))
            .with(
                IntStream.range(0, 4)
                    .mapToObj(k -> Wall.of("wall-" + k, "Wall " + k, sides.get(k)).withSlab(METAL))
                    .toList());

    MapPicture picture = MapPicture.of(map(scenario, CoverageQuantity.LEVEL, 10), 1);

    assertThat(picture.values()[picture.grid().cellAt(10, 6)]).isNaN();
    assertThat(picture.values()[picture.grid().cellAt(9.1, 6)]).isFinite();
  }

  @Test
  void thePictureFadesOutdoorsAndHasALineWhereTheLevelCrossesTheTarget() {
    List<Wall> walls =
        IntStream.range(0, 4)
            .mapToObj(
                k ->
                    Wall.of(
                        "wall-" + k,
                        "Wall " + k,
                        Segment.around(Zone.rectangle(new Vec2(2, 2), new Vec2(18, 10))).get(k)))
            .toList();
    Scenario scenario =
        Fixtures.scenario(Fixtures.station(3, 6, 1), Fixtures.user(1, 5, 6, 60)).with(walls);
    CoverageMap map = map(scenario, CoverageQuantity.LEVEL, 40);

    MapPicture picture = MapPicture.of(map, 1);

    assertThat(picture.argb()[picture.grid().cellAt(4, 6)] >>> 24).isEqualTo(255);
    assertThat(picture.argb()[picture.grid().cellAt(1, 6)] >>> 24).isBetween(1, 100);
    assertThat(
            IntStream.range(0, picture.argb().length)
                .filter(pixel -> picture.argb()[pixel] == (0xFF000000 | MapPicture.CONTOUR_RGB))
                .mapToObj(pixel -> picture.values()[pixel]))
        .isNotEmpty()
        .allSatisfy(dbm -> assertThat(dbm).isCloseTo(map.required().orElseThrow(), within(1.0)));
  }
}
