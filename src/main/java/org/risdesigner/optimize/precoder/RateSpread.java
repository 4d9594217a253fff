package org.risdesigner.optimize.precoder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.risdesigner.channel.Schedule;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.task.Progress;

/**
 * Spreads each user's rate over given slots, for the least power. It holds rates in nats, for each
 * user and slot.
 *
 * <p>The exact precoder of a slot tells the price of each user's SINR there, which counts the
 * interference that it causes. Water-filling at those prices gives the best spread if they stay as
 * they are, so it is a direction in which the power falls. A line search follows it. A user who
 * gets nothing in a slot keeps a vanishing target there, so that it has a price and can come back.
 *
 * @param stations must hold each user's station, where each has one
 */
record RateSpread(
    List<ComplexMatrix> channels,
    double[] targets,
    double maxSinr,
    Stations stations,
    Progress progress) {
  /** No slot is planned for more than this SINR, which is 120 dB. */
  static final double HIGHEST_SINR = 1e12;

  /** A rate may exceed its cap by this share, so that targets which just fill the band are met. */
  static final double CAP_TOLERANCE = 2e-7;

  /** The SINR of a user who gets nothing in a slot, relative to its target or to 1. */
  private static final double SILENT = 1e-9;

  private static final int MAX_HALVINGS = 8;

  /** The search ends when a step promises less than this share of the power. */
  private static final double MIN_GAIN = 2e-6;

  private double total(int user) {
    return channels.size() * Math.log1p(targets[user]);
  }

  private boolean reaches(int user, int subband) {
    return channels.get(subband).row(user).norm2() > 1e-250;
  }

  /** Precodes with the slots and the spread of other precoders, scaled to the present targets. */
  Optional<LeastPower.Solution> like(BandPrecoder other) {
    return scaled(ratesOf(other), other.schedule()).flatMap(rates -> precode(rates, other));
  }

  /** Precodes with rates in these proportions, for each user and slot. */
  Optional<LeastPower.Solution> at(double[][] proportions, Schedule schedule) {
    return scaled(proportions, schedule).flatMap(rates -> precode(rates, schedule, null));
  }

  /** Precodes with each user's rate spread evenly over the subbands that reach it. */
  Optional<LeastPower.Solution> even() {
    double[][] rates = new double[targets.length][];
    Arrays.setAll(
        rates,
        i -> IntStream.range(0, channels.size()).mapToDouble(f -> reaches(i, f) ? 1 : 0).toArray());
    return at(rates, Schedule.whole(channels.size()));
  }

  /** Scales each user's rates to its target, unless one of them would then be too high. */
  Optional<double[][]> scaled(double[][] proportions, Schedule schedule) {
    double[][] rates = new double[targets.length][];
    for (int i = 0; i < rates.length; i++) {
      rates[i] =
          MathArrays.scale(
              total(i)
                  / Math.max(Double.MIN_NORMAL, Kernels.inner(proportions[i], schedule.shares())),
              proportions[i]);
      if (!(StatUtils.max(rates[i])
              <= Math.log1p(Math.min(maxSinr, HIGHEST_SINR)) * (1 + CAP_TOLERANCE)
          && Kernels.inner(rates[i], schedule.shares()) >= total(i) * (1 - 1e-9))) {
        return Optional.empty();
      }
    }
    return Optional.of(rates);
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
        filled[i] =
            WaterFilling.rates(
                prices,
                first.schedule().shares(),
                total(i),
                Math.max(Math.log1p(maxSinr), StatUtils.max(rates[i])));
        for (int f = 0; f < prices.length; f++) {
          slope +=
              Double.isFinite(prices[f])
                  ? prices[f]
                      * Math.exp(rates[i][f])
                      * (filled[i][f] - rates[i][f])
                      * first.schedule().weight(f)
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

  /** Returns the derivative of each slot's power by a user's SINR there. */
  private double[] prices(LeastPower.Solution solution, int user) {
    double[] prices = new double[solution.slots().size()];
    ComplexVector signal = new ComplexVector(1);
    for (int f = 0; f < solution.slots().size(); f++) {
      PrecoderResult.Feasible precoder = solution.slots().get(f);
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

  private static double[][] between(double[][] from, double[][] to, double share) {
    double[][] rates = new double[from.length][from[0].length];
    for (int i = 0; i < from.length; i++) {
      for (int slot = 0; slot < rates[i].length; slot++) {
        rates[i][slot] = from[i][slot] + share * (to[i][slot] - from[i][slot]);
      }
    }
    return rates;
  }

  private double[][] ratesOf(BandPrecoder precoders) {
    double[][] rates = new double[targets.length][precoders.slots().size()];
    for (int slot = 0; slot < precoders.slots().size(); slot++) {
      for (int i = 0; i < targets.length; i++) {
        rates[i][slot] = Math.log1p(precoders.slots().get(slot).targets()[i]);
      }
    }
    return rates;
  }

  private Optional<LeastPower.Solution> precode(double[][] rates, BandPrecoder nearby) {
    return precode(rates, nearby.schedule(), nearby);
  }

  /** Where users take turns, only those of a slot's group keep a vanishing target in it. */
  private Optional<LeastPower.Solution> precode(
      double[][] rates, Schedule schedule, @Nullable BandPrecoder nearby) {
    List<PrecoderResult.Feasible> precoders = new ArrayList<>();
    for (int slot = 0; slot < schedule.slots(); slot++) {
      int subband = schedule.subbandOf()[slot];
      PrecoderResult.Feasible old = nearby == null ? null : nearby.slots().get(slot);
      double[] own = new double[targets.length];
      double[] uplinkW = new double[own.length];
      for (int i = 0; i < own.length; i++) {
        boolean wasThere = old != null && old.targets()[i] > 0;
        double least =
            (wasThere || !schedule.isSplit()) && reaches(i, subband)
                ? SILENT * Math.min(1, targets[i])
                : 0;
        own[i] = Math.expm1(rates[i][slot]);
        own[i] = own[i] > 2 * least ? own[i] : least;
        uplinkW[i] = old != null && wasThere ? old.uplinkW()[i] * own[i] / old.targets()[i] : 0;
      }
      if (!(stations.precode(channels.get(subband), own, uplinkW, progress)
          instanceof PrecoderResult.Feasible feasible)) {
        return Optional.empty();
      }
      precoders.add(feasible);
    }
    return Optional.of(new LeastPower.Solution(precoders, schedule, stations));
  }
}
