package org.risdesigner.job;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.channel.Channels;
import org.risdesigner.channel.Tiling;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.optimize.PowerProblem;
import org.risdesigner.scenario.Decibels;

/**
 * Holds a solution's phases against draws of moved users and of errors. No design has seen these
 * draws.
 */
public final class StressTest {
  public static final int USUAL_DRAWS = 96;
  public static final int MAX_DRAWS = 100_000;

  /** A target counts as met if the SINR falls short of it only by rounding. */
  private static final double SINR_TOLERANCE = 1e-5;

  private final Job job;
  private final PowerProblem problem;
  private final Runnable checkpoint;

  /** What one solution needs in one draw. */
  private record Trial(double powerW, double noRisPowerW, long targetsMet) {}

  /**
   * Prepares tests of a job's solutions, whose targets lie {@code marginDb} above the stated ones.
   */
  public StressTest(Job job, double marginDb, Runnable checkpoint) {
    this.job = job;
    this.checkpoint = checkpoint;
    problem = job.problem(new ChannelGenerator(), checkpoint).raisedBy(marginDb);
  }

  /**
   * Tests several solutions on the same draws.
   *
   * @param progress receives the share of the draws that are done, on any thread
   */
  public List<StressResult> run(
      List<FeasibleSolution> solutions, Stress stress, int draws, DoubleConsumer progress) {
    Function<String, Channels> moved =
        job.strayChannels(problem.channels(), stress.moveM(), checkpoint);
    AtomicInteger done = new AtomicInteger();
    List<List<Trial>> trials =
        IntStream.range(0, draws)
            .parallel()
            .mapToObj(
                number -> {
                  checkpoint.run();
                  String key = "test " + number;
                  PowerProblem drawn =
                      problem.withChannels(
                          withError(
                              moved.apply(key),
                              stress,
                              new RandomStream(job.seed(), "channel error", key)));
                  double noRisW = drawn.precodeWithoutPanels().powerW();
                  List<Trial> results =
                      solutions.stream()
                          .map(
                              solution -> {
                                ComplexVector b =
                                    withError(
                                        solution.reflection(),
                                        stress,
                                        new RandomStream(job.seed(), "phase error", key));
                                double[] sinr =
                                    FeasibleSolution.evaluate(
                                            drawn.channels(),
                                            solution.precoder(),
                                            b,
                                            solution.iteration())
                                        .sinr();
                                return new Trial(
                                    drawn.precode(b).powerW(),
                                    noRisW,
                                    IntStream.range(0, sinr.length)
                                        .filter(
                                            i ->
                                                sinr[i]
                                                    >= drawn.sinrTargets()[i]
                                                        * (1 - SINR_TOLERANCE))
                                        .count());
                              })
                          .toList();
                  progress.accept((double) done.incrementAndGet() / draws);
                  return results;
                })
            .toList();
    return IntStream.range(0, solutions.size())
        .mapToObj(s -> trials.stream().map(draw -> draw.get(s)).toList())
        .map(
            own ->
                new StressResult(
                    own.stream().mapToDouble(Trial::powerW).toArray(),
                    own.stream().mapToDouble(Trial::noRisPowerW).toArray(),
                    (double) own.stream().mapToLong(Trial::targetsMet).sum()
                        / draws
                        / problem.users()))
        .toList();
  }

  /**
   * Draws the true channels to the users, given that the design had estimates of them. They keep
   * their mean power.
   */
  private static Channels withError(Channels estimate, Stress stress, RandomStream random) {
    if (Double.isInfinite(stress.channelErrorDb())) {
      return estimate;
    }
    double keptPower = 1 / (1 + Decibels.toRatio(stress.channelErrorDb()));
    return estimate
        .withDirect(
            blurred(estimate.direct(), Tiling.ofSizes(estimate.antennas()), keptPower, random))
        .withReflected(blurred(estimate.reflected(), estimate.tiling(), keptPower, random));
  }

  private static ComplexMatrix blurred(
      ComplexMatrix estimate, Tiling parts, double keptPower, RandomStream random) {
    return new ComplexMatrix(
        estimate.rows(),
        estimate.columns(),
        i -> {
          ComplexVector error = random.complexNormal(estimate.columns());
          for (int k = 0; k < parts.count(); k++) {
            error.scale(
                Math.sqrt(
                    (1 - keptPower)
                        * estimate.row(i).norm2(parts.from(k), parts.to(k))
                        / parts.size(k)),
                parts.from(k),
                parts.to(k));
          }
          return error.add(Math.sqrt(keptPower), estimate.row(i));
        });
  }

  private static ComplexVector withError(ComplexVector b, Stress stress, RandomStream random) {
    if (stress.phaseErrorDeg() == 0) {
      return b;
    }
    double[] errors =
        random
            .complexNormal(b.length())
            .scale(Math.sqrt(2) * Math.toRadians(stress.phaseErrorDeg()))
            .re();
    ComplexVector turned = new ComplexVector(b.length());
    Kernels.loops().phasors(errors, turned, 0, errors.length);
    Kernels.multiply(turned, b, turned, 0, errors.length);
    return turned;
  }
}
