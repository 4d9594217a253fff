package org.risdesigner.optimize.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.risdesigner.channel.Channels;
import org.risdesigner.channel.Tiling;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.HermitianEigenvalues;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.optimize.CascadedChannel;
import org.risdesigner.optimize.PowerProblem;

/**
 * A lower bound on the transmit power, for any coefficients up to each cell's peak amplitude, which
 * is taken into the channels so that |b_n| ≤ 1.
 *
 * <p>Without interference, P ≥ Σ Γ_i/‖h_i‖². Write h_i = C_i·[b; 1]. For any weights w and d above
 * zero, Cauchy–Schwarz gives {@code P ≥ (Σ sqrt(Γ_i·w_i))² / (Σd · λ_max(C_w·diag(d)⁻¹·C_wᴴ))},
 * where C_w stacks the sqrt(w_i)·C_i. So the search for good w and d, a low-rank power iteration on
 * the relaxed problem, affects only how tight the bound is.
 */
public final class LowerBound {
  private static final int RANK = 6;
  private static final int ROUNDS = 150;

  /**
   * The fraction of the way to their target that the weights move in one round. They stay fixed for
   * the last fifth of the rounds, so that d can settle.
   */
  private static final double DAMPING = 0.15;

  /**
   * The largest size of the eigenvalue problem, which has a row for each pair of user and antenna.
   * If the users need more rows, they are bounded in groups, whose bounds add up.
   */
  private static final int MAX_ROWS = 512;

  private static final int CHUNK = 256;

  private final Channels channels;
  private final double[] targets;
  private final Runnable checkpoint;
  private final int users;
  private final int elements;

  private LowerBound(Channels channels, double[] targets, Runnable checkpoint) {
    this.channels = channels;
    this.targets = targets;
    this.checkpoint = checkpoint;
    users = channels.users();
    elements = channels.elements();
  }

  /**
   * Returns the bound in watts; infinite if nothing reaches some user.
   *
   * @param start good reflection coefficients, from which the search begins
   * @param checkpoint called often; it may throw to abandon the work
   */
  public static double of(PowerProblem problem, ComplexVector start, Runnable checkpoint) {
    Channels all = problem.withLossInChannels().channels();
    int groups = (int) Math.ceil(all.users() / Math.floor((double) MAX_ROWS / all.antennas()));
    Tiling split = Tiling.even(all.users(), groups);
    double sum = 0;
    for (int group = 0; group < groups; group++) {
      int first = split.from(group);
      int size = split.size(group);
      Channels groupChannels =
          new Channels(
              all.direct().rowRange(first, first + size),
              all.incident(),
              all.reflected().rowRange(first, first + size),
              all.lineOfSight(),
              Arrays.copyOfRange(all.noiseW(), first, first + size),
              all.tiling());
      sum +=
          new LowerBound(
                  groupChannels,
                  Arrays.copyOfRange(problem.sinrTargets(), first, first + size),
                  checkpoint)
              .search(start);
    }
    return sum;
  }

  /**
   * Searches for good w and d, and returns the bound that they give. The iterate X has a row for
   * each element and one for the direct link, and is stored by columns.
   */
  private double search(ComplexVector start) {
    RandomStream random = new RandomStream(0, "bound");
    ComplexMatrix x =
        new ComplexMatrix(RANK, elements + 1, r -> random.complexNormal(elements + 1).scale(0.3));
    x.row(0).paste(0, start);
    x.row(0).set(elements, 1, 0);
    double[] d = normalise(x);
    double[] w = new double[users];
    CascadedChannel cascadedChannel = new CascadedChannel(channels);
    for (int round = 0; round < ROUNDS; round++) {
      List<ComplexMatrix> received = new ArrayList<>();
      for (int r = 0; r < RANK; r++) {
        checkpoint.run();
        ComplexMatrix y = cascadedChannel.partialSum(x.row(r), 0, elements);
        for (int i = 0; i < users; i++) {
          Kernels.addScaled(
              x.re(r, elements),
              x.im(r, elements),
              channels.direct().row(i),
              y.row(i),
              0,
              y.columns());
        }
        received.add(channels.toUnitNoise(y));
      }
      double[] gains =
          IntStream.range(0, users)
              .mapToDouble(i -> received.stream().mapToDouble(y -> y.row(i).norm2()).sum())
              .toArray();
      if (Arrays.stream(gains).anyMatch(gain -> !(gain > 1e-140))) {
        return Double.POSITIVE_INFINITY;
      }
      if (round < 0.8 * ROUNDS) {
        updateWeights(w, gains, round == 0 ? 1 : DAMPING);
      }
      for (int r = 0; r < RANK; r++) {
        applyGram(cascadedChannel, received.get(r), w, x.row(r));
      }
      d = normalise(x);
    }
    return evaluateBound(w, d);
  }

