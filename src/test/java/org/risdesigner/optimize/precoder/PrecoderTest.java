package org.risdesigner.optimize.precoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.risdesigner.Fixtures;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.linalg.RowSpace;
import org.risdesigner.scenario.Decibels;

class PrecoderTest {
  static Stream<Named<JsonNode>> cases() {
    return Fixtures.cases("precoder");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void matchesTheConeSolver(JsonNode reference) {
    ComplexMatrix channel = Fixtures.matrix(reference.get("H"));
    double[] noiseDbm = Fixtures.numbers(reference.get("noise_dbm"));
    for (int i = 0; i < channel.rows(); i++) {
      channel.row(i).scale(1 / Math.sqrt(Decibels.toWatts(noiseDbm[i])));
    }
    double[] targets = Fixtures.ratios(reference.get("sinr_db"));
    PrecoderResult precoderResult = Precoder.solve(channel, targets);
    if (reference.get("feasible").asBoolean()) {
      assertThat(Decibels.dbm(precoderResult.powerW()))
          .isCloseTo(reference.get("power_dbm").asDouble(), within(1e-4));
      assertOptimal(channel, targets, precoderResult);
    } else {
      assertThat(precoderResult)
          .isInstanceOfSatisfying(
              PrecoderResult.Infeasible.class,
              no -> assertThat(no.load()).isGreaterThan(no.rank()));
    }
  }

  @Property(tries = 300, seed = "4")
  void isOptimalHoweverFarGainsAndTargetsLieApart(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int users) {
    RandomStream random = new RandomStream(seed);
    ComplexMatrix channel =
        new ComplexMatrix(
            users, 8, i -> random.complexNormal(8).scale(Math.pow(10, 8 * random.uniform() - 4)));
    double[] targets =
        DoubleStream.generate(() -> Decibels.toRatio(80 * random.uniform() - 40))
            .limit(users)
            .toArray();
    PrecoderResult cold = Precoder.solve(channel, targets);
    assertOptimal(channel, targets, cold);
    PrecoderResult.Feasible other =
        (PrecoderResult.Feasible) Precoder.solve(Fixtures.gaussian(random, users, 8), targets);
    assertThat(Precoder.solve(channel, targets, other).powerW())
        .isCloseTo(cold.powerW(), withinPercentage(1e-6));
  }

  @Property(tries = 1000, seed = "5")
  void feasibilityAgreesWithTryingEverySubset(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int antennas) {
    RandomStream random = new RandomStream(seed);
    int users = 6;
    ComplexMatrix few = Fixtures.gaussian(random, 2, antennas);
    ComplexMatrix channel =
        new ComplexMatrix(
            users,
            antennas,
            i -> {
              double kind = random.uniform();
              return kind < 0.3
                  ? few.row(0).copy().scale(1 + i)
                  : kind < 0.6
                      ? few.combine(random.complexNormal(2))
                      : random.complexNormal(antennas);
            });
    double[] targets =
        DoubleStream.generate(() -> Decibels.toRatio(24 * random.uniform() - 14))
            .limit(users)
            .toArray();
    boolean feasible = true;
    for (int subset = 1; subset < 1 << users; subset++) {
      int[] group = BitSet.valueOf(new long[] {subset}).stream().toArray();
      int rank =
          RowSpace.of(new ComplexMatrix(group.length, antennas, i -> channel.row(group[i])), 1e-9)
              .rank();
      feasible &= Arrays.stream(group).mapToDouble(i -> targets[i] / (1 + targets[i])).sum() < rank;
    }
    PrecoderResult precoderResult = Precoder.solve(channel, targets);
    if (feasible) {
      assertOptimal(channel, targets, precoderResult);
    } else {
      assertThat(precoderResult)
          .isInstanceOfSatisfying(
              PrecoderResult.Infeasible.class,
              no -> assertThat(no.load()).isGreaterThan(no.rank()));
    }
  }

  @ParameterizedTest
  @CsvSource({"-0.0001, true", "0, false", "0.0001, false"})
  void twinsAmongOthersAreFeasibleOnlyBelowZeroDb(double sinrDb, boolean feasible) {
    ComplexMatrix distinct = Fixtures.gaussian(new RandomStream(1), 3, 8);
    ComplexMatrix channel = new ComplexMatrix(4, 8, i -> distinct.row(Math.min(i, 2)));
    double twin = Decibels.toRatio(sinrDb);
    PrecoderResult precoderResult = Precoder.solve(channel, new double[] {1000, 10, twin, twin});
    if (feasible) {
      assertOptimal(channel, new double[] {1000, 10, twin, twin}, precoderResult);
    } else {
      assertThat(((PrecoderResult.Infeasible) precoderResult).group()).containsExactly(2, 3);
    }
  }

  /** Every SINR equals its target, and the dual value Σq equals the power. */
  private static void assertOptimal(
      ComplexMatrix channel, double[] targets, PrecoderResult precoderResult) {
    assertThat(precoderResult).isInstanceOf(PrecoderResult.Feasible.class);
    PrecoderResult.Feasible feasible = (PrecoderResult.Feasible) precoderResult;
    for (int i = 0; i < targets.length; i++) {
      ComplexVector received = feasible.beams().times(channel.row(i));
      double sinr =
          received.abs2(i) / (received.norm2(0, i) + received.norm2(i + 1, targets.length) + 1);
      assertThat(sinr).isCloseTo(targets[i], withinPercentage(1e-5));
      assertThat(received.get(i).getArgument()).isCloseTo(0, within(1e-6));
    }
    // A ten-thousandth of a dB from infeasibility, rounding leaves a gap of some 1e-7.
    assertThat(Arrays.stream(feasible.uplinkW()).sum())
        .isCloseTo(feasible.powerW(), withinPercentage(1e-4));
  }
}
