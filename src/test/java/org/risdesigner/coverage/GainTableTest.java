package org.risdesigner.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.risdesigner.Fixtures;
import org.risdesigner.geometry.SlabCoefficients;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.Detail;
import org.risdesigner.propagation.Places;
import org.risdesigner.propagation.catalog.ModelCatalog;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.StationPattern;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;
import org.risdesigner.scenario.Zone;
import org.risdesigner.task.Progress;

class GainTableTest {
  private static final Slab METAL = new Slab(ItuMaterial.METAL, 0.01, 3);

  private static List<Wall> around(Slab slab, List<Vec2> corners) {
    List<Segment> sides = Segment.around(corners);
    return IntStream.range(0, sides.size())
        .mapToObj(k -> Wall.of("side-" + k, "Side " + k, sides.get(k)).withSlab(slab))
        .toList();
  }

  private static float[] row(Scenario scenario, Places places, Detail detail) {
    return GainTable.of(scenario, places, detail, Progress.NONE)
        .rowOf(scenario.items().stations().get(0).id())
        .gains();
  }

  private static DescriptiveStatistics errorsDb(Scenario scenario, Places places) {
    return TableErrors.between(
        TableErrors.tableDb(scenario, places), TableErrors.linksDb(scenario, places));
  }

  /** Behind the corridor's doors, the tracer's own tail is some decibels off. */
  @ParameterizedTest
  @CsvSource({
    "OFFICE, 3",
    "FACTORY, 3",
    "FLAT, 3",
    "TWO_FLATS, 3",
    "WINDING_HALL, 3",
    "CORRIDOR, 5"
  })
  @Tag("slow")
  void agreesWithTheTracerInEveryRoomSample(Sample sample, double mostDb) {
    DescriptiveStatistics errorsDb =
        errorsDb(sample.load(), TableErrors.randomPlaces(sample.load(), 300));

    assertThat(errorsDb.getN()).isGreaterThan(20);
    assertThat(errorsDb.getPercentile(50)).isLessThan(0.7);
    assertThat(errorsDb.getPercentile(95)).isLessThan(mostDb);
  }

  @Test
  void aTiltedStationKeepsItsPatternAndPolarisationAtAnyHeight() {
    Scenario flat =
        Sample.FLAT
            .load()
            .withEachStation(station -> station.withArray(station.array().withTiltDeg(70)));
    List<Vec3> points = TableErrors.randomPlaces(flat, 24).points();
    Places places =
        new Places(
            IntStream.range(0, 24)
                .mapToObj(k -> points.get(k).floor().at(0.2 + 1.1 * (k % 3)))
                .toList(),
            2);

    assertThat(errorsDb(flat, places).getPercentile(50)).isLessThan(0.5);
  }

  @Test
  void behindALoneWallTheGainIsThatOfDiffraction() {
    Scenario open =
        Fixtures.scenario(
                Fixtures.station(4, 3, 1), Fixtures.wall(1, 8, -50, 8, 6, METAL.withHeightM(2.6)))
            .withRadio(Radio.DEFAULT.withCarrierGhz(2.4))
            .withModel(ChannelSettings.Model.TRACED)
            .withRoom(Room.DEFAULT);
    Places shadow =
        new Places(IntStream.range(0, 10).mapToObj(k -> new Vec3(10 + k, 0.7 * k, 1)).toList(), 0);

    DescriptiveStatistics errorsDb = errorsDb(open, shadow);

    assertThat(errorsDb.getN()).isEqualTo(10);
    assertThat(errorsDb.getMax()).isLessThan(0.3);
    assertThat(
            row(open.withTracing(tracing -> tracing.withDiffraction(false)), shadow, Detail.FINE))
        .containsOnly(0);
  }

  /**
   * Two rays over a metal floor add in power, each with the pattern and the distance of its own.
   */
  @Test
  void overAMirrorTheGainIsThatOfTwoRays() {
    Scenario mirror =
        Fixtures.scenario(Fixtures.station(1, 6, 1).withGainDbi(0))
            .withModel(ChannelSettings.Model.TRACED)
            .withRoom(Room.DEFAULT.withFloor(METAL.layer()))
            .withTracing(tracing -> tracing.withScattering(0));
    for (double distanceM : new double[] {4, 9, 17}) {
      double expected =
          Math.pow(mirror.radio().wavelengthM() / (4 * Math.PI), 2)
              * (1 / (distanceM * distanceM + 1) + 1 / (distanceM * distanceM + 9));
      assertThat(
              Decibels.of(
                  row(mirror, new Places(List.of(new Vec3(1 + distanceM, 6, 1)), 0), Detail.FINE)[0]
                      / expected))
          .isCloseTo(0, within(0.1));
    }
  }

