package org.risdesigner.optimize.precoder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.linalg.Cholesky;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;

/**
 * Chooses each user's station for a band of several subbands.
 *
 * <p>With the uplink powers q of a subband, a user needs the uplink power {@code E_uu·q_u/(1 −
 * E_uu)} for each unit of SINR at a station, where {@code E = (I + S·H·Hᴴ·S)⁻¹} is formed from that
 * station's columns. Water-filling at those prices estimates the user's cost there. A change is
 * kept only if the true power falls.
 */
record StationChoice(
    List<ComplexMatrix> channels, double[] targets, double maxSinr, Stations stations) {
  /** A change is tried if it promises to save this share of the user's cost. */
  private static final double MIN_SAVING = 1e-3;

  /**
   * The estimate holds the other users' spreads, so a thorough search also tries changes that
   * promise to lose this share.
   */
  private static final double MAX_LOSS = 1;

  /** A search with fewer steps is one of many along a descent, and is not thorough. */
  private static final int THOROUGH_STEPS = 10;

  private record Change(int user, int station, double savingW) {}

  /**
   * Starts from the better of the strongest stations, and of the best ones for the middle subband.
   */
  Optional<LeastPower.Solution> first() {
    List<List<ComplexMatrix>> parts =
        channels.stream().map(channel -> stations.parts(stations.scaled(channel))).toList();
    int[] strongest =
        IntStream.range(0, targets.length)
            .map(
                i ->
                    Stations.largest(
                        IntStream.range(0, stations.count())
                            .mapToDouble(
                                s ->
                                    parts.stream()
                                        .mapToDouble(own -> own.get(s).row(i).norm2())
                                        .sum())
                            .toArray()))
            .toArray();
    Optional<int[]> middle =
        stations
            .precode(channels.get(channels.size() / 2), targets, null)
            .ifFeasible()
            .map(found -> stations.servers(List.of(found.beams())))
            .filter(servers -> !Arrays.equals(servers, strongest));
    return Stream.concat(middle.stream(), Stream.of(strongest))
        .flatMap(servers -> spreadFor(servers).first().stream())
        .min(Comparator.comparingDouble(LeastPower.Solution::costW));
  }

  /**
   * Improves the spread by some steps, and then changes users' stations for as long as that helps.
   */
  LeastPower.Solution improve(LeastPower.Solution first, int steps) {
    LeastPower.Solution best = spreadFor(stations.servers(first)).improve(first, steps);
    for (int round = 0; round < Math.min(steps, 4 * targets.length); round++) {
      LeastPower.Solution before = best;
      Optional<LeastPower.Solution> better =
          changes(before, steps < THOROUGH_STEPS ? MIN_SAVING : -MAX_LOSS).stream()
              .map(change -> changed(before, change, steps))
              .flatMap(Optional::stream)
              .filter(found -> found.costW() < before.costW())
              .findFirst();
      if (better.isEmpty()) {
        break;
      }
      best = better.get();
    }
    return best;
  }

  /** The old spread suits the old station, so the search starts anew. */
  private Optional<LeastPower.Solution> changed(
      LeastPower.Solution before, Change change, int steps) {
    int[] servers = stations.servers(before);
    servers[change.user()] = change.station();
    RateSpread spread = spreadFor(servers);
    return spread.first().map(first -> spread.improve(first, Math.max(THOROUGH_STEPS, steps)));
  }

  private RateSpread spreadFor(int[] servers) {
    return new RateSpread(channels, targets, maxSinr, stations.withHeld(Optional.of(servers)));
  }

  /** Lists the changes that promise to save at least a share, the largest saving first. */
  private List<Change> changes(LeastPower.Solution solution, double leastShare) {
    int[] servers = stations.servers(solution);
    double[][][] prices = prices(solution);
    List<Change> changes = new ArrayList<>();
    for (int i = 0; i < targets.length; i++) {
      double presentW = costW(prices[i][servers[i]], i);
      for (int s = 0; s < stations.count(); s++) {
        double savingW = presentW - costW(prices[i][s], i);
        if (s != servers[i] && savingW > leastShare * presentW) {
          changes.add(new Change(i, s, savingW));
        }
      }
    }
    changes.sort(Comparator.comparingDouble(change -> -change.savingW()));
    return changes;
  }

  private double costW(double[] prices, int user) {
    if (!Arrays.stream(prices).allMatch(price -> price > 0 && Double.isFinite(price))) {
      return Double.POSITIVE_INFINITY;
    }
    double[] rates =
        WaterFilling.rates(prices, prices.length * Math.log1p(targets[user]), Math.log1p(maxSinr));
    return IntStream.range(0, rates.length)
        .mapToDouble(f -> prices[f] * Math.expm1(rates[f]))
        .sum();
  }

  /** Returns the price of SINR by user, station and subband. */
  private double[][][] prices(LeastPower.Solution solution) {
    double[][][] prices = new double[targets.length][stations.count()][channels.size()];
    ComplexVector product = new ComplexVector(1);
    for (int f = 0; f < channels.size(); f++) {
      double[] diagonal =
          Arrays.stream(solution.subbands().get(f).uplinkW())
              .map(power -> 1 / Math.max(1e-100, power))
              .toArray();
      List<ComplexMatrix> parts = stations.parts(stations.scaled(channels.get(f)));
      for (int s = 0; s < parts.size(); s++) {
        ComplexMatrix gram = parts.get(s).gram();
        Optional<ComplexMatrix> inverse = Cholesky.of(gram, diagonal).map(Cholesky::inverse);
        for (int i = 0; i < targets.length && inverse.isPresent(); i++) {
          Kernels.dotConjugate(gram.row(i), inverse.get().row(i), 0, targets.length, product, 0);
          prices[i][s][f] = inverse.get().re(i, i) / product.re()[0];
        }
      }
    }
    return prices;
  }
}
