package org.risdesigner.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.risdesigner.scenario.Decibels;

class PowerDistributionTest {
  /** By brute force: the percentile is the least of the powers that serves enough of the draws. */
  @Property(tries = 200, seed = "71")
  void aPercentileIsTheLeastPowerThatServesSoMany(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 220) int count,
      @ForAll @IntRange(min = 1, max = 100) int percent) {
    double[] watts = new Random(seed).doubles(count).map(x -> x < 0.05 ? Double.NaN : x).toArray();
    double least =
        Arrays.stream(watts)
            .filter(
                own ->
                    100 * Arrays.stream(watts).filter(other -> other <= own).count()
                        >= percent * count)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    assertThat(new PowerDistribution(Arrays.stream(watts)).percentileDbm(percent))
        .isEqualTo(Decibels.dbm(least));
  }

  @Test
  void theMeanIsInWattsAndLeavesOutWhatNoPowerServes() {
    PowerDistribution powers =
        new PowerDistribution(DoubleStream.of(0.001, Double.POSITIVE_INFINITY, 0.019));
    assertThat(powers.meanDbm()).isCloseTo(10, within(1e-9));
    assertThat(powers.failed()).isOne();
  }
}
