package org.risdesigner.optimize.bound;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.risdesigner.channel.Channels;
import org.risdesigner.channel.Tiling;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.HermitianEigenvalues;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.linalg.Parallel;
import org.risdesigner.linalg.ProductSums;
import org.risdesigner.optimize.problem.CascadedChannel;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.task.Progress;

/**
 * A lower bound on the transmit power, for any coefficients up to each cell's peak amplitude, which
 * is taken into the channels so that |b_n| ≤ 1.
 *
 * <p>A {@link UserMixing} gives {@code P ≥ level² / max ‖A·H(b)‖²}. Write A·H(b) as the vector
 * C·[b; 1]. For any multipliers d above zero, that maximum is at most {@code Σd ·
 * λ_max(C·diag(d)⁻¹·Cᴴ)}. So any A and d give a valid bound, and a {@link RelaxedSearch} finds good
 * ones.
 */
public final class LowerBound {
  private static final String FINDING = "finding the bound";

  private static final int ROUNDS = 150;

  /**
   * The fraction of the way to its target that the mixing moves in one round. It stays fixed for
   * the last fifth of the rounds, so that d can settle.
   */
  private static final double DAMPING = 0.15;

  /**
   * The largest size of the eigenvalue problem, which has a row for each pair of user and antenna.
   * If the users need more rows, they are bounded in groups, whose bounds add up.
   */
  private static final int MAX_ROWS = 1536;

  private static final int CHUNK = 256;

  private final Channels channels;
  private final double[] targets;
  private final Progress progress;
  private final ProductSums sums;

  /** The diagonal of the last iterate's Gram matrix. */
  private final double[] gains;

  private LowerBound(Channels channels, double[] targets, Progress progress) {
    this.channels = channels;
    this.targets = targets;
    this.progress = progress;
    sums = new CascadedChannel(channels).fastest();
    gains = new double[targets.length];
  }

  /**
   * Returns the bound in watts; infinite if nothing reaches some user.
   *
   * @param start good reflection coefficients, from which the search begins
   */
  public static double of(PowerProblem problem, ComplexVector start, Progress progress) {
    Channels all = problem.withLossInChannels().channels();
    int groups = (int) Math.ceil(all.users() / Math.floor((double) MAX_ROWS / all.antennas()));
    Tiling split = Tiling.even(all.users(), groups);
    double sum = 0;
    for (int group = 0; group < groups; group++) {

      int from = split.from(group);
      int to = split.to(group);
      Channels own =
          new Channels(
              all.direct().rowRange(from, to),
              all.incident(),
              all.reflected().rowRange(from, to),
              all.lineOfSight(),
              Arrays.copyOfRange(all.noiseW(), from, to),
              all.tiling());
      sum +=
          new LowerBound(
                  own,
                  Arrays.copyOfRange(problem.sinrTargets(), from, to),
                  progress.part(FINDING, (double) group / groups, (group + 1.0) / groups))
              .betterOfBoth(start);
    }
    return sum;
  }

  /**
   * Returns the bound that counts interference, or the one that ignores it where that is higher.
   * The latter cannot exceed the power without interference at any relaxed iterate, which usually
   * spares its search.
   */
  private double betterOfBoth(ComplexVector start) {
    double bound = search(start, tangents());
    double ceiling =
        IntStream.range(0, targets.length).mapToDouble(i -> targets[i] / gains[i]).sum();
    return bound >= ceiling || targets.length == 1
        ? bound
        : Math.max(bound, search(start, weights()));
  }

  /**
   * Gives the next mixing from the iterate's Gram matrix and the fraction of the way to move
   * towards it.
   */
  private interface MixingRule {
    UserMixing next(ComplexMatrix gram, double fraction);
  }

  /** Returns the rule that takes the tangent at the running mean of the Gram matrices. */
  private MixingRule tangents() {
    ComplexMatrix mean = new ComplexMatrix(targets.length, targets.length);
    MixingRule fallback = weights();
    return (gram, fraction) -> {
      UserMixing withoutInterference = fallback.next(gram, fraction);
      return UserMixing.tangentAt(mean.scale(1 - fraction).add(fraction, gram), targets)
          .orElse(withoutInterference);
    };
  }

  /**
   * Returns the rule that moves the weights towards Γ_i/‖h_i‖⁴, at which Cauchy–Schwarz is tight.
   */
  private MixingRule weights() {
    double[] w = new double[targets.length];
    return (gram, fraction) -> {
      double[] tight =
          IntStream.range(0, w.length)
              .mapToDouble(i -> targets[i] / gram.re(i, i) / gram.re(i, i))
              .toArray();
      double total = Arrays.stream(tight).sum();
      Arrays.setAll(w, i -> Math.pow(w[i], 1 - fraction) * Math.pow(tight[i] / total, fraction));
      return UserMixing.ofWeights(w, targets);
    };
  }

