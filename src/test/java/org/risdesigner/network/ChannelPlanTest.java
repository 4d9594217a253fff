package org.risdesigner.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.RadioSystem;
import org.risdesigner.task.Progress;

class ChannelPlanTest {

  private static final IntFunction<Demand> DEMAND = user -> new Demand(5e6, 0, 0);

  private static int[] channelsOf(NetworkModel model) {
    return model.verdict(Progress.NONE).stations().stream()
        .mapToInt(Verdict.Station::channel)
        .toArray();
  }

  /**
   * Returns the highest airtime of the chosen channels, over the least of all ways to give six
   * stations three channels.
   */
  static double excess(Radio system, long seed) {
    Radio radio = system.withChannels(List.of(0, 1, 2));
    double[][] lossDb = Networks.randomLossesDb(seed, 6, 40);
    double least =
        IntStream.range(0, 243)
            .mapToDouble(
                code ->
                    Networks.highestAirtime(
                        Networks.of(
                            radio,
                            IntStream.of(1, 3, 9, 27, 81, 243)
                                .map(digit -> code / digit % 3)
                                .toArray(),
                            lossDb,
                            DEMAND)))
            .min()
            .orElseThrow();
    return Networks.highestAirtime(
            Networks.of(radio, new int[] {-1, -1, -1, -1, -1, -1}, lossDb, DEMAND))
        / least;
  }

  /** Wi-Fi gives up a little airtime to avoid hidden stations. */
  @ParameterizedTest
  @EnumSource(names = {"WIFI", "FIVE_G"})
  void theHighestAirtimeIsNearTheLeastOfAllPlans(RadioSystem system) {
    double[] excesses =
        IntStream.range(0, 12)
            .mapToDouble(seed -> excess(Networks.WIFI.withSystem(system), seed))
            .toArray();

    assertThat(StatUtils.percentile(excesses, 50)).isLessThan(1.05);
    assertThat(StatUtils.max(excesses)).isLessThan(1.25);
  }

  @Test
  void aSetChannelStaysAndTheOthersAvoidIt() {
    double[][] together = {{0, 60, 60}, {60, 0, 60}, {60, 60, 0}};

    int[] channels =
        channelsOf(
            Networks.of(
                Networks.WIFI.withChannels(List.of(1, 6, 11)),
                new int[] {-1, 1, -1},
                together,
                DEMAND));

    assertThat(channels[1]).isEqualTo(1);
    assertThat(channels).containsExactlyInAnyOrder(1, 6, 11);
  }

  /**
   * The first station hears the second, but not the third, which its user hears. Sharing with
   * either would take the same airtime.
   */
  @Test
  void aStationRatherSharesWithOneThatItHearsThanWithAHiddenOne() {
    double[][] lossDb = {
      {0, 90, 110}, {90, 0, 90}, {110, 90, 0}, {60, 95, 95}, {95, 60, 95}, {95, 95, 60}
    };

    int[] channels =
        channelsOf(
            Networks.of(
                Networks.WIFI.withChannels(List.of(1, 6)), new int[] {-1, 1, 6}, lossDb, DEMAND));

    assertThat(channels[0]).isEqualTo(1);
    assertThat(
            channelsOf(
                Networks.of(
                    Networks.WIFI.withChannels(List.of(1, 6)),
                    new int[] {-1, 6, 1},
                    lossDb,
                    DEMAND))[0])
        .isEqualTo(6);
  }

  @Test
  void aSetChannelSharesTheTimeOfAListedOneThatItOverlaps() {
    Radio radio = Networks.WIFI.withBandwidthHz(20e6).withChannels(List.of(1, 6, 11));
    double[][] lossDb = {{0, 60}, {60, 0}, {50, 70}, {70, 50}};
    ToDoubleFunction<Integer> airtime =
        second ->
            Networks.highestAirtime(Networks.of(radio, new int[] {1, second}, lossDb, DEMAND));

    assertThat(airtime.applyAsDouble(2))
        .isEqualTo(airtime.applyAsDouble(1))
        .isEqualTo(2 * airtime.applyAsDouble(5));
  }
}