  /** Moves the weights towards Γ_i/‖h_i‖⁴, at which Cauchy–Schwarz is tight. */
  private void updateWeights(double[] w, double[] gains, double fraction) {
    double[] targetWeights =
        IntStream.range(0, users).mapToDouble(i -> targets[i] / gains[i] / gains[i]).toArray();
    double total = Arrays.stream(targetWeights).sum();
    Arrays.setAll(
        w, i -> Math.pow(w[i], 1 - fraction) * Math.pow(targetWeights[i] / total, fraction));
  }

  /**
   * Overwrites one column of X with {@code C_wᴴ·C_w} times it, given {@code y = C·x}, which is
   * overwritten too.
   */
  private void applyGram(
      CascadedChannel cascadedChannel, ComplexMatrix y, double[] w, ComplexVector column) {
    ComplexVector sum = new ComplexVector(users);
    for (int i = 0; i < users; i++) {
      y.row(i).conjugate().scale(w[i] / Math.sqrt(channels.noiseW()[i]));
      Kernels.dot(y.row(i), channels.direct().row(i), 0, y.columns(), sum, i);
    }
    cascadedChannel.bilinear(y, column);
    column.set(elements, Arrays.stream(sum.re()).sum(), Arrays.stream(sum.im()).sum());
    column.conjugate();
  }

  /** Scales X's rows to unit norm, and returns their norms, kept above zero. */
  private double[] normalise(ComplexMatrix x) {
    double[] norms = new double[elements + 1];
    for (int r = 0; r < RANK; r++) {
      ComplexVector column = x.row(r);
      for (int n = 0; n < norms.length; n++) {
        norms[n] += column.abs2(n);
      }
    }
    double floor = 1e-24 * Arrays.stream(norms).max().orElseThrow() + Double.MIN_NORMAL;
    ComplexVector inverse = new ComplexVector(norms.length);
    for (int n = 0; n < norms.length; n++) {
      norms[n] = Math.sqrt(norms[n] + floor);
      inverse.re()[n] = 1 / norms[n];
    }
    for (int r = 0; r < RANK; r++) {
      Kernels.multiply(x.row(r), inverse, x.row(r), 0, norms.length);
    }
    return norms;
  }

  /** Evaluates the bound for given weights, forming C_w only a few columns at a time. */
  private double evaluateBound(double[] w, double[] d) {
    int antennas = channels.antennas();
    int rows = users * antennas;
    IntToDoubleFunction weight =
        row -> Math.sqrt(w[row / antennas] / channels.noiseW()[row / antennas]);
    ComplexMatrix gram =
        new ComplexMatrix(
                rows,
                1,
                row ->
                    channels
                        .direct()
                        .row(row / antennas)
                        .slice(row % antennas, row % antennas + 1)
                        .scale(weight.applyAsDouble(row) / Math.sqrt(d[elements])))
            .gram();
    for (int start = 0; start < elements; start += CHUNK) {
      int from = start;
      int to = Math.min(elements, start + CHUNK);
      ComplexVector scales =
          new ComplexVector(
              Arrays.stream(d, from, to).map(value -> 1 / Math.sqrt(value)).toArray(),
              new double[to - from]);
      gram.add(
          new ComplexMatrix(
                  rows,
                  to - from,
                  row -> {
                    ComplexVector part =
                        channels
                            .reflected()
                            .row(row / antennas)
                            .slice(from, to)
                            .scale(weight.applyAsDouble(row));
                    Kernels.multiply(
                        part,
                        channels.incident().row(row % antennas).slice(from, to),
                        part,
                        0,
                        part.length());
                    Kernels.multiply(part, scales, part, 0, part.length());
                    return part;
                  })
              .gram(checkpoint));
    }
    double numerator =
        IntStream.range(0, users).mapToDouble(i -> Math.sqrt(targets[i] * w[i])).sum();
    return numerator
        * numerator
        / (Arrays.stream(d).sum() * HermitianEigenvalues.largestEigenvalue(gram));
  }
}
