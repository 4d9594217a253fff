package org.risdesigner.optimize.precoder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;

/**
 * The search of {@link LeastPower} for the spread of each user's rate. It holds rates in nats, for
 * each user and subband.
 */
final class RateSpread {
  /** The SINR of a user who gets nothing in a subband, relative to its target or to 1. */
  private static final double SILENT = 1e-9;

  /** No start asks for more than this many nats in a subband, which is an SINR of 120 dB. */
  private static final double HIGHEST_RATE = 27.6;

  private static final int MAX_HALVINGS = 8;

  /** The search ends when a step promises less than this share of the power. */
  private static final double MIN_GAIN = 2e-6;

  private final Stations stations;
  private final List<ComplexMatrix> channels;
  private final double[] targets;
  private final int count;
  private final double maxRate;

  /** Sets up a search. Where each user has one station, {@code stations} must hold them. */
  RateSpread(List<ComplexMatrix> channels, double[] targets, double maxSinr, Stations stations) {
    this.stations = stations;
    maxRate = Math.log1p(maxSinr);
    this.channels = channels;
    this.targets = targets;
    count = channels.size();
  }

  private double total(int user) {
    return count * Math.log1p(targets[user]);
  }

  private boolean reaches(int user, int subband) {
    return channels.get(subband).row(user).norm2() > 1e-250;
  }

  /** Precodes with the spread of other precoders, scaled to the present targets. */
  Optional<LeastPower.Solution> like(BandPrecoder other) {
    double[][] rates = ratesOf(other);
    for (int i = 0; i < rates.length; i++) {
      double factor = total(i) / Math.max(Double.MIN_NORMAL, StatUtils.sum(rates[i]));
      rates[i] = MathArrays.scale(factor, rates[i]);
      if (!(StatUtils.max(rates[i]) <= maxRate * (1 + 1e-12)
          && StatUtils.sum(rates[i]) >= total(i) * (1 - 1e-9))) {
        return Optional.empty();
      }
    }
    return precode(rates, other);
  }

  /**
   * Starts with an even spread. Wherever that overloads a subband, the user of the overloaded group
   * who has most other subbands leaves it.
   */
  Optional<LeastPower.Solution> first() {
    double[][] rates = new double[targets.length][count];
    for (int i = 0; i < rates.length; i++) {
      int user = i;
      Arrays.setAll(rates[i], f -> reaches(user, f) ? 1 : 0);
      if (!spreadEvenly(rates, i)) {
        return Optional.empty();
      }
    }
    PrecoderResult.Feasible[] found = new PrecoderResult.Feasible[count];
    for (int f = 0, settled = 0; settled < count; f = (f + 1) % count) {
      PrecoderResult result = stations.precode(channels.get(f), targetsIn(f, rates), null);
      if (result instanceof PrecoderResult.Infeasible proof) {
        int subband = f;
        Optional<Integer> leaving =
            proof.group().stream()
                .filter(i -> rates[i][subband] > 0)
                .max(
                    Comparator.<Integer>comparingLong(i -> subbandsOf(rates[i]))
                        .thenComparingDouble(i -> -relativeGain(i, subband)));
        leaving.ifPresent(i -> rates[i][subband] = 0);
        if (leaving.isEmpty() || !spreadEvenly(rates, leaving.get())) {
          return Optional.empty();
        }
        settled = 0;
      } else {
        found[f] = result.ifFeasible().orElseThrow();
        settled++;
      }
    }
    return Optional.of(new LeastPower.Solution(List.of(found), stations));
  }

  private double relativeGain(int user, int subband) {
    return channels.get(subband).row(user).norm2()
        / channels.stream().mapToDouble(channel -> channel.row(user).norm2()).sum();
  }

  private long subbandsOf(double[] rates) {
    return Arrays.stream(rates).filter(rate -> rate > 0).count();
  }

  /** Shares a user's rate among the subbands that it has, and tells whether they can carry it. */
  private boolean spreadEvenly(double[][] rates, int user) {
    double each = total(user) == 0 ? 0 : total(user) / subbandsOf(rates[user]);
    Arrays.setAll(rates[user], f -> rates[user][f] > 0 ? each : 0);
    return each <= Math.min(maxRate, HIGHEST_RATE) * (1 + 1e-9);
  }

