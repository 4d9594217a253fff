package org.risdesigner.optimize.turns;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.Fixtures;
import org.risdesigner.channel.Channels;
import org.risdesigner.channel.Tiling;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.catalog.MethodCatalog;
import org.risdesigner.optimize.precoder.LeastPower;
import org.risdesigner.optimize.precoder.Stations;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.task.Progress;

/**
 * Random channels without panels, with more users than antennas. The links' mean gains lie up to 30
 * dB apart.
 */
record SmallBand(
    List<ComplexMatrix> channels,
    double[] targets,
    double maxSinr,
    int[] ofAntenna,
    double[] budgetsW,
    boolean joint) {
  static SmallBand random(long seed, int mostUsers, int mostStations) {
    Random sizes = new Random(seed * 0x9E3779B97F4A7C15L);
    int stations = 1 + sizes.nextInt(mostStations);
    int each = 1 + sizes.nextInt(Math.min(2, (mostUsers - 1) / stations));
    int antennas = stations * each;
    int users = antennas + 1 + sizes.nextInt(mostUsers - antennas);
    double[][] amplitudes = new double[users][antennas];
    for (double[] row : amplitudes) {
      Arrays.setAll(
          row, m -> m % each == 0 ? Decibels.toRatio(15 * sizes.nextDouble()) : row[m - 1]);
    }
    RandomStream fading = new RandomStream(seed, "band");
    double highestDb = -5 + 15 * sizes.nextDouble();
    return new SmallBand(
        Stream.generate(
                () ->
                    new ComplexMatrix(
                        users, antennas, i -> fading.complexNormal(antennas).scale(amplitudes[i])))
            .limit(2 + sizes.nextInt(3))
            .toList(),
        sizes.doubles(users).map(share -> Decibels.toRatio(highestDb - 10 * share)).toArray(),
        sizes.nextBoolean() ? 100 : Double.POSITIVE_INFINITY,
        IntStream.range(0, antennas).map(m -> m / each).toArray(),
        Fixtures.filled(stations, 1e12),
        sizes.nextInt(4) == 0);
  }

  Stations stations() {
    return new Stations(ofAntenna, budgetsW, joint);
  }

  SmallBand withoutLastStation() {
    int[] kept = Arrays.stream(ofAntenna).filter(s -> s < budgetsW.length - 1).toArray();
    return withOfAntenna(kept)
        .withBudgetsW(Arrays.copyOf(budgetsW, budgetsW.length - 1))
        .withChannels(
            channels.stream()
                .map(
                    all ->
                        new ComplexMatrix(
                            all.rows(), kept.length, i -> all.row(i).slice(0, kept.length)))
                .toList());
  }

  SmallBand withEachSubbandRepeated(int copies) {
    return withChannels(
        channels.stream()
            .flatMap(channel -> Collections.nCopies(copies, channel).stream())
            .toList());
  }

  /** Solves it as a user would, so that the SINRs are checked against the channels. */
  Optional<FeasibleSolution> solve(OptimizerSettings.Goal goal) {
    List<Channels> band =
        channels.stream()
            .map(
                direct ->
                    new Channels(
                        direct,
                        new ComplexMatrix(ofAntenna.length, 0),
                        new ComplexMatrix(targets.length, 0),
                        new ComplexVector(0),
                        Fixtures.filled(targets.length, 1),
                        Tiling.ofSizes()))
            .toList();
    SolverResult result =
        MethodCatalog.solve(
            PowerProblem.of(
                band,
                targets,
                Collections.nCopies(targets.length, "UE"),
                List.of(),
                new LeastPower(maxSinr, stations())),
            OptimizerSettings.DEFAULT.withGoal(goal),
            1,
            Progress.NONE);
    assertThat(result.status()).isIn(SolverStatus.CONVERGED, SolverStatus.INFEASIBLE);
    return result.solution();
  }

  /** Returns the least power within the budgets, which is infinite if none fits. */
  double powerDb() {
    return solve(OptimizerSettings.Goal.POWER)
        .filter(found -> found.load() <= 1)
        .map(found -> Decibels.of(found.powerW()))
        .orElse(Double.POSITIVE_INFINITY);
  }

  /**
   * Returns the same band with random budgets, around what the stations send if nothing limits
   * them.
   */
  SmallBand withTightBudgets(long seed) {
    double eachW =
        solve(OptimizerSettings.Goal.POWER).map(FeasibleSolution::powerW).orElse(1.0)
            / budgetsW.length;
    return withBudgetsW(
        new Random(seed)
            .doubles(budgetsW.length)
            .map(share -> eachW * Decibels.toRatio(10 * share - 3))
            .toArray());
  }

  SmallBand withChannels(List<ComplexMatrix> other) {
    return new SmallBand(other, targets, maxSinr, ofAntenna, budgetsW, joint);
  }

  SmallBand withTargets(double[] other) {
    return new SmallBand(channels, other, maxSinr, ofAntenna, budgetsW, joint);
  }

  SmallBand withMaxSinr(double other) {
    return new SmallBand(channels, targets, other, ofAntenna, budgetsW, joint);
  }

  SmallBand withOfAntenna(int[] other) {
    return new SmallBand(channels, targets, maxSinr, other, budgetsW, joint);
  }

  SmallBand withBudgetsW(double[] other) {
    return new SmallBand(channels, targets, maxSinr, ofAntenna, other, joint);
  }
}
