package org.risdesigner.optimize.refine;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.channel.Channels;
import org.risdesigner.channel.Tiling;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.optimize.SolverRun;
import org.risdesigner.optimize.SolverStage;
import org.risdesigner.optimize.cell.CellModel;
import org.risdesigner.optimize.cell.SubbandCells;
import org.risdesigner.optimize.problem.ChannelSet;
import org.risdesigner.optimize.problem.OperatingPoint;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.optimize.problem.Subband;

/**
 * Brings a problem with very many elements near its minimum, by descents on a sample of the
 * elements. It is the coarse-grid correction of a multigrid method.
 *
 * <p>At a minimum, all phases follow from the precoder, which has only U·M entries. So a sample
 * that is several times that large can find a good precoder for all elements. Each cycle has three
 * steps:
 *
 * <ol>
 *   <li>The sample's direct link is set so that its whole channel equals the true one at the
 *       present phases. A minimum of the true problem is then also one of the sample's.
 *   <li>A short descent improves the sample's phases.
 *   <li>All elements are aligned to the resulting precoder, and the true power is computed.
 * </ol>
 *
 * The cycles end as soon as the true power no longer falls, so a poor sample costs only time.
 */
final class SampledDescent {
  /** The size of the sample for each entry of the precoder. */
  private static final int ELEMENTS_PER_ENTRY = 40;

  private static final int MIN_SAMPLE = 2048;

  /** With fewer elements for each sampled one, the sample's steps would save too little. */
  private static final int MIN_STRIDE = 4;

  /** A longer descent would go on to where the sample no longer resembles the whole. */
  private static final PhaseDescent.Settings ONE_CYCLE = new PhaseDescent.Settings(10, 2e-5);

  private static final int MAX_CYCLES = 40;

  /** The least share of the power that a cycle must gain. It is far above the rounding errors. */
  private static final double MIN_GAIN = 2e-5;

  private final SolverRun run;
  private final PowerProblem problem;
  private @Nullable OperatingPoint lastPoint;

  SampledDescent(SolverRun run, PowerProblem problem) {
    this.run = run;
    this.problem = problem;
  }

  /** Tells whether the problem is large enough, and has only cells that aligning suits. */
  static boolean suits(SolverRun run) {
    Channels channels = run.problem().channels();
    return PhaseRefinement.isLarge(channels)
        && stride(channels) >= MIN_STRIDE
        && !run.elements().any(CellModel::isVaractor);
  }

  /** Returns the number of elements that each sampled element stands for. */
  private static int stride(Channels channels) {
    return channels.elements()
        / Math.max(MIN_SAMPLE, ELEMENTS_PER_ENTRY * channels.users() * channels.antennas());
  }

  /** Returns the last point that was reached, if any cycle gained. */
  Optional<OperatingPoint> lastPoint() {
    return Optional.ofNullable(lastPoint);
  }

  /**
   * Returns the best point found, which is the start if the problem does not suit. It records the
   * points in between, and leaves it to the caller to record the last one with its exact power.
   */
  OperatingPoint descend(OperatingPoint start) {
    if (!suits(run)) {
      return start;
    }
    int stride = stride(run.problem().channels());
    // A random element of each group is taken, since a regular sample would have grating lobes.
    RandomStream random = run.random("sample");
    int[] picked =
        IntStream.range(0, run.problem().channels().elements() / stride)
            .map(group -> group * stride + (int) (stride * random.uniform()))
            .toArray();
    Subband sample =
        new Subband(sample(run.problem().channels(), picked, stride), SubbandCells.FLAT).fastest();
    OperatingPoint point = start;
    for (int cycle = 0; cycle < MAX_CYCLES; cycle++) {
      double neededW = (1 - MIN_GAIN) * point.costW();
      Optional<OperatingPoint> next =
          descendOnSample(sample, point.b().pick(picked), point)
              .flatMap(reached -> problem.alignedTo(reached, run.elements()))
              .filter(aligned -> aligned.costW() < neededW);
      if (next.isEmpty()) {
        break;
      }
      lastPoint = next.get();
      if (cycle > 0) {
        run.record(SolverStage.REFINE, point);
      }
      point = next.get();
    }
    return point;
  }

  private Optional<OperatingPoint> descendOnSample(
      Subband sample, ComplexVector b, OperatingPoint whole) {
    Channels corrected =
        sample
            .channels()
            .withDirect(whole.precoder().channel().copy().add(-1, sample.sums().products(b)));
    PhaseDescent descent =
        PhaseDescent.unrecorded(
            run,
            problem.withSets(
                List.of(
                    new ChannelSet(
                        List.of(new Subband(corrected, sample.sums(), sample.cells())), 1))));
    descent.descend(new OperatingPoint(b, whole.precoder()), ONE_CYCLE);
    return descent.lastPoint();
  }

  /** Returns the channels of the picked elements, each as strong as its group, with unit noise. */
  private static Channels sample(Channels all, int[] picked, int stride) {
    return new Channels(
        new ComplexMatrix(all.users(), all.antennas()),
        pick(all.incident(), picked),
        all.toUnitNoise(pick(all.reflected(), picked).scale(stride)),
        all.lineOfSight().pick(picked),
        DoubleStream.generate(() -> 1).limit(all.users()).toArray(),
        Tiling.ofSizes(picked.length));
  }

  private static ComplexMatrix pick(ComplexMatrix matrix, int[] columns) {
    return new ComplexMatrix(matrix.rows(), columns.length, i -> matrix.row(i).pick(columns));
  }
}
