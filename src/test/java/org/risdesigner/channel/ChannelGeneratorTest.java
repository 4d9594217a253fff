package org.risdesigner.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risdesigner.Fixtures;
import org.risdesigner.diagnostics.LinkBudget;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;

class ChannelGeneratorTest {
  private static final double WAVELENGTH = 299_792_458 / 28e9;
  private static final double NOISE_DBM = -174 + 10 * Math.log10(30e3) + 8;

  private static Scenario singleLink(int rows, int columns) {
    return Fixtures.lineOfSight(
        Fixtures.scenario(
            Fixtures.station(12, 1, 1),
            Fixtures.panel(1, 0, 6, 0, rows, columns),
            Fixtures.user(1, 8, 12, 10)),
        DirectLinkSettings.Model.NONE);
  }

  @Test
  void singleLinkEqualsItsHandBudget() {
    // 13 m at cos θ = 12/13 in, 10 m at cos θ = 0.8 out, 3 dBi at each end, 100 elements in phase.
    double inDb =
        3
            + Decibels.of(Math.PI * Math.pow(12.0 / 13, 0.57))
            + 20 * Math.log10(WAVELENGTH / (4 * Math.PI * 13));
    double outDb =
        3
            + Decibels.of(Math.PI * Math.pow(0.8, 0.57))
            + 20 * Math.log10(WAVELENGTH / (4 * Math.PI * 10));
    Scenario scenario = singleLink(10, 10);
    assertThat(Fixtures.powerDbm(Fixtures.solve(scenario)))
        .isCloseTo(NOISE_DBM + 10 - inDb - outDb - 40, within(1e-3));
    assertThat(Decibels.of(LinkBudget.of(scenario, scenario.items().users().get(0)).totalGain()))
        .isCloseTo(inDb + outDb + 40, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 8, 16, 32})
  void doublingTheElementsGainsSixDb(int columns) {
    double gain =
        Fixtures.powerDbm(Fixtures.solve(singleLink(10, columns)))
            - Fixtures.powerDbm(Fixtures.solve(singleLink(10, 2 * columns)));
    assertThat(gain).isCloseTo(20 * Math.log10(2), within(2e-3));
  }

  @Test
  void everyElementHasThePhaseOfItsExactDistance() {
    Panel panel = Fixtures.panel(1, 3, 0, 70, 3, 50);
    User user = Fixtures.user(1, 3.2, 0.5, 0).withPosition(new Vec3(3.2, 0.5, 1.7));
    Channels channels =
        ChannelGenerator.draw(
            Fixtures.lineOfSight(
                Fixtures.scenario(Fixtures.station(9, 9, 1), panel, user),
                DirectLinkSettings.Model.NONE));
    for (int n = 0; n < 150; n++) {
      double distance = panel.array().element(n, WAVELENGTH).distanceTo(user.position());
      double error =
          channels.reflected().get(0, n).getArgument() + 2 * Math.PI * distance / WAVELENGTH;
      assertThat(Math.IEEEremainder(error, 2 * Math.PI)).isCloseTo(0, within(1e-9));
    }
    assertThat(panel.array().element(0, WAVELENGTH).z() - panel.array().element(1, WAVELENGTH).z())
        .isCloseTo(WAVELENGTH / 2, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"0, 3.83, 17.30, 2.49", "1, 3.21, 18.09, 2.24"})
  void nlosLinkHasTheMeanPowerOfItsPathLoss(double mall, double alpha, double beta, double gamma) {
    double lossDb = 10 * alpha + beta + 10 * gamma * Math.log10(28);
    assertThat(meanDirectGainDb(DirectLinkSettings.DEFAULT.withMallProbability(mall)))
        .isCloseTo(6 - lossDb, within(0.15));
  }

  @Test
  void powerLawLinkIgnoresAntennaGains() {
    assertThat(
            meanDirectGainDb(
                DirectLinkSettings.DEFAULT.withModel(DirectLinkSettings.Model.POWER_LAW)))
        .isCloseTo(20 * Math.log10(WAVELENGTH / (4 * Math.PI)) - 30, within(0.15));
  }

  @Test
  void shadowingHasItsStandardDeviation() {
    Scenario scenario = Fixtures.scenario(Fixtures.station(0, 0, 1), Fixtures.user(1, 10, 0, 0));
    double[] gains =
        IntStream.range(0, 2000)
            .mapToObj(
                seed ->
                    scenario.withChannelSettings(
                        Fixtures.fading(DirectLinkSettings.DEFAULT.withShadowing(true), 1, 1)
                            .withSeed(seed)))
            .mapToDouble(
                drawn ->
                    Decibels.of(LinkBudget.of(drawn, drawn.items().users().get(0)).directGain()))
            .toArray();
    assertThat(Math.sqrt(org.apache.commons.math3.stat.StatUtils.variance(gains)))
        .isCloseTo(8.03, within(0.4));
  }