  /** In a diffuse field, the walls take in what is sent. That is Sabine's law. */
  @Test
  void aMetalRoomHasSabinesLevel() {
    Scenario room =
        Fixtures.scenario(Fixtures.station(2, 2, 1))
            .with(around(METAL, Zone.rectangle(Vec2.ZERO, new Vec2(7, 5))))
            .withModel(ChannelSettings.Model.TRACED)
            .withRoom(
                Room.DEFAULT
                    .withSize(new Vec3(7, 5, 3))
                    .withFloor(METAL.layer())
                    .withCeiling(METAL.layer()));

    double absorbed =
        IntStream.range(0, 2000)
            .mapToDouble(k -> (k + 0.5) / 2000)
            .map(
                cosine ->
                    2
                        * cosine
                        * (1
                            - SlabCoefficients.of(METAL.layer(), room.radio(), cosine)
                                .reflectedPower()))
            .average()
            .orElseThrow();
    double sabineDb =
        3
            + Decibels.of(
                Math.pow(room.radio().wavelengthM(), 2)
                    / (Math.PI * absorbed * 2 * (7 * 5 + 7 * 3 + 5 * 3)));

    assertThat(TableErrors.tableDb(room, TableErrors.randomPlaces(room, 2)))
        .containsExactly(new double[] {sabineDb, sabineDb}, within(1.0));
  }

  /** The closet is turned by any angle, and the places lie within 3 cm of its walls. */
  @Property(tries = 12, seed = "1")
  void nothingLeaksIntoASealedCloset(
      @ForAll @DoubleRange(max = 90) double turnDeg,
      @ForAll @DoubleRange(min = 0.5, max = 3) double radiusM,
      @ForAll boolean rough) {
    Vec2 centre = new Vec2(12.3, 6.1);
    List<Vec2> outward =
        IntStream.range(0, 4).mapToObj(k -> Vec2.heading(turnDeg + 90 * k)).toList();
    Scenario scenario =
        Fixtures.scenario(Fixtures.station(3, 5, 1))
            .with(
                around(
                    METAL, outward.stream().map(way -> centre.plus(way.times(radiusM))).toList()))
            .withModel(ChannelSettings.Model.TRACED)
            .withRoom(Room.DEFAULT.withFloor(METAL.layer()).withCeiling(METAL.layer()));
    DoubleFunction<Places> ring =
        beyondM ->
            new Places(
                IntStream.range(0, 4)
                    .mapToObj(
                        k ->
                            centre
                                .plus(
                                    Vec2.heading(turnDeg + 45 + 90 * k)
                                        .times(radiusM * Math.sqrt(0.5) + beyondM))
                                .at(1))
                    .toList(),
                0);
    Detail detail = rough ? Detail.ROUGH : Detail.MEDIUM;

    assertThat(row(scenario, ring.apply(-0.03), detail)).containsOnly(0);
    assertThat(row(scenario, ring.apply(0.03), detail)).isNotEqualTo(new float[4]);
  }

  @Test
  void aPlaceOverAMetalTableSeesItsMirrorAndOneInsideSeesNothing() {
    Obstacle table =
        Obstacle.of("table", "Table", new Vec2(9, 6), new Vec2(8, 6))
            .withSlab(METAL.withHeightM(0.8));
    Scenario scenario =
        Fixtures.scenario(Fixtures.station(2, 6, 1), table)
            .withModel(ChannelSettings.Model.TRACED)
            .withRoom(Room.DEFAULT.withFloor(METAL.layer()));

    assertThat(errorsDb(scenario, new Places(List.of(new Vec3(10, 6, 1)), 0)).getMax())
        .isLessThan(0.4);
    assertThat(
            row(
                scenario,
                new Places(List.of(new Vec3(10, 6, 0.85), new Vec3(10, 6, 0.75)), 0),
                Detail.MEDIUM)[1])
        .isZero();
  }

  @ParameterizedTest
  @CsvSource({"0.32, 20", "1.5, 2000"})
  void aNarrowPassageKeepsItsReflectionsEvenOnAWideSite(double widthM, double siteM) {
    Scenario scenario =
        Fixtures.scenario(
                Fixtures.station(1, 6.1, 1),
                Fixtures.wall(1, 0, 6, 12, 6, METAL),
                Fixtures.wall(2, 0, 6 + widthM, 12, 6 + widthM, METAL))
            .withModel(ChannelSettings.Model.TRACED)
            .withRoom(Room.DEFAULT.withSize(new Vec3(siteM, siteM, 3)))
            .withTracing(tracing -> tracing.withScattering(0));
    Vec3 place = new Vec3(8, 6 + widthM / 2, 2);
    // The mirror images of the station stand in a row across the passage.
    double images =
        IntStream.rangeClosed(-300, 300)
            .mapToDouble(
                n ->
                    1 / (49 + Math.pow(2 * n * widthM + 0.1 - widthM / 2, 2))
                        + 1 / (49 + Math.pow(2 * n * widthM - 0.1 - widthM / 2, 2)))
            .sum();

    float gain =
        row(scenario, new Places(List.of(place, new Vec3(siteM, siteM, 2)), 0), Detail.FINE)[0];

    assertThat(Decibels.of(gain))
        .isCloseTo(
            3 + Decibels.of(images * Math.pow(scenario.radio().wavelengthM() / (4 * Math.PI), 2)),
            within(1.0));
  }