  LeastPower.Solution improve(LeastPower.Solution first, int steps) {
    LeastPower.Solution best = first;
    double length = 1;
    for (int step = 0; step < steps; step++) {
      double[][] rates = ratesOf(best);
      double[][] filled = new double[rates.length][];
      double slope = 0;
      for (int i = 0; i < rates.length; i++) {
        double[] prices = prices(best, i);
        filled[i] = WaterFilling.rates(prices, total(i), maxRate);
        for (int f = 0; f < count; f++) {
          slope +=
              Double.isFinite(prices[f])
                  ? prices[f] * Math.exp(rates[i][f]) * (filled[i][f] - rates[i][f]) / count
                  : 0;
        }
      }
      LeastPower.Solution before = best;
      for (int tries = 0; best.costW() == before.costW(); tries++) {
        if (tries == MAX_HALVINGS || !(-slope * length > MIN_GAIN * best.costW())) {
          return best;
        }
        Optional<LeastPower.Solution> trial = precode(between(rates, filled, length), before);
        double rise =
            trial.map(LeastPower.Solution::costW).orElse(Double.POSITIVE_INFINITY) - before.costW();
        best = rise < 0 ? trial.orElseThrow() : before;
        // The next length is the minimum of the parabola through what is known.
        double curvature = rise - length * slope;
        length =
            Math.min(
                1,
                length
                    * Math.max(
                        0.1, curvature > 0 ? Math.min(4, -0.5 * length * slope / curvature) : 4));
      }
    }
    return best;
  }

  /** Returns the derivative of each subband's power by a user's SINR there. */
  private double[] prices(LeastPower.Solution solution, int user) {
    double[] prices = new double[count];
    ComplexVector signal = new ComplexVector(1);
    for (int f = 0; f < count; f++) {
      PrecoderResult.Feasible precoder = solution.subbands().get(f);
      double sinr = precoder.targets()[user];
      Kernels.dot(
          precoder.channel().row(user),
          precoder.beams().row(user),
          0,
          precoder.beams().columns(),
          signal,
          0);
      prices[f] =
          sinr > 0
              ? precoder.uplinkW()[user] / sinr * (signal.abs2(0) / sinr)
              : Double.POSITIVE_INFINITY;
    }
    return prices;
  }

  private double[][] between(double[][] from, double[][] to, double share) {
    double[][] rates = new double[from.length][count];
    for (int i = 0; i < from.length; i++) {
      for (int f = 0; f < count; f++) {
        rates[i][f] = from[i][f] + share * (to[i][f] - from[i][f]);
      }
    }
    return rates;
  }

  private double[][] ratesOf(BandPrecoder precoders) {
    double[][] rates = new double[targets.length][count];
    for (int f = 0; f < count; f++) {
      for (int i = 0; i < targets.length; i++) {
        rates[i][f] = Math.log1p(precoders.subbands().get(f).targets()[i]);
      }
    }
    return rates;
  }

  private double[] targetsIn(int subband, double[][] rates) {
    double[] own = new double[targets.length];
    for (int i = 0; i < own.length; i++) {
      double least = SILENT * Math.min(1, targets[i]);
      own[i] = Math.expm1(rates[i][subband]);
      own[i] = own[i] > 2 * least ? own[i] : reaches(i, subband) ? least : 0;
    }
    return own;
  }

  private Optional<LeastPower.Solution> precode(double[][] rates, BandPrecoder nearby) {
    List<PrecoderResult.Feasible> precoders = new ArrayList<>();
    for (int f = 0; f < count; f++) {
      double[] own = targetsIn(f, rates);
      PrecoderResult.Feasible old = nearby.subbands().get(f);
      double[] uplinkW = new double[own.length];
      Arrays.setAll(uplinkW, i -> own[i] > 0 ? old.uplinkW()[i] * own[i] / old.targets()[i] : 0);
      if (!(stations.precode(channels.get(f), own, uplinkW)
          instanceof PrecoderResult.Feasible feasible)) {
        return Optional.empty();
      }
      precoders.add(feasible);
    }
    return Optional.of(new LeastPower.Solution(precoders, stations));
  }
}