  @Test
  void riceFactorSplitsThePower() {
    Scenario pure = singleLink(100, 200);
    ComplexVector ray = ChannelGenerator.draw(pure).reflected().row(0);
    ComplexVector faded =
        ChannelGenerator.draw(pure.withChannelSettings(pure.channelSettings().withRicePanelUser(3)))
            .reflected()
            .row(0);
    assertThat(faded.add(-Math.sqrt(0.75), ray).norm2() / ray.norm2())
        .isCloseTo(0.25, within(0.01));
  }

  @Test
  void editingOneDeviceLeavesTheOtherDraws() {
    Scenario scenario = Sample.FAR_FIELD.load();
    List<Item> items = new ArrayList<>(scenario.items().all());
    items.add(0, Fixtures.user(99, 1, 1, 0));
    User moved = scenario.items().users().get(0).withPosition(new Vec3(9, 9, 1));
    User renamed = scenario.items().users().get(1).withIdentity("ue-2", "Printer");
    Channels before = ChannelGenerator.draw(scenario);
    Channels after =
        ChannelGenerator.draw(scenario.withItems(new Items(items)).with(List.of(moved, renamed)));
    assertThat(after.incident().row(5).re()).isEqualTo(before.incident().row(5).re());
    for (int i = 1; i < 6; i++) {
      assertThat(after.reflected().row(i + 1).re()).isEqualTo(before.reflected().row(i).re());
      assertThat(after.direct().row(i + 1).im()).isEqualTo(before.direct().row(i).im());
    }
    assertThat(after.reflected().row(1).re()).isNotEqualTo(before.reflected().row(0).re());
  }

  @Test
  void totalOfTilesSpansPanels() {
    Scenario scenario = Sample.FAR_FIELD.load();
    assertThat(Tiling.of(scenario).count()).isEqualTo(6);
    Tiling four = Tiling.of(scenario.withOptimizer(scenario.optimizer().withTiles(4)));
    assertThat(IntStream.range(0, 4).map(four::size)).containsExactly(1200, 1200, 1200, 1200);
    assertThat(IntStream.range(0, 3).map(Tiling.even(10, 3)::size)).containsExactly(4, 3, 3);
  }

  private static double meanDirectGainDb(DirectLinkSettings link) {
    Scenario scenario = Fixtures.scenario(Fixtures.station(0, 0, 64), Fixtures.user(1, 10, 0, 0));
    return Decibels.of(
        IntStream.range(0, 200)
            .mapToDouble(
                seed ->
                    ChannelGenerator.draw(
                                scenario.withChannelSettings(
                                    Fixtures.fading(link, 1, 1).withSeed(seed)))
                            .direct()
                            .norm2()
                        / 64)
            .average()
            .orElseThrow());
  }

  @Property(tries = 40, seed = "3")
  void tiltedAndSpacedPanelFollowsTheFormulaElementByElement(
      @ForAll @IntRange(min = 0, max = 90) int tiltDeg,
      @ForAll @IntRange(min = 3, max = 30) int spacingMm) {
    Panel upright = Fixtures.panel(1, 0, 0, 0, 3, 4);
    double across = spacingMm / 1000.0;
    double up = 0.004;
    Panel panel =
        upright.withArray(upright.array().withTiltDeg(tiltDeg).withSpacingM(new Vec2(across, up)));
    Vec3 user = new Vec3(2, 1, 0.5);
    Scenario scenario =
        Fixtures.lineOfSight(
            Fixtures.scenario(
                Fixtures.station(5, 0, 1), panel, Fixtures.user(1, 0, 0, 0).withPosition(user)),
            DirectLinkSettings.Model.NONE);
    Channels channels = ChannelGenerator.draw(scenario);
    double wavelength = scenario.radio().wavelengthM();
    double sin = Math.sin(Math.toRadians(tiltDeg));
    double cos = Math.cos(Math.toRadians(tiltDeg));
    for (int n = 0; n < 12; n++) {
      int column = n / 3;
      double height = (1 - n % 3) * up;
      Vec3 ray = user.minus(new Vec3(height * sin, (column - 1.5) * across, 2 + height * cos));
      double cosine = (ray.x() * cos - ray.z() * sin) / ray.length();
      double gain =
          Math.pow(10, 0.3)
              * 4
              * Math.PI
              * across
              * up
              / (wavelength * wavelength)
              * Math.pow(cosine, 0.57);
      Complex expected =
          new Complex(0, -2 * Math.PI * ray.length() / wavelength)
              .exp()
              .multiply(Math.sqrt(gain) * wavelength / (4 * Math.PI * ray.length()));
      assertThat(channels.reflected().get(0, n).subtract(expected).abs())
          .isLessThan(1e-8 * expected.abs());
    }
  }
}
