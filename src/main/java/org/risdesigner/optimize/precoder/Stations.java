package org.risdesigner.optimize.precoder;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lombok.With;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.risdesigner.channel.Schedule;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.task.Progress;

/**
 * Which base station each antenna belongs to, what each may send, and how they share the users. The
 * cost of a precoder is the weighted sum of the stations' powers. A station that would exceed its
 * budget is given a higher weight.
 *
 * @param ofAntenna each antenna's station, counted from 0. It may be empty if there is only one.
 * @param joint whether all antennas serve every user; otherwise each user has one station
 * @param held each user's station, if the precoder is not free to choose it
 */
@With
public record Stations(
    int[] ofAntenna, double[] budgetsW, boolean joint, double[] weights, Optional<int[]> held) {
  /** Creates stations that count equally, and that are free to share the users. */
  public Stations(int[] ofAntenna, double[] budgetsW, boolean joint) {
    this(ofAntenna, budgetsW, joint, ComplexVector.ones(budgetsW.length).re(), Optional.empty());
  }

  /** Returns one station that has all antennas. */
  public static Stations single(double budgetW) {
    return new Stations(new int[0], new double[] {budgetW}, true);
  }

  public int count() {
    return budgetsW.length;
  }

  /** Tells whether each user gets one of several stations. */
  public boolean servesSingly() {
    return !joint && count() > 1;
  }

  /** Tells whether the antennas act as those of one station do, as in the paper. */
  public boolean actAsOne() {
    return !servesSingly() && StatUtils.max(weights) == StatUtils.min(weights);
  }

  /** Returns the weighted sum of one power for each station. */
  double weighted(double[] powersW) {
    return MathArrays.linearCombination(weights, powersW);
  }

  /**
   * Returns the largest of the stations' powers, each over its budget. All fit if that is at most
   * 1.
   */
  public double load(double[] powersW) {
    return StatUtils.max(MathArrays.ebeDivide(powersW, budgetsW));
  }

  /** Returns what each station sends, as the mean over the band. */
  public double[] powersW(BandPrecoder precoders) {
    return powersW(precoders.beams(), precoders.schedule());
  }

  /** Returns what each station sends, given the transpose of V in each slot. */
  public double[] powersW(List<ComplexMatrix> beams, Schedule schedule) {
    return count() == 1
        ? new double[] {schedule.mean(slot -> beams.get(slot).norm2())}
        : Stream.of(byUser(beams, schedule)).reduce(MathArrays::ebeAdd).orElseThrow();
  }

  /** Returns the station that spends most on each user. */
  public int[] servers(BandPrecoder precoders) {
    return servers(precoders.beams(), precoders.schedule());
  }

  /**
   * Returns the stations that keep the users of other precoders, unless theirs are held already.
   */
  Stations heldAsIn(Optional<BandPrecoder> precoders) {
    return servesSingly() && held.isEmpty() ? withHeld(precoders.map(this::servers)) : this;
  }

  public int[] servers(List<ComplexMatrix> beams, Schedule schedule) {
    return count() == 1
        ? new int[beams.get(0).rows()]
        : Stream.of(byUser(beams, schedule)).mapToInt(Stations::largest).toArray();
  }

  /** Returns the index of the largest value. */
  static int largest(double[] values) {
    int best = 0;
    for (int k = 1; k < values.length; k++) {
      best = values[k] > values[best] ? k : best;
    }
    return best;
  }

  private double[][] byUser(List<ComplexMatrix> beams, Schedule schedule) {
    double[][] powersW = new double[beams.get(0).rows()][count()];
    for (int slot = 0; slot < beams.size(); slot++) {
      ComplexMatrix own = beams.get(slot);
      double weight = schedule.weight(slot);
      for (int i = 0; i < powersW.length; i++) {
        for (int m = 0; m < ofAntenna.length; m++) {
          powersW[i][ofAntenna[m]] += weight * own.abs2(i, m);
        }
      }
    }
    return powersW;
  }

  /**
   * Divides each antenna's column by the root of its weight. That turns a channel into one whose
   * plain power is the weighted one, and the beams for that channel into the true ones.
   */
  ComplexMatrix scaled(ComplexMatrix byAntenna) {
    return StatUtils.max(weights) == 1
        ? byAntenna
        : timesEach(byAntenna, m -> 1 / Math.sqrt(weights[ofAntenna[m]]));
  }

  /**
   * Returns a copy for each station in which the other stations' columns are zero. Joint service
   * has only the whole.
   */
  List<ComplexMatrix> parts(ComplexMatrix byAntenna) {
    return servesSingly()
        ? IntStream.range(0, count())
            .mapToObj(s -> timesEach(byAntenna, m -> ofAntenna[m] == s ? 1 : 0))
            .toList()
        : List.of(byAntenna);
  }

  private ComplexMatrix timesEach(ComplexMatrix matrix, IntToDoubleFunction factor) {
    double[] factors = IntStream.range(0, ofAntenna.length).mapToDouble(factor).toArray();
    return new ComplexMatrix(
        matrix.rows(), matrix.columns(), i -> matrix.row(i).copy().scale(factors));
  }

  /**
   * Solves the precoder problem of one subband for the least weighted power, from a guess of the
   * uplink if there is one.
   */
  PrecoderResult precode(
      ComplexMatrix channel, double[] targets, double @Nullable [] uplinkW, Progress progress) {
    return unscaled(Precoder.solveFrom(scaled(channel), targets, uplinkW, this, progress), channel);
  }

  /** Meets the targets in one subband with the beams' directions that some uplink powers give. */
  PrecoderResult precodeAlong(ComplexMatrix channel, double[] targets, double[] uplinkW) {
    return unscaled(Precoder.along(scaled(channel), targets, uplinkW, this), channel);
  }

  private PrecoderResult unscaled(PrecoderResult result, ComplexMatrix channel) {
    return result instanceof PrecoderResult.Feasible found
        ? new PrecoderResult.Feasible(
            channel, scaled(found.beams()), found.uplinkW(), found.targets())
        : result;
  }
}