  @Test
  void theStatisticalTableIsTheModelsOwnLink() {
    Scenario scenario =
        Fixtures.scenario(
                Fixtures.station(2, 6, 1).withUsualAntenna(StationPattern.Standard.THREE_GPP),
                Fixtures.wall(1, 8, 0, 8, 9, new Slab(ItuMaterial.BRICK, 0.1, 3)))
            .withChannelSettings(
                ChannelSettings.DEFAULT.withDirect(
                    DirectLinkSettings.DEFAULT
                        .withModel(DirectLinkSettings.Model.GEOMETRIC)
                        .withMallProbability(0)));

    assertThat(errorsDb(scenario, TableErrors.randomPlaces(scenario, 50)).getMax())
        .isLessThan(1e-5);
  }

  @ParameterizedTest
  @EnumSource(ChannelSettings.Model.class)
  void anEditKeepsTheRowsThatItLeavesValid(ChannelSettings.Model model) {
    Scenario flats = Sample.TWO_FLATS.load().withModel(model);
    ArrayDevice second = flats.nextStation().withPosition(new Vec3(12, 3, 2));
    Scenario scenario = flats.with(second);
    Places places = TableErrors.randomPlaces(scenario, 5);
    float[] first = row(scenario, places, Detail.MEDIUM);

    Scenario edited =
        scenario
            .with(second.withPosition(new Vec3(13, 3, 2)))
            .withBudgetDbm(3)
            .withTargets(UserTarget.sinrDb(9))
            .withSeed(5)
            .withRadio(scenario.radio().withBandwidthHz(40e6))
            .withEachStation(station -> station.withPrice(99.0));

    assertThat(row(edited, new Places(places.points(), 0), Detail.MEDIUM)).isSameAs(first);
    assertThat(
            GainTable.of(edited, places, Detail.MEDIUM, Progress.NONE).rowOf(second.id()).gains())
        .isNotEqualTo(
            GainTable.of(scenario, places, Detail.MEDIUM, Progress.NONE)
                .rowOf(second.id())
                .gains());
    assertThat(row(scenario.with(Fixtures.wall(99, 1, 0, 1, 7, METAL)), places, Detail.MEDIUM))
        .isNotSameAs(first);
  }

  @Test
  void aRoughTableTakesTheFineRowsAtHand() {
    Scenario flat = Sample.FLAT.load();
    Places places = TableErrors.randomPlaces(flat, 3);
    float[] rough = row(flat, places, Detail.ROUGH);
    float[] fine = row(flat, places, Detail.FINE);

    assertThat(fine).isNotEqualTo(rough).isSameAs(row(flat, places, Detail.ROUGH));
  }

  @Test
  void theRowsAreTheSameOnAnyNumberOfThreads() {
    Scenario office = Sample.OFFICE.load();
    Places places = TableErrors.randomPlaces(office, 40);
    ForkJoinPool pool = new ForkJoinPool(5);

    GainTable table =
        pool.submit(() -> GainTable.of(office, places, Detail.MEDIUM, Progress.NONE)).join();

    pool.shutdown();
    for (ArrayDevice source : office.items().ofKind(ArrayDevice.class)) {
      assertThat(table.rowOf(source.id()).gains())
          .isEqualTo(
              ModelCatalog.of(office)
                  .gainsFrom(AntennaArray.sending(source, office.radio()), places, Detail.MEDIUM)
                  .gains());
    }
  }

  @Test
  void aCancelledTableLeavesNoHalfRow() {
    Scenario flat = Sample.FLAT.load();
    Places places = TableErrors.randomPlaces(flat, 4);
    AtomicInteger checks = new AtomicInteger();

    assertThatThrownBy(
            () -> GainTable.of(flat, places, Detail.MEDIUM, () -> checks.incrementAndGet() > 20))
        .isInstanceOf(CancellationException.class);
    assertThat(row(flat, places, Detail.MEDIUM))
        .isEqualTo(
            ModelCatalog.of(flat)
                .gainsFrom(
                    AntennaArray.of(flat.items().stations().get(0), flat.radio()),
                    places,
                    Detail.MEDIUM)
                .gains());
  }
}