  private double search(ComplexVector start, MixingRule rule) {
    // The proof's matrix takes about as long as one round for every eight of its rows.
    double searchShare = ROUNDS / (ROUNDS + targets.length * channels.antennas() / 8.0);
    RelaxedSearch search = new RelaxedSearch(channels, sums, start);
    UserMixing mixing = null;
    for (int round = 0; round < ROUNDS; round++) {
      progress.report(FINDING, searchShare * round / ROUNDS);
      ComplexMatrix gram = search.gram(progress);
      Arrays.setAll(gains, i -> gram.re(i, i));
      if (Arrays.stream(gains).anyMatch(gain -> !(gain > 1e-140))) {
        return Double.POSITIVE_INFINITY;
      }
      if (mixing == null || round < 0.8 * ROUNDS) {
        mixing = rule.next(gram, round == 0 ? 1 : DAMPING);
      }
      search.step(mixing);
    }
    return prove(
        Objects.requireNonNull(mixing),
        search.multipliers(),
        progress.part(FINDING, searchShare, 1));
  }

  /** Evaluates the bound for given A and d, in double precision. */
  private double prove(UserMixing mixing, double[] d, Progress proof) {
    int users = targets.length;
    int antennas = channels.antennas();
    int elements = channels.elements();
    ComplexMatrix mixed = channels.toUnitNoise(mixing.matrix().transpose()).transpose();
    ComplexMatrix direct = mixed.times(channels.direct()).scale(1 / Math.sqrt(d[elements]));
    // The matrix has a block of antennas × antennas for each pair of mixed users j ≥ k.
    List<int[]> pairs =
        IntStream.range(0, users)
            .boxed()
            .flatMap(j -> IntStream.rangeClosed(0, j).mapToObj(k -> new int[] {j, k}))
            .toList();
    List<ComplexMatrix> blocks =
        pairs.stream().map(pair -> outerProduct(direct.row(pair[0]), direct.row(pair[1]))).toList();
    for (int from = 0; from < elements; from += CHUNK) {
      progress.checkpoint();
      proof.report(FINDING, (double) from / elements);
      int to = Math.min(elements, from + CHUNK);
      double[] scales = Arrays.stream(d, from, to).map(value -> 1 / Math.sqrt(value)).toArray();
      ComplexMatrix rows =
          mixed.times(columns(channels.reflected(), from, to, row -> row.scale(scales)));
      ComplexMatrix incident = columns(channels.incident(), from, to, row -> row);
      ComplexMatrix conjugate = columns(channels.incident(), from, to, ComplexVector::conjugate);
      Parallel.map(
          pairs.size(),
          (double) pairs.size() * antennas * antennas * CHUNK,
          p -> {
            ComplexVector scale = rows.row(pairs.get(p)[1]).copy().conjugate();
            Kernels.multiply(rows.row(pairs.get(p)[0]), scale, scale, 0, scale.length());
            Kernels.loops()
                .addProducts(incident, scale, conjugate, 0, scale.length(), blocks.get(p));
            return p;
          });
    }
    ComplexMatrix whole = new ComplexMatrix(users * antennas, users * antennas);
    for (int p = 0; p < pairs.size(); p++) {
      int top = pairs.get(p)[0] * antennas;
      int left = pairs.get(p)[1] * antennas;
      ComplexMatrix mirrored = blocks.get(p).adjoint();
      for (int m = 0; m < antennas; m++) {
        whole.row(left + m).paste(top, mirrored.row(m));
        whole.row(top + m).paste(left, blocks.get(p).row(m));
      }
    }
    return mixing.level()
        * mixing.level()
        / (Arrays.stream(d).sum() * HermitianEigenvalues.boundOnLargest(whole));
  }

  /** Returns {@code a·bᴴ}. */
  private static ComplexMatrix outerProduct(ComplexVector a, ComplexVector b) {
    ComplexVector conjugate = b.copy().conjugate();
    ComplexMatrix product = new ComplexMatrix(a.length(), b.length());
    for (int m = 0; m < a.length(); m++) {
      Kernels.addScaled(a.re()[m], a.im()[m], conjugate, product.row(m), 0, b.length());
    }
    return product;
  }

  private static ComplexMatrix columns(
      ComplexMatrix matrix, int from, int to, UnaryOperator<ComplexVector> change) {
    return new ComplexMatrix(
        matrix.rows(), to - from, i -> change.apply(matrix.row(i).slice(from, to)));
  }
}
