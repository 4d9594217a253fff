package org.risdesigner.job;

import java.util.List;
import java.util.Optional;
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
import org.risdesigner.optimize.precoder.LeastPower;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.task.Progress;
import org.risdesigner.task.TaskRunner;

/**
 * Keeps a solution's phases fixed, and computes the power that each random change of the channels
 * needs. No design has seen these draws.
 */
public final class SensitivityAnalysis {
  public static final int USUAL_DRAWS = 96;
  public static final int MAX_DRAWS = 100_000;

  private final Job job;
  private final PowerProblem problem;
  private final Progress progress;

  /** What one solution needs in one draw. */
  private record Need(double powerW, double noRisPowerW, long targetsMet) {}

  /** Prepares the analysis of a job's solutions, which must keep the SINRs of this result. */
  public SensitivityAnalysis(Job job, JobResult reached, Progress progress) {
    this.job = job;
    this.progress = progress;
    problem =
        job.problem(new ChannelGenerator(), progress.quiet())
            .withGainsOf(
                reached
                    .solution()
                    .map(FeasibleSolution::cells)
                    .orElse(reached.description().cells()))
            .withPrecoding(
                new LeastPower(
                    reached.description().maxSinr(),
                    reached.description().stations(job.settings().serving())))
            .withSinrTargets(reached.reachedTargets());
  }

  /** Returns what each of several solutions needs in the same draws. */
  public List<SensitivityResult> run(
      List<FeasibleSolution> solutions, Perturbation perturbation, int draws) {
    Function<String, List<Channels>> moved =
        job.movedChannels(problem.band(), perturbation.moveM(), progress);
    List<List<Need>> needs =
        TaskRunner.of(progress)
            .withinMemory(
                JobCost.of(job).bytes(),
                3 * problem.subbands().size() * problem.channels().bytesOfUsersLinks())
            .map(
                "changing the channels at random",
                draws,
                (number, quiet) -> {
                  String key = "test " + number;
                  RandomStream errors = new RandomStream(job.seed(), "channel error", key);
                  List<Channels> estimates =
                      moved.apply(key).stream()
                          .map(own -> withPhaseError(own, perturbation, key))
                          .toList();
                  ChannelDraw drawn =
                      new ChannelDraw(
                          problem.withBand(estimates).withProgress(quiet),
                          Double.isInfinite(perturbation.channelErrorDb())
                              ? Optional.empty()
                              : Optional.of(
                                  problem.withBand(
                                      estimates.stream()
                                          .map(own -> withError(own, perturbation, errors))
                                          .toList())));
                  double noRisPowerW =
                      drawn.powerW(new ComplexVector(problem.channels().elements()));
                  return solutions.stream()
                      .map(
                          solution ->
                              new Need(
                                  drawn.powerW(solution.reflection()),
                                  noRisPowerW,
                                  drawn.targetsMet(solution)))
                      .toList();
                });
    return IntStream.range(0, solutions.size())
        .mapToObj(s -> needs.stream().map(draw -> draw.get(s)).toList())
        .map(
            own ->
                new SensitivityResult(
                    new PowerDistribution(own.stream().mapToDouble(Need::powerW)),
                    new PowerDistribution(own.stream().mapToDouble(Need::noRisPowerW)),
                    (double) own.stream().mapToLong(Need::targetsMet).sum()
                        / draws
                        / problem.users()))
        .toList();
  }

  /**
   * Draws the true channels to the users, given that the design had estimates of them. They keep
   * their mean power.
   */
  private static Channels withError(
      Channels estimate, Perturbation perturbation, RandomStream random) {

    double keptPower = 1 / (1 + Decibels.toRatio(perturbation.channelErrorDb()));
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

  /**
   * An element's phase error is the same in all subbands, and acts like a turn of its column of Hr.
   */
  private Channels withPhaseError(Channels channels, Perturbation perturbation, String key) {
    if (perturbation.phaseErrorDeg() == 0) {
      return channels;
    }
    double[] errors =
        new RandomStream(job.seed(), "phase error", key)
            .complexNormal(channels.elements())
            .scale(Math.sqrt(2) * Math.toRadians(perturbation.phaseErrorDeg()))
            .re();
    ComplexVector turns = new ComplexVector(errors.length);
    Kernels.loops().phasors(errors, turns, 0, errors.length);
    ComplexMatrix turned = channels.reflected().copy();
    IntStream.range(0, turned.rows())
        .mapToObj(turned::row)
        .forEach(row -> Kernels.multiply(row, turns, row, 0, errors.length));
    return channels.withReflected(turned);
  }
}
