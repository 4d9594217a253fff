package org.risdesigner.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.RadioPreset;
import org.risdesigner.scenario.RadioSystem;
import org.risdesigner.scenario.UserRadio;

class LinkRatesTest {

  private static final Demand LITTLE = new Demand(1e3, 0, 0);

  private static LinkRates oneStream(RadioPreset preset) {
    Radio radio = preset.applyTo(Radio.DEFAULT);
    return new LinkRates(radio.withUser(radio.user().withStreams(1)));
  }

  /**
   * The formula of TS 38.306, 4.1.2, for 256-QAM and one layer, with 74% of the time for the
   * downlink.
   */
  @ParameterizedTest
  @CsvSource({"NR_3_5, 273, 1, 0.14", "NR_28, 66, 3, 0.18"})
  void fiveGsPeakRateIsThatOfTheStandard(
      RadioPreset preset, int blocks, int numerology, double overhead) {
    double standardBps =
        0.74 * 8 * 948 / 1024 * blocks * 12 * 14e3 * (1 << numerology) * (1 - overhead);

    assertThat(oneStream(preset).peakBps(1) / standardBps).isCloseTo(1, within(0.03));
  }

  @ParameterizedTest
  @CsvSource({"6, 66", "10, 97", "14, 194", "20, 291", "30, 433", "38, 539"})
  void oneStreamOfWifiHasTheRateOfNs3(double snrDb, double mbps) {
    assertThat(oneStream(RadioPreset.WIFI_5).downlinkBps(Decibels.toRatio(snrDb), 1) / 1e6 / mbps)
        .isCloseTo(1, within(0.02));
  }

  @ParameterizedTest
  @EnumSource(value = RadioPreset.class, mode = EnumSource.Mode.EXCLUDE, names = "PAPER")
  void theSmoothLawOfOptimizeReachesTheSystemsPeak(RadioPreset preset) {
    Radio radio = preset.applyTo(Radio.DEFAULT);

    assertThat(radio.bitsPerSecond(1e9) / oneStream(preset).peakBps(1)).isCloseTo(1, within(0.05));
  }

  @Property(tries = 100, seed = "7")
  void aLinkTakesTheBestNumberOfStreamsThatBothEndsHave(
      @ForAll @DoubleRange(min = -20, max = 50) double sinrDb,
      @ForAll @IntRange(min = 1, max = 16) int antennas,
      @ForAll @IntRange(min = 1, max = 4) int streams) {
    Radio radio = Radio.of(3, 1e6, 8).withUser(new UserRadio(0, 0, streams));
    double best =
        IntStream.rangeClosed(1, Math.min(antennas, streams))
            .mapToDouble(
                n ->
                    n
                        * 1e6
                        * Math.log(1 + Decibels.toRatio(sinrDb) * antennas / n / n)
                        / Math.log(2))
            .max()
            .orElseThrow();

    assertThat(new LinkRates(radio).downlinkBps(Decibels.toRatio(sinrDb), antennas))
        .isCloseTo(best, within(1e-3));
  }

  @Test
  void eachSystemHasItsFloor() {
    Radio narrow = Networks.WIFI.withBandwidthHz(20e6);
    Radio phone = RadioPreset.NR_3_5.applyTo(Radio.DEFAULT);

    assertThat(new LinkRates(narrow).neededDbm(LITTLE, 4, 0.1)).isCloseTo(-82, within(1e-6));
    assertThat(new LinkRates(phone).neededDbm(LITTLE, 1, 0.1))
        .isCloseTo(phone.noiseDbm() - 10, within(1e-6));
    assertThat(new LinkRates(phone.asSystem(RadioSystem.IDEAL)).neededDbm(LITTLE, 1, 0.1))
        .isLessThan(phone.noiseDbm() - 50);
  }

  @Test
  void aStationThatIsStrongerThanItsUserNeedsALevelThatIsHigherByAsMuch() {
    assertThat(
            new LinkRates(Networks.WIFI.withBandwidthHz(20e6))
                .neededDbm(LITTLE, 1, Decibels.toWatts(30)))
        .isCloseTo(-72, within(1e-6));
  }
}
